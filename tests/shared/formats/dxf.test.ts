import { describe, expect, test } from 'vitest';
import { chainBounds } from '../../../shared/curve/bounds';
import { chainPointAt } from '../../../shared/curve/chain';
import { revolvedMeasures } from '../../../shared/curve/integrals';
import { chainLength } from '../../../shared/curve/length';
import { chainOf, sampleProfile } from '../../../shared/document/profile';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';
import { readDxf } from '../../../shared/formats/dxf/read';
import { importDrawing } from '../../../shared/formats/import/from-drawing';
import { profileBytesOf } from './files';
import { uprightChain } from '../../../shared/surface/axis';
import { axisOf } from '../../../shared/surface/settings';
import { readFileSync } from 'node:fs';
import { dxf } from './samples';
import { refusal } from './support';

const MM = { header: '9 $INSUNITS 70 4' };
const line = (x1, y1, x2, y2, more = '') => `0 LINE ${more} 10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2} `;
const BALL = (4000 / 3) * Math.PI;
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

function revolved(text: string, choice = {}) {
  const read = readDxf(text);
  const { design, notices } = importDrawing(read.drawing, choice);
  const chain = uprightChain(chainOf(design.profile), axisOf(design.surface));
  const said = [...read.notices, ...notices].map(({ message }) => message).join('\n');
  return { ...design, said, size: chainBounds(chain).max, volume: revolvedMeasures(chain).volume };
}

function boxOf(entities: string, others = {}) {
  const { min, max } = readDxf(dxf(entities, others)).drawing.shapes[0].bounds;
  return [...min, ...max];
}

const HALF = Math.SQRT1_2;

test.each(
  Object.entries({
    'an arc through 0°': '0 ARC 10 0 20 0 40 10 50 270 51 90',
    'a circle': '0 CIRCLE 10 50 20 7 40 10',
    'an ellipse': `0 ELLIPSE 10 0 20 0 11 0 21 -10 40 1 41 0 42 ${Math.PI}`,
    'a bulge': '0 LWPOLYLINE 90 2 70 1 10 0 20 -10 42 1 10 0 20 10',
    'a bulge the other way, on the closing leg': '0 LWPOLYLINE 70 1 10 0 20 -10 10 0 20 10 42 -1',
    'an old polyline with a frame point':
      '0 POLYLINE 66 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 70 16 10 99 20 9 0 VERTEX 10 0 20 20 0 SEQEND',
    'a NURBS': `0 SPLINE 71 2 ${[0, 0, 0, 1, 1, 2, 2, 2].map((knot) => `40 ${knot}`).join(' ')} ${[1, HALF, 1, HALF, 1].map((weight) => `41 ${weight}`).join(' ')} 10 0 20 0 10 10 20 0 10 10 20 10 10 10 20 20 10 0 20 20`,
    'two arcs, one of them mirrored by its normal':
      '0 ARC 10 0 20 0 40 10 50 0 51 90 0 ARC 10 0 20 0 40 10 50 180 51 270 210 0 220 0 230 -1',
    'an arc in the plane of x and z': '0 ARC 10 0 20 0 40 10 50 270 51 90 210 0 220 -1 230 0',
  }),
)('%s makes a ball', (_, entities) => expect(revolved(dxf(entities, MM)).volume).toBeCloseTo(BALL, 7));

test('loose lines and arcs join in any order and direction, past guides on other layers', () => {
  const capsule = `${line(10, 30, 10, 0)} 0 ARC 10 0 20 30 40 10 50 0 51 90 ${line(0, 0, 10, 0)} ${line(10, 0, 10, 30)}`;
  const guides = `${line(10, 0, 14, 0, '8 SIZES')} 0 MTEXT 1 a 0 DIMENSION 0 HATCH`;
  const { volume, said } = revolved(dxf(capsule + guides, MM));
  expect(volume).toBeCloseTo(3000 * Math.PI + BALL / 2, 7);
  expect(said).toMatch(/text, dimensions, hatching\n.*3 joined pieces on 0/);
});

test('a spline given by its fit points passes through them, as the natural cubic in chord length', () => {
  const [{ chain }] = readDxf(dxf('0 SPLINE 71 3 11 0 21 0 11 3 21 4 11 0 21 8')).drawing.shapes;
  // x(s) = 3 (3s − s³) / 2 up to the middle point.
  expect([0.25, 0.5].flatMap((t) => chainPointAt(chain, t))).toEqual(near([(3 * 1.375) / 2, 2, 3, 4]));
  const [loop] = readDxf(dxf('0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1')).drawing.shapes;
  expect([loop.closed, ...chainPointAt(loop.chain, 0.125)]).toEqual([true, ...near([0.6875, 0.6875])]);
});

