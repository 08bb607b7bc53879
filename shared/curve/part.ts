import { boxesMeet, boxOf } from './box';
import { endOf, startOf } from './chain';
import { split } from './de-casteljau';
import { chordError } from './flatness';
import type { Bezier, Bounds } from './types';
import { subtract, unit, type Vec } from './vector';

/** A stretch of a plane curve, with what is known to hold it: a box, a strip and a cone of directions. */
export interface BoundedPart {
  readonly curve: Bezier;
  /** Its range of t on the whole curve. */
  readonly from: number;
  readonly to: number;
  readonly box: Bounds;
  /** Along the chord. */
  readonly direction: Vec;
  /** Half the width of the strip round the chord. */
  readonly error: number;
  /** The greatest angle between the chord and a leg of the control polygon, and so between it and a tangent. */
  readonly spread: number;
  halves?: readonly BoundedPart[];
}

export function partOf(curve: Bezier, from = 0, to = 1): BoundedPart {
  const { points } = curve;
  const direction = unit(subtract(endOf(curve), startOf(curve)));
  let spread = 0;
  for (let i = 1; i < points.length; i++) {
    const [x, y] = [points[i][0] - points[i - 1][0], points[i][1] - points[i - 1][1]];
    const ahead = x * direction[0] + y * direction[1];
    if (x || y) spread = Math.max(spread, Math.abs(Math.atan2(y * direction[0] - x * direction[1], ahead)));
  }
  return { curve, from, to, box: boxOf(points), direction, error: chordError(curve), spread };
}

export function halvesOf(part: BoundedPart): readonly BoundedPart[] {
  const middle = (part.from + part.to) / 2;
  return (part.halves ??= split(part.curve, 0.5).map((half, i) =>
    i ? partOf(half, middle, part.to) : partOf(half, part.from, middle),
  ));
}

/** Whether `other` lies wholly to one side of the strip of `part`. */
function isBeside({ curve, error, direction }: BoundedPart, other: BoundedPart, gap: number): boolean {
  const start = startOf(curve);
  let lowest = Infinity;
  let highest = -Infinity;
  for (const point of other.curve.points) {
    const height = direction[0] * (point[1] - start[1]) - direction[1] * (point[0] - start[0]);
    lowest = Math.min(lowest, height);
    highest = Math.max(highest, height);
  }
  return lowest > error + gap || highest < -error - gap;
}

/** Whether two parts are proved to be more than `gap` apart. */
export function areApart(a: BoundedPart, b: BoundedPart, gap: number): boolean {
  return !boxesMeet(a.box, b.box, gap) || isBeside(a, b, gap) || isBeside(b, a, gap);
}
