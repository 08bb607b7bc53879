import { blendingFunctions, spanAt, spansOf, splineToChain } from '../../../../shared/curve/b-spline';
import { cutCorners } from '../../../../shared/curve/chaikin';
import { nearestOnChain } from '../../../../shared/curve/nearest';
import { weightedSum, type Vec } from '../../../../shared/curve/vector';
import { isClosed, positionOf } from '../../../../shared/document/points';
import { dots, label, line } from '../../../../shared/figure/marks';
import { formatNumber } from '../../../kit/numbers';
import { CODE_CONTROL } from '../code/code';
import { arithmetic } from '../kit/arithmetic';
import { colourOf, curveLine, smoothSurface } from '../kit/drawing';
import { splineExample } from '../kit/examples';
import { essential, UNWEIGHTED } from '../kit/needs';
import { boardOf } from '../kit/plots';
import { pieceSlider } from '../kit/slider';
import { aligned, coloured, denoised, superscript, texNumber, texPoint } from '../kit/tex';
import { convergenceTable } from '../parts/convergence';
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
  fractionAt,
  innerKnots,
  knotParameter,
  onSpline,
  pointNames,
  shownSpline,
  splinePoint,
  WAVE,
  withKnots,
} from '../parts/spline';
import { deBoorSlide, insertionSlide, recurrenceSlide } from '../parts/spline-algorithms';
import type { LessonCurve, Lesson, Requirement, SlideContext, Slide, Step } from '../types';

const MOST_WRITTEN_KNOTS = 14;

function knotVector(knots: readonly number[]): string {
  const written = knots.slice(0, MOST_WRITTEN_KNOTS).map((knot) => texNumber(knot));
  return `U = (${written.join(', ')}${knots.length > written.length ? ', \\ldots' : ''})`;
}

function knotsSlide(now: SlideContext): Slide {
  const { chain, palette } = now;
  const spline = shownSpline(now);
  const { knots, degree } = spline;
  const u = knotParameter(spline, now.t);
  const span = spanAt(knots, degree, u);
  const active = Array.from({ length: degree + 1 }, (_, j) => span - degree + j);
  const values = blendingFunctions(spline, u);
  const { factor, equals, result } = arithmetic((shown) => weightedSum(spline.points, values.map(shown)));
  const terms = active.map((i) => coloured(colourOf(palette, i), `${factor(values[i])}\\,P_{${i}}`));
  const rows = terms.flatMap((_, k) =>
    k % 2 ? [] : `&${k ? '\\quad{}+' : '='} ${terms.slice(k, k + 2).join(' + ')}`,
  );
  return {
    ...onSpline(now, spline, pointNames(spline, active, now), chain),
    marks: [
      curveLine(chain, palette.strip, 2),
      curveLine([chain[spansOf(knots, degree).indexOf(span)]], palette.ink, 4),
    ],
    formulas: [
      knotVector(knots),
      aligned(
        `C(${texNumber(u)}) &= \\textstyle\\sum_i N_{i,${degree}}(u)\\,P_i`,
        ...rows,
        `&${equals} ${result}`,
      ),
    ],
    board: boardOf(withKnots(blendingPlot(now, spline, active), spline, now)),
  };
}

const mostRepeated = (curve: LessonCurve): { u: number; multiplicity: number } | undefined =>
  innerKnots(shownSpline(curve)).sort((a, b) => b.multiplicity - a.multiplicity)[0];

function multiplicitySlide(now: SlideContext): Slide {
  const spline = shownSpline(now);
  const { degree, knots } = spline;
  const knot = mostRepeated(now);
  const grades = innerKnots(spline).map(({ u, multiplicity }) =>
    label(
      splinePoint(spline, u),
      `C${superscript(degree - multiplicity)} at ${formatNumber(u, 3)}`,
      multiplicity > 1 ? now.palette.series[1] : now.palette.muted,
    ),
  );
  return {
    ...onSpline(now, spline, grades, now.chain),
    marks: [curveLine(now.chain, now.palette.strip)],
    formulas: [
      knotVector(knots),
      ...(knot
        ? [
            `\\text{at } u = ${texNumber(knot.u)}, \\quad k = ${knot.multiplicity}`,
            `C^{p-k} = C^{${degree}-${knot.multiplicity}} = C^{${degree - knot.multiplicity}}`,
          ]
        : []),
    ],
    note: knot ? undefined : 'This B-spline has no inner knots: it is a single segment.',
    board: boardOf(withKnots(blendingPlot(now, spline), spline, now)),
  };
}

