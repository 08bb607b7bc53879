// The exact values of places that were found as decimals. A value counts only if it was typed, was solved for, or
// makes one of the exercise's own equations vanish in the algebra.
import type { Axis } from '../../surface/axis';
import { withValue } from '../algebra/calls';
import { ifClosedForm, sumOf } from '../algebra/convert';
import { expanded, valueAt, type Sum } from '../algebra/sum';
import { derivativeOf } from '../derivative';
import { caseAt, compile, isConstant, valueOf } from '../evaluate';
import { combined, dependsOn, letter, negated, number, substituted, type Expression } from '../expression';
import { applyRule } from '../parse';
import { fractionOf } from '../recognise';
import { COORDINATES, lastOf, rangeOf, type Arc } from '../region/edge';
import type { Plot } from '../region/plot';
import { placeAtBreak } from '../region/region';
import { innerPartsOf } from '../region/trace';
import { solve } from '../solve';

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 2e-9 * Math.abs(b) + 1e-13;

// prettier-ignore
const FORMS: readonly (readonly [(u: number) => number, ...string[]])[] = [
  [(u) => u, 'q'], [(u) => u / Math.PI, 'q pi'], [(u) => u * u, '√q', '-√q'], [(u) => u ** 3, '∛q'], [Math.exp, 'ln q'], [Math.log, 'e^q'],
  [(u) => (u * u) / Math.PI, '√(q pi)', '-√(q pi)'], [Math.tan, 'arctan q'], [Math.sin, 'arcsin q', 'pi - arcsin q'], [Math.cos, 'arccos q', '-arccos q', '2pi - arccos q'],
];

/** The simple numbers that agree with a decimal, the simplest first. */
export function* guessesFor(value: number, agreement = 1e-9): Generator<Expression, void> {
  const agreeing = (rules: readonly string[], parts: Record<string, Expression>): Expression[] =>
    rules
      .map((rule) => applyRule(rule, parts))
      .filter((guess) => Math.abs(valueOf(guess) - value) <= 2 * agreement * Math.abs(value) + 1e-12);
  for (const [undo, ...rules] of FORMS) {
    const fraction =
      Math.abs(undo(value)) < 1e-12
        ? { numerator: 0, denominator: 1 }
        : fractionOf(undo(value), 1e6, agreement);
    if (fraction)
      yield* agreeing(rules, { q: combined('/', number(fraction.numerator), number(fraction.denominator)) });
  }
  for (let a = 1; a <= 6; a++)
    for (let b = -24; b <= 24; b++) {
      const c = -(a * value + b) * value;
      if (b === 0 || Math.abs(c - Math.round(c)) > agreement) continue;
      const rule = `(-b ${2 * a * value + b > 0 ? '+' : '-'} √(b^2 - 4a c))/(2a)`;
      return yield* agreeing([rule], { a: number(a), b: number(b), c: number(Math.round(c)) });
    }
}

export const mirroredIn = (axis: Axis, formulas: readonly Expression[]): Expression[] =>
  formulas.map((formula, i) =>
    COORDINATES[i] === axis.along ? formula : combined('-', number(2 * axis.at), formula),
  );

/** All that may be 0 where a band or an edge ends, as formulas in the arc's variable. */
function* conditionsOn(
  { formulas = [], radius, variable }: Arc,
  { statements }: Plot,
  axis: Axis,
): Generator<Expression> {
  for (const { form, left, right } of statements) {
    const difference = combined('-', left, right);
    if (form === 'graph' || form === 'implicit')
      for (const [x, y] of [formulas, mirroredIn(axis, formulas)]) yield substituted(difference, { x, y });
    if (form !== 'polar' || !radius) continue;
    yield substituted(difference, { r: radius });
    yield substituted(difference, { r: negated(radius), θ: applyRule('θ + pi', {}) });
  }
  if (radius) yield radius;
  for (const formula of formulas.filter((each) => dependsOn(each, variable))) {
    yield* [
      formula,
      combined('-', formula, number(axis.at)),
      ...innerPartsOf(formula).map(({ part }) => part),
    ];
    yield derivativeOf(formula, variable);
  }
}

