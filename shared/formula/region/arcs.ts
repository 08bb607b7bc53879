// From a statement to the branches of its curve. An equation in x and y is solved for one of them if it can be.
import type { Vec } from '../../curve/vector';
import { compile, isConstant } from '../evaluate';
import { call, combined, dependsOn, isLetter, letter, type Expression } from '../expression';
import { FormulaError, quoted } from '../parse';
import { polynomialIn, solve } from '../solve';
import { otherThan, type Coordinate, type Statement } from '../statements';
import { COORDINATES, pointFrom, type Arc } from './edge';
import { bisect, gridOver, rootBetween, zerosOf } from './zeros';

type Named = Pick<Arc, 'curve' | 'text'>;

function arcOf(named: Named, variable: Arc['variable'], formulas: readonly Expression[]): Arc {
  const [x, y] = formulas.map((formula) => compile(formula));
  return { ...named, variable, formulas, at: (u) => [x(u), y(u)] };
}

export const graphArc = (named: Named, variable: Coordinate, value: Expression): Arc =>
  arcOf(
    named,
    variable,
    COORDINATES.map((name) => (name === variable ? letter(name) : value)),
  );

const atAngle = (radius: Expression, angle: Expression): Expression[] =>
  (['cos', 'sin'] as const).map((name) => combined('*', radius, call(name, angle)));

/** The real roots in order, each found between two roots of the derivative. */
function realRoots(all: readonly number[]): number[] {
  const coefficients = all.slice(0, all.findLastIndex((each) => each !== 0) + 1);
  if (coefficients.length < 2 || !coefficients.every(Number.isFinite)) return [];
  const f = (v: number): number => coefficients.reduceRight((sum, each) => sum * v + each, 0);
  const lead = Math.abs(coefficients[coefficients.length - 1]);
  const degree = coefficients.length - 1;
  const most =
    1 +
    2 *
      Math.max(...coefficients.slice(0, -1).map((each, i) => (Math.abs(each) / lead) ** (1 / (degree - i))));
  const turns = [-most, ...realRoots(coefficients.slice(1).map((each, i) => each * (i + 1))), most];
  return turns
    .slice(1)
    .flatMap((to, i) => (f(turns[i]) > 0 === f(to) > 0 ? [] : rootBetween(f, turns[i], to)));
}

const MOST_BRANCHES = 8;

/** The kth branch is the kth solution, counted upward, and ends wherever the number of solutions changes. */
function numericArcs(named: Named, difference: Expression): Arc[] {
  const polynomials = [polynomialIn(difference, 'y'), polynomialIn(difference, 'x')];
  const i = polynomials[0] || !polynomials[1] ? 0 : 1;
  const coefficients = polynomials[i]?.map((each) => compile(each));
  const [f, scan] = [compile(difference, 'y'), gridOver(-60, 60, 48)];
  const known = new Map<number, number[]>();
  function solutionsAt(u: number): number[] {
    const along = (v: number): number => f(u, v);
    const found =
      known.get(u) ??
      (coefficients
        ? realRoots(coefficients.map((each) => each(u)))
        : zerosOf(along, scan).filter((v) => Math.abs(along(v)) < 1e-6));
    if (found.length > MOST_BRANCHES)
      throw new FormulaError(
        `${quoted(named.text)} has more than ${MOST_BRANCHES} branches; solve it for x or y`,
        named.text,
      );
    known.set(u, found);
    return found;
  }
  const joints = (grid: readonly number[]): number[] =>
    grid.slice(1).flatMap((to, k) => {
      const found: number[] = [];
      for (let from = grid[k]; solutionsAt(from).length !== solutionsAt(to).length && found.length < 4;) {
        const count = solutionsAt(from).length;
        found.push(bisect((u) => solutionsAt(u).length === count, from, to));
        from = Math.min(to, found[found.length - 1] + 1e-9 * (to - grid[k]));
      }
      return found;
    });
  return Array.from({ length: coefficients ? coefficients.length - 1 : MOST_BRANCHES }, (_, k) => ({
    ...named,
    variable: COORDINATES[i],
    joints,
    at: (u): Vec => pointFrom(i, u, solutionsAt(u)[k] ?? NaN),
  }));
}

export function solvedFor({ left, right }: Statement, name: string): Expression[] | undefined {
  if (dependsOn(left, name) && dependsOn(right, name))
    return solve(combined('-', left, right), name, { kind: 'number', value: 0 });
  return dependsOn(left, name) ? solve(left, name, right) : solve(right, name, left);
}

/** `preferred` is the variable that the branches should have, where the equation can be solved either way. */
export function arcsOf(statement: Statement, curve: number, preferred: Coordinate): Arc[] {
  const { form, variable, left, right, text } = statement;
  const named = { curve, text };
  if (form === 'graph') return [graphArc(named, variable === 'x' ? 'x' : 'y', right)];
  if (form === 'parametric') return [arcOf(named, 't', [left, right])];
  if (form === 'polar') {
    if (isLetter(left, 'θ') && isConstant(right)) return [arcOf(named, 't', atAngle(letter('t'), right))];
    const radii = solvedFor(statement, 'r');
    if (!radii) throw new FormulaError(`${quoted(text)} cannot be solved for r; write it as r = f(θ)`, text);
    const arcs = radii.map((radius) => ({ ...arcOf(named, 'θ', atAngle(radius, letter('θ'))), radius }));
    // Both signs of a root draw the same lemniscate.
    const repeats = (arc: Arc): boolean =>
      [0.1, 1, 1.7, 2.4, 3.3, 4.5, 5.5].every(
        (u) =>
          !(Math.abs(arc.at(u + Math.PI)[0] - arcs[0].at(u)[0]) > 1e-9) &&
          Number.isNaN(arc.at(u + Math.PI)[0]) === Number.isNaN(arcs[0].at(u)[0]),
      );
    return arcs.filter((arc, i) => i === 0 || !repeats(arc));
  }
  // Of a wave's inverse only three turns are given, so the other way round is better.
  const ways = [preferred, otherThan(preferred)].flatMap((own) => {
    const solutions = solvedFor(statement, otherThan(own));
    return solutions?.length ? [solutions.map((value) => graphArc(named, own, value))] : [];
  });
  return ways.find((arcs) => arcs.length <= 4) ?? ways[0] ?? numericArcs(named, combined('-', left, right));
}

const PERIODS = [1 / 2, 2 / 3, 1, 2, 3, 4, 6, 8, 10, 12].map((turns) => turns * Math.PI);

/** The range of the parameter after which the curve repeats itself, if it is a usual one. */
export function periodOf({ at }: Arc): number | undefined {
  const places = [0.11, 0.57, 1.13, 1.71, 2.39, 3.05, 3.9, 5.3];
  const isSame = (a: number, b: number): boolean =>
    Math.abs(a - b) <= 1e-9 * (1 + Math.abs(a)) || (Number.isNaN(a) && Number.isNaN(b));
  return [1, 2, ...PERIODS]
    .sort((a, b) => a - b)
    .find((period) => places.every((u) => at(u).every((value, i) => isSame(value, at(u + period)[i]))));
}
