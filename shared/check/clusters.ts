import { distance, type Vec } from '../curve/vector';

/** So much wider than the tolerance that a place seldom needs to look beyond its own cell. */
const CELL = 8;

/** Gives the same number to places that are within a tolerance of the first of them. */
export class Clusters {
  readonly places: Vec[] = [];
  private readonly cells = new Map<number, number[]>();

  constructor(private readonly tolerance: number) {}

  private keysOf(place: Vec, reach: number): number[] {
    let keys = [0];
    for (const value of place) {
      const [low, high] = [-reach, reach].map((by) =>
        Math.floor((value + by) / (CELL * this.tolerance) + 0.37),
      );
      const mixed = (cell: number): number[] =>
        keys.map((key) => (Math.imul(key, 0x1f3d5b79) + cell) & 0x3fffffff);
      keys = low === high ? mixed(low) : [...mixed(low), ...mixed(high)];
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
