// From the shapes of a drawing to the profile that is turned.
import { describe, expect, test } from 'vitest';
import { importDrawing } from '../../../shared/formats/import/from-drawing';
import { readSvg } from '../../../shared/formats/svg/read';
import { svg } from './samples';
import { refusal } from './support';
import { near, path, revolved } from './drawings';

describe('profiles', () => {
  const CIRCLE = svg('<circle cx="50" cy="50" r="10"/>');

  test('a symmetric outline gives its right half, from axis to axis', () => {
    const { profile, ends, volume, min, said } = revolved(CIRCLE);
    expect([profile.closed, ends, min[1]]).toEqual([false, [0, 0], 0]);
    expect(volume).toBeCloseTo((4000 / 3) * Math.PI, 7);
    expect(said).toMatch(/x = 50 mm, its centre line/);
  });

  test('the axis may cut a curve anywhere', () => {
    // A lemon: an arc of radius 10 turned about a chord 6 from its centre.
    const { ends, volume } = revolved(CIRCLE, { axis: 56 });
    expect(ends).toEqual([0, 0]);
    expect(volume).toBeCloseTo(2 * Math.PI * (800 - 512 / 3 - 600 * Math.asin(0.8)), 7);
  });

  test.each([20, 80])('an axis clear of the shape, at %d, gives a ring', (axis) => {
    const { profile, volume } = revolved(CIRCLE, { axis });
    expect(profile.closed).toBe(true);
    expect(volume).toBeCloseTo(2 * Math.PI ** 2 * 30 * 100, 6);
  });

  test('a lopsided shape turns about its left edge, with y up, and scales to a height', () => {
    const { profile, said, sampling } = revolved(path('M10 90H30L10 50Z'), { height: 100 });
    expect(profile.points.flatMap(({ x, y }) => [x, y])).toEqual(near([0, 0, 50, 0, 0, 100]));
    expect(said).toMatch(/x = 10 mm, its left edge/);
    expect(sampling.tolerance).toBe(0.01);
  });

  test('ends that miss the axis by rounding leave no pinhole', () => {
    expect(revolved(path('M10.02 90H30L10 50')).ends).toEqual([0, 0]);
    expect(revolved(path('M11 90H30L10 50')).ends).toEqual(near([1, 0]));
  });

  test('a hollow that opens onto the axis is kept', () => {
    expect(revolved(path('M10 40V30H15V20H10V10H30V40Z')).volume).toBeCloseTo(
      Math.PI * (400 * 30 - 25 * 10),
      7,
    );
  });

  test('loose pieces that meet make one outline, whichever way each runs', () => {
    const pieces =
      '<line x1="30" y1="90" x2="10" y2="90"/><path d="M10 50L30 70"/><line x1="30" y1="90.0001" x2="30" y2="70"/>';
    const { volume, said } = revolved(svg(`<g stroke="black">${pieces}</g>`));
    expect(volume).toBeCloseTo(Math.PI * 400 * (20 + 20 / 3), 0);
    expect(said).toMatch(/3 joined pieces/);
  });

  test.each([
    ['an open left half', 'M30 90H10L30 60', 4000],
    ['a left half with a foot', 'M30 90H10V80L30 50Z', 400 * 10 + 4000],
    ['the left half of a pot, from its floor to its rim', 'M30 90H10V60L20 60', 400 * 30],
    ['the section of a bowl, left of its axis', 'M30 90H20L10 60H20L30 87Z', 7000 - 900],
    ['the section of a straight cup, right of its axis', 'M10 90H30V60H28V88H10Z', 400 * 30 - 324 * 28],
    ['a right half that is nearly a rectangle', 'M10 90H30L29 60H10Z', 10 * (400 + 380 + 361)],
    ['a right half with an upright wall', 'M10 90H30V60', 400 * 30],
  ])('%s turns about its straight edge', (_, data, volume) =>
    expect(revolved(path(data)).volume).toBeCloseTo(volume * Math.PI, 6),
  );

  test('a half that lies down gets a hint, and turns about its lower edge when asked', () => {
    const cone = path('M10 50L100 30V50Z');
    expect(revolved(cone).said).toMatch(/wider than it is tall.*"along":"x"/);
    const { design } = importDrawing(readSvg(cone).drawing, { about: { along: 'x' } });
    expect(design.surface.axis).toEqual({ along: 'x', at: 0 });
    expect(design.profile.points.flatMap(({ x, y }) => [x, y])).toEqual(near([0, 0, 90, 20, 90, 0]));
  });

  test("a line and a unit are in the drawing's own numbers", () => {
    const box = svg(
      '<rect x="12" y="10" width="2" height="3"/>',
      'width="8cm" height="8cm" viewBox="10 10 8 8"',
    );
    expect(revolved(box, { about: { along: 'y', at: 11 } }).volume).toBeCloseTo(
      Math.PI * (900 - 100) * 30,
      6,
    );
    expect(revolved(box, { unit: 'in' }).size).toEqual(near([25.4, 76.2]));
    // Its y runs down, so the line y = 14 lies 10 mm below the box.
    const { design } = importDrawing(readSvg(box).drawing, { about: { along: 'x', at: 14 } });
    expect(design.profile.points.map(({ y }) => y).toSorted()).toEqual(near([10, 10, 40, 40]));
  });

  test.each([
    ['backwards', '<path d="M30 50Q50 70 40 90"/>'],
    ['three times', '<path d="M40 90Q50 70 30 50"/>'.repeat(2)],
  ])('a piece that is drawn again, %s, counts once', (_, again) => {
    const pieces = '<path d="M10 90H40"/><path d="M40 90Q50 70 30 50"/><path d="M30 50L35 10"/>';
    expect(revolved(svg(`<g fill="none" stroke="red">${pieces}${again}</g>`)).said).toMatch(
      /3 joined pieces/,
    );
  });

  test.each([
    ['fill-rule="evenodd" d="M0 0H40V40H0Z M10 10H20V20H10Z"', true],
    ['d="M0 0H40V40H0Z M10 10V20H20V10Z"', true],
    ['d="M0 0H40V40H0Z M10 10H20V20H10Z"', false],
    ['fill="none" stroke="red" d="M0 0H40V40H0Z M10 10H20V20H10Z"', true],
  ])('a hole that is filled gets a notice: %s', (attributes, isHole) =>
    expect(revolved(svg(`<path ${attributes}/>`)).said.includes('filled 1 hole')).toBe(isHole),
  );

  test('doubts are voiced only until the user has chosen', () => {
    const halves = svg('<path d="M60 0l20 30h-15"/><path d="M36 0l-20 30h15"/>', '');
    expect(revolved(halves).said).toMatch(/"axis":12.7}\n.*sized in pixels/);
    expect(revolved(halves, { axis: 12.7, height: 5 }).said).not.toMatch(/\n/);
  });

  test.each([
    [CIRCLE, { shape: 2 }, /no shape 2: the drawing has 1 visible shape/],
    [CIRCLE, { height: 0 }, /height must be/],
    [CIRCLE, { axis: NaN }, /axis cannot/],
    [path('M5 0V9'), {}, /lies along the axis/],
    [path('M5 0H9'), { height: 5 }, /flat/],
  ])('refuses a choice that cannot work: %#', (text, choice, message) =>
    expect(refusal(() => revolved(text, choice))).toMatch(message),
  );
});

