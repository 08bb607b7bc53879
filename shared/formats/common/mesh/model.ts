import type { Bounds } from '../../../curve/types';
import type { Material } from '../../../document/document';
import { InputError } from '../../../errors';
import { longestSide } from '../../../mesh/bounds';
import type { MeshInParts } from '../../../mesh/parts';
import type { Mesh } from '../../../mesh/types';

/** What a mesh writer is given. */
export interface Model {
  /** Its faces share their vertices. It is made when it is first read. */
  readonly mesh: Mesh;
  /** The same, for a writer that needs no more than a run at a time. */
  readonly parts: MeshInParts;
  /** Makes the same faces, corner for corner, with such normals and texture coordinates as there are. */
  readonly shaded: () => MeshInParts;
  readonly countEdges: () => number;
  /** Only a mesh in one part has any. */
  readonly vertexColours?: Uint8Array;
  readonly bounds: Bounds;
  /** It was turned from a shape, so every face is convex, and none has a colour. */
  readonly turned: boolean;
  /** Known to be watertight. */
  readonly solid: boolean;
  readonly material: Material;
}

/** Red, green, blue and alpha, from 0 to 255. */
export type Colour = ArrayLike<number>;

export const materialColour = ({ colour }: Material): number[] => [
  ...[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)),
  255,
];

/** An item's own colour, if it has one. */
export const colourAt = (colours: Uint8Array | undefined, item: number): Uint8Array | undefined =>
  colours?.[4 * item + 3] ? colours.subarray(4 * item, 4 * item + 4) : undefined;

/** Refuses a model that 32-bit floats cannot hold, with room to square its lengths. */
export function checkFitsFloats({ bounds }: Model): void {
  const size = longestSide(bounds);
  const reach = Math.max(...[...bounds.min, ...bounds.max].map(Math.abs));
  if (reach > 1e18 || (size > 0 && size < 1e-18))
    throw new InputError(
      `the model is too ${reach > 1e18 ? 'large' : 'small'} for this format's numbers; scale it, or export it as OFF`,
    );
}
