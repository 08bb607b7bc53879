import { pointAt } from '../../../shared/curve/de-casteljau';
import { raiseDegree, reduceDegree } from '../../../shared/curve/degree';
import { evenParameters } from '../../../shared/curve/fit-segment';
import type { Bezier } from '../../../shared/curve/types';
import { distance, lerp } from '../../../shared/curve/vector';
import { label, line } from '../../../shared/figure/marks';
import { curveLine, degreeOf, pointMarker, polygonOf } from '../drawing';
import { suggest } from '../suggestions';
import { aligned, coloured, subscript, texNumber, texPoint } from '../tex';
import type { Lesson, LessonView, Situation, Step } from '../types';

const MOST_LABELLED = 8;

const STEPS: readonly Step[] = [
  {
    title: 'One more point',
    text: 'A curve of degree n is also one of degree n + 1. Each new control point divides a leg of the old polygon, so corners are cut off and the curve does not move at all.',
    options: { raise: 1 },
  },
  {
    title: 'And more',
    text: 'Raising can go on for ever. Each round gives another point to pull on, and still the curve is the same.',
    options: { raise: 4 },
  },
  {
    title: 'The polygon closes in',
    text: 'The polygon tends to the curve, but slowly: twice the degree only halves the gap. Splitting does far better.',
    options: { raise: 30 },
  },
  {
    title: 'Going back down',
    text: 'With one point fewer, the best that can be had is a near miss, unless the curve was a raised one to begin with. The hatching shows what is lost.',
    options: { lower: 1 },
  },
];

const repeated = (curve: Bezier, times: number, change: (curve: Bezier) => Bezier): Bezier =>
  times === 0 ? curve : repeated(change(curve), times - 1, change);

function raising({ segment, palette, value }: Situation): LessonView {
  const before = repeated(segment, value('raise') - 1, raiseDegree);
  const after = raiseDegree(before);
  const degree = degreeOf(after);
  const [colour, earlier] = palette.series;
  const gap = Math.max(...after.points.map((point, i) => distance(point, pointAt(segment, i / degree))));
  return {
    marks: [
      line(before.points, before === segment ? palette.muted : earlier, 1.2, 'dashed'),
      curveLine([segment], palette.strip),
      ...polygonOf(after, colour, degree > 12 ? 5 : 8),
      ...(degree <= MOST_LABELLED
        ? after.points.map((point, i) => label(point, `Q${subscript(i)}`, colour))
        : []),
    ],
    formulas: [
      `${coloured(colour, 'Q_i')} = \\tfrac{i}{${degree}}\\,P_{i-1} + \\left(1 - \\tfrac{i}{${degree}}\\right) P_i${segment.weights ? '\\quad\\text{(weighted)}' : ''}`,
      aligned(
        `${coloured(colour, 'Q_1')} &= ${texPoint(after.points[1])}`,
        `\\text{degree} &= ${degreeOf(segment)} \\to ${degree}`,
        `\\max_i |Q_i - C(i/${degree})| &= ${texNumber(gap)}`,
      ),
    ],
  };
}

function lowering({ segment, size, palette, value }: Situation): LessonView {
  const reduced = repeated(
    segment,
    Math.min(value('lower'), degreeOf(segment) - 1),
    (curve) => reduceDegree(curve).curve,
  );
  const colour = palette.series[1];
  const pairs = evenParameters(41).map((t) => [pointAt(segment, t), pointAt(reduced, t)]);
  const worst = pairs.reduce((most, pair) =>
    distance(pair[0], pair[1]) > distance(most[0], most[1]) ? pair : most,
  );
  const loss = distance(worst[0], worst[1]) < 1e-9 * size ? 0 : distance(worst[0], worst[1]);
  return {
    marks: [
      ...pairs.map((pair) => line(pair, palette.series[3], 1)),
      curveLine([segment], palette.strip),
      ...polygonOf(reduced, colour),
      curveLine([reduced], colour),
      label(lerp(worst[0], worst[1], 0.5), loss ? 'largest loss' : 'nothing lost', palette.series[3]),
    ],
    formulas: [
      aligned(
        `\\text{degree} &= ${degreeOf(segment)} \\to ${degreeOf(reduced)}`,
        `\\max_t |C(t) - ${coloured(colour, 'R(t)')}| &\\approx ${texNumber(loss)}`,
      ),
    ],
  };
}

export const elevation: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'raise', label: 'Raise by', range: () => ({ min: 1, max: 60, step: 1 }) },
    {
      name: 'lower',
      label: 'Lower by',
      range: ({ segment }) => ({ min: 1, max: Math.max(1, Math.min(20, degreeOf(segment) - 1)), step: 1 }),
    },
  ],
  tryThis: 'Press ] to raise your own curve, and go to the last step: nothing is lost. Now move one point.',
  suggestion: suggest('Use a wavy quartic', '15,0 90,15 0,50 85,80 25,100'),
  view: (now) => ({
    ...(now.step < STEPS.length - 1 ? raising(now) : lowering(now)),
    overPoints: pointMarker(pointAt(now.segment, now.localT), now.palette),
    drawsCurve: now.chain.length === 1,
    surface: { ringAt: now.t },
  }),
};
