import fc from 'fast-check';
import svgpath from 'svgpath';
import { describe, expect, test } from 'vitest';
import { chainBounds } from '../../../../shared/curve/bounds';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import { revolvedMeasures } from '../../../../shared/curve/integrals';
import { chainLength } from '../../../../shared/curve/length';
import { segmentsOf } from '../../../../shared/document/profile';
import type { ImportChoice } from '../../../../shared/formats/read/import/choice';
import { importDrawing } from '../../../../shared/formats/read/import/from-drawing';
import { readSvg } from '../../../../shared/formats/read/svg/read-svg';
import { svg } from './samples';
import { corpusFile, hasCorpus, refusal } from './support';

const shapesOf = (text: string) => readSvg(text).drawing.shapes;
const path = (data: string) => svg(`<path d="${data}"/>`);
const near = (values: number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));

/** Left, top, right and bottom of the first shape, in mm down a page 100 mm high. */
function boxOf(text: string) {
  const { min, max } = shapesOf(text)[0].bounds;
  return [min[0], 100 - max[1], max[0], 100 - min[1]];
}

function revolved(text: string, choice: ImportChoice = {}) {
  const read = readSvg(text);
  const {
    design: { profile, sampling },
    notices,
  } = importDrawing(read.drawing, choice);
  const chain = segmentsOf(profile);
  const { min, max } = chainBounds(chain);
  const ends = [profile.points[0].x, profile.points.at(-1)!.x];
  const said = [...notices, ...read.notices]
    .map(({ message, otherwise }) => (otherwise ? `${message}: ${JSON.stringify(otherwise)}` : message))
    .join('\n');
  return { profile, sampling, said, ends, min, size: max, volume: revolvedMeasures(chain).volume };
}

