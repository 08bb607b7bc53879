import { controlSpread } from '../../../../shared/curve/box';
import { chainExtrema, chainInflections } from '../../../../shared/curve/chain-features';
import { derivativesAt, hodograph } from '../../../../shared/curve/derivatives';
import { chainFrameAt, frameAt, type Frame } from '../../../../shared/curve/frame';
import { convexHull } from '../../../../shared/curve/hull';
import { offsetChain } from '../../../../shared/curve/offset';
import type { Chain } from '../../../../shared/curve/types';
import { scale } from '../../../../shared/curve/vector';
import { dots, label, type Mark } from '../../../../shared/figure/marks';
import { memoised } from '../../../../shared/memoised';
import { loopArea } from '../../../../shared/surface/count';
import { arithmetic } from '../kit/arithmetic';
import { arrow, circleOfRadius, combMarks, curveLine, movingPoint, placesOn, sampled } from '../kit/drawing';
import { bezierExample } from '../kit/examples';
import { bentSegment, degreeOf, EARLY, fewSegments, featuredSegment } from '../kit/needs';
import { boardOf, graphPlot, withinSegment } from '../kit/plots';
import { aligned, coloured, denoised, texNumber, texPoint } from '../kit/tex';
import { circleMarks, featureMarks } from '../parts/curvature-marks';
import { hodographPlot } from '../parts/hodograph';
import { sizeOfCurve } from '../page';
import { withHandles } from '../parts/handles';
import type { LessonCurve, Lesson, Requirement, BoardPlot, SlideContext, Slide, Step } from '../types';

/** Only the segments round t are searched and offset, so that a long chain stays quick. */
const NEARBY_SEGMENTS = 12;

const nearby = ({ chain, index }: SlideContext): Chain =>
  chain.length <= 2 * NEARBY_SEGMENTS
    ? chain
    : chain.slice(Math.max(0, index - NEARBY_SEGMENTS), index + NEARBY_SEGMENTS + 1);

/** Frames at even values of t that keep clear of the ends, where a curve may be at rest. */
const probesOf = memoised((chain: Chain): (Frame & { t: number })[] =>
  sampled(96, (fraction) => 0.02 + 0.96 * fraction).map((t) => ({ ...chainFrameAt(chain, t), t })),
);

/** The probe whose radius of curvature is nearest, as a ratio, to `radius`. */
function probeWithRadius({ chain }: LessonCurve, radius: number): Frame & { t: number } {
  const misfit = (probe: Frame): number => Math.abs(Math.log(probe.radius / radius));
  return probesOf(chain).reduce((best, probe) => (misfit(probe) < misfit(best) ? probe : best));
}

const atVisibleCircle = (curve: LessonCurve): Frame & { t: number } =>
  probeWithRadius(curve, 0.25 * sizeOfCurve(curve));
const tightestBend = (curve: LessonCurve): Frame & { t: number } =>
  probeWithRadius(curve, 1e-6 * sizeOfCurve(curve));

const radiusBetween = (
  wording: string,
  probe: (curve: LessonCurve) => Frame,
  least: number,
  most: number,
): Requirement => ({
  wording,
  holds: (curve) =>
    probe(curve).radius >= least * sizeOfCurve(curve) && probe(curve).radius <= most * sizeOfCurve(curve),
});

const distanceOf = ({ value, size }: SlideContext): number => (value('distance') * size) / 100;

function offsetMarks({ point, normal }: Frame, now: SlideContext): Mark[] {
  const colour = now.palette.series[1];
  const { runs, cusps } = offsetChain(nearby(now), distanceOf(now), now.size / 1000);
  return [
    ...runs.filter((run) => run.length > 0).map((run) => curveLine(run, colour, 2)),
    ...arrow(point, scale(normal, distanceOf(now)), colour, '', 2),
    ...cusps.flatMap((cusp) => [dots([cusp.point], colour, 12, 'ring'), label(cusp.point, 'cusp', colour)]),
  ];
}

/** The curve with whichever overlays are ticked. */
function picture(now: SlideContext): Omit<Slide, 'formulas'> {
  const { palette, shows, size } = now;
  const frame = frameAt(now.segment, now.localT);
  const { point, tangent, normal, centre, radius } = frame;
  const offset = shows('offset') ? offsetMarks(frame, now) : [];
  const comb = shows('comb') ? combMarks(nearby(now), size, () => palette.series[3]) : [];
  const circle = shows('circle') && centre && radius < size ? circleOfRadius(centre, radius) : [];
  const moving = movingPoint(now);
  return {
    ...moving,
    marks: [
      ...comb,
      ...(shows('circle') ? circleMarks(frame, size, palette.series[2]) : []),
      ...(shows('circle') && centre ? [label(centre, 'centre', palette.series[2])] : []),
      ...offset,
      curveLine(now.chain, palette.strip),
      ...(shows('frame')
        ? [tangent, normal].flatMap((unit, i) =>
            arrow(point, scale(unit, 0.2 * size), palette.series[i], 'TN'[i]),
          )
        : []),
    ],
    overPoints: [
      ...(shows('extrema') ? featureMarks(nearby(now), size, palette) : []),
      ...(moving.overPoints ?? []),
    ],
    drawsCurve: true,
    keepInSight: [...placesOn([...offset, ...comb]), ...circle],
  };
}

