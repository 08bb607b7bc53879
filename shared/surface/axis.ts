// The one step between a drawing and its surface. All that comes after it turns about the y axis.
import type { Chain, Samples } from '../curve/types';
import type { Vec } from '../curve/vector';

/** A line parallel to x or to y. Along y it is the line x = `at`, and along x the line y = `at`. */
export interface Axis {
  readonly along: 'x' | 'y';
  readonly at: number;
}

export const Y_AXIS: Axis = { along: 'y', at: 0 };
export const X_AXIS: Axis = { along: 'x', at: 0 };

export const isYAxis = ({ along, at }: Axis): boolean => along === 'y' && at === 0;

/** The coordinate that measures the distance from the axis. */
export const acrossOf = ({ along }: Axis): 'x' | 'y' => (along === 'y' ? 'x' : 'y');

/** A point of the drawing as its signed distance from the axis, and its height along it. */
export const toUpright = ({ along, at }: Axis, [x, y]: Vec): Vec =>
  along === 'y' ? [x - at, y] : [y - at, x];

export const fromUpright = ({ along, at }: Axis, [radius, height]: Vec): Vec =>
  along === 'y' ? [radius + at, height] : [height, radius + at];

/** The nearest point of the axis. */
export const ontoAxis = (axis: Axis, point: Vec): Vec => fromUpright(axis, [0, toUpright(axis, point)[1]]);

/** "the y axis", or "the line y = 2". */
export const describeAxis = (axis: Axis): string =>
  axis.at === 0 ? `the ${axis.along} axis` : `the line ${acrossOf(axis)} = ${Number(axis.at.toPrecision(6))}`;

export const mapChain = (chain: Chain, move: (point: Vec) => Vec): Chain =>
  chain.map((segment) => ({ ...segment, points: segment.points.map(move) }));

export const uprightChain = (chain: Chain, axis: Axis): Chain =>
  isYAxis(axis) ? chain : mapChain(chain, (point) => toUpright(axis, point));

/** The same for a list of x, y, x, y, … */
function mapPairs(pairs: Float64Array, move: (point: Vec) => Vec): Float64Array {
  const moved = new Float64Array(pairs.length);
  for (let i = 0; i < pairs.length; i += 2) {
    const point = move([pairs[i], pairs[i + 1]]);
    moved[i] = point[0];
    moved[i + 1] = point[1];
  }
  return moved;
}

export function uprightSamples(samples: Samples, axis: Axis): Samples {
  if (isYAxis(axis)) return samples;
  const turned = (tangents: Float64Array): Float64Array =>
    mapPairs(tangents, (tangent) => toUpright({ ...axis, at: 0 }, tangent));
  return {
    ...samples,
    points: mapPairs(samples.points, (point) => toUpright(axis, point)),
    tangentsIn: turned(samples.tangentsIn),
    tangentsOut: turned(samples.tangentsOut),
  };
}
