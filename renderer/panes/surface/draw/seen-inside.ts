// With a lid on each end, a surface that does not cross itself would be closed, and would show only its outside.
// So its inside is seen only through an end, and only as far down as a ray gets before it meets the wall.
import { dot, scale, unit } from '../../../../shared/curve/vector';
import type { Outline } from '../../../../shared/surface/types';
import type { Share } from '../../gl/geometry';
import type { SpaceView } from '../camera';

export const NONE: Share = [0, 0];
export const ALL: Share = [0, 1];

/** An outline that only rises or only falls, to the right of the axis, can cross neither itself nor a lid. */
function isMonotone({ count, points }: Outline): boolean {
  const rise = Math.sign(points[2 * count - 1] - points[1]);
  for (let i = 0; i < 2 * count; i += 2)
    if (points[i] < 0 || (i > 0 && rise * (points[i + 1] - points[i - 1]) <= 0)) return false;
  return true;
}

/** The share of an open outline's edges whose inside may show in a full turn. It always lies at one end. */
export function shareSeenInside(outline: Outline, { clipsSubject, towardsEye }: SpaceView): Share {
  const { count, points } = outline;
  const last = count - 1;
  if (clipsSubject || !isMonotone(outline)) return ALL;
  const heightOf = (i: number): number => points[2 * i + 1];
  const facesEye = (end: number): boolean =>
    towardsEye([0, heightOf(end), 0])[1] * (heightOf(end) - heightOf(last - end)) > 0;
  const rim = [0, last].find(facesEye);
  if (rim === undefined) return NONE;

  // The steepest ray that gets in is the one over the nearest point of the rim.
  const outward = unit(towardsEye([0, heightOf(rim), 0]).with(1, 0));
  const steepest = towardsEye(scale(outward, points[2 * rim]).with(1, heightOf(rim)));
  const run = dot(steepest, outward);
  if (run <= 0) return ALL;
  let widest = 0;
  for (let i = 0; i < count; i++) widest = Math.max(widest, points[2 * i]);
  const depth = ((points[2 * rim] + widest) * Math.abs(steepest[1])) / run;

  let edges = 1;
  while (edges < last && Math.abs(heightOf(Math.abs(rim - edges)) - heightOf(rim)) <= depth) edges++;
  return rim === 0 ? [0, edges / last] : [1 - edges / last, 1];
}
