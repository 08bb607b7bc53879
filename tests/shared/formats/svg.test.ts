import fc from 'fast-check';
import svgpath from 'svgpath';
import { describe, expect, test } from 'vitest';
import { pointAt } from '../../../shared/curve/de-casteljau';
import { chainLength } from '../../../shared/curve/length';
import { readSvg } from '../../../shared/formats/svg/read';
import { svg } from './samples';
import { corpusFile, hasCorpus, refusal } from './support';
import { boxOf, near, path, revolved, shapesOf } from './drawings';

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
    const shapes = shapesOf(path('M5 5h9v9zl-2 0 0-3zM50 50ZM20 20h1v1'));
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
    [
      '<g font-size="10"><rect x="1em" y="2ex" width="2em" height="1rem" font-size="150%"/></g>',
      [15, 15, 45, 31],
    ],
    [
      '<g style="font: bold 5px/2 serif"><circle r="2em" font-size="2em" cx="50" cy="50"/></g>',
      [30, 30, 70, 70],
    ],
    [
      '<g style="--a: 7px; --b: var(--a)"><rect style="--a: 1px; width: var(--b); height: var(--c, 9px)"/></g>',
      [0, 0, 7, 9],
    ],
    [`<symbol id="a">${BOX}</symbol><use href="#a" x="5" width="40" height="60"/>`, [15, 20, 45, 60]],
    [
      `<switch><circle r="90" systemLanguage="de"/><g systemLanguage="fr, en-GB">${BOX}</g></switch>`,
      [10, 20, 40, 60],
    ],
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
      `<svg width="50" viewBox="0 0 100 100" preserveAspectRatio="xMaxYMin slice" overflow="visible">${BOX}</svg>`,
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
    `<g fill="none">${BIG} fill="red" style="fill: unset"/></g>`,
    `<g stroke="red">${BIG} fill="none" style="stroke: initial"/></g>`,
    `<g color="transparent">${BIG} fill="currentColor"/></g>`,
    `<g fill="none">${BIG} style="--a: var(--a); fill: var(--a)"/></g>`,
    `<svg width="0">${BIG}/></svg>`,
    `${BIG} cx="-40" cy="50" stroke="red"/>`,
    '<path d="M-50 -50H200V-5H-5V200H-50Z"/>',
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
    ['<path d="M50 0L60 90" stroke="red" stroke-width="9" stroke-dasharray="5"/>', 'dashes'],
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
