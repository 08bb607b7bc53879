// Finds the simple form that a computed number agrees with. That is no proof that it is that number.

export interface Fraction {
  readonly numerator: number;
  readonly denominator: number;
}

/** Our figures are good to about 1e-13. With this margin, one chance number in ten thousand passes for a fraction. */
const AGREEMENT = 1e-11;
const MOST_COMPLEX = 1e7;

/** The first convergent of the continued fraction that agrees, unless numerator times denominator passes `most`. */
export function fractionOf(value: number, most = MOST_COMPLEX, agreement = AGREEMENT): Fraction | null {
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = Math.abs(value); ; rest = 1 / (rest % 1)) {
    [numerator, lastNumerator] = [Math.floor(rest) * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [Math.floor(rest) * denominator + lastDenominator, denominator];
    if (!(numerator * denominator <= most)) return null;
    if (Math.abs(numerator / denominator - Math.abs(value)) <= agreement * Math.abs(value))
      return { numerator: Math.sign(value) * numerator, denominator };
  }
}

export interface MultipleOfPi extends Fraction {
  readonly power: 1 | 2;
}

export function multipleOfPi(value: number, most = MOST_COMPLEX): MultipleOfPi | null {
  for (const power of [1, 2] as const) {
    const fraction = fractionOf(value / Math.PI ** power, most);
    if (fraction?.numerator) return { ...fraction, power };
  }
  return null;
}

/** Such as "32π/5". */
export const writeMultiple = ({ numerator, denominator, power }: MultipleOfPi): string =>
  `${numerator === 1 ? '' : numerator}π${power === 2 ? '²' : ''}${denominator === 1 ? '' : `/${denominator}`}`;
