// The length of a formula's first curve, and the area that it sweeps, as a textbook writes them.
import { distance } from '../../../../shared/curve/vector';
import type { FormulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { branchesOf } from '../../../../shared/formula/bands';
import { derivativeOf } from '../../../../shared/formula/derivative';
import { otherThan } from '../../../../shared/formula/equations';
import { plotOf, type Plot } from '../../../../shared/formula/plot';
import { alongArcs, sweptArea } from '../../../../shared/formula/solid';
import { texOf, texOfFactor, texOfSquare } from '../../../../shared/formula/tex';
import { acrossOf, type Axis } from '../../../../shared/surface/axis';
import { fromAxis, inOwnUnits, integralSign, integralText, type IntegralText } from './integral-text';

/** ds, with its differential. */
function lengthElement({ curves: [curve], variable }: Plot): string {
  const rate = (name: 'x' | 'y'): string => texOfSquare(derivativeOf(curve[name], variable));
  return `\\sqrt{${variable === 't' ? `${rate('x')} + ${rate('y')}` : `1 + ${rate(otherThan(variable))}`}}\\,d${variable}`;
}

const firstOnly = ({ formulas }: FormulaProfile): string[] =>
  formulas.length > 1 ? ['This is for the first curve.'] : [];

export const lengthOfFirst = ({ curves }: Plot): number => alongArcs([curves[0]], distance);

export const areaOfFirst = ({ curves, size }: Plot, axis: Axis): number => sweptArea([curves[0]], axis, size);

export function lengthIntegral(profile: FormulaProfile, axis: Axis, digits: number): IntegralText {
  const [plot] = inOwnUnits(profile, axis);
  return integralText({
    name: 'L',
    terms: [`${integralSign(plot.from, plot.to)} ${lengthElement(plot)}`],
    value: lengthOfFirst(plot),
    digits,
    sized: profile.scale && [lengthOfFirst(plotOf(profile)), 1],
    notes: firstOnly(profile),
  });
}

export function areaIntegral(profile: FormulaProfile, axis: Axis, digits: number): IntegralText {
  const [plot, line] = inOwnUnits(profile, axis);
  const sides = new Set(branchesOf([plot.curves[0]], line, plot.size).map(({ side }) => side));
  const radius = fromAxis(plot.curves[0][acrossOf(line)], line, sides.has(1) ? 1 : -1);
  const factor = sides.size > 1 ? `\\left|${texOf(radius)}\\right|` : `${texOfFactor(radius)}\\,`;
  return integralText({
    name: 'S',
    terms: [`2\\pi${integralSign(plot.from, plot.to)} ${factor}${lengthElement(plot)}`],
    value: areaOfFirst(plot, line),
    digits,
    sized: profile.scale && [areaOfFirst(plotOf(profile), axis), 2],
    notes: firstOnly(profile),
  });
}
