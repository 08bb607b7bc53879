// A path in space with both of its frames, and the floor that shows how high it is.
import { chainFrameAt } from '../../../../shared/curve/frame';
import {
  angleIn,
  carry,
  frameFrom,
  rotationMinimisingFrames,
  twisted,
  type MovingFrame,
} from '../../../../shared/curve/rotation-minimising';
import type { Chain } from '../../../../shared/curve/types';
import { dot, norm, scale, type Vec } from '../../../../shared/curve/vector';
import { fill, label, line, type Mark } from '../../../../shared/figure/marks';
import { sweptPoint } from '../../../../shared/surface/along-path';
import type { Palette } from '../../../kit/palette';
import { arrow, sampled } from '../kit/drawing';
import { faded } from '../kit/figure';

export type FrameKind = 'frenet' | 'carried';

/** Both frames at one place. Frenet's `u` and `v` are the normal and the binormal. */
export type Framed = Readonly<Record<FrameKind, MovingFrame>> & { readonly t: number };

export interface SpacePath {
  readonly chain: Chain;
  readonly places: readonly Framed[];
}

const EVEN_STEPS = 72;
/** A step is halved while the tangent or the normal turns by more than 8° in it, but not for ever at a flip. */
const [LEAST_COSINE, MOST_HALVINGS] = [0.99, 12];

function frenetAt(chain: Chain, t: number): MovingFrame {
  const frame = chainFrameAt(chain, t);
  // A path that is one point has no direction, and any will do.
  return norm(frame.tangent) > 0
    ? frameFrom(frame, frame.normal)
    : frameFrom({ point: frame.point, tangent: [0, 0, 1] }, [1, 0, 0]);
}

/** The carried frame sets off as Frenet's, or with its `u` as near to `towards` as it can be. */
export function pathOf(chain: Chain, towards?: Vec): SpacePath {
  const found = [{ t: 0, frenet: frenetAt(chain, 0) }];
  const reach = (t: number, frenet: MovingFrame, halvings: number): void => {
    const last = found[found.length - 1];
    const cosine = Math.min(dot(last.frenet.tangent, frenet.tangent), dot(last.frenet.u, frenet.u));
    if (cosine >= LEAST_COSINE || halvings === MOST_HALVINGS) return void found.push({ t, frenet });
    reach((last.t + t) / 2, frenetAt(chain, (last.t + t) / 2), halvings + 1);
    reach(t, frenet, halvings + 1);
  };
  for (let k = 1; k <= EVEN_STEPS; k++) reach(k / EVEN_STEPS, frenetAt(chain, k / EVEN_STEPS), 0);
  const start = found[0].frenet;
  const carried = rotationMinimisingFrames(
    found.map(({ frenet }) => frenet),
    twisted(start, towards ? angleIn(start, towards) : 0).u,
  );
  return { chain, places: found.map((place, i) => ({ ...place, carried: carried[i] })) };
}

/** The places before t, and then the one at t. */
export function placesUpTo({ chain, places }: SpacePath, t: number): Framed[] {
  const before = places.filter((place, i) => place.t < t || i === 0);
  const frenet = frenetAt(chain, t);
  return [...before, { t, frenet, carried: carry(before[before.length - 1].carried, frenet) }];
}

export function placeAt(path: SpacePath, t: number): Framed {
  const places = placesUpTo(path, t);
  return places[places.length - 1];
}

export const pathLine = ({ places }: SpacePath, colour: string, width: number): Mark =>
  line(
    places.map(({ frenet }) => frenet.point),
    colour,
    width,
  );

export const onFloor = ([x, , z]: Vec): Vec => [x, 0, z];

const FLOOR = { half: 80, squares: 8 };

export const FLOOR_CORNERS: readonly Vec[] = [-1, 1].flatMap((x) =>
  [-1, 1].map((z) => [x * FLOOR.half, 0, x * z * FLOOR.half]),
);

/** A ruled floor, with the shadow that light from straight above would cast on it. */
export function floorMarks({ places }: SpacePath, shadowWidth: number, palette: Palette): Mark[] {
  const rules = sampled(FLOOR.squares, (fraction) => (2 * fraction - 1) * FLOOR.half).flatMap((at) => [
    [-FLOOR.half, FLOOR.half].map((x) => [x, 0, at]),
    [-FLOOR.half, FLOOR.half].map((z) => [at, 0, z]),
  ]);
  return [
    ...rules.map((rule) => line(rule, faded(palette.muted, 0.24, palette), 1)),
    line(
      places.map(({ frenet }) => onFloor(frenet.point)),
      faded(palette.muted, 0.4, palette),
      shadowWidth,
    ),
  ];
}

export const ARROW_LENGTH = 32;

/** Each direction keeps its colour from slide to slide. */
export const frameColours = ({ series }: Palette): Record<'T' | 'N' | 'B' | 'U' | 'V' | 'angle', string> => ({
  T: series[2],
  N: series[1],
  B: series[0],
  U: series[3],
  V: series[0],
  angle: series[5],
});

export const ACROSS = { frenet: ['N', 'B'], carried: ['U', 'V'] } as const;

export const frameArrow = (from: MovingFrame, direction: Vec, colour: string, name: string): Mark[] =>
  arrow(from.point, scale(direction, ARROW_LENGTH), colour, name, 3.5);

/** A wedge across the path, from the frame's `u` through an angle about its tangent. */
export function angleMarks(frame: MovingFrame, angle: number, colour: string, name: string): Mark[] {
  const arc = sampled(32, (fraction) =>
    sweptPoint(twisted(frame, fraction * angle), [0.75 * ARROW_LENGTH, 0]),
  );
  return [fill([frame.point, ...arc], colour, 0.35), line(arc, colour, 2.5), label(arc[16], name, colour)];
}
