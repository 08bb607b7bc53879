import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { distance } from '../../../shared/curve/vector';
import { forSharing } from '../../../shared/document/sharing';
import { resized } from '../../../shared/document/size';
import { tracePoints } from '../../../shared/figure/trace';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { checkPhoto } from '../../../shared/formats/photo/header';
import { traceOutline } from '../../../shared/formats/photo/trace';
import { distanceToStrip } from '../surface/shapes';
import { photograph, SHAPES, WIDTH } from './photographs';

test.each([
  ['vase', {}],
  ['vase', { colour: [70, 70, 70], tilt: -5 }],
  ['vase', { colour: [235, 235, 225], ground: [40, 45, 60], tilt: 8 }],
  ['ball', { colour: [40, 90, 170], tilt: 0 }],
  ['cone', { colour: [150, 190, 150], tilt: -2 }],
  ['spool', { colour: [190, 150, 100], tilt: 4 }],
])('the outline of a %s with %j is within a hundredth of its height, in a few segments', (name, look) => {
  const picture = photograph(SHAPES[name], look);
  const { foot, top, chain } = traceOutline(picture);
  const misses = [
    [foot, picture.foot],
    [top, picture.top],
  ].map(
    ([found, real]) =>
      distance(
        found.map((value) => value * WIDTH),
        real,
      ) / picture.size,
  );
  expect(Math.max(...misses)).toBeLessThan(0.01);
  const real = [
    [0, 0],
    ...Array.from({ length: 1001 }, (_, i) => [SHAPES[name](i / 1000), i / 1000]),
    [0, 1],
  ];
  const found = [[0, 0], ...tracePoints(chain), [0, 1]];
  const furthest = (from, to) => Math.max(...from.map(([x, y]) => distanceToStrip(to, x, y)));
  expect(Math.max(furthest(found, real), furthest(real, found))).toBeLessThan(0.01);
  expect(chain.length).toBeLessThanOrEqual(10);
});

test('where it cannot be sure, it says why', () => {
  const busy = photograph(SHAPES.vase);
  busy.data.forEach(
    (_, i) =>
      (Math.floor(((i / 4) % WIDTH) / 40) + Math.floor(i / WIDTH / 160)) % 2 || (busy.data[i] = 60 * (i % 3)),
  );
  expect(() => traceOutline(busy)).toThrow('not plain');
  expect(() => traceOutline(photograph(() => -1, { size: 4 }))).toThrow('nothing stands out');
  expect(() => traceOutline(photograph(SHAPES.vase, { size: 600 }))).toThrow('runs off');
  expect(() => traceOutline(photograph(SHAPES.ball, { colour: [169, 169, 169], shade: 0.38 }))).toThrow(
    'shadow',
  );
  const bent = photograph(SHAPES.vase);
  const { data } = photograph(SHAPES.vase);
  bent.data.forEach(
    (_, i) => (bent.data[i] = data[i + 4 * Math.round(40 * Math.sin(i / WIDTH / 200))] ?? 230),
  );
  expect(() => traceOutline(bent)).toThrow('not alike');
});

test.each([
  ['\0\0\0\x18ftypheic\0\0\0\0', 'HEIC'],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\xc3\x50\0\0\xc3\x50', '50000 × 50000 pixels'],
  ['\xff\xd8\xff\xe0\0\x02\xff\xc2\0\x11\x08\xff\xff\xff\xff', '65535 × 65535 pixels'],
  ['RIFF\0\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0\xff\x3f\0\xff\x3f\0\0', '16384 × 16384 pixels'],
  ['\xff\xd8\xff\xe0\0\x10JF', 'damaged'],
  ['', 'damaged'],
])('picture %# is refused before it is decoded', (bytes, reason) =>
  expect(() => checkPhoto(Buffer.from(bytes, 'latin1'))).toThrow(reason),
);

test('a photograph is saved, follows a change of size, and is shared only if asked', () => {
  const text = readFileSync('tests/fixtures/version-1/photo.bezier', 'utf8');
  const document = readDocument(text);
  expect(writeDocument(document)).toBe(text);
  expect(resized(document, { height: 120 }).photo.corners).toEqual([
    [-100, 160],
    [100, 160],
    [-100, -40],
  ]);
  expect(writeDocument(forSharing(document))).toBe(text);
  expect(
    writeDocument(forSharing({ ...document, photo: { ...document.photo, isShared: undefined } })),
  ).not.toContain('jpeg');
});
