import { distance, type Vec } from '../curve/vector';

/** So much wider than the tolerance that a place seldom needs to look beyond its own cell. */
const CELL = 8;

/** Gives the same number to places that are within a tolerance of the first of them. */
export class Clusters {
  readonly places: Vec[] = [];
  private readonly cells = new Map<number, number[]>();

  constructor(private readonly tolerance: number) {}

  private cellOf(value: number): number {
    return Math.floor(value / (CELL * this.tolerance) + 0.37);
  }

  private keysOf(place: Vec, reach: number): number[] {
    const keys = [0];
    for (let axis = 0; axis < place.length; axis++) {
      const low = this.cellOf(place[axis] - reach);
      const high = this.cellOf(place[axis] + reach);
      for (let i = 0, count = keys.length; i < count; i++) {
        const mixed = Math.imul(keys[i], 0x1f3d5b79);
        keys[i] = (mixed + low) & 0x3fffffff;
        if (high !== low) keys.push((mixed + high) & 0x3fffffff);
      }
    }
    return keys;
  }

  numberOf(place: Vec): number {
    for (const key of this.keysOf(place, this.tolerance)) {
      const known = this.cells.get(key)?.find((each) => distance(this.places[each], place) <= this.tolerance);
      if (known !== undefined) return known;
    }
    const [[key], number] = [this.keysOf(place, 0), this.places.push(place) - 1];
    if (!this.cells.get(key)?.push(number)) this.cells.set(key, [number]);
    return number;
  }
}
