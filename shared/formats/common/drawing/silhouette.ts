// The one outline round a drawing's parts, and whether it is likelier to be the object than the largest of them.
import type { DrawingShape, Silhouette } from './drawing';
import { holesIn } from './holes';
import { IDENTITY } from './matrix';
import { uniteParts } from './overlay';
import { signedArea, polylineOf } from './polyline';
import { boundsOfAll, boxHolds, diagonalOf, isBold, isLine, placeShape, sidesOf } from './shape';
import { mirrorsOnto, NEARLY } from './symmetry';

const areaOf = ({ chain }: DrawingShape): number => Math.abs(signedArea(polylineOf(chain)));

const isCentredIn = ({ chain }: DrawingShape, { bounds }: DrawingShape): boolean =>
  mirrorsOnto(chain, chain, bounds, NEARLY);

/** `parts` come largest first. */
export function silhouetteOf(parts: readonly DrawingShape[]): Silhouette | undefined {
  if (parts.length < 2) return undefined;
  const [[largest], all, areas] = [parts, boundsOfAll(parts), parts.filter((part) => !isLine(part))];
  const bold = parts.filter((part) => isBold(part, all));
  const cutOut = areas.slice(0, 8).reduce((sum, part) => sum + (part.fill ? holesIn(part, areas) : 0), 0);

  function united(strokes: DrawingShape[], bridgesGaps = false): Silhouette | undefined {
    const union =
      new Set([...areas, ...strokes]).size > 1 ? uniteParts(areas, strokes, bridgesGaps) : undefined;
    const shape = union && placeShape({ chain: union.chain, closed: true }, IDENTITY, 'all the parts');
    if (!shape) return undefined;
    const holdsLargest = boxHolds(shape.bounds, largest.bounds, 0.01 * Math.max(...sidesOf(all)));
    const isDefault = holdsLargest && union.area > 1.005 * areaOf(largest);
    const omitsBoldStrokes = strokes.length < bold.length;
    return {
      shape,
      isDefault,
      holes: union.holes + cutOut,
      detached: union.detached,
      bridgesGaps,
      omitsBoldStrokes,
    };
  }

  /** Clip art is often drawn in bands. They are the default if they are symmetric and none is most of the object. */
  function bridged(strokes: DrawingShape[]): Silhouette | undefined {
    const touching = united(strokes);
    const banded = touching?.detached ? united(strokes, true) : undefined;
    if (!touching || !banded || diagonalOf(banded.shape.bounds) < 1.01 * diagonalOf(touching.shape.bounds))
      return touching;
    const isSymmetric = [touching, banded].every(({ shape }) => isCentredIn(shape, banded.shape));
    if (banded.isDefault && isSymmetric && areaOf(touching.shape) < 0.7 * areaOf(banded.shape)) return banded;
    return touching.isDefault ? touching : { ...banded, isDefault: false };
  }

  // Bold lines beside a half profile are more likely its guides.
  const stroked = bold.length ? bridged(bold) : undefined;
  if (stroked && isCentredIn(stroked.shape, stroked.shape)) return stroked;
  return bridged([]) ?? (stroked && { ...stroked, isDefault: false });
}
