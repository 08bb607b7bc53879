// A frame that is carried along a curve in space, turning as little as it can: never about its own tangent.
import { cross3, dot, scale, subtract, type Vec } from './vector';

/** A place on a path, with its unit tangent. */
export interface Station {
  readonly point: Vec;
  readonly tangent: Vec;
}

/** Two unit vectors across the path. The tangent, `u` and `v` are right-handed. */
export interface MovingFrame extends Station {
  readonly u: Vec;
  readonly v: Vec;
}

export const frameFrom = ({ point, tangent }: Station, u: Vec): MovingFrame => ({
  point,
  tangent,
  u,
  v: cross3(tangent, u),
});

/** In the mirror that is square to `normal`, which may have any length. */
export function reflect(vector: Vec, normal: Vec): Vec {
  const squared = dot(normal, normal);
  return squared ? subtract(vector, scale(normal, (2 * dot(vector, normal)) / squared)) : vector;
}

/**
 * One step of the double reflection method of Wang, Jüttler, Zheng and Liu. The first mirror takes one point to the
 * next, and the second puts the tangent right. Halving the steps leaves a sixteenth of the error.
 */
export function carry(frame: MovingFrame, next: Station): MovingFrame {
  const chord = subtract(next.point, frame.point);
  // A step of no length has no chord, and the tangent is its limit.
  const first = dot(chord, chord) ? chord : frame.tangent;
  const second = subtract(next.tangent, reflect(frame.tangent, first));
  return frameFrom(next, reflect(reflect(frame.u, first), second));
}

export function rotationMinimisingFrames([start, ...rest]: readonly Station[], firstU: Vec): MovingFrame[] {
  const frames = [frameFrom(start, firstU)];
  for (const station of rest) frames.push(carry(frames[frames.length - 1], station));
  return frames;
}

/** The angle about the tangent from the frame's `u` to a direction across the path, from −π to π. */
export const angleIn = ({ u, v }: MovingFrame, direction: Vec): number =>
  Math.atan2(dot(direction, v), dot(direction, u));

/** The frame turned about its tangent. */
export const twisted = (frame: MovingFrame, angle: number): MovingFrame =>
  frameFrom(
    frame,
    frame.u.map((value, i) => value * Math.cos(angle) + frame.v[i] * Math.sin(angle)),
  );
