// An exercise as a textbook draws it: each curve whole, in its own colour and with its equation, and the region's corners.
import { distance, lerp, type Vec } from '../../../../shared/curve/vector';
import {
  FORMULA_SAMPLING,
  ownAxisOf,
  scaleOf,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { loopsOf } from '../../../../shared/document/kinds/formula/region';
import { InputError, orRefusal } from '../../../../shared/errors';
import { asGiven, dots, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import { expressionOf } from '../../../../shared/formula/algebra/convert';
import { exactPlacesOf } from '../../../../shared/formula/answer/exact-places';
import {
  clipped,
  COORDINATES,
  endsOf,
  lastOf,
  pointOn,
  type Edge,
} from '../../../../shared/formula/region/edge';
import { runsOf, stretched, withinTolerance } from '../../../../shared/formula/region/outline';
import { plotOf, shownRegion, type Plot } from '../../../../shared/formula/region/plot';
import { boundaryOf } from '../../../../shared/formula/region/region';
import { trace } from '../../../../shared/formula/region/trace';
import { readStatements } from '../../../../shared/formula/statements';
import { textOf, textOfStatements } from '../../../../shared/formula/write';
import { memoised } from '../../../../shared/memoised';
import type { Axis } from '../../../../shared/surface/axis';
import { formatNumber } from '../../../kit/numbers';
import type { Palette } from '../../../kit/palette';

/** In sizes of the region: how far past it the curves are drawn, and how closely. */
const DRAWN = { reach: 4, tolerance: 1e-3 };
const MOST_CORNERS = 10;
const LONGEST_LABEL = { equation: 34, coordinate: 10 };

/** The first colour is the region's own. */
export const colourOfCurve = ({ series }: Palette, curve: number): string =>
  series[1 + (curve % (series.length - 1))];

export function stripsOf(edges: readonly Edge[], profile: FormulaProfile): Vec[][] {
  const tolerance = DRAWN.tolerance * plotOf(profile).size * Math.min(...scaleOf(profile));
  return runsOf(edges, scaleOf(profile)).map((run) => withinTolerance(run, tolerance).map(run.at));
}

/** The edges of each arc, well past the region. A curve that is too wild out there is drawn as far as it was searched. */
const wholeCurves = memoised(({ arcs, edges, box, size }: Plot): Edge[][] => {
  const [min, max] = [
    box.min.map((value) => value - DRAWN.reach * size),
    box.max.map((value) => value + DRAWN.reach * size),
  ];
  return arcs.map((arc, k) => {
    const i = COORDINATES.findIndex((name) => name === arc.variable);
    const traced = i < 0 ? edges[k] : orRefusal(() => trace(arc, min[i], max[i]));
    return (traced instanceof InputError ? edges[k] : traced).flatMap((edge) => clipped(edge, { min, max }));
  });
});

const lengthOfChord = (edge: Edge): number => distance(edge.points[0], lastOf(edge.points));

function middleOf(edge: Edge): Vec {
  const middle = lerp(edge.points[0], lastOf(edge.points), 0.5);
  const places = [0.2, 0.35, 0.5, 0.65, 0.8].map((part) =>
    pointOn(edge, edge.places[0] + part * (lastOf(edge.places) - edge.places[0])),
  );
  return places.reduce((a, b) => (distance(b, middle) < distance(a, middle) ? b : a));
}

export interface ExerciseFigure {
  readonly loops: readonly (readonly Vec[])[];
  /** The region's edge, with the number of the curve that each part lies on, or −1. */
  readonly sides: readonly { readonly curve: number; readonly points: readonly Vec[] }[];
  readonly curves: readonly {
    readonly curve: number;
    readonly strips: readonly Vec[][];
    readonly isInequality: boolean;
  }[];
  readonly equations: readonly { readonly curve: number; readonly at: Vec; readonly text: string }[];
  readonly corners: readonly { readonly at: Vec; readonly text: string }[];
}

function cornersOf(plot: Plot, axis: Axis, boundary: readonly Edge[]): { at: Vec; text: string }[] {
  const ends = boundary.flatMap((edge) => endsOf(edge).map((at) => ({ at, edge })));
  const isAt = (a: Vec, b: Vec): boolean => distance(a, b) <= 1e-6 * plot.size;
  const isCut = (at: Vec): boolean =>
    plot.shown !== plot.region &&
    ends.some(
      (end) =>
        isAt(end.at, at) &&
        !end.edge.arc.text &&
        !boundaryOf(plot.region ?? shownRegion(plot, axis)).some(({ arc }) => arc === end.edge.arc),
    );
  const corners = ends
    .filter(
      ({ at, edge }, i) =>
        ends.findIndex((other) => isAt(other.at, at)) === i &&
        ends.some(
          (other) =>
            isAt(other.at, at) &&
            (other.edge.arc.curve !== edge.arc.curve || other.edge.arc.text !== edge.arc.text),
        ),
    )
    .filter(({ at }) => !isCut(at));
  if (corners.length > MOST_CORNERS) return [];
  const places = exactPlacesOf(plot, axis);
  const written = (value: number, i: number): string => {
    const exact = places.inPlane(i, value);
    const text = exact && textOf(expressionOf(exact)).replace(/\((\d+)\)/g, ' $1');
    return text && text.length <= LONGEST_LABEL.coordinate && !/\d{4}/.test(text)
      ? text
      : formatNumber(value, 4);
  };
  return corners.map(({ at }) => ({ at, text: `(${at.map(written).join(', ')})` }));
}

function makeFigure(profile: FormulaProfile, drawnAxis: Axis): ExerciseFigure {
  const [plot, axis, scale] = [plotOf(profile), ownAxisOf(profile, drawnAxis), scaleOf(profile)];
  const region = shownRegion(plot, axis);
  const boundary = region.bands.length ? boundaryOf(region) : [];
  const typed = readStatements(profile.formulas);
  const whole = wholeCurves(plot).flat();
  const numbers = [...new Set(plot.arcs.map(({ curve }) => curve))].filter((curve) => curve >= 0);
  const of = (edges: readonly Edge[], curve: number): Edge[] =>
    edges.filter(({ arc }) => arc.curve === curve && arc.text);
  return {
    loops: loopsOf(profile, drawnAxis, FORMULA_SAMPLING).map(({ points }) => points),
    sides: boundary.map((edge) => ({
      curve: edge.arc.text ? edge.arc.curve : -1,
      points: stripsOf([edge], profile)[0],
    })),
    curves: numbers.map((curve) => ({
      curve,
      strips: stripsOf(of(whole, curve), profile),
      isInequality: typed[curve].sign !== '=',
    })),
    equations: numbers.flatMap((curve) => {
      const near = of(boundary, curve).length
        ? of(boundary, curve)
        : of(whole, curve).flatMap((edge) => clipped(edge, plot.box));
      const text = textOfStatements([typed[curve]]);
      const [edge] = near.toSorted((a, b) => lengthOfChord(b) - lengthOfChord(a));
      const short =
        text.length > LONGEST_LABEL.equation ? `${text.slice(0, LONGEST_LABEL.equation - 1)}…` : text;
      return edge ? [{ curve, at: stretched(middleOf(edge), scale), text: short }] : [];
    }),
    corners: cornersOf(plot, axis, boundary).map(({ at, text }) => ({ at: stretched(at, scale), text })),
  };
}

const figures = memoised((profile: FormulaProfile) => memoised((axis: Axis) => makeFigure(profile, axis)));

export const figureOf = (profile: FormulaProfile, axis: Axis): ExerciseFigure => figures(profile)(axis);

export const sideMarks = ({ sides }: ExerciseFigure, palette: Palette, width: number): Mark[] =>
  sides.map(({ curve, points }) =>
    line(points, curve < 0 ? palette.strip : colourOfCurve(palette, curve), curve < 0 ? width / 2 : width),
  );

export const fillMarks = ({ loops }: ExerciseFigure, palette: Palette, opacity: number): Mark[] =>
  loops.map((loop) => fill(loop, palette.series[0], opacity));

/** All but the region's fill. */
export function curveMarks(figure: ExerciseFigure, palette: Palette): Mark[] {
  const { curves, equations, corners } = figure;
  return [
    ...curves.flatMap(({ curve, strips, isInequality }) =>
      strips.map((strip) =>
        line(strip, colourOfCurve(palette, curve), 1.25, isInequality ? 'dashed' : undefined),
      ),
    ),
    ...sideMarks(figure, palette, 2.75),
    dots(
      corners.map(({ at }) => at),
      palette.ink,
      5.5,
    ),
    ...equations.map(({ curve, at, text }) => asGiven(label(at, text, colourOfCurve(palette, curve)))),
    ...corners.map(({ at, text }) => label(at, text, palette.ink)),
  ];
}
