import { NEW_DESIGN } from '../../../../shared/document/document';
import { capped } from '../../../../shared/surface/revolved-cage';
import { CODE_CONTROL } from '../code/code';
import { exampleOf } from '../kit/examples';
import { ON_ITS_OWN } from '../kit/figure';
import { chaikinSlide, cubicRuleSlide } from '../parts/corner-cutting';
import {
  edgePointSlide,
  facePointSlide,
  joiningSlide,
  limitPointSlide,
  loopMaskSlide,
  vertexPointSlide,
} from '../parts/masks';
import { coarseProfileOf, HAS_SURFACE } from '../parts/own-cage';
import {
  bothSchemesSlide,
  cageSlide,
  countsSlide,
  cubeSlide,
  extraordinarySlide,
  limitSlide,
} from '../parts/rounds';
import type { Lesson, LessonCurve, Options, Step } from '../types';

const SIDES = { sides: 6 };

/** What a curve's cage offers: its sides, and caps if it has an open end. */
function cageOptions(curve: LessonCurve): Options {
  const profile = coarseProfileOf(curve);
  return profile && capped(profile).points.length > profile.points.length
    ? { ...SIDES, capped: false }
    : SIDES;
}

const ON_THE_CAGE = { needs: [HAS_SURFACE], options: cageOptions, viewpoint: 'aboveFront' } as const;
const WITH_A_BOARD = { ...ON_THE_CAGE, stage: ['surface', 'board'], t: 0.38 } as const;

