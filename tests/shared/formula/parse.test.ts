import { expect, test } from 'vitest';
import { derivativeOf } from '../../../shared/formula/derivative';
import { compile } from '../../../shared/formula/evaluate';
import { FUNCTIONS } from '../../../shared/formula/functions';
import { multipleOfPi } from '../../../shared/formula/recognise';
import { solve } from '../../../shared/formula/solve';
import { endsInHalfWord } from '../../../shared/formula/spelling';
import { readStatements } from '../../../shared/formula/statements';
import { texOf, textOf, textOfStatements } from '../../../shared/formula/write';

const { abs, asin, cos, exp, log, PI, sin, sqrt } = Math;
const x = 0.7;
const read = (text) => readStatements([text])[0].right;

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
  ['sinh^-1(x)', Math.asinh(x)], ['arcsinh x', Math.asinh(x)], ['sec^-1(2)', PI / 3], ['sech x', 1 / Math.cosh(x)], ['cosec x', 1 / sin(x)],
  ['log3(x)', log(x) / log(3)], ['log_3 x', log(x) / log(3)], ['log₃(x)', log(x) / log(3)], ['lg x', Math.log10(x)], ['tg x', Math.tan(x)],
  ['2 ³√x', 2 * Math.cbrt(x)], ['x³√x', x ** 3.5], ['⁵√x', x ** 0.2], ['𝑦 = 𝑥²', x * x], ['\u2011x', -x], ['½x', x / 2], ['max(x, 1)', 1],
  ['\\frac{1}{x}', 1 / x], ['\\frac12 x^{2}', (x * x) / 2], ['$y=\\sqrt[3]{x}\\cdot\\left|x-1\\right|$', Math.cbrt(x) * (1 - x)], ['\\sin^{-1}x', asin(x)],
  ['{x^2 if x < 1; 2 - x otherwise}', x * x], ['{x < 0: x^2, 2 - x}', 2 - x], ['1 if x > 1 else x', x], ['1 for x < 0, 3 for x >= 0', 3],
  ['f(x) = \\begin{cases} 1 & x \\le 0 \\\\ 2x & \\text{otherwise} \\end{cases}', 2 * x],
  ['y = x', x], ['f(x) = .5x', x / 2],
];

test.each(TYPED)('%s, and its reading typed in again', (text, value) =>
  expect([read(text), read(textOf(read(text)))].map((each) => compile(each)(x))).toEqual([
    expect.closeTo(value, 12),
    expect.closeTo(value, 12),
  ]),
);

test.each([
  ['y = x^2, y = 0, and x = 2.', 'graph graph graph', 'y = x², y = 0, x = 2'],
  ['y^2 = x', 'graph', 'x = y²'],
  ['x+y=8', 'implicit', 'x + y = 8'],
  ['0<=y<=x^2', 'graph graph', '0 ≤ y ≤ x²'],
  ['r = 1 + cos theta', 'polar', 'r = 1 + cos(θ)'],
  ['x = cos t, y = sin t, 0 <= t <= pi', 'parametric range range', 'x = cos(t), y = sin(t), 0 ≤ t ≤ π'],
  ['1/2x', 'graph', 'y = (1/2)·x'],
])('%s is read', (text, forms, reading) => {
  const statements = readStatements([text]);
  expect([statements.map(({ form }) => form).join(' '), textOfStatements(statements)]).toEqual([
    forms,
    reading,
  ]);
});

// prettier-ignore
test.each([
  ['sine(x)', 'sin(x)'], ['In(x+1)', 'ln(x+1)'], ['sqrtt(x)', 'sqrt(x)'], ['2sinn(x)', '2sin(x)'], ['cosine x', 'cos x'], ['cso(x)', 'cos(x)'], ['sqr(x)', 'sqrt(x)'],
])('%s was meant as %s', (text, mended) =>
  expect(() => read(text)).toThrow(expect.objectContaining({ mended, message: expect.stringContaining('Did you mean') })),
);

test('a text may end in the middle of a word', () => {
  expect(
    ['y = sq', 'y = e', '2 ex', 'xsi', 'x + a', 'cos thet', 'in'].filter((text) => !endsInHalfWord(text)),
  ).toEqual([]);
  expect(['y = x', 'sinx', '2pi', 'inf', 'cos theta', 'e^x', 'x^2'].filter(endsInHalfWord)).toEqual([]);
});

test.each([
  ['x +* 2', 3, 'cannot have “*”'],
  ['sin(x', 5, 'closing bracket'],
  ['x^', 2, 'stops too soon'],
  ['x2', 1, 'write ^'],
  ['1 + floor(x)', 4, '“floor” is not a function'],
  ['x^2 + y^2', undefined, 'needs an equals sign'],
  ['\\frac{x}{2} +* 1', 13, 'cannot have “*”'],
  ['process.exit()', 0, 'not a function'],
  ['('.repeat(40) + 'x' + ')'.repeat(40), 32, 'nested past'],
  ['x+'.repeat(300) + 'x', undefined, '500 characters'],
])('the mistake in %s is marked', (text, offset, message) =>
  expect(() => read(text)).toThrow(
    expect.objectContaining({ offset, message: expect.stringContaining(message) }),
  ),
);

test.each([
  ['-(x+1)^2/2', '\\frac{-{(x+1)}^{2}}{2}'],
  ['x - (1 - x)', 'x-{(1-x)}'],
  ['(-x)^2 * 3', '{(-x)}^{2}\\cdot3'],
  ['(x^2)^3', '{\\bigl(x^{2}\\bigr)}^{3}'],
  ['sin(x)^2 * x', '\\sin^{2}x\\cdotx'],
  ['2pi(x+1)', '2\\pi{(x+1)}'],
])('%s is typeset as it is understood', (text, tex) =>
  expect(texOf(read(text)).replaceAll(' ', '')).toBe(tex),
);

const CALLS = Object.keys(FUNCTIONS).map(
  (name) => `2 - 3${name}(x/2 + ${/arc(sec|csc|cosh)/.test(name) ? 1.1 : 0.1})`,
);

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
    const values = solve(read(text), 'x', { kind: 'letter', name: 'y' }).map((inverse) =>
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
