import { distanceToChord } from '../../../curve/flatness';
import type { Bounds, Chain } from '../../../curve/types';
import { distance, lerp, type Vec } from '../../../curve/vector';
import { polylineOf } from './polyline';

/** Of the shape's width. Outlines that were mirrored and then rounded or retouched are well within it. */
const EXACTLY = 0.01;
/** The same for two sides that were each drawn by hand. */
export const NEARLY = 0.1;
const MOST_PROBES = 64;

/** Points spread evenly along a polyline, and its two ends. */
function probesOf(points: Vec[], count: number): Vec[] {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  const step = lengths.reduce((sum, length) => sum + length, 0) / count;
  const probes = [points[0], points[points.length - 1]];
  let ahead = step / 2;
  lengths.forEach((length, i) => {
    for (; ahead < length; ahead += step) probes.push(lerp(points[i], points[i + 1], ahead / length));
    ahead -= length;
  });
  return probes;
}

/** Whether `chain`, mirrored in the upright line through the middle of `bounds`, lies on `other`. */
export function mirrorsOnto(chain: Chain, other: Chain, { min, max }: Bounds, within = EXACTLY): boolean {
  const tolerance = within * (max[0] - min[0]);
  if (!(tolerance > 0)) return false;
  const own = polylineOf(chain);
  const target = other === chain ? own : polylineOf(other);
  const isNear = (point: Vec): boolean =>
    target.some((end, i) => {
      const start = target[Math.max(0, i - 1)];
      const isLevel =
        point[1] >= Math.min(start[1], end[1]) - tolerance &&
        point[1] <= Math.max(start[1], end[1]) + tolerance;
      return isLevel && distanceToChord(point, start, end) <= tolerance;
    });
  return probesOf(own, Math.min(MOST_PROBES, 7 + 3 * chain.length)).every(([x, y]) =>
    isNear([min[0] + max[0] - x, y]),
  );
}