/** Something that follows from the curvature, over the segment that holds t. */
function curvaturePlot(
  now: SlideContext,
  title: string,
  colour: string,
  of: (curvature: number) => number,
): BoardPlot {
  const most = 60 / (controlSpread(now.segment) || 1);
  const bounded = (t: number): number => Math.max(-most, Math.min(frameAt(now.segment, t).curvature, most));
  const points = sampled(160, (t) => [t, of(denoised(bounded(t), most))]);
  return {
    ...graphPlot(title, [{ points, colour }], now.localT, now.palette),
    tAt: ([t]) => withinSegment(now)(t),
  };
}

function tangentSlide(now: SlideContext): Slide {
  const { segment, localT, palette } = now;
  const { tangent, normal } = frameAt(segment, localT);
  const [blue, orange] = palette.series;
  const n = degreeOf(segment);
  const rule = segment.weights
    ? [
        `A &= \\textstyle\\sum_i w_i B_i^{${n}} P_i, \\quad w = \\sum_i w_i B_i^{${n}}`,
        "C'(t) &= (A' - w'\\,C)\\,/\\,w",
      ]
    : [`D_i &= ${n}\\,(P_{i+1} - P_i)`, `C'(t) &= \\textstyle\\sum_{i=0}^{${n - 1}} B_i^{${n - 1}}(t)\\,D_i`];
  const kind = segment.weights
    ? 'a rational curve of its own'
    : n === 1
      ? 'no more than a point'
      : `a Bézier curve of degree ${n - 1}`;
  return {
    ...picture(now),
    tryThis: withHandles(
      now,
      'Drag a control point until the hodograph passes through its origin. The curve then stops dead there.',
    ),
    text: `The derivative is the velocity of the moving point. Drawn from one origin it traces ${kind}: the hodograph. Its direction is the tangent T, and a quarter turn to the left is the normal N.`,
    formulas: [
      aligned(...rule, `&= ${texPoint(derivativesAt(segment, localT).velocity)}`),
      `${coloured(blue, 'T')} = ${texPoint(tangent, 2)} \\quad ${coloured(orange, 'N')} = ${texPoint(normal, 2)}`,
    ],
    board: boardOf(hodographPlot(now)),
  };
}

function curvatureFormula({ segment, localT, size }: SlideContext): string {
  const curvature = denoised(frameAt(segment, localT).curvature, 1 / size);
  const { factor, equals, result } = arithmetic((shown) => 1 / Math.abs(shown(curvature)));
  return aligned(
    `\\kappa &= \\frac{x'y'' - y'x''}{(x'^2 + y'^2)^{3/2}} = ${factor(curvature)}`,
    `r &= 1/|\\kappa| ${equals} ${result}`,
  );
}

function offsetSlide(now: SlideContext): Slide {
  const colour = now.palette.series[1];
  const distance = distanceOf(now);
  const ratio = distance && 1 - distance * frameAt(now.segment, now.localT).curvature;
  return {
    ...picture(now),
    formulas: [
      aligned(
        `${coloured(colour, 'O')} &= C + d\\,N, \\quad d = ${texNumber(distance)}`,
        `O' &= (1 - d\\,\\kappa)\\,C' = ${texNumber(distance ? ratio : 1)}\\,C'`,
      ),
    ],
    board: boardOf(curvaturePlot(now, '1 − dκ, against t', colour, (curvature) => 1 - distance * curvature)),
  };
}

const BENT = bentSegment(2, 12);
const FEW = fewSegments(2 * NEARBY_SEGMENTS);
const OPEN_HODOGRAPH: Requirement = {
  wording: 'a curve whose hodograph is not squashed flat',
  holds(curve) {
    const derived = hodograph(featuredSegment(curve));
    return (
      Math.abs(loopArea(Float64Array.from(convexHull(derived.points).flat()))) >
      0.12 * controlSpread(derived) ** 2
    );
  },
};
const TIGHT_BEND = bezierExample('10,0 110,15 100,60 10,90');

