// What holds each layer up: the bed, the layer below, or nothing.
import { gridsOf } from '../pattern/grid';
import { undersideOf, type Underside } from '../pattern/measures';
import { flatsOf } from '../settings';
import { stepAngle } from '../surface-point';
import type { Shape } from '../types';
import { orientation, type Point } from '../section/corner';
import { isOnAxis, type Facet } from './facets';

/** In mm. A printer lays two lines over an edge, and spans a small hole, with no support. */
const WIDEST = { ledge: 0.8, bridge: 10 };

/** Of each band of each outline. */
export function undersidesOf(shape: Shape, loops: readonly (readonly Facet[])[]): Underside[][] {
  if (shape.pattern) return gridsOf(shape).map((grid, i) => loops[i].map((_, row) => undersideOf(grid, row)));
  /** The area between two flats, for each unit by which their squares differ. */
  const sweep = (shape.steps * Math.abs(Math.sin(stepAngle(shape)))) / 2 / flatsOf(shape) ** 2;
  return loops.map((loop) =>
    loop.map(({ from, to, normal }) => ({
      overhang: (Math.asin(Math.max(0, Math.min(-normal.y, 1))) * 180) / Math.PI,
      reach: to.x - from.x,
      area: sweep * (to.x ** 2 - from.x ** 2),
    })),
  );
}

/** Faces that are past the limit, with no room between them for the layers to catch up. */
export interface SteepStretch {
  /** The places in the loop of its faces. */
  readonly rows: readonly number[];
  /** How far it reaches out, or for a bridge across. */
  readonly width: number;
  readonly kind: 'ledge' | 'bridge' | 'overhang';
}

/** The flat ceiling of a blind hole, which rests on the hole's side all round. */
function isCeiling(loop: readonly Facet[], rows: readonly number[], tolerance: number): boolean {
  const [first, last] = [loop[rows[0]], loop[rows[rows.length - 1]]];
  const next = loop[(rows[rows.length - 1] + 1) % loop.length];
  const isLevel = rows.every((row) => Math.abs(loop[row].to.y - first.from.y) <= tolerance);
  return first.from.x === 0 && isLevel && next.to.y < last.to.y;
}

/** A band on the bed has no overhang. A part turn has no bridges. */
export function steepStretches(
  loop: readonly Facet[],
  undersides: readonly Underside[],
  limit: number,
  { tolerance, canBridge }: { tolerance: number; canBridge: boolean },
): SteepStretch[] {
  const slope = Math.tan((Math.min(limit, 89.999) * Math.PI) / 180);
  const start = loop.findIndex(({ normal }) => normal.y > 0);
  const groups: number[][] = [];
  // How far the layers have run ahead of the limit. Steps that are each small can add up.
  let ahead = 0;
  for (let i = 0; i < loop.length; i++) {
    const row = (start + i) % loop.length;
    const { from, to, normal } = loop[row];
    const { overhang, reach } = undersides[row];
    if (overhang > limit) {
      if (ahead === 0) groups.push([]);
      groups[groups.length - 1].push(row);
    }
    const lookingUp = overhang === 0 && (normal.y > 0.5 || normal.y < 0);
    ahead = lookingUp ? 0 : Math.max(0, ahead + reach - slope * Math.abs(to.y - from.y));
    if (overhang > limit) ahead ||= Number.MIN_VALUE;
  }
  return groups.map((rows) => {
    const width = rows.reduce((sum, row) => sum + undersides[row].reach, 0);
    if (canBridge && 2 * width <= 1.05 * WIDEST.bridge && isCeiling(loop, rows, tolerance))
      return { rows, width: 2 * width, kind: 'bridge' };
    return { rows, width, kind: width <= WIDEST.ledge + tolerance ? 'ledge' : 'overhang' };
  });
}

/** A lowest place of the material, and the facets that meet there. */
export interface LowPoint {
  readonly at: Point;
  readonly rows: readonly number[];
}

/** Where the loop comes down, passes under the material, and goes up again. */
export function lowPointsOf(loop: readonly Facet[], tolerance: number): LowPoint[] {
  const found: LowPoint[] = [];
  const top = loop.reduce((best, { from }, i) => (from.y > loop[best].from.y ? i : best), 0);
  const rowAt = (i: number): number => (top + i + loop.length) % loop.length;
  // The lowest corner since the loop began to fall, or the highest since it began to rise.
  let [extreme, isFalling] = [0, true];
  for (let i = 1; i <= loop.length; i++) {
    const rise = loop[rowAt(i)].from.y - loop[rowAt(extreme)].from.y;
    if (isFalling ? rise <= 0 : rise >= 0) extreme = i;
    else if (Math.abs(rise) > tolerance) {
      const [arriving, leaving] = [loop[rowAt(extreme - 1)], loop[rowAt(extreme)]];
      if (isFalling && orientation(arriving.from, leaving.from, leaving.to) > 0)
        found.push({
          at: leaving.from,
          rows: [extreme - 1, extreme].map(rowAt).filter((row) => !isOnAxis(loop[row])),
        });
      [extreme, isFalling] = [i, !isFalling];
    }
  }
  return found;
}
