import type { Vec } from '../../../shared/curve/vector';
import type { Profile } from '../../../shared/document/profile';
import type { PlaneView } from '../../../shared/figure/plane-view';
import { reachInPixels } from '../pane/grips';
import type { Pointer } from '../pane/pointer';

/** How far from a point a press still takes it, in the model's units. */
export const reachOf = (pointer: Pick<Pointer, 'touch'>, view: PlaneView): number =>
  reachInPixels(pointer, view) / view.pixelsPerUnit;

/** The nearest point within `reach`. Of points on one spot, a handle wins, as it could not be had otherwise. */
export function nearestPoint(
  { points }: Profile,
  [x, y]: Vec,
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
