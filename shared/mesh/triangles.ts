/** The `faceStarts` of a mesh of nothing but triangles. */
export function startsOfTriangles(count: number): Uint32Array {
  const starts = new Uint32Array(count + 1);
  for (let face = 0; face <= count; face++) starts[face] = 3 * face;
  return starts;
}
