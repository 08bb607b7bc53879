// The points by which an exercise's bounds are dragged. A drag rewrites the number where it was typed.
import { distance, type Vec } from '../../../curve/vector';
import { roundStep, roundTo } from '../../../figure/plane-view';
import { isConstant, valueOf } from '../../../formula/evaluate';
import { dependsOn } from '../../../formula/expression';
import { fractionOf } from '../../../formula/recognise';
import { COORDINATES, endsOf, lastOf, pointFrom, wayOf } from '../../../formula/region/edge';
import { isLevel } from '../../../formula/region/exercise';
import type { Plot } from '../../../formula/region/plot';
import { boundaryOf } from '../../../formula/region/region';
import { evenPlaces, isSamePlace, lowestBetween } from '../../../formula/region/zeros';
import { otherThan, type FormulaSource, type Statement } from '../../../formula/statements';
import { memoised } from '../../../memoised';

export interface Handle {
  readonly at: Vec;
  /** 0 for the lower bound, and 1 for the upper. */
  readonly end: number;
  /** The line or range that it moves, unless it moves the field for the bound. */
  readonly statement?: Statement;
}

export const handlesOf = memoised((plot: Plot): Handle[] => {
  const { variable, along, statements, bounds, arc, shown, needsNoPieces } = plot;
  const coordinate = COORDINATES.indexOf(along);
  return [plot.from, plot.to].flatMap((value, end): Handle[] => {
    if (!Number.isFinite(value) || !arc.length) return [];
    const { statement } = bounds[end] ?? {};
    if (needsNoPieces && (variable === along || !plot.choice)) {
      const at = end ? wayOf(lastOf(arc))[1] : wayOf(arc[0])[0];
      return [{ at: at.every(Number.isFinite) ? at : pointFrom(coordinate, value, 0), end, statement }];
    }
    if (variable !== along || !shown) return [];
    const line = statements.find(
      (each) =>
        isLevel(each) && otherThan(each.variable) === along && isSamePlace(valueOf(each.right), value),
    );
    const corners = boundaryOf(shown)
      .flatMap(endsOf)
      .filter((point) => isSamePlace(point[coordinate], value));
    const at = corners.sort((a, b) => Math.abs(b[1 - coordinate]) - Math.abs(a[1 - coordinate]))[0];
    return at && (line ?? bounds[end]) ? [{ at, end, statement: statement ?? line }] : [];
  });
});

/** What a dragged bound or axis moves by: a round number that is about a twentieth of the picture. */
export const snapStepOf = ({ size }: Plot): number => roundStep(size / 25);

/** In twelfths of π where the exercise is in those. */
function roundText(plot: Plot, value: number): string {
  const typed = [
    ...plot.bounds.map((bound) => bound?.formula),
    ...plot.statements.filter(isLevel).map(({ right }) => right),
  ];
  const isInPi =
    plot.variable === 'θ' || typed.some((each) => each && isConstant(each) && dependsOn(each, 'π'));
  const { box, from, to, variable, along } = plot;
  const i = COORDINATES.indexOf(along);
  if (!isInPi)
    return String(roundTo(value, roundStep((variable === along ? box.max[i] - box.min[i] : to - from) / 25)));
  const fraction = fractionOf(Math.round((12 * value) / Math.PI) / 12);
  if (!fraction?.numerator) return '0';
  const { numerator, denominator } = fraction;
  return `${{ 1: '', '-1': '-' }[numerator] ?? numerator}pi${denominator > 1 ? `/${denominator}` : ''}`;
}

/** With a handle as near to a place as it can come, at a round number. */
export function withHandleAt<Source extends FormulaSource>(
  source: Source,
  plot: Plot,
  index: number,
  place: Vec,
): Source {
  const { variable, along, from, to, arc } = plot;
  const { end, statement } = handlesOf(plot)[index];
  let bound = place[COORDINATES.indexOf(along)];
  if (variable !== along) {
    const away = (u: number): number => distance(arc[0].arc.at(u), place) || Infinity;
    const [start, reach] = [end ? to : from, (to - from) / 3];
    const nearest = evenPlaces(start - reach, start + reach, 64).reduce((a, b) =>
      away(b) < away(a) ? b : a,
    );
    bound = lowestBetween(away, nearest - reach / 32, nearest + reach / 32);
  }
  const text = roundText(plot, bound);
  if (statement) {
    const { field, span, text: typed } = statement;
    return {
      ...source,
      formulas: source.formulas.with(field, typed.slice(0, span[0]) + text + typed.slice(span[1])),
    };
  }
  // A bound that was found as a crossing would otherwise become the next crossing from the moved one.
  const kept = (typed: string, i: number): string =>
    plot.bounds[i] || !plot.needsNoPieces ? typed : String(i ? to : from);
  return { ...source, from: end ? kept(source.from, 0) : text, to: end ? text : kept(source.to, 1) };
}