function chaikinSlide(now: SlideContext, showsLimit: boolean): Slide {
  const { profile, palette, size } = now;
  const rounds = now.value('rounds');
  const polygons: Vec[][] = [profile.points.map(positionOf)];
  while (polygons.length <= Math.max(rounds, showsLimit ? 4 : 0))
    polygons.push(cutCorners(polygons[polygons.length - 1]));
  const [before, last] = [polygons[rounds - 1], polygons[rounds]];
  const limit = splineToChain({
    points: polygons[0],
    degree: 2,
    knots: Array.from({ length: polygons[0].length + 3 }, (_, i) => i),
  });
  const [colour, earlier] = palette.series;
  const cut = [
    line(before, earlier, 1.2, 'dashed'),
    line(last, colour, 2),
    dots(last, colour, Math.max(3, 9 - 1.5 * rounds), 'square'),
  ];
  const rule = aligned(
    'Q_i &= \\tfrac34\\,P_i + \\tfrac14\\,P_{i+1}',
    'R_i &= \\tfrac14\\,P_i + \\tfrac34\\,P_{i+1}',
  );
  if (!showsLimit) {
    const i = Math.min(Math.floor(now.t * (before.length - 1)), before.length - 2);
    const names = [label(last[2 * i], 'Q', colour), label(last[2 * i + 1], 'R', colour)];
    const polygon = last.slice(1).map((point, k) => ({ points: [last[k], point] }));
    return {
      marks: [line(before.slice(i, i + 2), earlier, 5), ...cut],
      overPoints: [dots(last.slice(2 * i, 2 * i + 2), colour, 11, 'square'), ...names],
      drawsCurve: true,
      slider: pieceSlider('leg i', i, before.length - 1, 0),
      formulas: [rule, `Q_{${i}} = ${texPoint(last[2 * i])}, \\quad R_{${i}} = ${texPoint(last[2 * i + 1])}`],
      surface: { shape: smoothSurface(polygon, now.axis) },
    };
  }
  // The ends of the first polygons overhang the curve, which starts at the middle of the first leg.
  const gapOf = (polygon: Vec[]): number =>
    denoised(
      Math.max(0, ...polygon.slice(1, -1).map((point) => nearestOnChain(limit, point).distance)),
      size,
    );
  const gaps = polygons.map(gapOf);
  return {
    surface: { shape: smoothSurface(limit, now.axis) },
    marks: [curveLine(limit, palette.axis, 7), ...cut.slice(1)],
    drawsCurve: true,
    slider: null,
    formulas: [
      rule,
      `\\text{gap after ${rounds} round${rounds > 1 ? 's' : ''}} = ${texNumber(gaps[rounds])}`,
    ],
    board: convergenceTable(
      'Rounds',
      gaps.map((gap, round) => [round, gap]),
    ),
  };
}

const UNWEIGHTED_SPLINE = [A_SPLINE, essential(UNWEIGHTED)];
const SEVERAL_SPANS: Requirement = {
  wording: 'a B-spline of degree 2 to 4 with several spans',
  holds: (curve) =>
    shownSpline(curve).degree >= 2 &&
    shownSpline(curve).degree <= 4 &&
    curve.chain.length >= 3 &&
    curve.chain.length <= 10,
};
const COMMON = {
  needs: [...UNWEIGHTED_SPLINE, SEVERAL_SPANS],
  t: 0.48,
  stage: ['profile', 'board'],
} as const;

/** With few points, so that the construction on one span is large. */
const FEW_SPANS = splineExample('30,40 5,0 85,0 85,150 5,150 30,110', [0, 0, 0, 0, 1, 2, 3, 3, 3, 3]);

const A_POLYGON: readonly Requirement[] = [
  essential({
    wording: 'an open control polygon of 3 to 24 points',
    holds: ({ profile }) => profile.points.length >= 3 && profile.points.length <= 24 && !isClosed(profile),
  }),
  {
    wording: 'a B-spline or a polyline of at least 5 points',
    holds: ({ profile }) => ['spline', 'polyline'].includes(profile.kind) && profile.points.length >= 5,
  },
];

