/** A function that a formula may call. Its rules are formulas too, in its argument u or its value v. */
export interface Elementary {
  readonly value: (u: number) => number;
  readonly derivative: string;
  /** The arguments that give the value v, as far as exercises go. */
  readonly inverses: readonly string[];
  /** It is real only where this is not negative. */
  readonly needs?: string;
  /** It has a pole where this is 0. */
  readonly pole?: string;
  /** It may have a corner where this is 0. */
  readonly corner?: string;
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
  needs: 'u',
  pole: 'u',
});

// prettier-ignore
const TABLE = {
  sqrt: { value: (u) => Math.sqrt(u > -DOMAIN_SLACK ? Math.max(u, 0) : u), derivative: '1/(2√u)', inverses: ['v^2'], needs: 'u', corner: 'u' },
  cbrt: { value: Math.cbrt, derivative: '1/(3u^(2/3))', inverses: ['v^3'], corner: 'u' },
  abs: { value: Math.abs, derivative: 'u/|u|', inverses: ['v', '-v'], corner: 'u' },
  exp: { value: Math.exp, derivative: 'exp u', inverses: ['ln v'] },
  ln: logarithm(Math.log, '1/u', 'e^v'),
  log: logarithm(Math.log10, '1/(u ln 10)', '10^v'),
  log2: logarithm(Math.log2, '1/(u ln 2)', '2^v'),
  sin: { value: sin, derivative: 'cos u', inverses: everyTurn('arcsin v', 'pi - arcsin v') },
  cos: { value: cos, derivative: '-sin u', inverses: everyTurn('arccos v', '-arccos v') },
  tan: { value: (u) => sin(u) / cos(u), derivative: 'sec^2 u', inverses: everyTurn('arctan v', 'pi + arctan v'), pole: 'cos u' },
  sec: { value: (u) => 1 / cos(u), derivative: 'sec u tan u', inverses: everyTurn('arccos(1/v)', '-arccos(1/v)'), pole: 'cos u' },
  csc: { value: (u) => 1 / sin(u), derivative: '-csc u cot u', inverses: everyTurn('arcsin(1/v)', 'pi - arcsin(1/v)'), pole: 'sin u' },
  cot: { value: (u) => cos(u) / sin(u), derivative: '-csc^2 u', inverses: everyTurn('pi/2 - arctan v', '3pi/2 - arctan v'), pole: 'sin u' },
  arcsin: { value: (u) => Math.asin(withinOne(u)), derivative: '1/√(1 - u^2)', inverses: ['sin v'], needs: '1 - u^2', corner: '1 - u^2' },
  arccos: { value: (u) => Math.acos(withinOne(u)), derivative: '-1/√(1 - u^2)', inverses: ['cos v'], needs: '1 - u^2', corner: '1 - u^2' },
  arctan: { value: Math.atan, derivative: '1/(1 + u^2)', inverses: ['tan v'] },
  sinh: { value: Math.sinh, derivative: 'cosh u', inverses: ['ln(v + √(v^2 + 1))'] },
  cosh: { value: Math.cosh, derivative: 'sinh u', inverses: ['ln(v + √(v^2 - 1))', '-ln(v + √(v^2 - 1))'] },
  tanh: { value: Math.tanh, derivative: '1/cosh^2 u', inverses: ['ln((1 + v)/(1 - v))/2'] },
} satisfies Record<string, Elementary>;

export type FunctionName = keyof typeof TABLE;

export const FUNCTIONS: Readonly<Record<FunctionName, Elementary>> = TABLE;

export const CONSTANTS: Readonly<Record<string, number | undefined>> = { π: Math.PI, e: Math.E };
