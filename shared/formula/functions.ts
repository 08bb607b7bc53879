/** A function that a formula may call. Its rules are formulas too, in its argument u or its value v. */
export interface Elementary {
  readonly value: (u: number) => number;
  readonly derivative: string;
  /** The arguments that give the value v, as far as exercises go. */
  readonly inverses: readonly string[];
  /** Where this is 0 it has a pole or a corner, or stops being real. */
  readonly edge?: string;
}

/** sin π is 0, and not what is left of π's rounding. Under a root that would show in the eighth digit. */
const withExactZeros =
  (wave: (u: number) => number) =>
  (u: number): number => {
    const value = wave(u);
    return Math.abs(value) < 2 * Number.EPSILON * Math.abs(u) && Math.abs(u) < 1e6 ? 0 : value;
  };

const sin = withExactZeros(Math.sin);
const cos = withExactZeros(Math.cos);

/** Rounding may take an argument this far out of a function's domain. */
export const DOMAIN_SLACK = 1e-14;

const withinOne = (u: number): number => (Math.abs(u) < 1 + DOMAIN_SLACK ? Math.max(-1, Math.min(u, 1)) : u);

const everyTurn = (...angles: string[]): string[] =>
  ['', ' + 2pi', ' - 2pi'].flatMap((turn) => angles.map((angle) => angle + turn));

const logarithm = (value: Elementary['value'], derivative: string, inverse: string): Elementary => ({
  value,
  derivative,
  inverses: [inverse],
  edge: 'u',
});

// prettier-ignore
const TABLE = {
  sqrt: { value: (u) => Math.sqrt(u > -DOMAIN_SLACK ? Math.max(u, 0) : u), derivative: '1/(2√u)', inverses: ['v^2'], edge: 'u' },
  cbrt: { value: Math.cbrt, derivative: '1/(3u^(2/3))', inverses: ['v^3'], edge: 'u' },
  abs: { value: Math.abs, derivative: 'u/|u|', inverses: ['v', '-v'], edge: 'u' },
  exp: { value: Math.exp, derivative: 'exp u', inverses: ['ln v'] },
  ln: logarithm(Math.log, '1/u', 'e^v'),
  log: logarithm(Math.log10, '1/(u ln 10)', '10^v'),
  log2: logarithm(Math.log2, '1/(u ln 2)', '2^v'),
  sin: { value: sin, derivative: 'cos u', inverses: everyTurn('arcsin v', 'pi - arcsin v') },
  cos: { value: cos, derivative: '-sin u', inverses: everyTurn('arccos v', '-arccos v') },
  tan: { value: (u) => sin(u) / cos(u), derivative: 'sec^2 u', inverses: everyTurn('arctan v', 'pi + arctan v'), edge: 'cos u' },
  sec: { value: (u) => 1 / cos(u), derivative: 'sec u tan u', inverses: everyTurn('arccos(1/v)', '-arccos(1/v)'), edge: 'cos u' },
  csc: { value: (u) => 1 / sin(u), derivative: '-csc u cot u', inverses: everyTurn('arcsin(1/v)', 'pi - arcsin(1/v)'), edge: 'sin u' },
  cot: { value: (u) => cos(u) / sin(u), derivative: '-csc^2 u', inverses: everyTurn('pi/2 - arctan v', '3pi/2 - arctan v'), edge: 'sin u' },
  arcsin: { value: (u) => Math.asin(withinOne(u)), derivative: '1/√(1 - u^2)', inverses: ['sin v'], edge: '1 - u^2' },
  arccos: { value: (u) => Math.acos(withinOne(u)), derivative: '-1/√(1 - u^2)', inverses: ['cos v'], edge: '1 - u^2' },
  arctan: { value: Math.atan, derivative: '1/(1 + u^2)', inverses: ['tan v'] },
  sinh: { value: Math.sinh, derivative: 'cosh u', inverses: ['ln(v + √(v^2 + 1))'] },
  cosh: { value: Math.cosh, derivative: 'sinh u', inverses: ['ln(v + √(v^2 - 1))', '-ln(v + √(v^2 - 1))'] },
  tanh: { value: Math.tanh, derivative: '1/cosh^2 u', inverses: ['ln((1 + v)/(1 - v))/2'] },
  sech: { value: (u) => 1 / Math.cosh(u), derivative: '-sech u tanh u', inverses: ['arccosh(1/v)', '-arccosh(1/v)'] },
  csch: { value: (u) => 1 / Math.sinh(u), derivative: '-csch u coth u', inverses: ['arcsinh(1/v)'], edge: 'u' },
  coth: { value: (u) => 1 / Math.tanh(u), derivative: '-csch^2 u', inverses: ['arctanh(1/v)'], edge: 'u' },
  arcsec: { value: (u) => Math.acos(withinOne(1 / u)), derivative: '1/(|u| √(u^2 - 1))', inverses: ['sec v'], edge: 'u^2 - 1' },
  arccsc: { value: (u) => Math.asin(withinOne(1 / u)), derivative: '-1/(|u| √(u^2 - 1))', inverses: ['csc v'], edge: 'u^2 - 1' },
  arccot: { value: (u) => Math.PI / 2 - Math.atan(u), derivative: '-1/(1 + u^2)', inverses: ['cot v'] },
  arcsinh: { value: Math.asinh, derivative: '1/√(u^2 + 1)', inverses: ['sinh v'] },
  arccosh: { value: (u) => Math.acosh(u > 1 - DOMAIN_SLACK ? Math.max(u, 1) : u), derivative: '1/√(u^2 - 1)', inverses: ['cosh v'], edge: 'u - 1' },
  arctanh: { value: Math.atanh, derivative: '1/(1 - u^2)', inverses: ['tanh v'], edge: '1 - u^2' },
} satisfies Record<string, Elementary>;

export type FunctionName = keyof typeof TABLE;

export const FUNCTIONS: Readonly<Record<FunctionName, Elementary>> = TABLE;

export const CONSTANTS: Readonly<Record<string, number | undefined>> = {
  π: Math.PI,
  e: Math.E,
  '∞': Infinity,
};