const STEPS: readonly Step[] = [
  {
    ...COMMON,
    title: 'Knots and basis functions',
    text: 'A B-spline is a row of polynomial pieces, which meet at the knots ◆. On each span between knots only p + 1 basis functions are above 0, so the degree p stays low however many points there are.',
    slide: knotsSlide,
  },
  {
    ...COMMON,
    title: 'Repeated knots',
    text: 'A knot that stands k times has multiplicity k, and the curve is sure to have only p − k continuous derivatives there. With k = p it passes through a control point, and may have a corner.',
    needs: [
      ...COMMON.needs,
      {
        wording: 'a B-spline with a repeated inner knot',
        holds: (curve) => (mostRepeated(curve)?.multiplicity ?? 0) > 1,
      },
    ],
    t: (curve) =>
      fractionAt(shownSpline(curve), mostRepeated(curve)?.u ?? knotParameter(shownSpline(curve), 0.5)),
    tryThis:
      'Drag one ◆ off the stack under the plot, and the curve gains a derivative there. Drop it on another knot to repeat that.',
    example: splineExample(
      '20,0 62,4 72,34 22,36 14,68 62,66 66,98 30,104',
      [0, 0, 0, 0, 2, 2, 2, 4, 5, 5, 5, 5],
    ),
    slide: multiplicitySlide,
  },
  {
    ...COMMON,
    title: 'The Cox–de Boor recurrence',
    text: 'A function of degree 0 is 1 on one span and 0 elsewhere. Each higher one blends two of the degree below, with a rising and a falling ramp, and so reaches over one span more.',
    t: 0.32,
    options: (curve) => ({ point: shownSpline(curve).degree, degree: 2 }),
    tryThis: 'Raise the degree from 0, and watch the box reach one knot further each time.',
    slide: recurrenceSlide,
  },
  {
    ...COMMON,
    title: 'Local control',
    text: 'Push one control point. The B-spline moves only on the spans where that point’s function is above 0. The Bézier curve of the same points moves everywhere between its ends.',
    needs: [...COMMON.needs, SPANS_TO_SPARE],
    t: inStillSpan,
    options: { point: PUSHED_POINT, push: 30, bezier: true },
    tryThis: 'Choose other points, and count the spans that each one moves.',
    slide: (now) => localControlSlide(now),
  },
  {
    ...COMMON,
    title: 'De Boor’s algorithm',
    text: 'As in De Casteljau’s algorithm, legs are divided until one point is left. But only p + 1 control points take part, and each leg has its own fraction α, which the knots set. Both reach the same point.',
    tryThis: 'Press Play. As u passes a simple knot, one control point drops out and the next comes in.',
    example: FEW_SPANS,
    slide: deBoorSlide,
  },
  {
    ...COMMON,
    title: 'Inserting a knot',
    text: 'The first level of de Boor’s algorithm is a new control polygon Q, with one more point and one more knot, for the very same curve. Inserting every knot p times gives the Bézier segments.',
    tryThis: 'Press Insert this knot p times. A control point then lands on the curve.',
    example: FEW_SPANS,
    slide: insertionSlide,
  },
  {
    title: 'Chaikin’s corner cutting',
    text: 'Forget formulas for curves, and only cut corners: on every leg keep the points a quarter of the way from either end. Then do the same to the new polygon.',
    needs: A_POLYGON,
    t: 0.2,
    options: { rounds: 1 },
    tryThis: 'Raise the rounds one at a time, and watch the surface lose its creases.',
    slide: (now) => chaikinSlide(now, false),
  },
  {
    title: 'The limit is a B-spline',
    text: 'Each round inserts a knot in the middle of every span. So the polygons tend to the quadratic B-spline with evenly spaced knots, and any gap shrinks about fourfold with each round.',
    needs: A_POLYGON,
    t: 0.2,
    stage: ['profile', 'board'],
    options: { rounds: 2 },
    tryThis: 'Find where the limit touches the first polygon: at the middle of every leg.',
    slide: (now) => chaikinSlide(now, true),
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    POINT_CONTROL,
    PUSH_CONTROL,
    {
      name: 'degree',
      label: 'Degree p',
      range: (now) => ({ min: 0, max: shownSpline(now).degree, step: 1 }),
    },
    { name: 'rounds', label: 'Rounds', range: () => ({ min: 1, max: 5, step: 1 }) },
    { name: 'bezier', label: 'Bézier curve' },
    CODE_CONTROL,
  ],
  keeps: [CODE_CONTROL.name],
  tryThis: 'Drag a knot ◆ under the plot. The control points stay where they are, and yet the curve changes.',
  example: WAVE,
};
