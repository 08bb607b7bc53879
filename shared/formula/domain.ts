// A formula is continuous wherever no part of it divides by 0 or leaves its domain. So each such part is searched,
// the inner ones first, and a pole between two samples is found as surely as one on a sample.
import { compile, isConstant, signOfPower, valueOf } from './evaluate';
import { allPartsOf, type Expression } from './expression';
import { FUNCTIONS, DOMAIN_SLACK } from './functions';
import { applyRule, FormulaError, quoted } from './parse';
import { bisect, tidied, localExtrema, zerosOf } from './zeros';

type Conditions = Partial<Record<'needs' | 'pole' | 'corner', Expression>>;

function conditionsOf(part: Expression): Conditions {
  if (part.kind === '/') return { pole: part.right };
  if (part.kind === '^') {
    const { left: base, right: exponent } = part;
    const power = isConstant(exponent) ? valueOf(exponent) : 1;
    return {
      needs: Number.isNaN(signOfPower(exponent)) ? base : undefined,
      pole: power < 0 ? base : undefined,
      corner: Number.isInteger(power) ? undefined : base,
    };
  }
  if (part.kind !== 'call') return {};
  const { needs, pole, corner } = FUNCTIONS[part.name];
  const applied = (rule?: string): Expression | undefined =>
    rule ? applyRule(rule, { u: part.of }) : undefined;
  return { needs: applied(needs), pole: applied(pole), corner: applied(corner) };
}

export const LARGEST = 1e12;

const short = (value: number): number => Number(value.toPrecision(6));

/** Refuses a pole, a gap or a value that is not real on the grid's range. Gives the places of any corners. */
export function checkDomain(
  expression: Expression,
  text: string,
  variable: string,
  grid: readonly number[],
): number[] {
  const corners: number[] = [];
  for (const part of allPartsOf(expression)) {
    const refusal = (fault: string, u: number): FormulaError =>
      new FormulaError(
        `${quoted(text)} ${fault} ${variable} = ${short(u)}`,
        text,
        'at' in part ? part.at : undefined,
      );
    const { needs, pole, corner } = conditionsOf(part);
    if (needs) {
      const f = compile(needs);
      const isReal = (u: number): boolean => f(u) > -DOMAIN_SLACK;
      const bad = Math.min(...[...grid, ...localExtrema(f, grid)].filter((u) => !isReal(u)));
      if (bad === grid[0]) throw refusal('is not a real number at', bad);
      if (bad < Infinity) {
        const edge = bisect(isReal, grid.findLast((u) => u < bad) ?? bad, bad);
        throw refusal(
          'is not a real number just past',
          tidied(edge, 1e-6 * (grid[1] - grid[0]), () => 0),
        );
      }
    }
    if (pole) {
      const f = compile(pole);
      const first = Math.min(...zerosOf(f, grid), grid.find((u) => f(u) === 0) ?? Infinity);
      if (first < Infinity) throw refusal('has no value at', first);
    }
    if (corner) corners.push(...zerosOf(compile(corner), grid));
  }
  const f = compile(expression);
  const huge = grid.find((u) => !(Math.abs(f(u)) <= LARGEST));
  if (huge !== undefined)
    throw new FormulaError(`${quoted(text)} is past the limit of 1e12 at ${variable} = ${short(huge)}`, text);
  return corners;
}
