import { splineToChain } from '../../../../shared/curve/b-spline';
import { boxOf } from '../../../../shared/curve/box';
import { angleIn, frameFrom, twisted, type MovingFrame } from '../../../../shared/curve/rotation-minimising';
import { sampleChain } from '../../../../shared/curve/sample';
import { totalTorsion } from '../../../../shared/curve/torsion';
import type { Chain } from '../../../../shared/curve/types';
import { distance, scale, subtract, type Vec } from '../../../../shared/curve/vector';
import { NEW_DESIGN } from '../../../../shared/document/document';
import { line } from '../../../../shared/figure/marks';
import { pointsOf } from '../../../../shared/figure/trace';
import { memoised } from '../../../../shared/memoised';
import { sweptPoint } from '../../../../shared/surface/along-path';
import { drawingDirection, plainOutline } from '../../../../shared/surface/plain';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import { CODE_CONTROL } from '../code/code';
import { arrow, curveLine, pointMarker, sampled } from '../kit/drawing';
import { exampleOf } from '../kit/examples';
import { keptPoints, type KeptPoints } from '../kit/kept-points';
import { ABOUT_Y, essential, fewSegments } from '../kit/needs';
import { evenSlider } from '../kit/slider';
import { aligned, coloured } from '../kit/tex';
import {
  ABOVE_FLOOR,
  bendSlide,
  cubicOf,
  frenetSlide,
  inDegrees,
  inSpace,
  spaceCurveSlide,
  torsionSlide,
  windingTo,
  withFlattening,
} from '../parts/moving-frames';
import {
  ACROSS,
  frameColours,
  angleMarks,
  frameArrow,
  pathLine,
  pathOf,
  placesUpTo,
  type FrameKind,
  type SpacePath,
} from '../parts/space-path';
import { outlineIn, PAINTS, PROFILES, roundProfile, sweptMeshes, type Side } from '../parts/swept-meshes';
import type { Lesson, Slide, SlideContext, Step } from '../types';

const TUBE_SHADOW = 9;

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

/** An oval, whose height rises and falls twice on the way round. */
const FIRST_LOOP = Array.from({ length: 8 }, (_, k) => {
  const angle = ((k + 1) * Math.PI) / 4;
  const radius = 78 + 20 * Math.cos(2 * angle);
  return [-radius * Math.cos(angle), 36 - 28 * Math.sin(2 * angle), radius * Math.sin(angle)].map(Math.round);
});

/** A closed cubic B-spline, so that Frenet's frame has no jump at a join. */
function loopOf(now: SlideContext): { kept: KeptPoints; path: SpacePath; gap: number } {
  const kept = keptPoints(now, 'loop', FIRST_LOOP, ABOVE_FLOOR);
  const points = [...kept.points, ...kept.points.slice(0, 3)];
  const knots = Array.from({ length: points.length + 4 }, (_, i) => i);
  const path = pathOf(splineToChain({ points, degree: 3, knots }), [0, 1, 0]);
  const [first, last] = [path.places[0], path.places[path.places.length - 1]];
  return { kept, path, gap: angleIn(first.carried, last.carried.u) };
}

/** The tube, with the angle between its two ends if they have met. */
function onLoop(
  now: SlideContext,
  { kept, path }: ReturnType<typeof loopOf>,
  frames: readonly MovingFrame[],
  gap: number | null,
): Omit<Slide, 'formulas'> {
  const { palette } = now;
  const [first, last] = [frames[0], frames[frames.length - 1]];
  const { U: ofU, angle: ofGap } = frameColours(palette);
  const isOpen = gap === null || Math.round(inDegrees(gap)) !== 0;
  const marks = [
    ...(gap !== null && isOpen ? angleMarks(first, gap, ofGap, 'gap') : []),
    ...(isOpen ? frameArrow(first, first.u, palette.ink, 'start') : []),
    ...frameArrow(last, last.u, ofU, 'U'),
  ];
  return inSpace(now, path, kept, {
    meshes: sweptMeshes(frames, PROFILES.square),
    marks,
    behind: [pathLine(path, palette.ink, 2)],
    shadowWidth: TUBE_SHADOW,
  });
}

const texAngle = (degrees: number): string => `${degrees}^\\circ`;
const signed = (degrees: number): string => `${degrees < 0 ? '-' : '+'} ${texAngle(Math.abs(degrees))}`;

function gapSlide(now: SlideContext): Slide {
  const loop = loopOf(now);
  const { kept, path, gap } = loop;
  const frames = placesUpTo(path, now.t).map(({ carried }) => carried);
  const wound = windingTo(gap, -totalTorsion(path.chain));
  const [degrees, turns] = [Math.round(inDegrees(gap)), Math.round(inDegrees(wound.angle - gap))];
  const name = coloured(frameColours(now.palette).angle, '\\text{gap}');
  const integral = `-\\textstyle\\oint \\tau\\,ds &= ${texAngle(degrees + turns)}`;
  return {
    ...onLoop(now, loop, frames, now.t === 1 ? gap : null),
    formulas: [
      aligned(
        `${name} &= ${texAngle(degrees)}`,
        ...(wound.agrees ? [turns ? `${integral} = ${texAngle(degrees)} ${signed(turns)}` : integral] : []),
      ),
    ],
    note: wound.agrees ? undefined : 'N jumps where this path does not bend, and the integral misses that.',
    actions: withFlattening(kept),
  };
}

