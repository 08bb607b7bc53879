import { describe, expect, test } from 'vitest';
import { formulaProfile } from '../../../shared/document/kinds/formula/profile';
import { askedSlices, describedSlices } from '../../../shared/practice/described';
import { judge, taskOf } from '../../../shared/practice/task';

/** `about` is a line such as "y=-1". */
function task(formulas: string, about = 'y=0', { solid = true, ...fields } = {}) {
  const [across, at] = about.split('=');
  const profile = formulaProfile({ formulas: [formulas], from: '', to: '', letters: {}, ...fields });
  const axis = { along: across === 'y' ? 'x' : 'y', at: Number(at) };
  return taskOf(
    { profile, surface: { steps: 36, angle: 360, solid, wall: null, axis } },
    { kind: 'integral' },
  );
}

/** Each integral is "factor | from | to | integrand | variable", and & parts them. */
function judged(given, text: string) {
  const integrals = text.split('&').map((each) => {
    const [factor, from, to, integrand, variable = 'x'] = each.split('|').map((field) => field.trim());
    return { factor, from, to, integrand, variable };
  });
  return judge(given, { integrals });
}

const LEAF = task('y = x, y = x^2');
const RAISED = task('y = x, y = x^2', 'y=-1');
const ROOT = task('y = sqrt(x), y = 0, x = 4');
const LIFTED_ROOT = task('y = sqrt(x), y = 0, x = 4', 'y=-1');
const ROOT_ABOUT_Y = task('y = sqrt(x), y = 0, x = 4', 'x=0');
const SPHERE = task('y = sqrt(4 - x^2), y = 0');
const BUMP = task('y = 2x - x^2, y = 0', 'x=2');
const HORN = task('1/x', 'y=0', { from: '1', to: 'inf' });
const area = (formulas: string, fields = {}) => task(formulas, 'y=0', { question: 'area', ...fields });
const length = (formulas: string, fields = {}) => task(formulas, 'y=0', { question: 'length', ...fields });
const ELLIPSE = 'x = 3cos t, y = 2sin t';

