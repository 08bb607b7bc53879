import { NEW_DESIGN } from '../../../../shared/document/document';
import { line } from '../../../../shared/figure/marks';
import { CODE_CONTROL } from '../code/code';
import { exampleOf } from '../kit/examples';
import { ABOUT_Y, essential, fewSegments } from '../kit/needs';
import { coloured } from '../kit/tex';
import {
  bendSlide,
  cubicOf,
  frenetSlide,
  inSpace,
  spaceCurveSlide,
  torsionSlide,
} from '../parts/moving-frames';
import { ACROSS, frameColours, frameArrow, pathOf, placesUpTo, type FrameKind } from '../parts/space-path';
import { outlineIn, PROFILES, sweptMeshes, TUBE_SHADOW } from '../parts/swept-meshes';
import { closingSlide, gapSlide } from '../parts/closed-path';
import { revolutionSlide } from '../parts/swept-circle';
import type { Lesson, Slide, SlideContext, Step } from '../types';

const profileText = (kind: FrameKind): string =>
  `Draw a flat profile, with x along ${ACROSS[kind][0]} and y along ${ACROSS[kind][1]}, and let the frame take it down the path. It leaves a surface behind: a pipe, a rail or a rope.`;

function profileSlide(now: SlideContext): Slide {
  const { t, palette, choice } = now;
  const cubic = cubicOf(now);
  const path = pathOf([cubic]);
  const kind = choice('frame') === 'frenet' ? 'frenet' : 'carried';
  const frames = placesUpTo(path, t).map((place) => place[kind]);
  const [last, profile] = [frames[frames.length - 1], PROFILES[choice('profile')]];
  const [u, v] = ACROSS[kind];
  const { [u]: ofU, [v]: ofV } = frameColours(palette);
  const ahead = [last, ...path.places.filter((place) => place.t > t).map(({ frenet }) => frenet)];
  const marks = [
    line(outlineIn(last, profile), palette.ink, 2),
    line(
      ahead.map(({ point }) => point),
      palette.ink,
      2.5,
    ),
    ...frameArrow(last, last.u, ofU, u),
    ...frameArrow(last, last.v, ofV, v),
  ];
  return {
    ...inSpace(now, path, cubic, { meshes: sweptMeshes(frames, profile), marks, shadowWidth: TUBE_SHADOW }),
    text: profileText(kind),
    formulas: [`S = P(t) + x\\,${coloured(ofU, u)}(t) + y\\,${coloured(ofV, v)}(t)`],
  };
}

const IN_SPACE = { standsAlone: true, stage: ['surface'], viewpoint: 'home' } as const;
const ON_THE_BEND = { ...IN_SPACE, viewpoint: 'aboveFront', t: 0.25, options: { lift: 0 } } as const;

const STEPS: readonly Step[] = [
  {
    ...IN_SPACE,
    title: 'A curve in space',
    text: 'Give each control point a third coordinate, and nothing else changes: the same rounds of sliding find the point. The shadow on the floor is the flat Bézier curve of the four points’ shadows.',
    t: 0.3,
    slide: spaceCurveSlide,
  },
  {
    ...IN_SPACE,
    title: 'The Frenet frame',
    text: 'To ride along the curve, you need three directions. The tangent T points ahead. The normal N points to where the curve is bending. The binormal B is square to both, and so to the disc in which it bends.',
    t: 0.1,
    tryThis: 'Play t, and watch the disc roll over as one bend gives way to the next.',
    slide: frenetSlide,
  },
  {
    ...ON_THE_BEND,
    title: 'It flips',
    text: 'This ribbon follows N along an S. At the inflection the curve stops bending one way and starts bending the other, so N jumps by half a turn, and the ribbon tears.',
    tryThis: 'Play t. Then lift the ends a little: the tear mends, but the frame still whips round.',
    slide: (now) => bendSlide(now, 'frenet'),
  },
  {
    ...ON_THE_BEND,
    title: 'A frame that is carried',
    text: 'Choose U once, at the start, and carry it along. At each small step, tip it just enough to keep it square to T, and never turn it about T. This is the rotation-minimising frame.',
    tryThis: 'Play t, and lift the ends. The frame now passes the middle without a jolt.',
    slide: (now) => bendSlide(now, 'carried'),
  },
  {
    ...IN_SPACE,
    title: 'Torsion is the difference',
    text: 'Start both frames together. Frenet’s N turns about the curve, away from the carried U, at a rate called the torsion τ. Added up along the length, that is the angle between them.',
    t: 0.9,
    tryThis: 'Play t. Then lay the curve flat: with no torsion, N leaves U only if it flips.',
    slide: torsionSlide,
  },
  {
    ...IN_SPACE,
    title: 'Sweeping a profile',
    text: profileText('carried'),
    t: 0.92,
    options: { profile: 'star', frame: 'carried' },
    tryThis: 'Choose Frenet, and the star is wrung. On the circle, only the stripes give that away.',
    slide: profileSlide,
  },
  {
    ...IN_SPACE,
    viewpoint: 'above',
    title: 'The gap on a closed path',
    text: 'Carry the frame once round a loop. It never twists, and yet it comes home turned. Frenet’s frame does come home, so the gap is all of its twist, reversed, give or take whole turns.',
    t: 1,
    tryThis: 'Lay the path flat, and the gap closes. Then drag its points up and down.',
    slide: gapSlide,
  },
  {
    ...IN_SPACE,
    viewpoint: 'above',
    title: 'Closing the gap',
    text: 'To make the ends meet, turn each frame back by its share of the gap. Spread evenly over the whole length, the twist can hardly be seen.',
    t: 1,
    tryThis: 'Play the spread from 0, and watch the four colours meet.',
    slide: closingSlide,
  },
  {
    title: 'Revolution is a sweep',
    text: 'Take a level circle for the path, of radius R and at height h. The carried U always points outward, V points up, and there is no gap. Sweep your profile, and it is your surface of revolution.',
    needs: [ABOUT_Y, essential(fewSegments(200))],
    viewpoint: 'above',
    t: 0.8,
    tryThis: 'Play the angle a. Then drag a red point: the circle may move, but R and h cancel out.',
    slide: revolutionSlide,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'lift', label: 'Lift the ends', range: () => ({ min: 0, max: 15, step: 1 }) },
    { name: 'profile', label: 'Profile', choices: { star: 'Star', square: 'Square', circle: 'Circle' } },
    { name: 'frame', label: 'Frame', choices: { carried: 'Carried', frenet: 'Frenet' } },
    CODE_CONTROL,
  ],
  keeps: ['cubic', 'loop', CODE_CONTROL.name],
  tryThis:
    'Drag a red point. It moves across the screen, so drag the background to turn the view and go deeper.',
  example: exampleOf(NEW_DESIGN.profile),
};
