import { pointAt } from '../../../../shared/curve/de-casteljau';
import { raiseDegree, reduceDegree } from '../../../../shared/curve/degree';
import { evenParameters } from '../../../../shared/curve/fit-segment';
import type { Bezier } from '../../../../shared/curve/types';
import { distance } from '../../../../shared/curve/vector';
import { raiseProfile } from '../../../../shared/document/edit/point-edits';
import { toChainProfile } from '../../../../shared/document/edit/transform';
import { segmentIndices } from '../../../../shared/document/kinds/chain/profile';
import type { Profile } from '../../../../shared/document/profile';
import { dots, label, line } from '../../../../shared/figure/marks';
import { memoised } from '../../../../shared/memoised';
import { mixing } from '../kit/arithmetic';
import { curveLine, movingPoint, polygonOf } from '../kit/drawing';
import { bezierExample } from '../kit/examples';
import {
  bentSegment,
  degreeOf,
  EARLY,
  essential,
  highestDegree,
  inFeaturedSegment,
  UNWEIGHTED,
} from '../kit/needs';
import { segmentChooser } from '../kit/slider';
import { aligned, coloured, denoised, subscript, texNumber } from '../kit/tex';
import { convergenceTable, gapMarks, polygonGap } from '../parts/convergence';
import type { Lesson, SlideContext, Slide, Step } from '../types';

const MOST_RAISES = 60;

const repeated = (curve: Bezier, times: number, change: (curve: Bezier) => Bezier): Bezier =>
  times === 0 ? curve : repeated(change(curve), times - 1, change);

const raisedOnce = memoised(raiseDegree);

const degreeLine = (from: Bezier, to: Bezier): string =>
  `\\text{degree } ${degreeOf(from)} \\to ${degreeOf(to)}`;

/** The last round of raising, with the one new point nearest to t worked out from the two old ones beside it. */
function raising(now: SlideContext): Slide {
  const { chain, segment, localT, palette, value } = now;
  const before = repeated(segment, value('raise') - 1, raisedOnce);
  const after = raisedOnce(before);
  const degree = degreeOf(after);
  const [colour, earlier] = palette.series;
  const i = Math.min(Math.max(Math.round(localT * degree), 1), degree - 1);
  const [from, to] = [before.points[i - 1], before.points[i]];
  const fraction = ((i / degree) * (before.weights?.[i - 1] ?? 1)) / (after.weights?.[i] ?? 1);
  const { factor, equals, result } = mixing(to, from, fraction);
  const moving = movingPoint(now);
  return {
    ...moving,
    marks: [
      curveLine(chain, palette.strip),
      line(before.points, earlier, 1.2, 'dashed'),
      line([from, to], earlier, 3),
      ...polygonOf(after, colour, degree > 12 ? 5 : 8),
    ],
    overPoints: [
      ...(moving.overPoints ?? []),
      dots([from, to], earlier, 13, 'ring'),
      label(after.points[i], `Q${subscript(i)}`, colour),
      label(from, `P${subscript(i - 1)}`, earlier),
      label(to, `P${subscript(i)}`, earlier),
    ],
    drawsCurve: true,
    note:
      before === segment
        ? undefined
        : `P is the dashed polygon of degree ${degree - 1}, from the round before.`,
    formulas: [
      aligned(
        segment.weights
          ? `v_i ${coloured(colour, 'Q_i')} &= \\tfrac{i}{${degree}}\\,w_{i-1} ${coloured(earlier, 'P_{i-1}')} + \\left(1 - \\tfrac{i}{${degree}}\\right) w_i ${coloured(earlier, 'P_i')}`
          : `${coloured(colour, 'Q_i')} &= \\tfrac{i}{${degree}}\\,${coloured(earlier, 'P_{i-1}')} + \\left(1 - \\tfrac{i}{${degree}}\\right) ${coloured(earlier, 'P_i')}`,
        ...(segment.weights
          ? [`v_i &= \\tfrac{i}{${degree}}\\,w_{i-1} + \\left(1 - \\tfrac{i}{${degree}}\\right) w_i`]
          : []),
        `${coloured(colour, `Q_{${i}}`)} &= ${factor(fraction)}\\,${coloured(earlier, factor(from))} + ${factor(1 - fraction)}\\,${coloured(earlier, factor(to))}`,
        `&${equals} ${coloured(colour, result)}`,
      ),
      degreeLine(segment, after),
    ],
  };
}

