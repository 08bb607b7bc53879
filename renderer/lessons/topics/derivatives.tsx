import type { JSX } from 'preact';
import { pointAt } from '../../../shared/curve/de-casteljau';
import { derivativesAt, hodograph } from '../../../shared/curve/derivatives';
import { frameAt, inflections, type Frame } from '../../../shared/curve/frame';
import { offsetChain } from '../../../shared/curve/offset';
import { extrema } from '../../../shared/curve/tangent';
import type { Chain } from '../../../shared/curve/types';
import { add, norm, scale, type Vec } from '../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../shared/figure/marks';
import { tracePoints } from '../../profile/curve-marks';
import { combMarks, curveLine, degreeOf, pointMarker } from '../drawing';
import { PlanePlot } from '../plots';
import { suggest } from '../suggestions';
import { aligned, coloured, texNumber, texPoint } from '../tex';
import type { Lesson, LessonView, Situation, Step } from '../types';

/** Only the segments round t are searched and offset, so that a long chain stays quick. */
const NEARBY_SEGMENTS = 12;

const STEPS: readonly Step[] = [
  {
    title: 'Tangent and normal',
    text: 'The derivative is the velocity of the moving point. Drawn from one origin it traces a Bézier curve of its own, the hodograph. Its direction is the tangent T; a quarter turn to the left is the normal N.',
    options: { frame: true },
  },
  {
    title: 'The osculating circle',
    text: 'Of all the circles that touch the curve here, one also bends exactly as much. The curvature κ is 1 over its radius, and is positive in a turn to the left.',
    options: { frame: true, circle: true },
  },
  {
    title: 'The curvature comb',
    text: 'Each tooth is as long as the curvature at its root. Designers read a comb to find bumps that the eye would miss.',
    options: { comb: true },
  },
  {
    title: 'Extrema and inflections',
    text: 'Where the hodograph crosses an axis, the curve is level or upright: an extremum. Where the comb changes sides, the curvature is 0: an inflection.',
    options: { comb: true, extrema: true },
  },
  {
    title: 'Offset curves',
    text: 'Step a distance d along every normal. Where d passes the radius of curvature, the offset stops at a cusp and runs backwards. A thick wall meets the same trouble in a tight bend.',
    options: { offset: true },
  },
];

const nearby = ({ chain, index }: Situation): Chain =>
  chain.slice(Math.max(0, index - NEARBY_SEGMENTS), index + NEARBY_SEGMENTS + 1);

const distanceOf = ({ value, size }: Situation): number => (value('distance') * size) / 100;

function frameMarks({ point, tangent, normal }: Frame, { size, palette }: Situation): Mark[] {
  return [tangent, normal].flatMap((direction, i) => {
    const tip = add(point, scale(direction, 0.22 * size));
    return [line([point, tip], palette.series[i], 2.5, 'arrow'), label(tip, 'TN'[i], palette.series[i])];
  });
}

function circleMarks(
  { point, tangent, normal, centre, radius, curvature }: Frame,
  { size, palette }: Situation,
): Mark[] {
  const colour = palette.series[2];
  // Walked outward from the point, so that a huge circle is still smooth where it is seen, and a straight line is its limit.
  const reach = Math.min(Math.PI * radius, 4 * size);
  const arc = Array.from({ length: 129 }, (_, k): Vec => {
    const along = reach * (k / 64 - 1);
    const [ahead, aside] =
      centre && radius > 0
        ? [Math.sin(along * curvature) / curvature, (1 - Math.cos(along * curvature)) / curvature]
        : [along, 0];
    return add(point, add(scale(tangent, ahead), scale(normal, aside)));
  });
  return [
    line(arc, colour, 2),
    ...(centre
      ? [
          line([point, centre], colour, 1.2, 'dashed'),
          dots([centre], colour, 7),
          label(centre, 'centre', colour),
        ]
      : []),
  ];
}

function specialPoints(now: Situation): Mark[] {
  const [turnColour, bendColour] = [now.palette.series[4], now.palette.series[0]];
  return nearby(now).flatMap((segment) => [
    ...extrema(segment).flatMap((places, axis) =>
      places
        .map((t) => pointAt(segment, t))
        .flatMap((at) => [dots([at], turnColour, 10, 'square'), label(at, `${'xy'[axis]}′ = 0`, turnColour)]),
    ),
    ...inflections(segment)
      .map((t) => pointAt(segment, t))
      .flatMap((at) => [dots([at], bendColour, 10, 'diamond'), label(at, 'κ = 0', bendColour)]),
  ]);
}

