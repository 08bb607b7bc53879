import { norm } from '../../../../shared/curve/vector';
import { isClosed } from '../../../../shared/document/points';
import { sampled } from '../kit/drawing';
import { bezierExample, pointsExample } from '../kit/examples';
import { degreeOf, EARLY, essential, fewSegments, featuredSegment } from '../kit/needs';
import { sizeOfCurve } from '../page';
import { FORM_LABELS, hermiteVectors } from '../parts/cubic-forms';
import type { Lesson, Requirement, Step } from '../types';
import {
  asBezierSlide,
  catmullRomSlide,
  centripetalSlide,
  hermiteSlide,
  selfIntersectionsOf,
  matrixSlide,
} from '../parts/hermite-splines';
import { lagrangeSlide, largestSwing, interpolatedPoints, splineThrough } from '../parts/through-points';

const THROUGH_POINTS = essential({
  wording: 'an open curve through 4 to 16 points',
  holds: ({ profile }) =>
    ['catmull-rom', 'polyline'].includes(profile.kind) &&
    !isClosed(profile) &&
    profile.points.length >= 4 &&
    profile.points.length <= 16,
});
const FEW_POINTS: Requirement = {
  wording: 'a curve through at most 8 points',
  holds: ({ profile }) => profile.points.length <= 8,
};
const COMMON = { needs: [THROUGH_POINTS, FEW_POINTS], t: 0.5 };

/** Runge's function 1 / (1 + 25 s²), at eleven even places, as the bulge of a vase. */
const RUNGE = sampled(
  10,
  (t) => `${(18 + 36 / (1 + 25 * (2 * t - 1) ** 2)).toFixed(2)},${Math.round(100 * t)}`,
).join(' ');

const STEPS: readonly Step[] = [
  {
    ...COMMON,
    title: 'One polynomial through them all',
    text: 'A Bézier curve only passes near its inner points. To pass through n + 1 points takes degree n. Lagrange’s polynomial for a point is 1 at that point’s own t, and 0 at the t of every other.',
    stage: ['profile', 'board'],
    slide: (now) => lagrangeSlide(now, false),
  },
  {
    title: 'Why it goes wild',
    text: 'Unlike Bernstein’s, these polynomials go below 0, and with many evenly spaced points far above 1. So a bump in the middle sets the ends swinging: Runge’s phenomenon. The thin spline stays calm.',
    needs: [
      THROUGH_POINTS,
      {
        wording: 'points that set one polynomial swinging',
        holds: (curve) =>
          Math.abs(Math.log(largestSwing(interpolatedPoints(curve)).swing / (0.45 * sizeOfCurve(curve)))) < 1,
      },
    ],
    t: 0.75,
    stage: ['profile', 'board'],
    tryThis: 'Nudge the middle point a little, and watch the curve near its ends.',
    example: pointsExample(RUNGE),
    slide: (now) => lagrangeSlide(now, true),
  },
  {
    title: 'Hermite form',
    text: 'The remedy is one cubic for each span. Hermite fixes a cubic by its two ends P and its velocities m there. As a Bézier curve, its handles lie a third of those velocities from the ends.',
    needs: [
      essential({
        wording: 'cubic segments without weights',
        holds: ({ chain }) => chain.every((segment) => degreeOf(segment) === 3 && !segment.weights),
      }),
      fewSegments(3),
      {
        wording: 'a cubic whose velocities fit in the pane',
        holds: (curve) =>
          hermiteVectors(featuredSegment(curve))
            .slice(1, 3)
            .every((velocity) => norm(velocity) < 1.2 * sizeOfCurve(curve)),
      },
    ],
    t: EARLY,
    stage: ['profile', 'board'],
    example: bezierExample('15,0 40,4 28,62 45,72'),
    slide: hermiteSlide,
  },
  {
    ...COMMON,
    title: 'Catmull–Rom splines',
    text: 'Catmull and Rom take each velocity from the two neighbouring points: it is parallel to the chord between them. The cubics then join C1. The tension τ shortens every velocity, and tightens the curve.',
    t: 0.45,
    options: { tension: 0 },
    tryThis: 'Raise the tension to 1. Every velocity is then 0, and every span is straight.',
    slide: catmullRomSlide,
  },
  {
    title: 'Uniform or centripetal',
    text: 'Uniform spacing gives every span the same time, so on a short one the curve may overshoot, and even loop. Centripetal spacing, α = ½, gives short spans less time, and no span ever loops.',
    needs: [
      THROUGH_POINTS,
      {
        wording: 'points on which the uniform spline loops',
        holds: (curve) => selfIntersectionsOf(splineThrough(curve, 0)).length > 0,
      },
    ],
    t: 0.2,
    stage: ['profile', 'board'],
    options: { alpha: 0.5 },
    tryThis: 'Slide α from 0 to 1. At 1, the chordal spline, each span’s time is its length.',
    example: pointsExample('12,0 72,48 72,52 12,100'),
    slide: centripetalSlide,
  },
  {
    ...COMMON,
    title: 'Basis matrices',
    text: 'Every cubic is a row of powers of t, times a matrix, times four vectors. Each form has its own matrix and its own vectors, and each gives the very same span.',
    t: 0.4,
    stage: ['profile', 'board'],
    options: { form: 'catmull-rom' },
    tryThis: 'Change the form. The matrix, the vectors and the plot all change, and the point stays put.',
    slide: matrixSlide,
  },
  {
    ...COMMON,
    title: 'Back to Bézier segments',
    text: 'Changing from one basis to another is a product of matrices. For a uniform Catmull–Rom span it comes to this: each handle is a sixth of a dashed chord away from its point.',
    slide: asBezierSlide,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'tension', label: 'Tension τ', range: () => ({ min: 0, max: 1, step: 0.05 }) },
    { name: 'alpha', label: 'Exponent α', range: () => ({ min: 0, max: 1, step: 0.05 }) },
    { name: 'form', label: 'Form', choices: FORM_LABELS },
  ],
  tryThis: 'Drag one point. The whole curve moves, and some of it the opposite way.',
  example: pointsExample('22,0 56,16 62,48 30,68 24,92 44,106'),
};