function closingIn({ chain, index, segment, palette, value }: SlideContext): Slide {
  const own = degreeOf(segment);
  const raised = repeated(segment, value('raise'), raisedOnce);
  const degrees = [1, 2, 4, 8, 16]
    .map((factor) => factor * own)
    .filter((degree) => degree <= own + MOST_RAISES);
  const rows = degrees.map(
    (degree) => [degree, polygonGap(repeated(segment, degree - own, raisedOnce))] as const,
  );
  return {
    marks: [
      curveLine(chain, palette.strip),
      ...polygonOf(raised, palette.series[0], 5),
      ...gapMarks([raised], palette.series[3]),
    ],
    drawsCurve: true,
    slider: segmentChooser(chain, index),
    formulas: [`${degreeLine(segment, raised)}, \\quad \\text{gap} = ${texNumber(polygonGap(raised))}`],
    board: convergenceTable('Degree', rows),
  };
}

/** As a chain, since a spline of a higher degree would be another curve. */
function withSegmentRaised({ profile, index }: SlideContext): Profile {
  const chain = toChainProfile(profile);
  return raiseProfile(chain, segmentIndices(chain)[index].slice(0, 2)).profile;
}

function lowering(now: SlideContext): Slide {
  const { chain, segment, size, palette, value } = now;
  const base = { ...movingPoint(now), marks: [curveLine(chain, palette.strip)], drawsCurve: true };
  if (degreeOf(segment) === 1)
    return {
      ...base,
      text: 'The segment at this t is a straight line, which has the lowest degree already. Move t to a bent one.',
      formulas: [],
    };
  const reduced = repeated(segment, value('lower'), (curve) => reduceDegree(curve).curve);
  const colour = palette.series[1];
  const pairs = evenParameters(41).map((t) => [pointAt(segment, t), pointAt(reduced, t)]);
  const worst = pairs.reduce((most, pair) =>
    distance(pair[0], pair[1]) > distance(most[0], most[1]) ? pair : most,
  );
  const loss = denoised(distance(worst[0], worst[1]), size);
  return {
    ...base,
    marks: [
      ...pairs.map((pair) => line(pair, palette.series[3], 1)),
      ...base.marks,
      ...polygonOf(reduced, colour),
      curveLine([reduced], colour),
      label(pointAt(reduced, 0.85), 'R', colour),
      line(worst, palette.series[3], 3),
      label(worst[0], loss ? 'largest loss' : 'nothing lost', palette.series[3]),
    ],
    keepInSight: reduced.points,
    actions: [
      {
        label: 'Raise this segment',
        change: () => ({ profile: withSegmentRaised(now), options: { lower: 1 } }),
      },
    ],
    formulas: [
      degreeLine(segment, reduced),
      `\\max_t |C(t) - ${coloured(colour, 'R(t)')}| \\approx ${texNumber(loss)}`,
    ],
  };
}

const RAISABLE = essential({
  wording: 'a curve of degree 400 or less',
  holds: ({ chain }) => highestDegree(chain) <= 400,
});
const COMMON = {
  needs: [RAISABLE, bentSegment(2, 6), UNWEIGHTED],
  t: inFeaturedSegment(0.3),
  slide: raising,
};

const STEPS: readonly Step[] = [
  {
    ...COMMON,
    title: 'One more point',
    text: 'A curve of degree n is also one of degree n + 1. Each new control point Q divides a leg of the old polygon P, so corners are cut off and the curve does not move at all.',
    options: { raise: 1 },
  },
  {
    ...COMMON,
    title: 'And more',
    text: 'Raising can go on for ever. Each round cuts the corners of the round before and gives another point to pull on, and still the curve is the same.',
    options: { raise: 4 },
  },
  {
    ...COMMON,
    title: 'The polygon closes in',
    text: 'The polygon tends to the curve, but slowly: twice the degree leaves about half of any gap. Splitting does far better.',
    stage: ['profile', 'board'],
    options: { raise: 21 },
    tryThis: 'Raise the degree as far as it goes. Is the gap gone?',
    slide: closingIn,
  },
  {
    title: 'Going back down',
    text: 'With fewer points, only a near miss R can be had, unless the segment had been raised by at least as much. The hatching shows what is lost.',
    needs: [
      essential({ wording: 'a segment of degree 2 or more', holds: ({ chain }) => highestDegree(chain) > 1 }),
      bentSegment(3, 12),
    ],
    t: EARLY,
    options: { lower: 1 },
    tryThis: 'Press Raise this segment. One degree down, nothing is then lost. Now move one of its handles.',
    slide: lowering,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'raise', label: 'Raise by', range: () => ({ min: 1, max: MOST_RAISES, step: 1 }) },
    {
      name: 'lower',
      label: 'Lower by',
      range: ({ segment }) => ({ min: 1, max: Math.max(1, Math.min(20, degreeOf(segment) - 1)), step: 1 }),
    },
  ],
  tryThis: 'Drag the point on the curve. The formula follows it from leg to leg.',
  example: bezierExample('15,0 90,15 0,50 85,80 25,100'),
};