export interface ExactPlaces {
  /** A value of an arc's variable. */
  readonly onArc: (arc: Arc, u: number) => Sum | undefined;
  /** A value of x or y at which the region has a corner or a side. */
  readonly inPlane: (coordinate: number, value: number) => Sum | undefined;
}

const exactly = (formula: Expression, at = 0): Sum | undefined =>
  ifClosedForm(() => expanded(sumOf(caseAt(formula, at))));

export function exactPlacesOf(plot: Plot, axis: Axis): ExactPlaces {
  function onArc(arc: Arc, u: number): Sum | undefined {
    const { variable } = arc;
    const typed = plot.bounds.find((bound) => variable === plot.variable && bound && isNear(bound.value, u));
    if (typed || u === 0) return exactly(typed?.formula ?? number(0));
    const [guess] = guessesFor(u);
    const isPeriod =
      !COORDINATES.some((name) => name === variable) &&
      plot.edges.some((edges) => edges[0]?.arc === arc && lastOf(lastOf(edges).places) === u);
    if (isPeriod && guess) return exactly(guess);
    const step = 1e-3 * Math.max(1, Math.abs(u));
    for (const whole of conditionsOn(arc, plot, axis)) {
      const f = compile(whole);
      const side = [u - step, u + step].find(
        (near) => Math.abs(f(u)) < 1e-4 * Math.abs(f(near)) && Math.abs(f(near)) > 1e-13,
      );
      if (side === undefined) continue;
      const condition = caseAt(whole, side);
      const isProven = guess && exactly(substituted(condition, { [variable]: guess }))?.length === 0;
      const found = isProven
        ? guess
        : solve(condition, variable, number(0))?.find((each) => isNear(valueOf(each), u));
      if (found) return exactly(found);
    }
    return undefined;
  }

  function unmirrored(coordinate: number, value: number): Sum | undefined {
    if (Math.abs(value) < 1e-13 * plot.size) return [];
    if (COORDINATES[coordinate] !== axis.along && isNear(axis.at, value)) return exactly(number(axis.at));
    for (const edge of plot.edges.flat()) {
      const [formula, [low, high]] = [edge.arc.formulas?.[coordinate], rangeOf(edge, coordinate)];
      if (!formula || (!edge.arc.text && !isConstant(edge.arc.formulas?.[1 - coordinate] ?? letter('x'))))
        continue;
      if (!((low <= value || isNear(low, value)) && (value <= high || isNear(high, value)))) continue;
      const [u, middle] = [placeAtBreak(edge, coordinate, value), (edge.places[0] + lastOf(edge.places)) / 2];
      const own = isConstant(formula) && !edge.arc.text ? undefined : exactly(formula, middle);
      const place = low === high ? [] : onArc(edge.arc, u);
      const found = own && place && ifClosedForm(() => expanded(withValue(own, edge.arc.variable, place)));
      if (found && isNear(valueAt(found), value)) return found;
    }
    return undefined;
  }

  function inPlane(coordinate: number, value: number): Sum | undefined {
    const own = unmirrored(coordinate, value);
    const image =
      own || COORDINATES[coordinate] === axis.along ? undefined : unmirrored(coordinate, 2 * axis.at - value);
    return own ?? (image && withValue(sumOf(applyRule('2a - x', { a: number(axis.at) })), 'x', image));
  }

  const known = new Map<string, Sum | undefined>();
  const remembered = (key: string, work: () => Sum | undefined): Sum | undefined =>
    (known.has(key) ? known : known.set(key, work())).get(key);
  const arcs = [...new Set(plot.edges.flat().map(({ arc }) => arc))];
  return {
    onArc: (arc, u) => remembered(`arc ${arcs.indexOf(arc)} ${u}`, () => onArc(arc, u)),
    inPlane: (coordinate, value) => remembered(`${coordinate} ${value}`, () => inPlane(coordinate, value)),
  };
}
