// The faces of a turned shape. Every step has the same ones, on other vertices.
import { startsOfTriangles } from '../mesh/triangles';
import type { Faces } from '../mesh/types';
import type { CutFace } from './cut-face';
import { gridsOf } from './pattern/grid';
import { directionOfShape } from './plain';
import type { Rows } from './rows';
import { advance } from './sweep';
import type { Shape } from './types';

/** Says which vertex stands for a row, or for a point of the cut face, in a step's near (0) or far (1) column. */
export type VertexAt = (item: number, step: number, side: number) => number;

export interface FacePlan {
  readonly steps: number;
  readonly first: Faces;
  /** How far each corner's vertex moves on with every step. */
  readonly strides: Uint32Array;
  /** The last step may join the first column, so its corners do not follow from the others. */
  readonly last: Uint32Array;
  /** The triangles of the two cut faces. */
  readonly cuts: Faces;
}

function cutFaces({ steps, angle }: Shape, { triangles }: CutFace, cutAt: VertexAt): Faces {
  const indices = new Uint32Array(2 * triangles.length);
  let at = 0;
  for (const column of [0, steps]) {
    // An anticlockwise triangle looks along +z, which is the way that a positive turn goes.
    const order = (column === 0) === angle > 0 ? [0, 2, 1] : [0, 1, 2];
    for (let i = 0; i < triangles.length; i += 3)
      for (const corner of order) indices[at++] = cutAt(triangles[i + corner], column, 0);
  }
  return { faceStarts: startsOfTriangles(indices.length / 3), indices };
}

export function planFaces(
  shape: Shape,
  { rows, bands }: Rows,
  vertexAt: VertexAt,
  cut: CutFace,
  cutAt: VertexAt,
): FacePlan {
  const { steps, angle } = shape;
  const reversed = directionOfShape(shape) * angle < 0;

  const [indices, strides, last, faceStarts]: number[][] = [[], [], [], [0]];
  /** `side` is 0 for a step's near column and 1 for its far one. */
  const addCorner = (row: number, side: number): void => {
    indices.push(vertexAt(row, 0, side));
    strides.push(vertexAt(row, 1, 0) - vertexAt(row, 0, 0));
    last.push(vertexAt(row, steps - 1, side));
  };
  const addQuadCorner = (row: number, side: number): void => {
    if (side === 0 || !rows[row].pole) addCorner(row, side);
  };
  for (let i = 0; i < bands.length; i += 2) {
    // A patterned quad is not flat, so it is divided here and not by whatever reads the file.
    if (shape.pattern) {
      const { outline, point } = rows[bands[i]];
      for (const corners of gridsOf(shape)[outline].trianglesOf(point)) {
        for (const [end, side] of reversed ? corners.toReversed() : corners) addCorner(bands[i + end], side);
        faceStarts.push(indices.length);
      }
      continue;
    }
    addQuadCorner(bands[i], 0);
    addQuadCorner(bands[reversed ? i : i + 1], reversed ? 1 : 0);
    addQuadCorner(bands[i + 1], 1);
    addQuadCorner(bands[reversed ? i + 1 : i], reversed ? 0 : 1);
    faceStarts.push(indices.length);
  }
  return {
    steps,
    first: { indices: new Uint32Array(indices), faceStarts: new Uint32Array(faceStarts) },
    strides: new Uint32Array(strides),
    last: new Uint32Array(last),
    cuts: cutFaces(shape, cut, cutAt),
  };
}

/** The faces of each step in turn, and then the cut faces. Each step overwrites the one before. */
export function* facesByStep({ steps, first, strides, last, cuts }: FacePlan): Generator<Faces> {
  const faces = { faceStarts: first.faceStarts, indices: first.indices.slice() };
  for (let step = 1; step < steps; step++) {
    yield faces;
    advance(faces.indices, strides);
  }
  yield { ...faces, indices: last };
  yield cuts;
}

export const countFaces = ({ steps, first, cuts }: FacePlan): Record<'faces' | 'corners', number> => ({
  faces: steps * (first.faceStarts.length - 1) + cuts.faceStarts.length - 1,
  corners: steps * first.indices.length + cuts.indices.length,
});
