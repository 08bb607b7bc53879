// Which way faces and their stored normals look.
import type { Byte, Bytes, Double, Doubles, Floats, Int, Ints, Naturals } from './primitives';

/** Six numbers for each face: its centre, and its normal, which is as long as the face is large. */
export function shapeFaces(
  positions: Doubles,
  faceStarts: Naturals,
  indices: Naturals,
  first: Int,
  last: Int,
  shapes: Doubles,
): void {
  for (let face = first, at = 0; face < last; face++, at += 6) {
    const start = faceStarts[face];
    const count = faceStarts[face + 1] - start;
    const apex = 3 * indices[start];
    const x = positions[apex];
    const y = positions[apex + 1];
    const z = positions[apex + 2];
    let ux: Double = 0,
      uy: Double = 0,
      uz: Double = 0;
    let sumX: Double = 0,
      sumY: Double = 0,
      sumZ: Double = 0;
    let normalX: Double = 0,
      normalY: Double = 0,
      normalZ: Double = 0;
    for (let corner = start + 1; corner < start + count; corner++) {
      const vertex = 3 * indices[corner];
      const vx = positions[vertex] - x;
      const vy = positions[vertex + 1] - y;
      const vz = positions[vertex + 2] - z;
      sumX += vx;
      sumY += vy;
      sumZ += vz;
      normalX += uy * vz - uz * vy;
      normalY += uz * vx - ux * vz;
      normalZ += ux * vy - uy * vx;
      ux = vx;
      uy = vy;
      uz = vz;
    }
    shapes[at] = x + sumX / count;
    shapes[at + 1] = y + sumY / count;
    shapes[at + 2] = z + sumZ / count;
    shapes[at + 3] = normalX / 2;
    shapes[at + 4] = normalY / 2;
    shapes[at + 5] = normalZ / 2;
  }
}

/** Adds to `sums` the flow through faces away from a line, which has `u` and `v` on the two axes after `along`, and then the same with no signs. */
export function sumFlow(shapes: Doubles, faces: Int, along: Int, u: Double, v: Double, sums: Doubles): void {
  const i = (along + 1) % 3;
  const j = (along + 2) % 3;
  for (let at = 0; at < 6 * faces; at += 6) {
    const flow = (shapes[at + i] - u) * shapes[at + 3 + i] + (shapes[at + j] - v) * shapes[at + 3 + j];
    sums[0] += flow;
    sums[1] += Math.abs(flow);
  }
}

/** Two decimals of each coordinate leave a length this far from 1. */
const UNIT_SLACK = 0.015;
const LEAST_COSINE = 0.5;

export const BAD_LENGTH = 1;
export const ASTRAY = 2;

/**
 * Marks the faces whose normals are at fault. Corner c has normal `normalOf[c]`, or none if that is -1. With
 * `isByFacet`, each face has one, and zeros are none. `sums` gains the area that was judged and the area astray,
 * and takes the first bad length if it holds 1.
 */
export function judgeNormals(
  shapes: Doubles,
  faceStarts: Naturals,
  first: Int,
  last: Int,
  normals: Floats,
  normalOf: Ints,
  isByFacet: boolean,
  leastArea: Double,
  marks: Bytes,
  sums: Doubles,
): void {
  for (let face = first, at = 3; face < last; face++, at += 6) {
    const size = lengthOf(shapes[at], shapes[at + 1], shapes[at + 2]);
    if (size <= leastArea) continue;
    let x: Double = 0,
      y: Double = 0,
      z: Double = 0;
    let stored = 0;
    const end = isByFacet ? faceStarts[face] + 1 : faceStarts[face + 1];
    for (let corner = faceStarts[face]; corner < end; corner++) {
      const i = 3 * (isByFacet ? face : normalOf[corner]);
      if (i < 0 || (isByFacet && !(normals[i] || normals[i + 1] || normals[i + 2]))) continue;
      const length = lengthOf(normals[i], normals[i + 1], normals[i + 2]);
      if (!(Math.abs(length - 1) <= UNIT_SLACK)) {
        marks[face] |= BAD_LENGTH as Byte;
        if (sums[2] === 1) sums[2] = length;
      }
      x += normals[i];
      y += normals[i + 1];
      z += normals[i + 2];
      stored++;
    }
    if (stored === 0) continue;
    sums[0] += size;
    if (
      x * shapes[at] + y * shapes[at + 1] + z * shapes[at + 2] >=
      LEAST_COSINE * size * (lengthOf(x, y, z) || 1)
    )
      continue;
    marks[face] |= ASTRAY as Byte;
    sums[1] += size;
  }
}

function lengthOf(x: Double, y: Double, z: Double): Double {
  return Math.sqrt(x * x + y * y + z * z);
}
