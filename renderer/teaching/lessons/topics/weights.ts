import { blendingFunctions, splineToChain } from '../../../../shared/curve/b-spline';
import { chainBounds } from '../../../../shared/curve/bounds';
import { isClosedChain } from '../../../../shared/curve/chain';
import { circleOf } from '../../../../shared/curve/circle';
import { distance, lerp } from '../../../../shared/curve/vector';
import { chainProfile } from '../../../../shared/document/kinds/chain/profile';
import type { Design } from '../../../../shared/document/document';
import { dots, label, line } from '../../../../shared/figure/marks';
import { parsePointList } from '../../../../shared/formats/points/point-list';
import { formatNumber } from '../../../kit/numbers';
import { colourOf, curveLine } from '../kit/drawing';
import { exampleOf, splineExample } from '../kit/examples';
import { boardOf } from '../kit/plots';
import { aligned, coloured, texNumber, texPoint } from '../kit/tex';
import { circleSlide, conicSlide, EQUAL_LEGS, THREE_POINTS } from '../parts/conics';
import {
  inStillSpan,
  localControlSlide,
  POINT_CONTROL,
  PUSH_CONTROL,
  PUSHED_POINT,
  SPANS_TO_SPARE,
} from '../parts/local-control';
import {
  A_SPLINE,
  blendingPlot,
  knotParameter,
  onSpline,
  pointNames,
  shownSpline,
  splinePoint,
  WAVE,
} from '../parts/spline';
import type { Lesson, SlideContext, Slide, Step } from '../types';

const conicExample = (weight: number): Design =>
  exampleOf(chainProfile([{ points: parsePointList('0,0 60,0 60,60'), weights: [1, weight, 1] }], false));

function nurbsSlide(now: SlideContext): Slide {
  const { palette, value } = now;
  const own = shownSpline(now);
  const chosen = value('point');
  const spline = { ...own, weights: (own.weights ?? own.points.map(() => 1)).with(chosen, value('weight')) };
  const u = knotParameter(spline, now.t);
  const colour = colourOf(palette, chosen);
  const p = spline.degree;
  return {
    ...onSpline(now, spline, pointNames(spline, [chosen], now)),
    marks: [curveLine(now.chain, palette.axis, 1.2), curveLine(splineToChain(spline), palette.strip)],
    formulas: [
      `R_i(u) = \\frac{w_i\\,N_{i,${p}}(u)}{\\sum_j w_j\\,N_{j,${p}}(u)}`,
      aligned(
        `${coloured(colour, `R_{${chosen}}(${texNumber(u)})`)} &= ${texNumber(blendingFunctions(spline, u)[chosen])}, \\quad w_{${chosen}} = ${texNumber(value('weight'))}`,
        `C(${texNumber(u)}) &= \\textstyle\\sum_i R_i P_i = ${texPoint(splinePoint(spline, u))}`,
      ),
    ],
    board: boardOf(blendingPlot(now, spline)),
  };
}

function wholeCircleSlide(now: SlideContext): Slide {
  const { chain, palette } = now;
  const spline = shownSpline(now);
  const u = knotParameter(spline, now.t);
  const point = splinePoint(spline, u);
  const { min, max } = chainBounds(chain);
  const middle = lerp(min, max, 0.5);
  const weights = (spline.weights ?? []).flatMap((weight, i) =>
    weight === 1 ? [] : label(spline.points[i], formatNumber(weight, 3), palette.series[1]),
  );
  return {
    ...onSpline(now, spline, weights, chain),
    marks: [
      ...chain.map((segment, k) => curveLine([segment], palette.series[2 * (k % 2)], 3.5)),
      line([middle, point], palette.ink, 1.2, 'dashed'),
      dots([middle], palette.ink, 7),
      label(middle, 'M', palette.ink),
    ],
    formulas: [
      aligned(
        `C(${texNumber(u)}) &= ${texPoint(point, 4)}`,
        `M &= ${texPoint(middle, 4)}`,
        `|C - M| &= ${texNumber(distance(point, middle), 10)}`,
      ),
    ],
    board: boardOf(blendingPlot(now, spline)),
  };
}

