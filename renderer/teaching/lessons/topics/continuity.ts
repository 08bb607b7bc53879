import { chainPointAt, startOf } from '../../../../shared/curve/chain';
import type { ContinuityClass } from '../../../../shared/curve/continuity';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import { derivativesAt } from '../../../../shared/curve/derivatives';
import { frameAt } from '../../../../shared/curve/frame';
import type { Bezier } from '../../../../shared/curve/types';
import { add, distance, norm, scale, type Vec } from '../../../../shared/curve/vector';
import type { Design } from '../../../../shared/document/document';
import { insertAt } from '../../../../shared/document/edit/point-edits';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { formatNumber } from '../../../kit/numbers';
import { arrow, combMarks, curveLine, placesOn, sampled, sliderOn, smoothSurface } from '../kit/drawing';
import { chainOfText, exampleOf } from '../kit/examples';
import { fewSegments } from '../kit/needs';
import { boardOf, graphPlot, type Graph } from '../kit/plots';
import { aligned, coloured, denoised, texNumber, texPoint } from '../kit/tex';
import { circleMarks } from '../parts/curvature-marks';
import { hasJoins, isAtRest, joinNear, joinsOf, ownParameter, type GradedJoin } from '../parts/joins';
import type { Board, LessonCurve, Lesson, SlideContext, Slide, Step } from '../types';

/** All have the same first segment. Corner joins leave each handle free to be dragged alone. */
function joinExample(second: string): Design {
  const profile = chainOfText('20,0 30,15 50,30 50,50', second);
  const points = profile.points.map((point) => (point.join ? { ...point, join: 'corner' as const } : point));
  return exampleOf({ ...profile, points });
}

/** One arrow for each side, to one scale. Equal ones lie on each other, so the first is drawn broader. */
function arrowPair(
  { pair }: GradedJoin,
  vectors: readonly Vec[],
  name: string,
  { size, palette }: SlideContext,
): Mark[] {
  const factor = (0.36 * size) / (Math.max(...vectors.map(norm)) || 1);
  const areApart = factor * distance(vectors[0], vectors[1]) > 0.02 * size;
  return vectors.flatMap((vector, side) =>
    arrow(
      startOf(pair[1]),
      scale(vector, factor),
      palette.series[side],
      areApart ? name + '₋₊'[side] : side ? name : '',
      side ? 2 : 4.5,
    ),
  );
}

/** Dots at equal steps of the parameter, outward from the join. */
function parameterTicks({ pair, durations }: GradedJoin, { palette }: SlideContext): Mark {
  const step = Math.max(...durations) / 8;
  const places = pair.flatMap((segment, side) =>
    sampled(8, (fraction) => (8 * fraction * step) / durations[side])
      .filter((t) => t <= 1 + 1e-9)
      .map((t) => pointAt(segment, side ? Math.min(t, 1) : Math.max(1 - t, 0))),
  );
  return dots(places, palette.ink, 6);
}

function overlays(join: GradedJoin, now: SlideContext): Mark[] {
  const { shows, size, palette } = now;
  const sides = [join.arriving, join.leaving];
  const place = startOf(join.pair[1]);
  const tangents = sides.map(({ tangent }, side) =>
    line(
      [-0.3, 0.3].map((along) => add(place, scale(tangent, along * size))),
      palette.series[side],
      1.5,
      'dashed',
    ),
  );
  const circles = join.pair.flatMap((segment, side) =>
    circleMarks(frameAt(segment, 1 - side), size, palette.series[side]),
  );
  return [
    ...(shows('comb') ? combMarks(join.pair, size, (side) => palette.series[side]) : []),
    ...(shows('tangents') ? tangents : []),
    ...(shows('circles') ? circles : []),
    ...join.pair.map((segment, side) => curveLine([segment], palette.series[side], 3.5)),
    ...(shows('velocities')
      ? [
          parameterTicks(join, now),
          ...arrowPair(
            join,
            sides.map(({ velocity }) => velocity),
            'C′',
            now,
          ),
        ]
      : []),
    ...(shows('accelerations')
      ? arrowPair(
          join,
          sides.map(({ acceleration }) => acceleration),
          'C″',
          now,
        )
      : []),
  ];
}

type ComparisonRow = 'parameter' | 'angle' | 'velocity' | 'curvature' | 'acceleration';

