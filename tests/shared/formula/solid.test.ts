import { expect, test } from 'vitest';
import { shapeOfDesign, standingMeshOf } from '../../../shared/document/design-shape';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { exactMeasures } from '../../../shared/document/exact';
import { formulaAsChain, formulaProfile } from '../../../shared/document/kinds/formula/profile';
import { chainOf, kindOf } from '../../../shared/document/profile';
import { resized } from '../../../shared/document/size';
import { revolvedMeasures } from '../../../shared/curve/integrals';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { checkMesh } from '../../../shared/mesh/check';
import { measureMesh } from '../../../shared/mesh/measure';
import { uprightChain } from '../../../shared/surface/axis';
import { seeded } from '../surface/random-profiles';
import { expectSound } from '../surface/shapes';
import { exercise, EXERCISES } from './exercises';

const { PI } = Math;
const solid = ({ profile, surface }) => kindOf(profile).region.measures(profile, surface.axis);
const withBoundAt = (profile, index, place) => kindOf(profile).movePoints(profile, [index], index, place);
const expectRatio = (got, wanted, within, message?) =>
  expect(Math.abs(got / wanted - 1), message).toBeLessThan(within);

test.each(EXERCISES)('%s', (text, volume, area?) => {
  const design = exercise(text);
  const shape = shapeOfDesign(design);
  const exact = exactMeasures(design, shape);
  expectRatio(exact.volume, volume, 1e-11);
  if (area) expectRatio(exact.area, area, 1e-10);
  const mesh = expectSound(shape);
  expectRatio(mesh.volume, volume, 2e-3);
  expectRatio(mesh.area, exact.area, 2e-3);
});

test('arc lengths, with upright ends and a cusp', () => {
  const length = (text) => solid(exercise(text)).curve.length;
  expectRatio(length('√(2 - x^2)'), Math.SQRT2 * PI, 1e-10);
  expectRatio(length('x^(3/2) : 0 .. 4'), (8 / 27) * (10 ** 1.5 - 1), 1e-10);
  expectRatio(length('x = t - sin t, y = 1 - cos t : 0 .. 4π'), 16, 1e-10);
});

test('the mesh of a region between random polynomials has its volume, about any axis', () => {
  for (let seed = 0; seed < 100; seed++) {
    const { whole, pick } = seeded(seed);
    const variable = pick('x', 'y');
    const polynomial = () =>
      Array.from(
        { length: whole(2, 5) },
        (_, power) => `(${(pick(-1, 1) * whole(1, 8)) / 4})${variable}^${power}`,
      ).join(' + ');
    const [from, about] = [whole(-4, 2) / 2, `${pick('x', 'y')}=${whole(-6, 6) / 2}`];
    const text = `${[polynomial(), polynomial()].slice(0, whole(1, 2)).join(' & ')} : ${from} .. ${from + whole(1, 6) / 2} @ ${about}`;
    const design = exercise(text);
    const { volume } = solid(design);
    const mesh = expectSound(shapeOfDesign({ ...design, surface: { ...design.surface, steps: 6 } }));
    expectRatio((mesh.volume * PI) / (1.5 * Math.sqrt(3)), volume, 5e-3, text);
  }
});

test.each([
  ['√x : -1 .. 1', 'not a real number at x = -1'],
  ['√(1 - x^2) : 0 .. 2', 'not a real number just past x = 1'],
  ['√((x - 0.7)^2 - 1e-10) : 0 .. 2', 'just past x = 0.69999'],
  ['e^(x^2) : 0 .. 30', 'past the limit'],
  ['sin(1000x) : 0 .. 10', 'turns more than'],
  ['x^2', 'give the bounds'],
  ['sin x & cos x', 'again and again'],
  ['x : 2 .. 1', 'must run upward'],
  ['x & x = 2', 'add y = 0 to close it'],
  ['y = sqrt(x) & x = 4', 'add y = 0 to close it'],
  ['y = x^2 & x = 1 & x = 2', 'add y = 0 to close it'],
  ['y = 1/x & y = 0 & x = 1', 'let x run to inf'],
  ['y = e^(-x^2) & y = 0', 'the region is open'],
  ['y = 1 - e^(-x) & y = 1 & x = 0', 'the region is open'],
  ['x & x^2 in 5,0', 'not inside a closed piece'],
  ['y = x^2 & y = 0 & x = 2 : 0 .. 1', 'clear the bounds'],
  ['r = θ', 'give the bounds of θ'],
  ['y = x, 0 ≤ x ≤ 1 : 0 .. 2', 'a range of its own'],
  ['x = 1, x = 2, x = 3, x = 4, x = 5, y = 1, y = 2, y = 3, y = 4', 'from 1 to 8'],
  [`${'√'.repeat(400)}x : 0 .. 1`, 'nested past'],
  ['a x : 0 .. 1', 'a has no value'],
])('%s is refused', (text, message) => expect(() => exercise(text)).toThrow(message));

