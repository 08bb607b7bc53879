// What the slides about B-splines and NURBS have in common. On them, t is the fraction of the way through the knots.
import {
  blendingFunctions,
  chainTAt,
  checkSpline,
  domainOf,
  knotAt,
  splineToChain,
} from '../../../../shared/curve/b-spline';
import type { BSpline, Chain } from '../../../../shared/curve/types';
import { weightedSum, type Vec } from '../../../../shared/curve/vector';
import { splineProfile, toSpline } from '../../../../shared/document/kinds/spline';
import type { Profile } from '../../../../shared/document/profile';
import { InputError, orRefusal } from '../../../../shared/errors';
import { asAnswer, dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { roundStep, roundTo } from '../../../../shared/figure/plane-view';
import { formatNumber } from '../../../kit/numbers';
import { colourOf, pointMarker, sliderOn, smoothSurface } from '../kit/drawing';
import { splineExample } from '../kit/examples';
import { essential } from '../kit/needs';
import { basisPlot } from '../kit/plots';
import { evenSlider } from '../kit/slider';
import { subscript } from '../kit/tex';
import type { LessonCurve, SlideHandle, BoardPlot, SlideContext, Slide } from '../types';

const MOST_POINTS = 40;
const MOST_DEGREE = 8;

export const A_SPLINE = essential({
  wording: `a B-spline of at most ${MOST_POINTS} points and degree ${MOST_DEGREE}`,
  holds: ({ profile }) =>
    profile.kind === 'spline' && profile.points.length <= MOST_POINTS && profile.degree <= MOST_DEGREE,
});

/** For a step that has `A_SPLINE` among its needs. */
export function shownSpline({ profile }: LessonCurve): BSpline {
  if (profile.kind !== 'spline') throw new Error('this step was given a curve that is no B-spline');
  return toSpline(profile);
}

export function knotParameter({ knots, degree }: BSpline, t: number): number {
  const [from, to] = domainOf(knots, degree);
  return (1 - t) * from + t * to;
}

export function fractionAt({ knots, degree }: BSpline, u: number): number {
  const [from, to] = domainOf(knots, degree);
  return (u - from) / (to - from);
}

export const splinePoint = (spline: BSpline, u: number): Vec =>
  weightedSum(spline.points, blendingFunctions(spline, u));

/** The different knots inside the curve, each with how often it is repeated. */
export function innerKnots({ knots, degree }: BSpline): { u: number; multiplicity: number }[] {
  const [from, to] = domainOf(knots, degree);
  return [...new Set(knots)]
    .filter((u) => u > from && u < to)
    .map((u) => ({ u, multiplicity: knots.filter((knot) => knot === u).length }));
}

export const pointNames = (spline: BSpline, indices: readonly number[], { palette }: SlideContext): Mark[] =>
  indices.flatMap((i) => [
    dots([spline.points[i]], colourOf(palette, i), 12),
    label(spline.points[i], `P${subscript(i)}`, colourOf(palette, i)),
  ]);

/** The point at u, ready to be dragged, the knots on the curve, and the surface. `over` goes on the control points. */
export function onSpline(
  now: SlideContext,
  spline: BSpline,
  over: readonly Mark[] = [],
  chain: Chain = splineToChain(spline),
): Omit<Slide, 'marks' | 'formulas'> {
  const u = knotParameter(spline, now.t);
  const point = splinePoint(spline, u);
  return {
    overPoints: [
      ...over,
      dots(
        chain.slice(1).map(({ points }) => points[0]),
        now.palette.ink,
        6,
        'diamond',
      ),
      ...pointMarker(point, now.palette).map(asAnswer),
    ],
    drawsCurve: true,
    handles: [sliderOn(chain, point, (chainT) => fractionAt(spline, knotAt(spline, chainT)))],
    slider: evenSlider('u', now.t, ...domainOf(spline.knots, spline.degree)),
    surface: { shape: smoothSurface(chain, now.axis), rings: [chainTAt(spline, u)] },
  };
}

/** Within this fraction of the domain a dragged knot lands on another, which is how a knot is repeated. */
const SNAP = 0.025;

/** The spline with one knot moved to near u, as far as it can go without breaking the curve. */
function withKnotAt(spline: BSpline, index: number, u: number): Profile {
  const [from, to] = domainOf(spline.knots, spline.degree);
  const reach = SNAP * (to - from);
  const others = spline.knots.toSpliced(index, 1);
  const free = roundTo(Math.min(Math.max(u, from + reach), to - reach), roundStep(reach / 20));
  const near = others.filter((knot) => knot > from && knot < to && Math.abs(knot - free) < reach);
  const candidates = [...near, free].map((knot) => ({
    ...spline,
    knots: [...others, knot].sort((a, b) => a - b),
  }));
  return splineProfile(
    candidates.find((each) => !(orRefusal(() => checkSpline(each)) instanceof InputError)) ?? spline,
  );
}

/** How far apart repeated knots are stacked below the axis, where the functions run from 0 to 1. */
const STACK_STEP = 0.075;

/** Adds the knots to a plot over u, each as a handle. `edited` is the curve whose knots a drag changes. */
export function withKnots(plot: BoardPlot, edited: BSpline, { palette }: SlideContext): BoardPlot {
  const { knots, degree } = edited;
  const [from, to] = domainOf(knots, degree);
  const placeOf = (i: number): Vec => [knots[i], -STACK_STEP * (i - knots.indexOf(knots[i]) + 1)];
  const shown = [...knots.keys()].filter((i) => knots[i] >= from && knots[i] <= to);
  const inner = shown.filter((i) => knots[i] > from && knots[i] < to);
  const floor = -STACK_STEP * (degree + 1.4);
  const handles = inner.map((i): SlideHandle => ({
    at: placeOf(i),
    name: `Knot u${subscript(i)}`,
    reading: formatNumber(knots[i], 4),
    drag: ([u]) => ({ profile: withKnotAt(edited, i, u) }),
  }));
  return {
    ...plot,
    bounds: { ...plot.bounds, min: [from, floor] },
    marks: [
      ...inner.map((i) =>
        line(
          [
            [knots[i], floor],
            [knots[i], 1],
          ],
          palette.faint,
          1,
        ),
      ),
      ...plot.marks.map((mark) =>
        mark.kind === 'label' && mark.tick === 'below' ? { ...mark, at: [mark.at[0], floor] } : mark,
      ),
      dots(shown.map(placeOf), palette.axis, 9, 'diamond'),
      dots(inner.map(placeOf), palette.ink, 11, 'diamond'),
    ],
    handles,
  };
}

/** The functions that blend the control points, over the knots. */
export function blendingPlot(now: SlideContext, spline: BSpline, emphasised?: readonly number[]): BoardPlot {
  const domain = domainOf(spline.knots, spline.degree);
  return basisPlot({
    title: spline.weights
      ? 'The rational basis functions, against u'
      : `The basis functions of degree ${spline.degree}, against u`,
    nameOf: (i) => (spline.weights ? 'R' : 'N') + subscript(i),
    valuesAt: (u) => blendingFunctions(spline, u),
    at: knotParameter(spline, now.t),
    palette: now.palette,
    emphasised,
    domain,
    breaks: [...domain, ...innerKnots(spline).map(({ u }) => u)],
  });
}

/** A cubic with five spans, so that each point leaves some of them alone. */
export const WAVE = splineExample(
  '20,0 62,4 72,34 22,36 14,68 62,66 66,98 30,104',
  [0, 0, 0, 0, 1, 2, 3, 4, 5, 5, 5, 5],
);