test.each([0, 1e-4])('10,000 lines of 0.01 mm, whose ends miss by %d, are one profile', (gap) => {
  const lines = Array.from({ length: 10_000 }, (_, k) => (k * 7919) % 10_000).map((i) =>
    line(10 + 0.006 * i, 0.008 * i + gap, 10 + 0.006 * (i + 1), 0.008 * (i + 1)),
  );
  const { size, said } = revolved(dxf(lines.join('') + line(0, 0.001, 10, 0.001), MM));
  expect(size).toEqual([70, 80].map((side) => expect.closeTo(side, 2)));
  expect(said).toContain('10001 joined pieces');
});

test.each([
  ['40 0 40 0 40 1 40 1 40 2 40 2', '10 3 20 4 10 3 20 9', [10]],
  ['40 0 40 0 40 1 40 1 40 1 40 2 40 2', '10 99 20 99 10 3 20 4 10 3 20 9', [10]],
  ['40 0 40 0 40 1 40 1 40 2 40 2', '10 7 20 0 10 7 20 2', [5, 2]],
])('a spline with the knots %s breaks only where its points do', (knots, rest, lengths) => {
  const { shapes } = readDxf(dxf(`0 SPLINE 71 1 ${knots} 10 0 20 0 10 3 20 4 ${rest}`)).drawing;
  expect(shapes.map(({ chain }) => chainLength(chain))).toEqual(near(lengths));
});

test.each(['41 0 42 6.2832', '41 1.5707963 42 7.8539817', '41 6.28318531 42 0'])(
  'an ellipse with %s is whole',
  (angles) => expect(boxOf(`0 ELLIPSE 10 0 20 0 11 0 21 8 40 0.5 ${angles}`)).toEqual(near([-4, -8, 4, 8])),
);

test.each([
  '0 LWPOLYLINE 10 0 20 0 40 0 10 5 20 0 41 2 10 0 20 9',
  '0 POLYLINE 0 VERTEX 10 5 20 0 40 1 0 VERTEX 10 0 20 9 0 SEQEND',
])('the width of %s gets a notice', (entity) =>
  expect(revolved(dxf(entity)).said).toContain('polyline widths'),
);

describe('blocks', () => {
  test.each([
    ['OFF', 5],
    ['FROZEN', 1],
  ])('on a layer that is %s', (layer, size) => {
    const tables = '0 LAYER 2 OFF 62 -7 0 LAYER 2 FROZEN 70 1';
    const blocks = `0 BLOCK 2 B ${line(0, 0, 9, 9, '8 0')} ${line(0, 0, 5, 5, '8 PART')} 0 ENDBLK`;
    expect(boxOf(`0 INSERT 8 ${layer} 2 B ${line(0, 0.5, 1, 1)}`, { tables, blocks })[2]).toBe(size);
  });

  const blocks = `0 BLOCK 2 Inner 10 1 20 1 ${line(1, 1, 3, 2)} 0 ENDBLK 0 BLOCK 2 OUTER 10 0 20 0 0 INSERT 2 INNER 10 10 20 0 0 ENDBLK`;
  test.each([
    ['0 INSERT 2 INNER 10 5 20 5', [5, 5, 7, 6]],
    ['0 INSERT 2 INNER 10 5 20 5 41 -2 42 3 50 90', [2, 1, 5, 5]],
    ['0 INSERT 2 OUTER 10 0 20 1 41 2', [20, 1, 24, 2]],
    ['0 INSERT 2 INNER 10 5 20 5 210 0 220 0 230 -1', [-7, 5, -5, 6]],
  ])('%s', (insert, box) => expect(boxOf(insert, { blocks })).toEqual(near(box)));

  test('come in rows and columns, and draw nothing until they are inserted', () => {
    const { shapes } = readDxf(dxf('0 INSERT 2 INNER 70 2 71 3 44 10 45 20', { blocks })).drawing;
    expect(shapes.map(({ bounds }) => bounds.min.join())).toEqual([
      '0,0',
      '10,0',
      '0,20',
      '10,20',
      '0,40',
      '10,40',
    ]);
  });
});