test('a document keeps the text, the letters and the size', () => {
  const design = resized(exercise('y = a √x : 0 .. b @ y=-1', { a: 0.5, b: 4 }), { height: 40 });
  const text = writeDocument({ ...NEW_DOCUMENT, ...design });
  expect(JSON.parse(text).profile).toEqual({
    kind: 'formula',
    formulas: ['y = a √x'],
    from: '0',
    to: 'b',
    letters: { a: 0.5, b: 4 },
    scale: [10, 10],
  });
  const reopened = readDocument(text);
  expectRatio(exactMeasures(reopened, shapeOfDesign(reopened)).volume, 1000 * PI * (2 + 16 / 3), 1e-11);
});

test.each([
  ['washers', 9 * PI * (1 - 1 / (4 * 25))],
  ['shells', 9 * PI * (1 + 1 / (2 * 25))],
])('a stack of five %s is one sound piece with the volume of its sum', (of, volume) => {
  const cone = exercise('x : 0 .. 3');
  const shape = shapeOfDesign({
    ...cone,
    profile: formulaProfile({ ...cone.profile, stack: { of, count: 5 } }),
  });
  expect([shape.outlines.length, shape.notices]).toEqual([1, []]);
  expectRatio(expectSound(shape).volume, volume, 3e-4);
});

test('a dragged bound becomes a round number, and a chain takes the formula’s place', () => {
  expect(withBoundAt(exercise('x & x^2').profile, 1, [0.7031, 5])).toMatchObject({ from: '0', to: '0.7' });
  expect(withBoundAt(exercise('x = cos t, y = sin t : 0 .. 2').profile, 1, [0, 3]).to).toBe('1.6');
  expect(withBoundAt(exercise('sin x : 0 .. pi').profile, 1, [1.52, 0]).to).toBe('pi/2');
  expect(withBoundAt(exercise('y = x², y = 0, x = 2 ').profile, 0, [3.03, 1]).formulas).toEqual([
    'y = x², y = 0, x = 3 ',
  ]);
  expect(withBoundAt(exercise('y = x, 1 ≤ x ≤ 2').profile, 0, [0.51, 1]).formulas).toEqual([
    'y = x, 0.5 ≤ x ≤ 2',
  ]);
  expect(formulaAsChain(exercise('x^3 : 0 .. 3').profile).points.map(({ y }) => y)).toEqual(
    [0, 0, 0, 27].map((y) => expect.closeTo(y, 12)),
  );
  const { profile, surface } = exercise('√(1 - x^2)');
  const chain = chainOf(formulaAsChain(profile));
  expect(chain.length).toBeLessThan(9);
  expectRatio(revolvedMeasures(uprightChain(chain, surface.axis)).volume, (4 * PI) / 3, 1e-3);
});

test('a click chooses a piece, and with Shift takes one in or leaves it out', () => {
  const { profile, surface } = exercise('x^3 & x');
  const click = (from, place, adds) => kindOf(from).chooseAt(from, place, adds);
  const area = (chosen) =>
    solid({ profile: chosen, surface: { ...surface, axis: { along: 'y', at: 9 } } }).region.area;
  const right = click(profile, [0.51234, 0.31234], false);
  expect(right.inside).toEqual([[0.51, 0.31]]);
  const [both, left] = [click(right, [-0.5, -0.3], true), click(profile, [0.5, 0.3], true)];
  expect([profile, right, both, left].map(area)).toEqual(
    [0.5, 0.25, 0.5, 0.25].map((each) => expect.closeTo(each, 12)),
  );
  expect(left.inside[0][0]).toBeLessThan(0);
  expect(() => click(profile, [0, 5], false)).toThrow('not inside');
});

test('an unbounded solid is sound up to its cut, and has the figures of the whole', () => {
  const design = exercise('1/x : 1 .. inf');
  const shape = shapeOfDesign(design);
  expect(exactMeasures(design, shape)).toEqual({ volume: expect.closeTo(PI, 10), area: Infinity });
  expectRatio(expectSound(shape).volume, 0.9 * PI, 2e-3);
});

test.each([
  ['2x & x^2', { shape: 'square', across: 'y' }, 8 / 15],
  ['2x & x^2', { shape: 'rectangle', ratio: 3, across: 'x' }, 16 / 5],
  ['x^2 + y^2 = 1', { shape: 'semicircle', across: 'x' }, (2 * PI) / 3],
  ['x^2 + y^2 = 1', { shape: 'equilateral', across: 'y' }, 4 / Math.sqrt(3)],
  ['x^3 & x', { shape: 'isosceles-leg', across: 'x' }, 8 / 105],
  ['y = {1 if x < 1; 2 otherwise} : 0 .. 2', { shape: 'isosceles-hypotenuse', across: 'x' }, 5 / 4],
  ['y = |x| & y = 2|x| - 1', { shape: 'square', across: 'y' }, 1 / 2],
  ['x : 0 .. 2', { shape: 'square', across: 'x', slices: 2 }, 1 / 4 + 9 / 4],
])('on %s, sections %o make a watertight model', (text, sections, volume) => {
  const mesh = standingMeshOf(exercise(text, {}, { sections }))();
  expect(checkMesh(mesh).problems).toEqual([]);
  expectRatio(measureMesh(mesh).volume, volume, 2e-3);
});
