// What the integrals of a formula have in common when they are written out.
import { formulaProfile, type FormulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { combined, number, type Expression } from '../../../../shared/formula/expression';
import { plotOf, type Plot } from '../../../../shared/formula/plot';
import { multipleOfPi } from '../../../../shared/formula/recognise';
import { texOf, texOfMultiple } from '../../../../shared/formula/tex';
import { memoised } from '../../../../shared/memoised';
import { withoutNoise } from '../../../../shared/rounding';
import type { Axis } from '../../../../shared/surface/axis';
import { aligned, texMm, texNumber } from '../kit/tex';

export interface IntegralText {
  readonly tex: string;
  readonly note: string;
}

const MOST_TERMS = 3;

/** The plot and its axis in the formula's own units, as the exercise has them. */
export const inOwnUnits = (profile: FormulaProfile, axis: Axis): [Plot, Axis] => unscaled(profile)(axis);

const unscaled = memoised((profile: FormulaProfile) => {
  const plot = plotOf(profile.scale ? formulaProfile({ ...profile, scale: undefined }) : profile);
  return memoised((axis: Axis): [Plot, Axis] => {
    const factor = profile.scale?.[Number(axis.along === 'x')];
    return [plot, factor ? { ...axis, at: withoutNoise(axis.at / factor) } : axis];
  });
});

export const integralSign = (from: number, to: number): string =>
  `\\int_{${texOf(number(from))}}^{${texOf(number(to))}}`;

/** How far a coordinate is from the axis, on a known side of it. */
export const fromAxis = (coordinate: Expression, { at }: Axis, side: number): Expression =>
  side > 0 ? combined('-', coordinate, number(at)) : combined('-', number(at), coordinate);

interface Evaluated {
  readonly name: string;
  readonly terms: readonly string[];
  readonly value: number;
  readonly digits: number;
  /** The same figure in mm to a power, for a formula that has a size. */
  readonly sized?: readonly [value: number, power: number];
  readonly notes?: readonly string[];
}

export function integralText({ name, terms, value, digits, sized, notes = [] }: Evaluated): IntegralText {
  const multiple = multipleOfPi(value);
  const shown = terms.length > MOST_TERMS ? [...terms.slice(0, MOST_TERMS - 1), '\\cdots'] : terms;
  return {
    tex: aligned(
      ...shown.map((term, i) => (i ? `&\\quad + ${term}` : `${name} &= ${term}`)),
      `${shown.length ? '' : name} &\\approx ${texNumber(value, digits)}${multiple ? ` \\approx ${texOfMultiple(multiple)}` : ''}`,
      ...(sized ? [`&\\to ${texMm(sized[0], 5, sized[1])}\\text{ at its size}`] : []),
    ),
    note: [
      ...notes,
      ...(multiple ? ['The multiple of π agrees to nine digits, which is no proof.'] : []),
    ].join(' '),
  };
}
