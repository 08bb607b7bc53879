import type { Notice } from '../../../errors';
import type { Mesh } from '../../../mesh/types';

/** How a mesh was written down, which is what a check needs to point at its lines. */
export interface Written {
  readonly format: 'off' | 'obj' | 'stl' | 'ply';
  /** Where each record starts in `text`. A binary file has none. */
  readonly lines?: { readonly text: Uint8Array; readonly vertices: Uint32Array; readonly faces: Uint32Array };
  /** In place of `lines`, if the text was not kept and each record has one line: the numbers of the first. */
  readonly firstLines?: { readonly vertices: number; readonly faces: number };
  /**
   * As they are stored, whatever their length. `of` gives each corner's, or -1; without it there is one a vertex.
   * STL has one for each facet, where all zeros asks the reader to work it out.
   */
  readonly normals?: { readonly values: Float32Array; readonly of?: Int32Array | 'facets' };
  readonly declaredEdges?: number;
  /** Records follow those that the header counts. */
  readonly surplus?: Notice;
}

export interface MeshFile {
  readonly mesh: Mesh;
  readonly written: Written;
  readonly notices: Notice[];
}

/** An STL file has z up, and our meshes y. */
export function withYUp({ mesh, written }: MeshFile): Mesh {
  if (written.format !== 'stl') return mesh;
  const { positions } = mesh;
  const turned = positions.map((value, i) =>
    i % 3 === 0 ? value : i % 3 === 1 ? positions[i + 1] : 0 - positions[i - 1],
  );
  return { ...mesh, positions: turned };
}