function stepsFor(curve: LessonCurve): Step[] {
  const isRing = coarseProfileOf(curve)?.isClosed;
  const isOpen = 'capped' in cageOptions(curve);
  return [
    {
      ...ON_ITS_OWN,
      title: 'Cutting corners',
      text: 'Cut every corner off a polygon, a quarter of the way along each leg. Then do that to what is left, and again. This is Chaikin’s rule. It needs no t and no polynomial, and yet a curve appears.',
      t: 0.2,
      tryThis: 'Play the rounds. Which point of each leg is never cut away?',
      slide: chaikinSlide,
    },
    {
      ...ON_ITS_OWN,
      title: 'Add a point, move a point',
      text: 'Cut as before, along the dashes, but keep only the middle of each dashed leg. Now every old leg has gained a point, and every old corner is drawn towards its neighbours. These rounds lead to a cubic B-spline.',
      t: 0.2,
      tryThis: 'Go to round 5, and drag a red point. The far side of the curve stays put.',
      slide: cubicRuleSlide,
    },
    {
      ...ON_THE_CAGE,
      title: 'A cage',
      text: 'A surface can be made in the same way. Take a few points of your curve, and turn them in a few steps. This rough mesh is the cage. Catmull and Clark’s rule will give it three kinds of new point.',
      tryThis: 'Drag a red point, and the cage follows. Then give it more sides.',
      slide: cageSlide,
    },
    {
      ...WITH_A_BOARD,
      title: 'A point for each face',
      text: 'First, each face gets a point at the average of its corners. A picture of the weights in such an average is called a mask.',
      tryThis: isOpen
        ? 'Close the ends, and go to the last face. A triangle needs no rule of its own.'
        : 'Go from face to face. Whatever its shape, its corners count the same.',
      slide: facePointSlide,
    },
    {
      ...WITH_A_BOARD,
      title: 'A point for each edge',
      text: 'Next, each edge gets the average of its two ends, a and b, and the two face points beside it. On a ridge of the cage that point sinks below the edge, which is how ridges wear down.',
      tryThis: isOpen
        ? 'Go from edge to edge, and find one on the border. Which points does it ignore?'
        : 'Give the cage fewer sides. Its ridges are sharper, and the points sink deeper.',
      slide: edgePointSlide,
    },
    {
      ...WITH_A_BOARD,
      title: 'Each vertex moves',
      text: 'Last, each old vertex v moves towards its neighbours, a, and the face points round it, f. Its valence, n, is its number of edges. With the usual four, v keeps half of the weight.',
      tryThis: isOpen
        ? 'Go from vertex to vertex. On the border, you have seen the weights before.'
        : 'Go from vertex to vertex. Do the weights always add up to n²?',
      slide: vertexPointSlide,
    },
    {
      ...ON_THE_CAGE,
      stage: ['surface'],
      title: 'One round',
      text: 'Join each face point to the edge points round it, and those to the moved vertices. Every corner of every old face has become a quad. So a round splits the faces, and smooths them.',
      t: 1,
      tryThis: 'Play it from 0%, where the faces are only split. Which points never move?',
      slide: joiningSlide,
    },
    {
      ...WITH_A_BOARD,
      title: 'Round after round',
      text: 'The result is a cage too, so do it again. Each round has about four times the vertices V, edges E and faces F of the last. No hole opens or closes, so V − E + F never changes.',
      t: 0.5,
      tryThis: 'Work out the next row of the table. Then go on a round, and see.',
      slide: countsSlide,
    },
    {
      ...ON_THE_CAGE,
      options: SIDES,
      viewpoint: 'top',
      stage: ['surface'],
      title: 'Extraordinary vertices',
      text: 'This is the top, with both ends closed. Here the grid breaks: a vertex whose valence is not 4 is extraordinary. Rounds after the first add none, and shrink the faces round them. All the rest becomes B-spline patches.',
      t: 0.5,
      tryThis: isRing
        ? 'Choose Example, to see a cage that cannot do without them.'
        : 'Play the rounds, and the counts stay. Then change the sides. What stays now?',
      slide: extraordinarySlide,
    },
    {
      ...ON_THE_CAGE,
      title: 'The limit',
      text: 'The rounds close in on a smooth surface, whose section is drawn in blue. It is not the surface that you began with. Averages cut every bend short, along the profile and round the axis too.',
      tryThis: 'Give the cage more sides, and the blue section moves out from the axis.',
      slide: limitSlide,
    },
    {
      ...WITH_A_BOARD,
      title: 'Straight to the limit',
      text: 'You need not run the rounds for ever to see where a vertex ends up. Averages of averages are averages, and all of them together come to one mask, on the very same points.',
      tryThis: 'Go from vertex to vertex. Each lands exactly on the smooth surface.',
      slide: limitPointSlide,
    },
    {
      ...WITH_A_BOARD,
      options: (shown) => ({ ...cageOptions(shown), mask: 'edge' }),
      title: 'Loop’s rule for triangles',
      text: 'Cut each quad in two, and the cage suits Loop’s rule, which needs no face points. An edge’s point heeds its ends, a and b, three times as much as the far corners, c and d.',
      tryThis: 'Choose Vertex. With six neighbours, how much of the weight does it keep?',
      slide: loopMaskSlide,
    },
    {
      ...ON_THE_CAGE,
      viewpoint: 'level',
      stage: ['surface'],
      title: 'Two rules, one cage',
      text: 'Joining Loop’s edge points cuts each triangle into four. Both rules end smooth, but not alike: Loop’s surface also depends on which way each quad was cut, as its slanting lines show.',
      t: 0.67,
      tryThis: 'Play the rounds. From the first on, both counts grow fourfold.',
      slide: bothSchemesSlide,
    },
    {
      standsAlone: true,
      viewpoint: 'home',
      stage: ['surface'],
      title: 'Any cage at all',
      text: 'Nothing in the rules needs an axis or a grid. Even a cube will do. That is why the characters of animated films are made this way: an artist moves a cage, and the rounds make the skin.',
      t: 0.75,
      tryThis: 'Drag a red corner far out. However you pull, the surface has no seam to tear.',
      slide: cubeSlide,
    },
  ];
}

export const lesson: Lesson = {
  steps: stepsFor,
  controls: [
    { name: 'mask', label: 'Mask', choices: { edge: 'Edge', vertex: 'Vertex' } },
    { name: 'sides', label: 'Sides', range: () => ({ min: 3, max: 8, step: 1 }) },
    { name: 'capped', label: 'Close the ends' },
    CODE_CONTROL,
  ],
  keeps: ['polygon', 'cube', 'sides', CODE_CONTROL.name],
  tryThis: 'Drag a red point.',
  example: exampleOf(NEW_DESIGN.profile),
};
