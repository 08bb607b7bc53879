// The sums by which a calculus class reaches the volume of a solid of revolution.
import type { Vec } from './vector';

/** A rectangle that turns into a disk, a washer or a shell. x is the distance from the axis. */
export interface Slab {
  readonly inner: number;
  readonly outer: number;
  readonly bottom: number;
  readonly top: number;
}

export const slabVolume = ({ inner, outer, bottom, top }: Slab): number =>
  Math.PI * (outer ** 2 - inner ** 2) * (top - bottom);

/** The stretches inside a polygon of the line on which coordinate `across` has the value `at`. */
function stretches(polygon: readonly Vec[], across: 0 | 1, at: number): [number, number][] {
  const along = 1 - across;
  const crossings = polygon
    .flatMap((a, i) => {
      const b = polygon[(i + 1) % polygon.length];
      return a[across] > at === b[across] > at
        ? []
        : a[along] + ((at - a[across]) / (b[across] - a[across])) * (b[along] - a[along]);
    })
    .sort((a, b) => a - b);
  return crossings.flatMap((from, i) => (i % 2 === 0 ? [[from, crossings[i + 1]] as [number, number]] : []));
}

/** `count` equal bands from `low` to `high`. */
function bands(low: number, high: number, count: number): [number, number][] {
  const edge = (i: number): number => low + (i * (high - low)) / count;
  return Array.from({ length: count }, (_, i) => [edge(i), edge(i + 1)]);
}

const extreme = (polygon: readonly Vec[], axis: number, pick: (a: number, b: number) => number): number =>
  polygon.reduce((best, point) => pick(best, point[axis]), polygon[0][axis]);

/** Level slices of the part of a polygon that is right of the axis, each as wide as the polygon at its middle. */
export function disks(polygon: readonly Vec[], count: number): Slab[] {
  return bands(extreme(polygon, 1, Math.min), extreme(polygon, 1, Math.max), count).flatMap(([bottom, top]) =>
    stretches(polygon, 1, (bottom + top) / 2)
      .map(([inner, outer]) => ({ inner: Math.max(inner, 0), outer, bottom, top }))
      .filter(({ inner, outer }) => outer > inner),
  );
}

/** Upright slices of the same part, each as tall as the polygon at its middle. */
export function shells(polygon: readonly Vec[], count: number): Slab[] {
  return bands(
    Math.max(0, extreme(polygon, 0, Math.min)),
    Math.max(0, extreme(polygon, 0, Math.max)),
    count,
  ).flatMap(([inner, outer]) =>
    stretches(polygon, 0, (inner + outer) / 2)
      .map(([bottom, top]) => ({ inner, outer, bottom, top }))
      .filter(({ bottom, top }) => top > bottom && outer > inner),
  );
}
