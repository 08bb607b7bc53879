import { cross2, subtract, type Vec } from './vector';

/** The corners of the convex hull of plane points, anticlockwise (Andrew's monotone chain). */
export function convexHull(points: readonly Vec[]): Vec[] {
  const sorted = points
    .toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
    .filter((point, i, all) => i === 0 || point[0] !== all[i - 1][0] || point[1] !== all[i - 1][1]);
  if (sorted.length < 3) return sorted;
  const side = (ordered: readonly Vec[]): Vec[] => {
    const corners: Vec[] = [];
    for (const point of ordered) {
      while (corners.length >= 2) {
        const [a, b] = corners.slice(-2);
        if (cross2(subtract(b, a), subtract(point, a)) > 0) break;
        corners.pop();
      }
      corners.push(point);
    }
    return corners.slice(0, -1);
  };
  return [...side(sorted), ...side(sorted.toReversed())];
}