const conicStep = (weight: number, step: Pick<Step, 'title' | 'text' | 'stage' | 'tryThis'>): Step => ({
  ...step,
  needs: [THREE_POINTS],
  t: 0.5,
  options: { weight },
  example: conicExample(weight),
  slide: (now) => conicSlide(now),
});

const COS_45 = Math.SQRT1_2;

const STEPS: readonly Step[] = [
  conicStep(1, {
    title: 'Weight 1: a parabola',
    tryThis: 'Slide w either way. The point is pulled towards the corner, or let go.',
    text: 'Three control points make a parabola, and no polynomial curve can make a circle. So give the middle point a weight w, and divide by the sum of the weighted polynomials: a rational curve.',
    stage: ['profile', 'board'],
  }),
  conicStep(0.5, {
    title: 'Less than 1: an ellipse',
    text: 'With w below 1 the point pulls less, and the arc sinks from the thin parabola towards the chord. It is then part of an ellipse, whose other part is dashed.',
    stage: ['profile', 'board'],
  }),
  {
    title: 'Just so: a circle',
    text: 'When the two legs are equally long, one weight gives an exact circle: the cosine of the angle between a leg and the chord. Turned about a line through its centre, the arc sweeps part of a sphere.',
    needs: [THREE_POINTS, EQUAL_LEGS],
    t: 0.5,
    example: conicExample(COS_45),
    tryThis: 'Drag the middle point. With unequal legs, the best that a weight can do is an ellipse.',
    slide: circleSlide,
  },
  conicStep(3, {
    title: 'More than 1: a hyperbola',
    tryThis: 'Raise w as far as it goes. Does the curve ever reach the corner?',
    text: 'With w above 1 the point draws the arc past the thin parabola and into its corner, as part of a hyperbola. One formula has given all the conic sections.',
    stage: ['profile', 'board'],
  }),
  {
    title: 'B-splines with weights: NURBS',
    text: 'Weight a B-spline in the same way, and it is a non-uniform rational B-spline, or NURBS. A heavier point’s function grows at its neighbours’ cost, and the curve bends towards it.',
    needs: [A_SPLINE],
    t: 0.3,
    stage: ['profile', 'board'],
    options: { point: PUSHED_POINT, weight: 4 },
    tryThis: 'Set the weight to 1. If all its weights are equal, a NURBS is a plain B-spline.',
    example: WAVE,
    slide: nurbsSlide,
  },
  {
    title: 'Local and global control',
    text: 'A weight, like a push, acts only where its point’s function is above 0, so the rest of a NURBS stays still. The Bézier curve of the same points moves almost everywhere.',
    needs: [A_SPLINE, SPANS_TO_SPARE],
    t: inStillSpan,
    stage: ['profile', 'board'],
    options: { point: PUSHED_POINT, weight: 5, push: 0, bezier: true },
    tryThis: 'Press Play, and watch the two figures. Where does the NURBS stop moving?',
    example: WAVE,
    slide: (now) => localControlSlide(now, now.value('weight')),
  },
  {
    title: 'A whole circle',
    text: 'Four quarter circles, with these weights at their corners, join at double knots into one NURBS that is exactly a circle. Turned about the axis it sweeps an exact torus. This is why CAD programs are built on NURBS.',
    needs: [
      A_SPLINE,
      {
        wording: 'a NURBS that is a whole circle',
        holds: ({ chain }) => isClosedChain(chain) && chain.every((segment) => circleOf(segment)),
      },
    ],
    t: 0.1,
    tryThis: 'Press Play, and watch the distance from the middle M. Then move a corner point.',
    example: splineExample(
      '80,30 80,55 55,55 30,55 30,30 30,5 55,5 80,5 80,30',
      [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
      [1, COS_45, 1, COS_45, 1, COS_45, 1, COS_45, 1],
    ),
    slide: wholeCircleSlide,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    POINT_CONTROL,
    { name: 'weight', label: 'Weight w', range: () => ({ min: 0.05, max: 5, step: 0.01 }) },
    PUSH_CONTROL,
    { name: 'bezier', label: 'Bézier curve' },
  ],
  tryThis: 'Slide w up towards 1, and watch the far side of the ellipse run off to infinity.',
  example: conicExample(1),
};
