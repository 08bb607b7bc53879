import type { Samples } from '../curve/types';
import type { Outline, Shape } from './types';

/**
 * 1 when the strip runs upward on the whole, else -1: the sign of ∫ x² dy, the volume between it and the axis.
 * A level strip encloses nothing, and takes the sign that makes its faces look up.
 */
export function drawingDirection(points: Float64Array): 1 | -1 {
  let volume = 0;
  for (let i = 2; i < points.length; i += 2) {
    const from = points[i - 2];
    const to = points[i];
    volume += (from * from + from * to + to * to) * (points[i + 1] - points[i - 1]);
  }
  const inward = Math.abs(points[0]) - Math.abs(points[points.length - 2]);
  return (volume || inward) < 0 ? -1 : 1;
}

/** A solid's loops always run with the material on their left. */
export const directionOfShape = ({ solid, outlines }: Shape): 1 | -1 =>
  solid ? 1 : drawingDirection(outlines[0].points);

/** The samples as they are, with normals that face away from the axis. */
export function plainOutline({ count, points, t, tangentsIn, tangentsOut }: Samples): Outline {
  const direction = drawingDirection(points);
  const normalsFrom = (tangents: Float64Array, towards: 1 | -1): Float64Array => {
    const normals = new Float64Array(2 * count);
    for (let i = 0; i < 2 * count; i += 2) {
      // The surface turns inside out where it passes through the axis, so there the neighbour decides.
      const x = points[i] || (points[i + 2 * towards] ?? points[i - 2 * towards]);
      const side = x < 0 ? -direction : direction;
      const hasTangent = tangents[i] !== 0 || tangents[i + 1] !== 0;
      normals[i] = side * (hasTangent ? tangents[i + 1] : 1);
      normals[i + 1] = 0 - side * tangents[i];
    }
    return normals;
  };
  return {
    count,
    points,
    t,
    normalsIn: normalsFrom(tangentsIn, -1),
    normalsOut: normalsFrom(tangentsOut, 1),
    inner: new Uint8Array(count),
  };
}