test.each(['8 off', '8 FROZEN', '8 Defpoints', '60 1', '67 1'])('an entity with %s is not seen', (hidden) => {
  const tables =
    '0 TABLE 2 LTYPE 0 LTYPE 2 A 0 ENDTAB 0 TABLE 2 LAYER 0 LAYER 2 OFF 70 0 62 -7 0 LAYER 2 FROZEN 70 1 62 7 0 ENDTAB';
  expect(boxOf(line(0, 0, 99, 99, hidden) + line(0, 0, 1, 2), { tables })).toEqual([0, 0, 1, 2]);
});

test.each([
  [1, 25.4],
  [2, 304.8],
  [5, 10],
  [6, 1000],
])('$INSUNITS %d, unless the user knows better', (code, mm) => {
  const text = dxf(line(1, 0, 0, 2), { header: `9 $INSUNITS 70 ${code}` });
  expect(revolved(text).size).toEqual(near([mm, 2 * mm]));
  expect(revolved(text, { unit: 'cm' }).size).toEqual(near([10, 20]));
});

describe('the axis', () => {
  const box = (x: number, y: number) =>
    `0 LWPOLYLINE 70 1 10 ${x} 20 ${y} 10 ${x + 10} 20 ${y} 10 ${x + 10} 20 ${y + 10} 10 ${x} 20 ${y + 10} `;

  test("is the drawing's own where the shape stands on it, and else that is named", () => {
    expect(revolved(dxf(box(0, 5), MM)).volume).toBeCloseTo(1000 * Math.PI, 7);
    expect(revolved(dxf(box(10, 5), MM)).said).toContain('own axis lies beside');
    expect(revolved(dxf(box(10, 5), MM), { about: { along: 'y' } }).volume).toBeCloseTo(3000 * Math.PI, 7);
  });

  test.each(['8 Centerline', '8 AXIS', '6 CENTER2', '8 Thin'])(
    'is a line with %s, which may be level',
    (mark) => {
      const { volume, surface } = revolved(
        dxf(box(50, 30) + line(40, 20, 70, 20, mark), {
          ...MM,
          tables: '0 TABLE 2 LAYER 0 LAYER 2 THIN 6 DASHDOT 0 ENDTAB',
        }),
      );
      expect([volume, surface.axis]).toEqual([expect.closeTo(3000 * Math.PI, 7), { along: 'x', at: 0 }]);
    },
  );
});

test('a damaged entity is left out, and line ends, padding and a missing end do not matter', () => {
  const text = dxf(`0 SPLINE 71 3 10 0 20 0 40 1 ${line(9, 0, 0, 9)}`, MM);
  expect(revolved(text).said).toMatch(/damaged element: in the SPLINE on layer "0"/);
  const untidy = text.replace('0\nEOF\n', '').replaceAll('\n', ' \r\n  ');
  expect(revolved(`\n${untidy}`).size).toEqual([9, 9]);
});

const doubling = Array.from(
  { length: 40 },
  (_, i) => `0 BLOCK 2 B${i} ${`0 INSERT 2 B${i + 1} `.repeat(2)} 0 ENDBLK`,
);

test.each([
  [dxf('0 TEXT 1 a 0 3DFACE'), /no visible line or curve, only text, solids and meshes/],
  [dxf(line(0, 'abc', 1, 1)), /line 10: "abc" is not a number/],
  [dxf('0 LINE extra 10 0'), /line 7: "extra" stands where a DXF group code should/],
  [dxf(line(0, 0, 1, 1)).split('0\nENDSEC')[0], /cut off/],
  [dxf('0 INSERT 2 A', { blocks: '0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK' }), /holds itself/],
  [dxf('0 INSERT 2 B0', { blocks: doubling.join(' ') }), /copies that blocks make are past the limit/],
  [dxf('0 INSERT 2 A 70 2000000000', { blocks: '0 BLOCK 2 A 0 ENDBLK' }), /past the limit/],
  [dxf(line(0, 0, 1e300, 1)), /too large/],
])('refusal %#', (text, message) => expect(refusal(() => readDxf(text))).toMatch(message));

test.each([
  ['torus', undefined, 9],
  ['sphere', undefined, 9],
  ['vase', undefined, 3],
  ['vase', { along: 'x', at: -5 }, 3],
])('the %s is written as DXF and read back about its axis %j', async (name, axis, digits) => {
  const { profile, sampling } = readDocument(readFileSync(`examples/${name}.bezier`, 'utf8'));
  const bytes = await profileBytesOf('dxf', sampleProfile(profile, sampling), chainOf(profile), axis);
  const wanted = revolvedMeasures(axis ? uprightChain(chainOf(profile), axis) : chainOf(profile)).volume;
  expect(revolved(new TextDecoder().decode(bytes)).volume / wanted).toBeCloseTo(1, digits);
});
