import type { Notice } from '../../../errors';
import type { Mesh } from '../../../mesh/types';

/** What a file says beside its mesh, which a check needs to judge it and to point at its lines. */
export interface SourceMetadata {
  readonly format: 'off' | 'obj' | 'stl' | 'ply';
  /** Where each record starts in `text`. A binary file has none. */
  readonly lines?: { readonly text: Uint8Array; readonly vertices: Uint32Array; readonly faces: Uint32Array };
  /**
   * As they are stored, whatever their length. `of` gives each corner's, or -1; without it there is one a vertex.
   * STL has one for each facet, where all zeros asks the reader to work it out.
   */
  readonly normals?: { readonly values: Float32Array; readonly of?: Int32Array | 'facets' };
  /** Texture coordinates, two numbers each, and `of` as for the normals. An index may be past their end. */
  readonly uvs?: { readonly values: Float32Array; readonly of?: Int32Array };
  readonly declaredEdges?: number;
  /** Records follow those that the header counts. */
  readonly surplus?: Notice;
}

export interface MeshFile {
  readonly mesh: Mesh;
  readonly metadata: SourceMetadata;
  readonly notices: Notice[];
}

/** An STL file has z up, and our meshes y. */
export function withYUp({ mesh, metadata }: MeshFile): Mesh {
  if (metadata.format !== 'stl') return mesh;
  const { positions } = mesh;
  const turned = positions.map((value, i) =>
    i % 3 === 0 ? value : i % 3 === 1 ? positions[i + 1] : 0 - positions[i - 1],
  );
  return { ...mesh, positions: turned };
}
