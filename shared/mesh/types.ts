/** Polygon faces in millimetres with y up, wound anticlockwise as seen from outside. */
export interface Mesh {
  /** x, y, z of each vertex. */
  readonly positions: Float64Array;
  /** Face f has the vertices `indices[faceStarts[f]]` up to, but not including, `indices[faceStarts[f + 1]]`. */
  readonly faceStarts: Uint32Array;
  /** An opened mesh may have faces of one vertex (a point) or two (a line). */
  readonly indices: Uint32Array;
  /** A unit vector a vertex. */
  readonly normals?: Float32Array;
  /** u (round the axis) and v (along the profile) of each vertex. */
  readonly uvs?: Float32Array;
  /** Red, green, blue and alpha of each vertex or face. Alpha 0 means that it has no colour of its own. */
  readonly vertexColours?: Uint8Array;
  readonly faceColours?: Uint8Array;
}

export type Faces = Pick<Mesh, 'faceStarts' | 'indices' | 'faceColours'>;