const STEPS: readonly Step[] = [
  {
    title: 'Tangent and normal',
    text: 'The derivative is the velocity of the moving point.',
    needs: [BENT, OPEN_HODOGRAPH],
    t: EARLY,
    stage: ['profile', 'board'],
    options: { frame: true },
    example: bezierExample('20,15 70,-15 110,80 15,100'),
    slide: tangentSlide,
  },
  {
    title: 'The osculating circle',
    text: 'Of all the circles that touch the curve here, one also bends exactly as much. The curvature κ is 1 over its radius, and is positive in a turn to the left.',
    needs: [radiusBetween('a bend whose circle fits in the pane', atVisibleCircle, 0.1, 0.5)],
    t: (curve) => atVisibleCircle(curve).t,
    options: { frame: true, circle: true },
    tryThis: 'Drag the point to where the curve is nearly straight, and watch the centre run away.',
    slide: (now) => ({
      ...picture(now),
      formulas: [curvatureFormula(now)],
      note:
        frameAt(now.segment, now.localT).radius > now.size
          ? 'Here the curve hardly bends, so the centre is far away.'
          : undefined,
    }),
  },
  {
    title: 'The curvature comb',
    text: 'Each tooth is as long as the curvature at its root is great, and stands on the outside of the bend. Designers read a comb to find bumps that the eye would miss.',
    needs: [BENT, FEW],
    t: EARLY,
    stage: ['profile', 'board'],
    options: { comb: true },
    slide: (now) => ({
      ...picture(now),
      formulas: [curvatureFormula(now)],
      tryThis:
        degreeOf(now.segment) > 2
          ? 'Drag a control point. Wherever this segment makes an S, the comb changes sides and the plot crosses 0.'
          : 'Move t to where the teeth are longest. The plot is furthest from 0 there.',
      board: boardOf(
        curvaturePlot(now, 'The curvature κ, against t', now.palette.series[3], (curvature) => curvature),
      ),
    }),
  },
  {
    title: 'Extrema and inflections',
    text: 'Where the hodograph crosses an axis, x′ or y′ changes sign and the curve turns back: an extremum. Where the comb changes sides, so does the bend: an inflection.',
    needs: [
      FEW,
      OPEN_HODOGRAPH,
      {
        wording: 'a smooth curve with an extremum and an inflection',
        holds: ({ chain }) =>
          chainInflections(chain).length > 0 && [0, 1].some((axis) => chainExtrema(chain, axis).length > 0),
      },
    ],
    t: ({ chain }) => chainExtrema(chain, 0)[0] ?? chainExtrema(chain, 1)[0] ?? 0.4,
    stage: ['profile', 'board'],
    options: { comb: true, extrema: true },
    example: bezierExample('20,10 100,-10 10,30 60,110'),
    slide(now) {
      const { velocity } = derivativesAt(now.segment, now.localT);
      return {
        ...picture(now),
        formulas: [`(x', y') = ${texPoint(velocity)}`, curvatureFormula(now)],
        board: boardOf(hodographPlot(now)),
      };
    },
  },
  {
    title: 'Offset curves',
    text: 'Step a distance d along every normal. Wherever d passes the radius of curvature on the inside of a bend, the offset stops at a cusp and runs backwards. A thick wall meets the same trouble.',
    needs: [
      BENT,
      FEW,
      radiusBetween('a bend that is tighter than the offset', tightestBend, 0.05, 0.27),
      {
        wording: 'a tight bend that is well away from the ends',
        holds: (curve) => Math.abs(tightestBend(curve).t - 0.5) < 0.25,
      },
    ],
    t: (curve) => tightestBend(curve).t,
    stage: ['profile', 'board'],
    options(curve) {
      const { radius, curvature } = tightestBend(curve);
      return {
        offset: true,
        distance: (curvature < 0 ? -1 : 1) * Math.min(50, Math.round((185 * radius) / sizeOfCurve(curve))),
      };
    },
    tryThis:
      'Bring d towards 0 until this bend’s cusps are just gone. Its size is then the bend’s smallest radius.',
    slide: offsetSlide,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    {
      name: 'distance',
      label: 'd, % of size',
      range: () => ({ min: -50, max: 50, step: 1 }),
      initial: 40,
      under: 'offset',
    },
    { name: 'frame', label: 'T and N', isAlwaysOffered: true },
    { name: 'circle', label: 'Circle', isAlwaysOffered: true },
    { name: 'comb', label: 'Comb', isAlwaysOffered: true },
    { name: 'extrema', label: 'Extrema', isAlwaysOffered: true },
    { name: 'offset', label: 'Offset', isAlwaysOffered: true },
  ],
  tryThis: 'Move t. Each time the arrow in the hodograph crosses an axis, the point passes a square.',
  example: TIGHT_BEND,
};
