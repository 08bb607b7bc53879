import { boxOf } from '../../curve/box';
import { subtract, type Vec } from '../../curve/vector';

/** Of the curve's size. Files are often written with three or four decimals. */
const FLATNESS = 2e-3;

/** The two coordinates that points in space vary in, or null if they vary in all three. */
export function planeOf(points: readonly Vec[]): number[] | null {
  const { min, max } = boxOf(points);
  const spreads = subtract(max, min);
  const still = [2, 1, 0].find((i) => spreads[i] <= FLATNESS * Math.max(...spreads));
  return still === undefined ? null : [0, 1, 2].filter((i) => i !== still);
}