describe('the page', () => {
  test('a scrap against its edge does not move the axis', () => {
    const { volume, said } = revolved(
      svg('<g stroke="red"><path d="M0 90H20L0 60Z"/><rect x="-9" y="70" width="9" height="9"/></g>'),
    );
    expect(volume).toBeCloseTo(4000 * Math.PI, 6);
    expect(said).toContain('off the page');
  });

  test.each([
    ['overhangs it', svg('<path d="M10 120H30V90L10 90Z"/><circle cx="90" cy="9" r="1"/>')],
    ['overhangs it in loose pieces', svg('<path d="M10 120H30M30 120V90M30 90H10" stroke="red"/>')],
    ['is alone and misses it', path('M-30 -10H-10V-40H-30Z')],
  ])('a shape that %s stays whole', (_, text) => expect(revolved(text).size[1]).toBeCloseTo(30, 9));
});

test.each([
  ['fill="none" stroke="red"', 'fill="grey"'],
  ['fill="none" stroke="red"', 'fill="grey" stroke="red"'],
  ['fill="white"', 'fill="grey"'],
])('an outline with %s is not joined to a part inside it with %s', (outline, part) => {
  const text = svg(`<path d="M10 90L25 70H10" ${part}/><path d="M10 90H30V60H10" ${outline}/>`);
  expect(revolved(text).volume).toBeCloseTo(12_000 * Math.PI, 6);
});

