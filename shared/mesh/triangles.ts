import { JAVASCRIPT, multiples } from '../loops/engine';

/** The `faceStarts` of a mesh of nothing but triangles. */
export const startsOfTriangles = (count: number, engine = JAVASCRIPT): Uint32Array =>
  multiples(engine, count + 1, 3);