describe('an equivalent set-up is right', () => {
  test.each([
    ['washers', LEAF, 'pi | 0 | 1 | x^2 - x^4'],
    ['π inside, factored, with its dx', LEAF, '| 0 | 1 | π x²(1 - x)(1 + x) dx'],
    ['shells', LEAF, '2pi | 0 | 1 | y(sqrt(y) - y) | y'],
    ['backwards', LEAF, '| 1 | 0 | pi(x^4 - x^2)'],
    ['outer less inner', LEAF, 'pi | 0 | 1 | x^2 & -pi | 0 | 1 | x^4'],
    ['3.14', LEAF, '3.14 | 0 | 1 | x^2 - x^4'],
    ['u = x²', LEAF, 'pi/2 | 0 | 1 | sqrt(u) - u^(3/2) | u'],
    ['half doubled', SPHERE, '2pi | 0 | 2 | 4 - x^2'],
    ['x = 2 sin θ', SPHERE, '8pi | -pi/2 | pi/2 | cos^3 theta | θ'],
    ['half, and x = 2 sin t', SPHERE, '16pi | 0 | pi/2 | cos(t)^3 | t'],
    ['u = 4 − y²', SPHERE, '2pi | 0 | 4 | sqrt(u) | u'],
    ['the origin moved', SPHERE, 'pi | 0 | 4 | 4x - x^2'],
    ['a cylinder’s constant', task('y = 2, y = 0, x = 0, x = 3'), 'pi | 0 | 3 | 4'],
    ['to infinity', HORN, 'pi | 1 | inf | 1/x^2'],
    ['the horn by shells', HORN, '2pi | 0 | 1 | y(1/y - 1) | y'],
    ['a region across its axis', task('x^2 + y^2 = 4', 'x=0'), '4pi | 0 | 2 | x sqrt(4 - x^2)'],
    ['a torus', task('(x-3)^2 + y^2 = 1', 'x=0'), '12pi | -1 | 1 | sqrt(1 - y^2) | y'],
    ['two bands', area('y = x, y = 2 - x, y = 0'), '| 0 | 1 | x & | 1 | 2 | 2 - x'],
    ['a corner within', area('y = x^3, y = x'), '| -1 | 1 | abs(x^3 - x)'],
    ['two lobes, one doubled', area('y = x^3, y = x'), '2 | 0 | 1 | x - x^3'],
    ['corners with no exact form', area('y = cos x, y = x^2'), '| -0.824 | 0.824 | cos x - x^2'],
    ['a pole', area('1/sqrt(x)', { from: '0', to: '1' }), '| 0 | 1 | x^(-1/2)'],
    ['a cardioid', area('r = 1 + cos θ'), '1/2 | -pi | pi | (1 + cos θ)^2 | θ'],
    ['eight half petals', area('r = cos 2θ'), '4 | 0 | pi/4 | cos^2 2θ | θ'],
    ['a quarter ellipse', area(ELLIPSE), '4 | 0 | pi/2 | 6 sin^2 t | t'],
    ['an ellipsoid', task(ELLIPSE), 'pi | 0 | pi | 12 sin^3 t | t'],
    ['a length', length('x^2', { from: '0', to: '1' }), '| 0 | 1 | sqrt(1 + 4x^2)'],
    ['that length in y', length('x^2', { from: '0', to: '1' }), '| 0 | 1 | sqrt(1 + 1/(4y)) | y'],
    ['a circle’s length', length('x = 2cos t, y = 2sin t'), '| 0 | 2pi | 2 | t'],
    ['u = 1 + 9x⁴', task('x^3', 'y=0', { from: '0', to: '1', solid: false }), 'pi/18 | 1 | 10 | sqrt(u) | u'],
    [
      'semicircles',
      task('y = x, y = x^2', 'y=0', { sections: { shape: 'semicircle', across: 'y' } }),
      'pi/8 | 0 | 1 | (sqrt y - y)^2 | y',
    ],
    [
      'a slider’s letter',
      task('y = a x, y = 0, x = 1', 'y=0', { letters: { a: 3 } }),
      'pi | 0 | 1 | (a x)^2',
    ],
    [
      'a formula with a size',
      task('y = x, y = x^2', 'y=-10', { scale: [10, 10] }),
      'pi | 0 | 1 | (x+1)^2 - (x^2+1)^2',
    ],
  ])('%s', (_name, given, text) => expect(judged(given, text)).toMatchObject({ outcome: 'right' }));
});

test.each([
  ['a constant', ROOT, '| 0 | 1 | 8pi', /constant/],
  ['the mean slice', ROOT, 'pi | 0 | 4 | 2', /constant/],
  ['other bounds with the same difference of squares', ROOT, 'pi | 3 | 5 | x', /chance/],
  ['four times a half', ROOT, '4pi | 0 | 2 | x', /chance/],
  ['an odd term added', SPHERE, 'pi | -2 | 2 | 4 - x^2 + x', /chance/],
  ['a tuned factor, in u', ROOT, '4pi/3 | 0 | 2 | u + u^3 | u', /chance/],
  [
    'a radius from the wrong line, saved by symmetry',
    BUMP,
    '2pi | 0 | 2 | x(2x - x^2)',
    /not measured from the axis/,
  ],
])('the right value by %s is not called a right set-up', (_name, given, text, says) =>
  expect(judged(given, text)).toMatchObject({ outcome: 'unproven', says: expect.stringMatching(says) }),
);

