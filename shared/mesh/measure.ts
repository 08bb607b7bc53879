import type { Bounds } from '../curve/types';
import { boundsOf } from './bounds';
import { pairEdges, sidesAcross } from './edges';
import { integrate } from './integrate';
import { facesToReverse } from './orientation';
import type { Mesh } from './types';

export interface MeshFigures {
  readonly vertices: number;
  readonly faces: number;
  readonly edges: number;
  readonly bounds: Bounds;
  /** Every edge of a face has exactly two faces. */
  readonly closed: boolean;
  readonly area: number;
  /** Null unless the mesh is closed and has an inside, which a Klein bottle has not. */
  readonly volume: number | null;
}

/** The volume is positive however the faces are wound. */
export function measureMesh(mesh: Mesh): MeshFigures {
  const { edges, open, nonManifold, misWound } = pairEdges(mesh);
  const isSealed = open + nonManifold === 0;
  const reversed = isSealed && misWound > 0 ? facesToReverse(mesh, sidesAcross(mesh).across) : undefined;
  const { area, volume } = integrate(mesh, reversed);
  const closed = isSealed && area > 0;
  return {
    vertices: mesh.positions.length / 3,
    faces: mesh.faceStarts.length - 1,
    edges,
    bounds: boundsOf(mesh.positions),
    closed,
    area,
    volume: closed && reversed !== null ? Math.abs(volume) : null,
  };
}
