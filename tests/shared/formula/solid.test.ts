import { expect, test } from 'vitest';
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { exactMeasures } from '../../../shared/document/exact';
import { formulaAsChain, formulaProfile, withBoundAt } from '../../../shared/document/kinds/formula/profile';
import { chainOf } from '../../../shared/document/profile';
import { resized } from '../../../shared/document/size';
import { revolvedMeasures } from '../../../shared/curve/integrals';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { plotOf } from '../../../shared/formula/plot';
import { solidOf } from '../../../shared/formula/solid';
import { uprightChain } from '../../../shared/surface/axis';
import { seeded } from '../surface/random-profiles';
import { expectSound } from '../surface/shapes';
import { exercise, EXERCISES } from './exercises';

const { PI } = Math;
const solid = ({ profile, surface }) => solidOf(plotOf(profile), surface.axis);
const expectRatio = (got, wanted, within, message?) =>
  expect(Math.abs(got / wanted - 1), message).toBeLessThan(within);

test.each(EXERCISES)('%s', (text, volume, area?) => {
  const design = exercise(text);
  const shape = shapeOfDesign(design);
  const exact = exactMeasures(design, shape);
  expectRatio(exact.volume, volume, 1e-11);
  expectRatio(solid(design).volumeBy('shells'), volume, 1e-11);
  if (area) expectRatio(exact.area, area, 1e-10);
  const mesh = expectSound(shape);
  expectRatio(mesh.volume, volume, 2e-3);
  expectRatio(mesh.area, exact.area, 2e-3);
});

test('arc lengths, with upright ends and a cusp', () => {
  const length = (text) => solid(exercise(text)).measures().curve.length;
  expectRatio(length('√(2 - x^2)'), Math.SQRT2 * PI, 1e-10);
  expectRatio(length('x^(3/2) : 0 .. 4'), (8 / 27) * (10 ** 1.5 - 1), 1e-10);
  expectRatio(length('x = t - sin t, y = 1 - cos t : 0 .. 4π'), 16, 1e-10);
});

test('washers and shells agree on random polynomials about any axis, and so do their meshes', () => {
  for (let seed = 0; seed < 300; seed++) {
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
    const volume = solid(design).volumeBy('washers');
    expectRatio(solid(design).volumeBy('shells'), volume, 1e-9, text);
    const mesh = expectSound(shapeOfDesign({ ...design, surface: { ...design.surface, steps: 6 } }));
    expectRatio((mesh.volume * PI) / (1.5 * Math.sqrt(3)), volume, 5e-3, text);
  }
});

test.each([
  ['1/x : 0 .. 1', 'no value at x = 0'],
  ['1/(x - 1/3)^2 : 0 .. 1', 'no value at x = 0.333333'],
  ['1/(x^2 - 2x + 1) : 0 .. 2.7', 'no value at x = 1'],
  ['tan x : 0 .. 2', 'no value at x = 1.5708'],
  ['tan x : 0 .. pi/2', 'no value at x = 1.5708'],
  ['sin(x)/x : -1 .. 2', 'no value at x = 0'],
  ['|x - 0.3|/(x - 0.3) : 0 .. 1', 'no value at x = 0.3'],
  ['ln|x - e| : 0 .. 4', 'no value at x = 2.71828'],
  ['x^-2 : -1 .. 1.1', 'no value at x = 0'],
  ['x = 1/y : -1 .. 3', 'no value at y = 0'],
  ['√x : -1 .. 1', 'not a real number at x = -1'],
  ['√(1 - x^2) : 0 .. 2', 'not a real number just past x = 1'],
  ['√((x - 0.7)^2 - 1e-10) : 0 .. 2', 'just past x = 0.69999'],
  ['e^(x^2) : 0 .. 30', 'past the limit'],
  ['sin(1000x) : 0 .. 10', 'turns more than'],
  ['x^2', 'give the bounds'],
  ['sin x & cos x', 'again and again'],
  ['x : 2 .. 1', 'must run upward'],
  ['x & x = 2', 'as y = …'],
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
  expect(withBoundAt(exercise('x = cos t, y = sin t : 0 .. 2').profile, 1, [0, 3]).to).toBe('1.57');
  expect(formulaAsChain(exercise('x^3 : 0 .. 3').profile).points.map(({ y }) => y)).toEqual(
    [0, 0, 0, 27].map((y) => expect.closeTo(y, 12)),
  );
  const { profile, surface } = exercise('√(1 - x^2)');
  const chain = chainOf(formulaAsChain(profile));
  expect(chain.length).toBeLessThan(9);
  expectRatio(revolvedMeasures(uprightChain(chain, surface.axis)).volume, (4 * PI) / 3, 1e-3);
});