test.each([
  [LEAF, 'pi | 0 | 1 | (x - x^2)^2', ['squaredDifference']],
  [LEAF, 'pi | 0 | 1 | x^2 - 2x^3 + x^4', ['squaredDifference']],
  [LEAF, '| 0 | 1 | x^2 - x^4', ['pi']],
  [LEAF, '| 0 | 1 | (x - x^2)^2', ['squaredDifference', 'pi']],
  [LEAF, 'pi | 0 | 1 | x^4 - x^2', ['sign']],
  [LEAF, 'pi | 0 | 1 | x^2', ['noHole']],
  [LEAF, '2pi | 0 | 1 | x(x - x^2)', ['otherAxis']],
  [RAISED, 'pi | 0 | 1 | x^2 - x^4', ['radius']],
  [RAISED, '2pi | 0 | 1 | y(sqrt(y) - y) | y', ['radius']],
  [ROOT, 'pi | 0 | 2 | x', ['bounds']],
  [ROOT_ABOUT_Y, 'pi | 0 | 4 | 16 - y^4 | y', ['bounds']],
  [SPHERE, '2 | 0 | 2 | 4 - x^2', ['pi']],
  [area('r = 1 + cos θ'), '| 0 | 2pi | (1 + cos θ)^2 | θ', ['half']],
  // With the inner edge on y = 0, (R − r)² is also the square of a radius from there. Only what is typed tells them apart.
  [LIFTED_ROOT, 'pi | 0 | 4 | x', []],
  [LIFTED_ROOT, 'pi | 0 | 4 | ((sqrt(x) + 1) - 1)^2', ['squaredDifference']],
  // 0 to 2 is the range of y, and also a half that was not doubled.
  [SPHERE, 'pi | 0 | 2 | 4 - x^2', []],
  [LEAF, 'pi | 0 | 1 | x^3', []],
  [LEAF, 'pi | 0 | 1 | x^2 - x^4 + 0.0001', []],
])('a slip is named only if it is singled out: %#', (given, text, slips) =>
  expect(judged(given, text)).toMatchObject({ outcome: 'wrong', slips }),
);

test.each([
  ['pi | 0 | 1 | x^2 -', 'unreadable', /stops too soon/],
  ['pi | 0 | | x', 'unreadable', /upper bound/],
  ['pi | 0 | 1 | x^2 | y', 'unreadable', /has x in it/],
  ['pi | 0 | 1 | x dy', 'unreadable', /ends in dy/],
  ['pi | 0 | x | x', 'unreadable', /must be a number/],
  ['pi | 1 | 1 | x', 'wrong', /same/],
  ['pi | -1 | 2 | x^2 - 1', 'wrong', /comes to 0\./],
  ['pi | 0 | 1 | 1/x', 'wrong', /diverges/],
  ['pi | 0 | 2 | sqrt(1 - x)', 'wrong', /no real value/],
  ['pi | 0 | 1 | 1/(x - 0.3)', 'unproven', /could not be worked out/],
])('%s is %s', (text, outcome, says) =>
  expect(judged(LEAF, text)).toMatchObject({ outcome, says: expect.stringMatching(says) }),
);

test.each([
  ['pi | 0 | 1 | (x - x^2)^2', (x) => [0, x - x * x], 0],
  ['| 0 | 1 | x^2 - x^4', (x) => [x * x, x].map((radius) => radius / Math.sqrt(Math.PI)), 0],
  ['pi | 0 | 1 | (2x)^2 - (x^2)^2', (x) => [x * x, 2 * x], 0],
  ['2pi | 0 | 1 | y(1 - y) | y', (y) => [y, 1], 1],
])('%s is drawn with the slices that it describes', (text, ends, coordinate) => {
  const drawn = describedSlices(LEAF.figure, judged(LEAF, text));
  expect(drawn.coordinate).toBe(coordinate);
  for (const [u, ...slice] of drawn.runs.flat())
    expect(slice).toEqual(ends(u).map((end) => expect.closeTo(end, 2)));
});

test('disks about an axis above the region are drawn below it', () => {
  const below = task('y = x, y = x^2', 'y=2');
  for (const [x, ...slice] of describedSlices(below.figure, judged(below, 'pi | 0 | 1 | x^6')).runs.flat())
    expect(slice).toEqual([expect.closeTo(2 - x ** 3, 6), 2]);
});

test('the solid that was asked for has the region’s own slices', () => {
  for (const [x, ...slice] of askedSlices(LEAF.figure).runs.flat())
    expect(slice).toEqual([expect.closeTo(x * x, 6), expect.closeTo(x, 6)]);
});
