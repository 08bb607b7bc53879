import { blendingFunctions, domainOf, spansOf, splineToChain } from '../../../../shared/curve/b-spline';
import { bernsteinValues } from '../../../../shared/curve/bernstein';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import type { BSpline } from '../../../../shared/curve/types';
import { add, distance } from '../../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { tracePoints } from '../../../../shared/figure/trace';
import { arrow, colourOf, curveLine } from '../kit/drawing';
import { basisPlot, boardOf } from '../kit/plots';
import { aligned, coloured, denoised, subscript, texNumber } from '../kit/tex';
import type { Control, LessonCurve, Requirement, SlideContext, Slide } from '../types';
import {
  blendingPlot,
  fractionAt,
  knotParameter,
  onSpline,
  pointNames,
  shownSpline,
  splinePoint,
} from './spline';

export const POINT_CONTROL: Control = {
  name: 'point',
  label: 'Point i',
  range: ({ profile }) => ({ min: 0, max: profile.points.length - 1, step: 1 }),
};
export const PUSH_CONTROL: Control = {
  name: 'push',
  label: 'Push, %',
  range: () => ({ min: -50, max: 50, step: 1 }),
};

/** The point that the steps begin by changing. */
export const PUSHED_POINT = 2;

/** Point i acts on the spans from knot i to knot i + degree + 1. */
const actsOn = ({ degree }: BSpline, point: number, span: number): boolean =>
  span >= point && span <= point + degree;

export const SPANS_TO_SPARE: Requirement = {
  wording: 'a B-spline with more spans than one point acts on',
  holds(curve) {
    const spline = shownSpline(curve);
    return spansOf(spline.knots, spline.degree).some((span) => !actsOn(spline, PUSHED_POINT, span));
  },
};

/** A t in the first span that the pushed point leaves still. */
export function inStillSpan(curve: LessonCurve): number {
  const spline = shownSpline(curve);
  const span = spansOf(spline.knots, spline.degree).find((each) => !actsOn(spline, PUSHED_POINT, each));
  return span === undefined
    ? 0.5
    : fractionAt(spline, 0.8 * spline.knots[span] + 0.2 * spline.knots[span + 1]);
}

/** The Bézier curve of the same points, before and after. */
function bezierMarks(before: BSpline, after: BSpline, t: number, colour: string): Mark[] {
  const places = [before, after].map((curve) => pointAt(curve, t));
  return [
    line(places, colour, 2),
    dots(places, colour, 7),
    curveLine([before], colour, 1.2),
    line(tracePoints([after]), colour, 1.2, 'dashed'),
    label(pointAt(after, 0.55), 'Bézier', colour),
  ];
}

/** One control point is pushed, or given another weight, on a B-spline and on the Bézier curve of the same points. */
export function localControlSlide(now: SlideContext, weight?: number): Slide {
  const { t, palette, size, value } = now;
  const before = shownSpline(now);
  const { points, knots, degree } = before;
  const chosen = value('point');
  const colour = colourOf(palette, chosen);
  const push = [(value('push') * size) / 100, 0];
  const after: BSpline = {
    ...before,
    points: points.with(chosen, add(points[chosen], push)),
    weights:
      weight === undefined ? before.weights : (before.weights ?? points.map(() => 1)).with(chosen, weight),
  };
  const u = knotParameter(before, t);
  const spans = spansOf(knots, degree);
  const changed = splineToChain(after);
  const moved = changed.filter((_, k) => actsOn(before, chosen, spans[k]));
  const [from, to] = domainOf(knots, degree);
  const support = [Math.max(knots[chosen], from), Math.min(knots[chosen + degree + 1], to)];
  const shifts = [
    distance(splinePoint(before, u), splinePoint(after, u)),
    distance(pointAt(before, t), pointAt(after, t)),
  ];
  const [letter, name] = after.weights ? ['R', 'NURBS'] : ['N', 'B-spline'];
  const bezierPlot = basisPlot({
    title: 'Those of the Bézier curve, against t',
    nameOf: (i) => (after.weights ? 'R' : 'B') + subscript(i),
    valuesAt: (at) => bernsteinValues(points.length - 1, at, after.weights),
    at: t,
    palette,
    emphasised: [chosen],
  });
  return {
    ...onSpline(
      now,
      after,
      [...pointNames(before, [chosen], now), ...arrow(points[chosen], push, colour)],
      changed,
    ),
    marks: [
      ...(now.shows('bezier') ? bezierMarks(before, after, t, palette.muted) : []),
      curveLine(now.chain, palette.strip, 2.5),
      ...(moved.length > 0 ? [curveLine(moved, colour, 4)] : []),
    ],
    keepInSight: after.points,
    formulas: [
      `${coloured(colour, `${letter}_{${chosen}}(u)`)} = 0 \\text{ outside } [${texNumber(support[0])}, ${texNumber(support[1])}]`,
      `${coloured(colour, `${letter}_{${chosen}}(${texNumber(u)})`)} = ${texNumber(blendingFunctions(after, u)[chosen])}`,
      aligned(
        `\\text{${name} moves} &\\ ${texNumber(denoised(shifts[0], size))}`,
        `\\text{B}\\acute{\\text{e}}\\text{zier moves} &\\ ${texNumber(denoised(shifts[1], size))}`,
      ),
    ],
    board: boardOf(blendingPlot(now, after, [chosen]), bezierPlot),
  };
}
