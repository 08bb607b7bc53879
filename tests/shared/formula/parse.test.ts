import { expect, test } from 'vitest';
import { derivativeOf } from '../../../shared/formula/derivative';
import { readEquations } from '../../../shared/formula/equations';
import { compile } from '../../../shared/formula/evaluate';
import { FUNCTIONS } from '../../../shared/formula/functions';
import { inversesOf } from '../../../shared/formula/inverse';
import { multipleOfPi } from '../../../shared/formula/recognise';
import { texOf } from '../../../shared/formula/tex';

const { abs, asin, cos, exp, log, PI, sin, sqrt } = Math;
const x = 0.7;
const read = (text) => readEquations(text).y;

// prettier-ignore
const TYPED: [string, number][] = [
  ['2x', 2 * x], ['-x^2', -(x ** 2)], ['−x²', -(x ** 2)], ['x⁻¹', 1 / x], ['x**3', x ** 3], ['2^3^2', 512], ['1/2x', x / 2],
  ['sin x', sin(x)], ['sinx', sin(x)], ['sin 2x', sin(2 * x)], ['sin x cos x', sin(x) * cos(x)], ['sin x^2', sin(x * x)],
  ['sin(x)^2', sin(x) ** 2], ['sin^2 x', sin(x) ** 2], ['sin²(x)', sin(x) ** 2], ['sin^-1 x', asin(x)], ['asin(x)', asin(x)],
  ['x sin x + 1', x * sin(x) + 1], ['sin x (1 + x)', sin(x) * (1 + x)], ['Sin(PI X)', sin(PI * x)],
  ['√x + 1', sqrt(x) + 1], ['2√x', 2 * sqrt(x)], ['√(1-x²)', sqrt(1 - x * x)], ['e^(-x^2)', exp(-x * x)], ['e^-x', exp(-x)],
  ['2e^x', 2 * exp(x)], ['xe^x', x * exp(x)], ['1e-3x', x / 1000], ['exp(x)', exp(x)], ['πx', PI * x], ['2 × x ÷ 4', x / 2],
  ['|x - 1|', 1 - x], ['|x|-2|x-1|', x - 2 * (1 - x)], ['||x| - 1|', 1 - x], ['ln|x - 2|', log(abs(x - 2))],
  ['log 100', 2], ['log2(8)', 3], ['(x+1)(x-1)', x * x - 1], ['x[1 - x]', x * (1 - x)], ['(-8)^(1/3)', -2],
  ['y = x', x], ['f(x) = .5x', x / 2],
];

test.each(TYPED)('%s', (text, value) => expect(compile(read(text))(x)).toBeCloseTo(value, 12));

test.each([
  ['x +* 2', 3, 'cannot have “*”'],
  ['sin(x', 5, 'closing bracket'],
  ['x^', 2, 'stops too soon'],
  ['x2', 1, 'write ^'],
  ['1 + floor(x)', 4, '“floor” is not a function'],
  ['x^2 + y^2 = 1', 10, 'y = …'],
  ['process.exit()', 0, 'not a function'],
  ['('.repeat(40) + 'x' + ')'.repeat(40), 32, 'nested past'],
  ['x+'.repeat(300) + 'x', undefined, '500 characters'],
])('the mistake in %s is marked', (text, offset, message) =>
  expect(() => read(text)).toThrow(
    expect.objectContaining({ offset, message: expect.stringContaining(message) }),
  ),
);

test.each([
  ['-(x+1)^2/2', '\\frac{-\\left(x+1\\right)^{2}}{2}'],
  ['x - (1 - x)', 'x-\\left(1-x\\right)'],
  ['(-x)^2 * 3', '\\left(-x\\right)^{2}\\cdot3'],
  ['(x^2)^3', '\\left(x^{2}\\right)^{3}'],
  ['sin(x)^2 * x', '\\sin^{2}x\\cdotx'],
  ['2pi(x+1)', '2\\pi\\left(x+1\\right)'],
])('%s is typeset as it is understood', (text, tex) =>
  expect(texOf(read(text)).replaceAll(' ', '')).toBe(tex),
);

const CALLS = Object.keys(FUNCTIONS).map((name) => `2 - 3${name}(x/2 + 0.1)`);

test.each([...CALLS, 'x^x', '2^x', 'e^(2x)', 'x/(1 + x^2)', 'x^(2/3) sin x'])(
  'the derivative of %s is its slope',
  (text) => {
    const f = compile(read(text));
    expect(compile(derivativeOf(read(text), 'x'))(x)).toBeCloseTo((f(x + 1e-6) - f(x - 1e-6)) / 2e-6, 7);
  },
);

test.each([...CALLS, '4x - x^2', '(x - 3)^4', '1/(1 + x)', '3^x', 'x + x/2'])(
  'one inverse of %s leads back',
  (text) => {
    const values = inversesOf(read(text), 'x', 'y').map((inverse) =>
      compile(inverse)(compile(read(text))(x)),
    );
    expect(values).toContainEqual(expect.closeTo(x, 9));
  },
);

test('a multiple of π is named only when it agrees, which chance numbers seldom do', () => {
  expect(multipleOfPi((32 * PI) / 5)).toEqual({ numerator: 32, denominator: 5, power: 1 });
  expect(multipleOfPi(PI ** 2 / 2)).toEqual({ numerator: 1, denominator: 2, power: 2 });
  expect(multipleOfPi(((32 * PI) / 5) * (1 + 2e-9))).toBeNull();
  expect([...Array(5000).keys()].filter((i) => multipleOfPi(exp(i / 800 + 0.1))).length).toBeLessThan(5);
});