function rowsOf(
  { arriving, leaving, holds, angle, u, durations }: GradedJoin,
  { palette, size }: SlideContext,
): Record<ComparisonRow, string> {
  const [first, second] = palette.series;
  const compare = (symbol: string, [a, b]: string[], agree: boolean): string =>
    `${symbol}:&\\ ${coloured(first, a)} ${a === b ? '=' : agree ? '\\approx' : '\\ne'} ${coloured(second, b)}`;
  const sides = [arriving, leaving];
  const rounded = (vector: Vec): string =>
    texPoint(vector.map((value) => denoised(value, size / Math.max(...durations) ** 2)));
  return {
    parameter: `u:&\\ ${coloured(first, texNumber(u - durations[0]))} \\to ${texNumber(u)} \\to ${coloured(second, texNumber(u + durations[1]))}`,
    angle: `\\text{angle}:&\\ ${((angle * 180) / Math.PI).toFixed(1)}^\\circ`,
    velocity: compare(
      'dC/du',
      sides.map(({ velocity }) => rounded(velocity)),
      holds.C1,
    ),
    curvature: compare(
      '\\kappa',
      sides.map(({ curvature }) => texNumber(denoised(curvature, 1 / size))),
      holds.G2,
    ),
    acceleration: compare(
      'd^2C/du^2',
      sides.map(({ acceleration }) => rounded(acceleration)),
      holds.C2,
    ),
  };
}

/** Something of each side, against the curve's own parameter. */
function sideGraphs(
  { pair, durations, u }: GradedJoin,
  now: SlideContext,
  of: (segment: Bezier, t: number, duration: number) => number,
): Graph[] {
  return pair.map((segment, side) => ({
    points: sampled(40, (t) => [u + (t + side - 1) * durations[side], of(segment, t, durations[side])]),
    colour: now.palette.series[side],
  }));
}

function speedBoard(join: GradedJoin, now: SlideContext): Board {
  const graphs = sideGraphs(
    join,
    now,
    (segment, t, duration) => norm(derivativesAt(segment, t).velocity) / duration,
  );
  return boardOf(graphPlot('The speed |dC/du|, against u', graphs, join.u, now.palette));
}

function accelerationBoard(join: GradedJoin, now: SlideContext): Board {
  const plots = [0, 1].map((axis) => {
    const graphs = sideGraphs(
      join,
      now,
      (segment, t, duration) =>
        denoised(derivativesAt(segment, t).acceleration[axis], now.size) / duration ** 2,
    );
    return graphPlot(`d²${'xy'[axis]}/du², against u`, graphs, join.u, now.palette);
  });
  return boardOf(...plots);
}

function joinSlide(
  now: SlideContext,
  rows: readonly ComparisonRow[],
  board?: (join: GradedJoin, now: SlideContext) => Board,
): Slide {
  const { chain, palette, profile, t } = now;
  const join = joinNear(now, t);
  const place = startOf(join.pair[1]);
  const written = rowsOf(join, now);
  const marks = overlays(join, now);
  const runner = chainPointAt(chain, t);
  const isCut = !hasJoins(now);
  return {
    marks: [curveLine(chain, palette.strip, 1.5), ...marks],
    overPoints: [
      dots([runner], palette.ink, 9),
      dots([place], palette.ink, 20, 'ring'),
      label(place, join.name, palette.ink),
    ],
    drawsCurve: true,
    keepInSight: placesOn(marks).filter((point) => distance(point, place) < now.size),
    handles: [sliderOn(chain, runner)],
    formulas: [aligned(...rows.map((row) => written[row]))],
    summary: { kind: 'grades', holds: join.holds, name: join.name },
    note: isCut
      ? 'This curve has no join, so it is cut at t. Its own parameter runs on through the cut.'
      : isAtRest(join)
        ? 'The velocity is 0 here, so C1 and C2 say nothing about the shape.'
        : undefined,
    slider: { ...ownParameter(now), note: `the join is at u = ${formatNumber(join.u, 3)}` },
    board: board?.(join, now),
    surface: { shape: smoothSurface(chain, now.axis), zebra: now.shows('stripes'), rings: [join.t] },
    actions: isCut
      ? [
          {
            label: 'Split the curve here',
            change: () => ({ profile: insertAt(profile, join.t).profile, t: 0.5 }),
          },
        ]
      : [],
  };
}