describe('a drawing in several parts', () => {
  const BODY = '<rect x="40" y="50" width="20" height="40"/>';

  test('is all its bands if they are symmetric, and offers them otherwise', () => {
    const bands = (x: number) =>
      svg(
        [10, 31, 52]
          .map((y, i) => `<rect x="${40 + (i % 2) * x}" y="${y}" width="20" height="20"/>`)
          .join(''),
      );
    expect(revolved(bands(0)).volume / (6200 * Math.PI)).toBeCloseTo(1, 5);
    expect(revolved(bands(0)).said).toContain('bridged the gaps');
    expect(revolved(bands(8)).said).toMatch(/shape 1 of 3[^]*"shape":"all"/);
    expect(revolved(bands(8), { shape: 'all' }).size[1]).toBeCloseTo(62, 4);
  });

  test('takes in the bold stroke of a closed shape', () => {
    const knob = '<rect x="48" y="30" width="4" height="20" stroke="red" stroke-width="6"/>';
    expect(revolved(svg(BODY + knob)).volume / (Math.PI * (4000 + 25 * 23))).toBeCloseTo(1, 5);
  });

  test('keeps its arcs exact where parts overlap', () => {
    // A ball of radius 12.5, whose centre is 7.5 above a cylinder of radius 10.
    const { volume, profile } = revolved(svg(`${BODY}<circle cx="50" cy="42.5" r="12.5"/>`));
    expect(volume / (Math.PI * (4000 + (400 * (37.5 - 20)) / 3))).toBeCloseTo(1, 4);
    expect(profile.points.length).toBeLessThan(10);
  });

  test('may have one that doubles back along its lowest line', () =>
    expect(revolved(path('M80 90L79 80L40 90H25H20ZM5 5l1 2v3')).said).toMatch(/shape 1 of 2/));

  test('bridges a hairline between them', () =>
    expect(revolved(svg(`${BODY}<rect x="45" y="20" width="10" height="29.95"/>`)).size).toEqual(
      near([10, 70], 4),
    ));

  test('takes a bold line for a stem', () => {
    const stem = '<line x1="50" y1="50" x2="50" y2="12" stroke="red" stroke-width="4"/>';
    expect(revolved(svg(BODY + stem)).size).toEqual(near([10, 78], 4));
    for (const cap of ['round', 'square'])
      expect(revolved(svg(`${BODY}<g stroke-linecap="${cap}">${stem}</g>`)).size).toEqual(near([10, 80], 1));
    expect(revolved(svg(BODY + stem.replace('"4"', '"0.3"'))).size).toEqual(near([10, 40]));
  });

  test('says what it fills and what it leaves out', () => {
    const arch = '<path d="M40 50V20H60V50H55V25H45V50Z"/>';
    expect(revolved(svg(`${BODY}${arch}<circle r="3"/>`)).said).toMatch(
      /filled 1 hole.*\n.*left out 1 piece/,
    );
  });

  test('is its largest shape where the others add nothing, and each shape keeps its number', () => {
    expect(revolved(svg(`${BODY}<circle cx="50" cy="70" r="5"/>`)).said).toMatch(/shape 1 of 2/);
    const stacked = svg(`${BODY}<rect x="45" y="40" width="10" height="10"/>`);
    expect([1, 2, 'all'].map((shape) => revolved(stacked, { shape }).size[1])).toEqual(near([40, 10, 50]));
  });
});
