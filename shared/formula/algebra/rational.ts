/** In lowest terms, with d > 0. */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

/** The algebra gives up: a number or a sum has grown too long, or has no value. A figure then stays a decimal. */
export class NoClosedForm extends Error {}

const LARGEST = 10n ** 120n;

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export function gcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return magnitude(a);
}

export function ratio(above: bigint | number, below: bigint | number = 1n): Rational {
  const [n, d] = [BigInt(above), BigInt(below)];
  if (!d || magnitude(n) > LARGEST || magnitude(d) > LARGEST) throw new NoClosedForm();
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return { n: n / common, d: d / common };
}

export const add = (a: Rational, b: Rational): Rational => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
export const multiply = (a: Rational, b: Rational): Rational => ratio(a.n * b.n, a.d * b.d);
export const divide = (a: Rational, b: Rational): Rational => ratio(a.n * b.d, a.d * b.n);
export const opposite = ({ n, d }: Rational): Rational => ({ n: -n, d });
export const toNumber = ({ n, d }: Rational): number => Number(n) / Number(d);
export const floor = ({ n, d }: Rational): bigint => (n < 0n ? n - d + 1n : n) / d;

export function raised({ n, d }: Rational, power: bigint): Rational {
  if (magnitude(power) > 400n && (magnitude(n) > 1n || d > 1n)) throw new NoClosedForm();
  return power < 0n ? ratio(d ** -power, n ** -power) : ratio(n ** power, d ** power);
}

/** The decimal that a number prints as, exactly: 0.1 is 1/10. */
export function ofDecimal(value: number): Rational {
  if (!Number.isFinite(value)) throw new NoClosedForm();
  const [digits, exponent] = value.toExponential().split('e');
  const decimals = digits.split('.')[1]?.length ?? 0;
  return multiply(
    ratio(BigInt(digits.replace('.', ''))),
    raised(ratio(10), BigInt(Number(exponent) - decimals)),
  );
}

/** Each with its power. What is left after the small primes counts as one. */
export function primeFactors(whole: bigint): [bigint, bigint][] {
  const found: [bigint, bigint][] = [];
  for (let prime = 2n; prime < 2000n && prime * prime <= whole; prime++) {
    let count = 0n;
    for (; whole % prime === 0n; count++) whole /= prime;
    if (count) found.push([prime, count]);
  }
  return whole > 1n ? [...found, [whole, 1n]] : found;
}
