import { chainPointAt, locate } from '../../../shared/curve/chain';
import { fractionAlong } from '../../../shared/curve/flatness';
import { nearestOnChain } from '../../../shared/curve/nearest';
import { distance, lerp, type Vec } from '../../../shared/curve/vector';
import { chainOf } from '../../../shared/document/profile-curve';
import { positionOf, type PolylineProfile, type Profile } from '../../../shared/document/profile';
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

// A polyline is searched as it stands, since a million points would make a very large chain.
const legCount = ({ points, closed }: PolylineProfile): number => points.length - (closed ? 0 : 1);

const legOf = ({ points }: PolylineProfile, i: number): [Vec, Vec] => [
  positionOf(points[i]),
  positionOf(points[(i + 1) % points.length]),
];

function nearestOnPolyline(profile: PolylineProfile, place: Vec, reach: number): number | null {
  const { points } = profile;
  const [x, y] = place;
  let found: number | null = null;
  for (let i = 0; i < legCount(profile); i++) {
    const a = points[i];
    const b = points[(i + 1) % points.length];
    if (Math.min(a.y, b.y) > y + reach || Math.max(a.y, b.y) < y - reach) continue;
    if (Math.min(a.x, b.x) > x + reach || Math.max(a.x, b.x) < x - reach) continue;
    const fraction = fractionAlong(place, ...legOf(profile, i));
    const away = distance(place, lerp(...legOf(profile, i), fraction));
    if (away <= reach) [found, reach] = [(i + fraction) / legCount(profile), away];
  }
  return found;
}

/** The t of the curve's nearest place, if that is within `reach`. */
export function nearestT(profile: Profile, place: Vec, reach: number): number | null {
  if (profile.kind === 'polyline') return nearestOnPolyline(profile, place, reach);
  const nearest = nearestOnChain(chainOf(profile), place);
  return nearest.distance <= reach ? nearest.t : null;
}

export function placeAt(profile: Profile, t: number): Vec {
  if (profile.kind !== 'polyline') return chainPointAt(chainOf(profile), t);
  const leg = locate({ length: legCount(profile) }, t);
  return lerp(...legOf(profile, leg.index), leg.t);
}