describe('paths', () => {
  test.each([
    ['M0 0a4 4 0 018 0', 4 * Math.PI, [0, -4, 8, 0]],
    ['M0 0A1 1 0 0 0 8 0', 4 * Math.PI, [0, 0, 8, 4]],
    ['M10 0A10 10 0 1 0 0 10', 15 * Math.PI, [-10, -10, 10, 10]],
    ['M10 0A10 10 0 0 0 0 10', 5 * Math.PI, [0, 0, 10, 10]],
    ['M10 0A10 10 0 1 1 0 10', 15 * Math.PI, [0, 0, 20, 20]],
    ['M0 0A0 5 0 0 1 3 4', 5, [0, 0, 3, 4]],
    ['m1 1 3 0v4H1z', 14, [1, 1, 4, 5]],
    ['M0-1L.5.5.5-.5', Math.hypot(0.5, 1.5) + 1, [0, -1, 0.5, 0.5]],
    ['M 00 05 L 03.0,009', 5, [0, 5, 3, 9]],
  ])('%s', (data, length, box) => {
    expect(chainLength(shapesOf(path(data))[0].chain)).toBeCloseTo(length, 9);
    expect(boxOf(path(data))).toEqual(near(box));
  });

  test('shorthand curves reflect the handle before them', () => {
    expect(boxOf(path('M0 0q5 10 10 0t10 0'))).toEqual(near([0, -5, 20, 5]));
    expect(boxOf(path('M0 0c0 8 10 8 10 0s10-8 10 0'))).toEqual(near([0, -6, 20, 6]));
  });

  test('a turned elliptical arc lies on its ellipse', () => {
    for (const segment of shapesOf(path('M0 -20A20 5 90 1 1 -5 0'))[0].chain) {
      const [x, y] = pointAt(segment, 0.3);
      expect(Math.hypot(x / 5, (100 - y) / 20)).toBeCloseTo(1, 12);
    }
  });

  test('random paths and transforms have the bounds and length that svgpath gives them', () => {
    const value = fc.integer({ min: 1, max: 99 });
    const flag = fc.nat(1);
    const counts = { L: 2, H: 1, V: 1, Q: 4, T: 2, C: 6, S: 4 };
    const commands = [
      ...Object.entries(counts).map(([letter, count]) =>
        fc.tuple(fc.constant(letter), ...Array(count).fill(value)),
      ),
      fc.tuple(fc.constant('A'), value, value, value, flag, flag, value, value),
    ];
    const command = fc
      .tuple(fc.oneof(...commands), fc.boolean())
      .map(([parts, isRelative]) => (isRelative ? parts.join(' ').toLowerCase() : parts.join(' ')));
    const transform = fc.constantFrom('', 'rotate(31 4 5)', 'skewY(20) scale(-1 2)');
    const measure = (text: string) => [...boxOf(text), chainLength(shapesOf(text)[0].chain)];
    fc.assert(
      fc.property(fc.array(command, { minLength: 1, maxLength: 6 }), transform, (list, moved) => {
        const data = `M.5-.5${list.join('')}`;
        const ours = measure(svg(`<path d="${data}" transform="${moved}"/>`));
        const theirs = measure(path(svgpath(data).abs().unshort().unarc().transform(moved).toString()));
        // Its arcs are cubics, which stray by 3e-4 of their radius.
        ours.forEach((figure, i) => expect(Math.abs(figure - theirs[i])).toBeLessThan(1e-3 * ours[4]));
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  test('each subpath is a shape, and drawing may go on after Z', () => {
    const shapes = shapesOf(path('M0 0h9v9zl-2 0 0-3zM50 50ZM20 20h1v1'));
    expect(shapes.map(({ label, closed }) => [label, closed])).toEqual([
      ['path, part 1', true],
      ['path, part 2', true],
      ['path, part 3', false],
    ]);
  });

  test.each([
    ['m0 0', '.5,0,', 0.5],
    ['M0 0c', '1 0 2 0 3 0 ', 3],
    ['M0 0a', '1 1 0 012 0 ', Math.PI],
  ])('%s with thousands of arguments', (start, step, length) => {
    const { chain } = shapesOf(path(`${start} ${step.repeat(2001).slice(0, -1)}`))[0];
    expect(chainLength(chain)).toBeCloseTo(2001 * length, 5);
  });
});

describe('shapes, transforms and units', () => {
  const BOX = '<rect x="10" y="20" width="30" height="40"/>';
  test.each([
    [BOX, [10, 20, 40, 60]],
    ['<rect width="50%" height="96px"/>', [0, 0, 50, 96]],
    ['<circle cx="50" cy="40" r="10"/>', [40, 30, 60, 50]],
    ['<ellipse cx="50" cy="40" rx="10" ry="5" transform="rotate(90 50 40)"/>', [45, 30, 55, 50]],
    ['<line x1="1" y1="2" x2="3" y2="4" stroke="red"/>', [1, 2, 3, 4]],
    ['<polygon points="0,0 10-5,3 4"/>', [0, -5, 10, 4]],
    [
      `<g transform="translate(5)"><g transform="scale(2,-1) , translate(0 -70)">${BOX}</g></g>`,
      [25, 10, 85, 50],
    ],
    [`<g transform="matrix(0 1 1 0 1 2)">${BOX}</g>`, [21, 12, 61, 42]],
    [`<g transform="scale(2)" transform-origin="10 20">${BOX}</g>`, [10, 20, 70, 100]],
    [`<g style="transform: scale(0.5); transform-origin: center">${BOX}</g>`, [30, 35, 45, 55]],
    [
      `<g style="transform: rotate(90deg); transform-origin: 50% 50%; transform-box: fill-box">${BOX}</g>`,
      [5, 25, 45, 55],
    ],
    [
      `<g style="transform: scale(2); transform-origin: bottom left; transform-box: fill-box">${BOX}</g>`,
      [10, -20, 70, 60],
    ],
    [`<g style="transform: translate(50%, 10%); transform-box: fill-box">${BOX}</g>`, [25, 24, 55, 64]],
    [`<g style="scale: 2; translate: 1px 2px">${BOX}</g>`, [21, 42, 81, 122]],
    [`<style>rect { width: 5px }</style>${BOX}`, [10, 20, 15, 60]],
    [`<g transform="skewX(45)">${BOX}</g>`, [30, 20, 100, 60]],
    [`<g style="transform: translate(1px, 2px) rotate(0.5turn)">${BOX}</g>`, [-39, -58, -9, -18]],
    [`<defs><g id="a">${BOX}</g></defs><use xlink:href="#a" x="1" transform="scale(2)"/>`, [22, 40, 82, 120]],
    [
      `<symbol id="a" viewBox="0 0 200 200">${BOX}</symbol><use href="#a" y="5" width="20" height="20"/>`,
      [1, 7, 4, 11],
    ],
    [`<svg x="10" width="50" height="100" viewBox="0 0 100 100">${BOX}</svg>`, [15, 35, 30, 55]],
    [`<svg width="50" viewBox="0 0 100 100" preserveAspectRatio="xMinYMax">${BOX}</svg>`, [5, 60, 20, 80]],
    [
      `<svg width="50" viewBox="0 0 100 100" preserveAspectRatio="xMaxYMin slice">${BOX}</svg>`,
      [-40, 20, -10, 60],
    ],
    [`<svg width="50" viewBox="0 0 100 100" preserveAspectRatio="none">${BOX}</svg>`, [5, 20, 20, 60]],
    [
      `<switch><foreignObject requiredExtensions="x"/><g>${BOX}</g><circle r="90"/></switch>`,
      [10, 20, 40, 60],
    ],
  ])('%s', (content, box) => expect(boxOf(svg(content))).toEqual(near(box)));

  test('a rounded rectangle has exact corners', () => {
    expect(chainLength(shapesOf(svg('<rect width="30" height="10" rx="5"/>'))[0].chain)).toBeCloseTo(
      40 + 10 * Math.PI,
      9,
    );
  });

  test.each([
    ['width="2in" height="2in" viewBox="5 5 80 80"', 25.4],
    ['height="10cm" viewBox="0 0 20 100"', 40],
    ['width="72pt" height="72pt" viewBox="0 0 40 40"', 25.4],
    ['width="100%" height="100%" viewBox="0 0 50 50"', (40 * 25.4) / 96],
    ['style="width: 50mm; height: 50mm" viewBox="0 0 100 100"', 20],
    ['width="50mm" height="50mm" style="width: 100%; height: auto" viewBox="0 0 100 100"', 20],
    ['inkscape:version="0.91 r13725" width="744" height="1052"', (40 * 25.4) / 90],
    ['inkscape:version="0.48" width="50mm" height="50mm" viewBox="0 0 100 100"', 20],
    ['inkscape:version="0.92.4" width="210mm" height="297mm"', (40 * 25.4) / 96],
    ['width="210mm" height="297mm"', (40 * 25.4) / 96],
  ])('true size under %s', (root, height) => expect(revolved(svg(BOX, root)).size[1]).toBeCloseTo(height, 9));

  test("Illustrator's entities, and white space before the declaration", () => {
    const prologue = '\n<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY no "none"> <!ENTITY st0 "fill:&no;;">]>';
    expect(boxOf(prologue + svg(`<circle r="90" style="&st0;"/>${BOX}`))).toEqual(near([10, 20, 40, 60]));
  });
});

describe('only visible shapes count', () => {
  const BIG = '<circle id="big" class="a b" r="40"';
  test.each([
    `${BIG} fill="none"/>`,
    `${BIG} fill="red" style="fill: none !important"/>`,
    `${BIG} fill-opacity="0"/>`,
    `${BIG} fill="rgba(0, 0, 0, 0)"/>`,
    `<g display="none">${BIG} display="inline"/></g>`,
    `<g style="opacity:0">${BIG}/></g>`,
    `<g visibility="hidden">${BIG}/></g>`,
    `<g fill="none">${BIG}/></g>`,
    `<style>/* } */ .b{fill:red} .c, .a { fill: none }</style>${BIG} fill="red"/>`,
    `<style><![CDATA[ #big{display:none} circle.a{display:inline} ]]></style>${BIG}/>`,
    `<style>@media print { rect { display: none } } circle { fill: none }</style>${BIG}/>`,
    ...['defs', 'clipPath', 'mask', 'symbol', 'marker', 'pattern'].map((tag) => `<${tag}>${BIG}/></${tag}>`),
    '<line x2="90" y2="90"/>',
    ...[
      'g circle { display: none }',
      'svg > g > .a.b:first-child { display: NONE }',
      '[id^="bi"]:not(.c) { visibility: hidden }',
      'g circle { fill: none } circle { fill: red }',
      '.a { fill: none !important } #big { fill: red }',
      '@media screen { @supports (fill: none) { .a { fill: none } } }',
      '@font-face { src: url(data:a;base64,AA==) } ; } .x { } .a { opacity: 0 }',
      'circle:hover { fill: red } circle::before { fill: red } :root g { fill: none }',
      '.a { r: 0 }',
    ].map((css) => `<style>${css}</style><g>${BIG}/></g>`),
    `<clipPath id="c"><rect x="90" width="5" height="5"/></clipPath>${BIG} clip-path="url(#c)"/>`,
  ])('%s', (content) => {
    expect(
      shapesOf(svg(`${content}<rect id="small" width="1" height="1"/>`)).map(({ label }) => label),
    ).toEqual(['small']);
  });

  test('a background comes last, and text gets a notice', () => {
    const { drawing, notices } = readSvg(
      svg(
        '<rect width="100" height="100" fill="white"/><text>a</text><circle r="1"/><ellipse rx="9" ry="2"/>',
      ),
    );
    expect(drawing.shapes.map(({ label }) => label)).toEqual(['ellipse', 'circle', 'rect']);
    expect(notices).toEqual([{ message: "left out the drawing's text" }]);
  });
});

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

describe('a drawing in several parts', () => {
  const BODY = '<rect x="40" y="50" width="20" height="40"/>';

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
    expect(revolved(svg(BODY + stem)).size).toEqual(near([10, 80], 1));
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

describe('clipping', () => {
  const BALL = '<circle cx="50" cy="50" r="30"';
  const LOWER = '<clipPath id="c"><rect y="50" width="100" height="50"/></clipPath>';
  test.each([
    `${LOWER}<g clip-path="url(#c)">${BALL}/></g>`,
    `<clipPath id="c"><rect x="-9000" y="50" width="20000" height="9000"/></clipPath>${BALL} clip-path="url(#c)"/>`,
    `${LOWER}<style>circle { clip-path: url("#c") }</style>${BALL}/>`,
    `${LOWER}<g transform="scale(1 -1)" clip-path="url(#c)"><g transform="translate(0 0)">${BALL}/></g></g>`,
    `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width="1" height="0.5"/></clipPath>${BALL} clip-path="url(#c)"/>`,
  ])('leaves half a ball: %#', (content) => {
    const { volume, said } = revolved(svg(content));
    expect(volume / (18_000 * Math.PI)).toBeCloseTo(1, 5);
    expect(said).not.toContain('left out');
  });

  test.each([
    [`${BALL} style="clip-path: inset(50% 0 0)"/>`, 'clipping'],
    [`${LOWER}<path d="M10 10L30 90" fill="none" stroke="red" clip-path="url(#c)"/>`, 'clipping'],
    [`<g mask="url(#m)">${BALL}/></g>`, 'masks'],
    [`<style>@import "a.css";</style>${BALL}/>`, 'style rules'],
    [`<path d="M0 0H9V9" marker-end="url(#m)"/>`, 'markers'],
    ['<polygon points="0 0 9 0 0 9 5"/>', 'last x'],
    [`${BALL}/><g transform="spin(3)"><rect width="99" height="99"/></g>`, 'damaged element: in <g>'],
  ])('what cannot be followed gets a notice: %s', (content, notice) =>
    expect(revolved(svg(content)).said).toContain(notice),
  );
});

describe('refusals', () => {
  const levels = (count: number, write: (i: number) => string) =>
    Array.from({ length: count }, (_, i) => write(i)).join('');
  const withEntities = (entities: string) => `<!DOCTYPE svg [${entities}]>${svg('<g id="&e0;"/>')}`;
  test.each(
    Object.entries({
      'line 2, column 4: this is not well-formed XML': svg('\n<g>'),
      'not an SVG drawing': '<html/>',
      'no visible shape, only text, pictures': svg('<text>a</text><image href="a.png"/>'),
      'only links to missing shapes or other files': svg('<use href="other.svg#a"/>'),
      'line 2, column 1: in <path>, the path data cannot be read from "NaN 5"':
        svg('\n<path d="M0 0L NaN 5"/>'),
      'ends in the middle of a command': path('M0 0L5'),
      'is not a transform': svg('<g transform="spin(3)"/>'),
      'is not a length': svg('<circle r="big"/>'),
      'too large': path('M0 0L1e300 5'),
      viewBox: svg('', 'viewBox="0 0 0 0"'),
      'refers to an element that holds it': svg(
        '<g id="a"><use href="#b"/></g><g id="b"><use href="#a"/></g>',
      ),
      'the copies that <use> makes': svg(
        levels(40, (i) => `<g id="g${i}">${`<use href="#g${i + 1}"/>`.repeat(2)}</g>`),
      ),
      'entities expand past the limit': withEntities(
        levels(12, (i) => `<!ENTITY e${i} "${`&e${i + 1};`.repeat(10)}">`),
      ),
      'style sheets are past the limit': svg(`<style>${'a{b;}'.repeat(300)}</style>`),
      'never fetched': withEntities('<!ENTITY e0 SYSTEM "other.txt">'),
      'limit of 256': withEntities('<!ENTITY e0 "&e0;">'),
      'limit of 256 levels': svg('<g>'.repeat(300) + '</g>'.repeat(300)),
      'nesting is past the limit': svg('<g>'.repeat(100_000)),
    }),
  )('%s', (message, text) => expect(refusal(() => readSvg(text))).toContain(message));
});

describe.skipIf(!hasCorpus)('public files', () => {
  const open = (file: string) => revolved(corpusFile(`svg/${file}.svg`).toString());

  test.each([
    ['inkscape-pawn-profile', [9.996, 27.347, 2504.9]],
    ['freecad-rook-sketch', [16.499, 47.495, 21724]],
  ])('%s measures as in Chromium', (file, figures) => {
    const { size, volume, ends } = open(file);
    [...size, volume].forEach((value, i) => expect(value / figures[i]).toBeCloseTo(1, 2));
    expect(ends).toEqual([0, 0]);
  });

  test.each([
    ['illustrator-chess-pawn', /all 5 shapes.*centre line/],
    ['material-wine-bar', /1 of 3.*x = 6.35 mm, its centre line.*\n.*filled 2 holes/],
    ['phosphor-martini', /all 4 shapes.*centre line/],
    ['phosphor-strategy', /1 of 7 \("path"\).*left edge/],
    ['affinity-lathe-pawn', /left edge.*\n.*mirror each other/],
  ])('%s', (file, said) => expect(open(file).said).toMatch(said));
});