function closingSlide(now: SlideContext): Slide {
  const loop = loopOf(now);
  const { t } = now;
  const carried = loop.path.places.map((place) => place.carried);
  let length = 0;
  const lengths = carried.map(
    ({ point }, i) => (length += distance(point, carried[Math.max(i - 1, 0)].point)),
  );
  const frames = carried.map((frame, i) => twisted(frame, (-t * loop.gap * lengths[i]) / (length || 1)));
  const name = coloured(frameColours(now.palette).angle, '\\text{gap}');
  const [whole, left] = [1, 1 - t].map((part) => Math.round(inDegrees(part * loop.gap)));
  return {
    ...onLoop(now, loop, frames, (1 - t) * loop.gap),
    slider: evenSlider('spread', t, 0, 100, '%'),
    formulas: [
      aligned(
        `\\text{twist} &= ${texAngle(left - whole)} \\cdot \\frac{\\text{length so far}}{\\text{whole length}}`,
        `${name} &= ${texAngle(whole)} ${signed(left - whole)} = ${texAngle(left)}`,
      ),
    ],
  };
}

const TURN_STEPS = 48;

/** The curve as a profile to sweep, measured from a place beside it through which the circle is to pass. */
const besideCircle = memoised((chain: Chain): { origin: Vec; size: number; side: Side } => {
  const samples = sampleChain(chain, {
    samples: Math.max(2, Math.ceil(48 / chain.length)),
    tolerance: null,
    spacing: 't',
  });
  const { min, max } = boxOf(pointsOf(samples));
  const size = Math.max(max[0], -min[0], max[1] - min[1]) || 1;
  const origin = [Math.max(max[0], -min[0]) + 0.15 * size, (min[1] + max[1]) / 2];
  const { normalsIn, normalsOut } = plainOutline(samples);
  const [arriving, leaving] = [normalsIn, normalsOut].map((points) => pointsOf({ ...samples, points }));
  const direction = drawingDirection(samples.points);
  // A corner stands twice, with the normal of each side. Beyond the axis, the surface is inside out.
  const rows = pointsOf(samples).flatMap((point, i) =>
    (distance(arriving[i], leaving[i]) > 0.01 ? [arriving[i], leaving[i]] : [leaving[i]]).map((normal) => ({
      point: subtract(point, origin),
      normal,
    })),
  );
  if (direction * Math.sign(max[0] + min[0] || 1) < 0) rows.reverse();
  const side = {
    points: rows.map(({ point }) => point),
    normals: rows.map(({ normal }) => normal),
    colour: PAINTS.blue,
  };
  return { origin, size, side };
});

function revolutionSlide({ chain, t, palette }: SlideContext): Slide {
  const { origin, size, side } = besideCircle(chain);
  const frameAt = (turn: number): MovingFrame => {
    const angle = 2 * Math.PI * turn;
    const station = {
      point: surfacePoint(origin, angle),
      tangent: surfacePoint([1, 0], angle + Math.PI / 2),
    };
    return frameFrom(station, surfacePoint([1, 0], angle));
  };
  const frames = sampled(Math.max(1, Math.ceil(t * TURN_STEPS)), (fraction) => frameAt(fraction * t));
  const [last, circle] = [frameAt(t), sampled(TURN_STEPS, frameAt)];
  const { U: ofU, V: ofV } = frameColours(palette);
  const arrows = (at: Vec, u: Vec, v: Vec): ReturnType<typeof arrow> => [
    ...arrow(at, scale(u, 0.25 * size), ofU, 'U', 3.5),
    ...arrow(at, scale(v, 0.25 * size), ofV, 'V', 3.5),
    ...pointMarker(at, palette),
  ];
  const reach = [0.25 * size, 0];
  return {
    marks: [curveLine(chain, palette.ink), ...arrows(origin, [1, 0], [0, 1])],
    drawsCurve: true,
    keepInSight: [[origin[0] + 0.3 * size, origin[1]]],
    slider: evenSlider('a', t, 0, 360, '°'),
    formulas: [
      aligned(
        `P &= (R\\cos a,\\; h,\\; R\\sin a)`,
        `S &= P + (x - R)\\,${coloured(ofU, 'U')} + (y - h)\\,${coloured(ofV, 'V')}`,
        '&= (x\\cos a,\\; y,\\; x\\sin a)',
      ),
    ],
    surface: {
      meshes: [
        ...sweptMeshes(frames, [side]),
        ...sweptMeshes(circle, roundProfile(0.008 * size, [PAINTS.gold], 1)),
      ],
      keepInSight: circle
        .filter((_, k) => k % 6 === 0)
        .flatMap((frame) => [sweptPoint(frame, reach), ...outlineIn(frame, [side])]),
      marks: [line(outlineIn(last, [side]), palette.ink, 3), ...arrows(last.point, last.u, last.v)],
    },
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
    text: 'To ride along the curve, you need three directions. T points ahead. N points to the side that the curve is bending towards. B is square to both, and so to the disc in which it bends.',
    t: 0.3,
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