/** A step is about a join that has its grade and none of those that would hide the point. */
function gradeStep(
  grade: ContinuityClass,
  not: readonly ContinuityClass[],
  step: Omit<Step, 'needs' | 't'>,
): Step {
  const find = (curve: LessonCurve): GradedJoin | undefined =>
    joinsOf(curve).find(
      ({ holds, angle }) =>
        holds[grade] && not.every((other) => !holds[other]) && (grade === 'C0' ? angle > 0.25 : holds.G1),
    );
  const wording =
    grade === 'C0'
      ? 'a join with a corner'
      : `a ${grade} join${not.length > 0 ? ` that is not ${not.join(' or ')}` : ''}`;
  return {
    ...step,
    needs: [{ wording, holds: (curve) => find(curve) !== undefined }, fewSegments(8)],
    t: (curve) => find(curve)?.t ?? 0.5,
  };
}

const CORNER = joinExample('50,50 25,55 20,85 35,105');

const STEPS: readonly Step[] = [
  gradeStep('C0', ['G1'], {
    title: 'C0: they meet',
    text: 'C0 asks only that two segments share a point. If their tangents differ there, the surface gets a crease, and reflected stripes break off at its ring.',
    options: { tangents: true, stripes: true },
    example: CORNER,
    slide: (now) => joinSlide(now, ['angle']),
  }),
  gradeStep('G1', ['C1', 'G2'], {
    title: 'G1: one tangent',
    text: 'G1 asks for one tangent: put the two handles in line, and the crease is gone. The stripes then meet, but with a kink for as long as the curvature jumps. The speed may jump too.',
    options: { tangents: true, velocities: true, stripes: true },
    tryThis: 'Slide a point beside the join along the tangent, until the two arrows are equally long: C1.',
    example: joinExample('50,50 50,90 80,85 75,112'),
    slide: (now) => joinSlide(now, ['angle', 'velocity', 'curvature']),
  }),
  gradeStep('C1', ['G2'], {
    title: 'C1: one velocity',
    text: 'C1 asks for one velocity in the curve’s own parameter u. The dots are at equal steps of u, and at a C1 join their spacing carries on. That matters for motion; the shape need be no smoother.',
    stage: ['profile', 'board'],
    options: { velocities: true },
    tryThis: 'Tick Comb, and drag the second point from the join until the comb has no step: G2.',
    example: joinExample('50,50 50,70 80,75 70,105'),
    slide: (now) => joinSlide(now, ['parameter', 'velocity', 'curvature'], speedBoard),
  }),
  gradeStep('G2', ['C1'], {
    title: 'G2: one curvature',
    tryThis: 'Drag the second point from the join, and watch the two circles part.',
    text: 'G2 asks that both sides bend alike, whatever their speeds. They then have one osculating circle, the comb has no step, and the stripes flow through the ring. Car bodies are made this way.',
    options: { comb: true, circles: true, stripes: true },
    example: joinExample('50,50 50,60 45,85 15,100'),
    slide: (now) => joinSlide(now, ['angle', 'curvature', 'velocity']),
  }),
  gradeStep('C2', [], {
    title: 'C2: one acceleration',
    tryThis: 'Drag the second point from the join. Which grades are lost, and which stay?',
    text: 'C2 asks for one velocity and one acceleration in u. Where that velocity is not zero, it includes all the rest. A cubic B-spline is C2 at every simple knot, however its knots are spaced.',
    stage: ['profile', 'board'],
    options: { accelerations: true },
    example: joinExample('50,50 50,70 30,95 45,115'),
    slide: (now) => joinSlide(now, ['parameter', 'velocity', 'acceleration'], accelerationBoard),
  }),
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'tangents', label: 'Tangents' },
    { name: 'circles', label: 'Circles' },
    { name: 'accelerations', label: 'Accelerations' },
    { name: 'velocities', label: 'Velocities', isAlwaysOffered: true },
    { name: 'comb', label: 'Comb', isAlwaysOffered: true },
    { name: 'stripes', label: 'Stripes' },
  ],
  tryThis: 'Drag a point beside the join until the two tangents are one line: G1.',
  example: CORNER,
};