function offsetMarks({ point, normal }: Frame, now: Situation): Mark[] {
  const colour = now.palette.series[1];
  const { runs, cusps } = offsetChain(nearby(now), distanceOf(now), now.size / 1000);
  return [
    ...runs.filter((run) => run.length > 0).map((run) => curveLine(run, colour, 2)),
    line([point, add(point, scale(normal, distanceOf(now)))], colour, 2, 'arrow'),
    ...cusps.flatMap((cusp) => [dots([cusp.point], colour, 12, 'ring'), label(cusp.point, 'cusp', colour)]),
  ];
}

function Hodograph({ now: { segment, palette }, velocity }: { now: Situation; velocity: Vec }): JSX.Element {
  const derived = hodograph(segment);
  const path = derived.points.length > 1 ? tracePoints([derived]) : derived.points;
  const controls = degreeOf(segment) <= 6 && !segment.weights ? derived.points : [];
  const far = 10 * Math.max(...path.map(norm));
  const marks = [
    line(
      [
        [-far, 0],
        [far, 0],
      ],
      palette.axis,
      1,
    ),
    line(
      [
        [0, -far],
        [0, far],
      ],
      palette.axis,
      1,
    ),
    line(controls, palette.polygon, 1),
    dots(controls, palette.point, 5),
    line(path, palette.strip, 2),
    line([[0, 0], velocity], palette.series[0], 2.5, 'arrow'),
    label(velocity, 'C′(t)', palette.series[0]),
    label([0, 0], '0', palette.muted),
  ];
  return (
    <PlanePlot label="The hodograph" marks={marks} points={[[0, 0], ...path, ...controls]} height={150} />
  );
}

function formulaFor(now: Situation, frame: Frame, velocity: Vec): string {
  const { step, segment, palette } = now;
  const [blue, orange] = palette.series;
  if (step === 0) {
    return aligned(
      `C'(t) &= ${segment.weights ? '' : `${degreeOf(segment)} \\textstyle\\sum_i B_i(t)\\,(P_{i+1}-P_i) \\\\ &= `}${texPoint(velocity)}`,
      `${coloured(blue, 'T')} &= ${texPoint(frame.tangent, 2)} \\quad ${coloured(orange, 'N')} = ${texPoint(frame.normal, 2)}`,
    );
  }
  if (step === STEPS.length - 1) {
    const turning = 1 - distanceOf(now) * frame.curvature;
    return aligned(
      `${coloured(orange, 'O')} &= C + d\\,N, \\quad d = ${texNumber(distanceOf(now))}`,
      `O' &= (1 - d\\,\\kappa)\\,C' = ${texNumber(Number.isNaN(turning) ? 1 : turning)}\\,C'`,
    );
  }
  return aligned(
    `\\kappa &= \\frac{x'y'' - y'x''}{(x'^2 + y'^2)^{3/2}} = ${texNumber(frame.curvature)}`,
    `r &= 1/|\\kappa| = ${texNumber(frame.radius)}`,
  );
}

function view(now: Situation): LessonView {
  const { segment, localT, palette, shows } = now;
  const frame = frameAt(segment, localT);
  const { velocity } = derivativesAt(segment, localT);
  const offset = shows('offset') ? offsetMarks(frame, now) : [];
  return {
    marks: [
      ...(shows('comb') ? combMarks(nearby(now), now.size, () => palette.series[3]) : []),
      ...(shows('circle') ? circleMarks(frame, now) : []),
      ...offset,
      curveLine(now.chain, palette.strip),
      ...(shows('frame') ? frameMarks(frame, now) : []),
      ...(shows('extrema') ? specialPoints(now) : []),
    ],
    overPoints: pointMarker(frame.point, palette),
    drawsCurve: true,
    keepInSight: offset.flatMap((mark) => (mark.kind === 'line' ? mark.points : [])),
    formulas: [formulaFor(now, frame, velocity)],
    board: <Hodograph now={now} velocity={velocity} />,
    surface: { ringAt: now.t },
  };
}

export const derivatives: Lesson = {
  steps: () => STEPS,
  controls: [
    {
      name: 'distance',
      label: 'd, % of size',
      range: () => ({ min: -50, max: 50, step: 1 }),
      initial: 40,
      under: 'offset',
    },
    { name: 'frame', label: 'T and N' },
    { name: 'circle', label: 'Circle' },
    { name: 'comb', label: 'Comb' },
    { name: 'extrema', label: 'Extrema' },
    { name: 'offset', label: 'Offset' },
  ],
  tryThis: 'Drag until the hodograph passes through its origin. The curve then stops dead, at a cusp.',
  suggestion: suggest('Use a tight bend', '10,0 120,45 -30,40 45,100'),
  view,
};
