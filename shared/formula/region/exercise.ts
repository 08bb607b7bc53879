// What the statements ask for, before any curve is traced: the variable, its bounds, and how the region is found.
import { InputError } from '../../errors';
import { compile, isConstant, valueOf } from '../evaluate';
import { isLetter, number, type Expression } from '../expression';
import { FormulaError, parseExpression, quoted } from '../parse';
import {
  otherThan,
  statementsOf,
  withValues,
  type Coordinate,
  type FormulaSource,
  type Statement,
  type Variable,
} from '../statements';
import { arcsOf, graphArc, solvedFor } from './arcs';
import type { Arc } from './edge';
import { evenPlaces } from './zeros';

export const LARGEST = 1e12;

export interface Bound {
  readonly value: number;
  readonly formula: Expression;
  /** Where it was typed, unless that is in the field for the bound. */
  readonly statement?: Statement;
}

export interface Exercise {
  readonly statements: readonly Statement[];
  /** That to which the bounds apply. */
  readonly variable: Variable;
  /** The coordinate along which the plane is swept. */
  readonly along: Coordinate;
  readonly bounds: readonly (Bound | undefined)[];
  /** The branches of each curve. An inequality's edge is one too, but a range is none. */
  readonly arcs: readonly Arc[];
  /** The numbers of the statements that are equations. */
  readonly equations: readonly number[];
  readonly inequalities: readonly Statement[];
  /** One curve, or two of one kind, whose region is what lies between them and needs no choice of pieces. */
  readonly needsNoPieces: boolean;
}

/** A line parallel to an axis, or a side of one. */
export const isLevel = ({ form, right }: Statement): boolean => form === 'graph' && isConstant(right);

const isRay = ({ form, left }: Statement): boolean => form === 'polar' && isLetter(left, 'θ');

function boundOf(formula: Expression, text: string, statement?: Statement): Bound {
  const value = isConstant(formula) ? valueOf(formula) : NaN;
  const isEndless = isLetter(formula.kind === 'negate' ? formula.of : formula, '∞');
  if (Math.abs(value) <= LARGEST || isEndless) return { value, formula, statement };
  throw new FormulaError(`the bound ${quoted(text)} is not a number up to 1e12, or inf`, text);
}

/** That of the first real curve. Lines such as x = 4 decide only where they are all that two formulas have. */
export function variableOf(statements: readonly Statement[]): Variable {
  const curves = statements.filter((each) => each.form !== 'range' && !isRay(each));
  const isPair = curves.length === 2 && curves.every(({ form, sign }) => form === 'graph' && sign === '=');
  const lead =
    curves.find(({ variable }) => variable === 't' || variable === 'θ') ??
    (isPair ? undefined : curves.find((each) => !isLevel(each))) ??
    curves[0];
  return lead?.variable ?? 'x';
}

/** Of "y = x − 2" and "x = y²" between bounds, the second is solved for y, and its first branch over that range is meant. */
function turnedRound(
  second: Statement,
  variable: Coordinate,
  [from, to]: readonly number[],
): Arc | undefined {
  const places = evenPlaces(from, to, 8);
  const value = solvedFor(second, otherThan(variable))?.find((each) =>
    places.every((u) => Number.isFinite(compile(each)(u))),
  );
  return value && graphArc({ curve: 1, text: second.text }, variable, value);
}

/** Unless it `maySolve` one of two graphs for the other variable, their region is found among the pieces. */
export function exerciseOf(source: FormulaSource, maySolve = true): Exercise {
  const statements = statementsOf(source);
  const variable = variableOf(statements);
  const isGraph = variable === 'x' || variable === 'y';
  const equations = statements.flatMap(({ sign }, i) => (sign === '=' ? i : []));
  const curves = equations.map((i) => statements[i]);
  const isAlike =
    curves.length > 0 &&
    curves.every((each) => each.variable === variable && each.form !== 'implicit' && !isRay(each));
  const isSimple = isAlike && curves.length <= (variable === 't' ? 1 : 2);

  // "y = x², 0 ≤ x ≤ 2" gives bounds, as "0 ≤ t ≤ π" does.
  const sideOf = ({ sign }: Statement): number => Number(sign === '<' || sign === '≤');
  const limits = statements.filter(
    (each) =>
      each.sign !== '=' &&
      (each.form === 'range' || (isLevel(each) && otherThan(each.variable) === variable)),
  );
  const isInterval = isSimple && limits.length === 2 && sideOf(limits[0]) !== sideOf(limits[1]);
  const ranges = limits.filter(
    (each) => each.form === 'range' || isInterval || Math.abs(valueOf(each.right)) === Infinity,
  );
  const stray = ranges.find(
    (each) =>
      each.form === 'range' &&
      (isGraph || ranges.filter((other) => sideOf(other) === sideOf(each)).length > 1),
  );
  if (stray)
    throw new FormulaError(
      isGraph
        ? `${quoted(stray.text)} limits ${stray.variable}, which no curve is in`
        : `give ${variable} just one range`,
      stray.text,
    );
  const bounds = [source.from, source.to].map((text, end) => {
    const range = ranges.find((each) => sideOf(each) === end);
    const typed = text.trim()
      ? boundOf(withValues(parseExpression(text), text, source.letters), text)
      : undefined;
    const stated = range && boundOf(range.right, range.text, range);
    if (typed && stated && typed.value !== stated.value)
      throw new FormulaError(
        `${quoted(range.text)} has a range of its own; leave “${end ? 'to' : 'from'}” empty`,
        text,
      );
    return stated ?? typed;
  });
  const [from, to] = bounds.map((bound) => bound?.value);
  if (
    from === Infinity ||
    to === -Infinity ||
    (from !== undefined &&
      to !== undefined &&
      !(to - from > 1e-9 * Math.min(Math.max(Math.abs(from), Math.abs(to), 1e-3), LARGEST)))
  )
    throw new FormulaError(
      `${variable} must run upward, but runs from ${from ?? '…'} to ${to ?? '…'}`,
      source.to,
    );
  if (!isGraph && [from, to].some((value) => value !== undefined && !Number.isFinite(value)))
    throw new InputError(`the bounds of ${variable} must be finite`);

  const inequalities = statements.filter((each) => each.sign !== '=' && !ranges.includes(each));
  const along = isGraph ? variable : 'x';
  const drawn = statements.flatMap((each, i) => (ranges.includes(each) ? [] : arcsOf(each, i, along)));
  const needsNoPieces = !inequalities.length && !source.inside?.length;
  const isMixedPair =
    maySolve &&
    needsNoPieces &&
    isGraph &&
    !isAlike &&
    statements.length === 2 &&
    statements.every(({ form }) => form === 'graph');
  const finite = [from, to].filter((value) => Number.isFinite(value)) as number[];
  const turned =
    isMixedPair &&
    finite.length > 0 &&
    turnedRound(statements[1], variable, [finite[0], finite[finite.length - 1]]);
  const axis =
    isGraph && isSimple && curves.length === 1 && !inequalities.length
      ? [graphArc({ curve: -1, text: '' }, variable, number(0))]
      : [];
  const arcs = turned ? [drawn[0], turned] : [...drawn, ...axis];
  return {
    statements,
    variable,
    along,
    bounds,
    arcs,
    equations,
    inequalities,
    needsNoPieces: needsNoPieces && (isSimple || Boolean(turned)),
  };
}
