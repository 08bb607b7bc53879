import { NEW_DESIGN } from '../../../../shared/document/document';
import { CODE_CONTROL } from '../code/code';
import { curveLine, smoothSurface } from '../kit/drawing';
import { exampleOf } from '../kit/examples';
import { ON_ITS_OWN } from '../kit/figure';
import { evenSlider } from '../kit/slider';
import { easingSlide } from '../parts/easing';
import { joinedSlide, KEPT_BY_OUTLINES, letterSlide } from '../parts/outlines';
import {
  fourPointsSlide,
  KEPT_BY_SLIDING,
  manyPointsSlide,
  mixtureSlide,
  MOST_POINTS,
  threePointsSlide,
  twoPointsSlide,
} from '../parts/sliding-points';
import type { Lesson, Slide, SlideContext, Step } from '../types';

function vaseSlide({ chain, axis, t, palette }: SlideContext): Slide {
  const shape = smoothSurface(chain, axis);
  return {
    marks: [curveLine(chain, palette.series[0], 4.5)],
    drawsCurve: true,
    formulas: [],
    slider: evenSlider('turn', t, 0, 360, '°'),
    surface: { shape, sweptSteps: Math.round(t * shape.steps) },
  };
}

const SLIDING = { ...ON_ITS_OWN, t: 0.4 } as const;

const STEPS: readonly Step[] = [
  {
    ...SLIDING,
    title: 'A point between two',
    text: 'A number t runs from 0 to 1, and says how far P has gone from A to B. The nearer P is to an end, the more of that end is in it. This one move is all that a curve will need.',
    tryThis: 'Drag P along the line. At which t is it half A and half B?',
    slide: twoPointsSlide,
  },
  {
    ...SLIDING,
    title: 'Three points',
    text: 'A third point makes two lines, and each gets a sliding point. One t drives both, so Q and R set off together and arrive together.',
    tryThis: 'Make one line much longer than the other, and play t. Its point has to hurry.',
    slide: (now) => threePointsSlide(now, 1),
  },
  {
    ...ON_ITS_OWN,
    title: 'A curve appears',
    text: 'Join Q to R, and let P slide along that line, with the same t again. Every line here is straight, and yet P draws a curve: a quadratic Bézier curve.',
    t: 0.7,
    tryThis: 'Play t. Then drag B: the curve leans towards it, while its ends stay put.',
    slide: (now) => threePointsSlide(now, 2),
  },
  {
    ...ON_ITS_OWN,
    title: 'Four points',
    text: 'Four control points take one more round. Three points slide on their lines, two slide between those, and P slides between the two. This is a cubic, the curve of drawing programs.',
    t: 0.6,
    tryThis:
      'Drag C to the bottom and D to the top. The curve now bends both ways, as a quadratic never could.',
    slide: fourPointsSlide,
  },
  {
    ...SLIDING,
    title: 'One formula',
    text: 'Each round only mixes points, so P is a mixture of the four. Multiply the rounds out, and you have each one’s share. The shares always add up to 100%.',
    tryThis: 'Play t. A hands over to B, then to C, then to D. Does B ever get half?',
    slide: mixtureSlide,
  },
  {
    ...ON_ITS_OWN,
    title: 'As many as you like',
    text: 'Letters would run out, so now we number the points. In each round, every point slides towards the next, and the last one drops out. The number of rounds is the curve’s degree.',
    t: 0.6,
    options: { count: 6 },
    tryThis:
      'Drag a point in the middle. All of the curve between its ends moves, which makes a long curve hard to steer.',
    slide: manyPointsSlide,
  },
  {
    ...ON_ITS_OWN,
    title: 'End to end',
    text: 'So designers join cubics instead. Each leaves an end heading for the next control point, which is therefore drawn as a handle. Where two handles are in line, the join is smooth.',
    tryThis: 'Drag a red handle until the corner is gone. The other cubic does not move.',
    slide: joinedSlide,
  },
  {
    ...ON_ITS_OWN,
    title: 'A letter',
    text: 'Join enough of them, fill the inside, and you have a letter. A font stores just such points, and the curves are worked out afresh for each size. That is why type stays sharp.',
    options: { points: true },
    tryThis: 'Give the letter a longer tail. Every size follows.',
    slide: letterSlide,
  },
  {
    ...ON_ITS_OWN,
    title: 'A movement',
    text: 'Read a cubic as a graph of height against time, and it moves things: slowly where it is flat, and fast where it is steep. A web page asks for this very motion with one line of CSS.',
    t: 0.35,
    tryThis: 'Play it. Then drag the upper handle well above the square, and the ball overshoots.',
    slide: easingSlide,
  },
  {
    title: 'A vase',
    text: 'Turn a curve about a line, as a potter’s wheel does, and it sweeps out a surface. A few points now shape a whole object, which you can print. The rest of this course is about how.',
    t: 1,
    tryThis: 'Play the turn. Then drag a red point, and make the shape your own.',
    slide: vaseSlide,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'count', label: 'Points', range: () => ({ min: 3, max: MOST_POINTS, step: 1 }) },
    { name: 'points', label: 'Control points' },
    CODE_CONTROL,
  ],
  keeps: [...KEPT_BY_SLIDING, ...KEPT_BY_OUTLINES, 'easing', CODE_CONTROL.name],
  tryThis: 'Drag a red point.',
  example: exampleOf(NEW_DESIGN.profile),
};
