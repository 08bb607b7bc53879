import type { Lesson, Step } from '../types';
import { conicView } from './conics';
import { MOST_POINTS, splineView } from './splines';
import { suggest } from '../suggestions';
import { asSpline } from '../../../shared/document/edit/transform';

const WAVE = suggest('Use a B-spline', '20,0 50,8 45,28 15,34 18,50 48,56 44,76 14,84 30,100');
const SPLINE = { ...WAVE, profile: asSpline(WAVE.profile) };

const CONIC_STEPS: readonly Step[] = [
  {
    title: 'Weight 1: a parabola',
    text: 'Three control points make a parabola, and no polynomial curve can make a circle. So give the middle point a weight w, and divide by the sum of the weighted shares.',
    options: { weight: 1 },
  },
  {
    title: 'Less than 1: an ellipse',
    text: 'A lighter point pulls less, and the arc sinks towards the chord. It is now part of an ellipse, whose other part is dashed.',
    options: { weight: 0.35 },
  },
  {
    title: 'Just so: a circle',
    text: 'When the two legs are equally long, one weight gives an exact circle: the cosine of the angle between a leg and the chord.',
  },
  {
    title: 'More than 1: a hyperbola',
    text: 'A heavier point draws the arc into its corner, as part of a hyperbola. One formula has given all the conic sections.',
    options: { weight: 3 },
  },
];

const SPLINE_STEPS: readonly Step[] = [
  {
    title: 'B-spline basis functions',
    text: 'A B-spline blends the same points with other functions. Each is 0 outside a few spans between knots, so the degree stays low however many points there are. With weights it is a NURBS.',
    options: { point: 2 },
    tryThis: 'Play t, and count how many of the functions are above 0 at once.',
    suggestion: SPLINE,
  },
  {
    title: 'Local and global control',
    text: 'Push one control point. The B-spline moves only where that point’s function is above 0. The Bézier curve of the same points moves everywhere but at its ends.',
    options: { point: 1, push: 25 },
    tryThis: 'Find a t at which the push moves the Bézier curve but not the B-spline.',
    suggestion: SPLINE,
  },
];

const CIRCLE_STEP = 2;
const STEPS = [...CONIC_STEPS, ...SPLINE_STEPS];

export const weights: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'weight', label: 'Weight w', range: () => ({ min: 0.05, max: 5, step: 0.01 }) },
    {
      name: 'point',
      label: 'Point',
      range: ({ profile }) => ({ min: 0, max: Math.min(profile.points.length, MOST_POINTS) - 1, step: 1 }),
    },
    { name: 'push', label: 'Push, %', range: () => ({ min: -50, max: 50, step: 1 }) },
  ],
  tryThis: 'Slide w up towards 1, and watch the far side of the ellipse run off to infinity.',
  suggestion: suggest('Use a corner', '0,0 60,0 60,60'),
  view: (now) =>
    now.step < CONIC_STEPS.length
      ? conicView(now, now.step === CIRCLE_STEP)
      : splineView(now, now.step === STEPS.length - 1),
};
