import type { PlanePoint } from '../../../shared/curve/spaces';
import type { Profile } from '../../../shared/document/profile';
import type { PlaneView } from '../../../shared/figure/plane-view';
import { pickRadiusInPixels } from '../pane/grips';
import type { Pointer } from '../pane/pointer';

/** How far from a point a press still takes it, in the model's units. */
export const pickRadius = (pointer: Pick<Pointer, 'touch'>, view: PlaneView): number =>
  pickRadiusInPixels(pointer, view) / view.pixelsPerUnit;

/** The nearest point within `reach`. Of points on one spot, a handle wins, as it could not be had otherwise. */
export function nearestPoint(
  { points }: Profile,
  [x, y]: PlanePoint,
  reach: number,
  except?: ReadonlySet<number>,
): number | null {
  let found: number | null = null;
  let least = reach ** 2;
  for (let i = 0; i < points.length; i++) {
    const squared = (points[i].x - x) ** 2 + (points[i].y - y) ** 2;
    if ((squared < least || (squared === least && !points[i].join)) && !except?.has(i))
      [found, least] = [i, squared];
  }
  return found;
}
