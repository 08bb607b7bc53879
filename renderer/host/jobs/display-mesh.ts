import type { Sphere } from '../../../shared/curve/types';
import type { MeshCheck } from '../../../shared/mesh/check';
import type { MeshFigures } from '../../../shared/mesh/measure';
import type { Triangles } from '../../../shared/mesh/triangulate';
import type { TriangleClusters } from '../../../shared/picking/pick-mesh';
import type { Mesh } from '../../../shared/mesh/types';

/** Three vertices in the layout of mesh.vert. */
export const TRIANGLE_BYTES = 3 * 24;
/** A point or a line in the layout of sticks.vert. */
export const STICK_BYTES = 28;

export interface Level {
  readonly triangles: Uint8Array;
  readonly sticks: Uint8Array;
}

export interface Survey {
  readonly figures: MeshFigures;
  readonly check: MeshCheck;
}

/** An opened mesh with all that drawing and picking need, made off the window's thread. */
export interface DisplayMesh extends Survey {
  readonly mesh: Mesh;
  readonly triangles: Triangles;
  readonly clusters: TriangleClusters;
  readonly sphere: Sphere;
  readonly full: Level;
  /** A stand-in for while the view moves. */
  readonly coarse: Level;
}
