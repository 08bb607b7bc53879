import type { MeshPiece } from '../../mesh/types';
import type { Written } from '../common/mesh/mesh-file';

/** A file whose header is plain. A piece is null where the rest turns out not to be, or to differ from the header. */
export interface PlainMesh {
  readonly faces: number;
  readonly mostCorners: number;
  readonly written: Written;
  readonly pieces: Iterable<MeshPiece | null>;
}
