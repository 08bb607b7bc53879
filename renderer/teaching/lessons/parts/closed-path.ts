// A frame that is carried round a loop, and comes home turned.
import { splineToChain } from '../../../../shared/curve/b-spline';
import { angleIn, twisted, type MovingFrame } from '../../../../shared/curve/rotation-minimising';
import { totalTorsion } from '../../../../shared/curve/torsion';
import { distance } from '../../../../shared/curve/vector';
import { keptPoints, type KeptPoints } from '../kit/kept-points';
import { evenSlider } from '../kit/slider';
import { aligned, coloured } from '../kit/tex';
import { ABOVE_FLOOR, inDegrees, inSpace, windingTo, withFlattening } from './moving-frames';
import {
  frameColours,
  angleMarks,
  frameArrow,
  pathLine,
  pathOf,
  placesUpTo,
  type SpacePath,
} from './space-path';
import { PROFILES, sweptMeshes, TUBE_SHADOW } from './swept-meshes';
import type { Slide, SlideContext } from '../types';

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

export function gapSlide(now: SlideContext): Slide {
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

export function closingSlide(now: SlideContext): Slide {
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
