import { isCoordinate } from '../numbers';

/** An entry of a table holds a vertex's number plus 1 in its low bits, and the top of its hash in the rest. No file within the limit has more corners than those bits can count. */
const VERTEX_BITS = 25;
const VERTEX_MASK = 2 ** VERTEX_BITS - 1;
const RECENT_MASK = 2 ** 15 - 1;

const floats = new Float32Array(3);
const bits = new Int32Array(floats.buffer);

function hashOf(x: number, y: number, z: number): number {
  // Adding 0 makes -0 and 0 one place.
  floats[0] = x + 0;
  floats[1] = y + 0;
  floats[2] = z + 0;
  let hash = Math.imul(bits[0] ^ (bits[0] >>> 16), 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ bits[1] ^ (bits[1] >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15) ^ bits[2] ^ (bits[2] >>> 16), 0xc2b2ae35);
  return hash ^ (hash >>> 15);
}

/** STL repeats a vertex for each facet. This gives corners at exactly the same place one number. */
export class Welder {
  private count = 0;
  private places: Float64Array;
  /** Open-addressed, and at most half full. */
  private table: Int32Array;
  /** Most corners were met a moment ago. This table is small enough to stay in the processor's cache. */
  private readonly recent = new Int32Array(RECENT_MASK + 1);

  constructor(expected = 0) {
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(1024 + 2 * expected)));
    this.places = new Float64Array(1.5 * this.table.length);
  }

  get positions(): Float64Array {
    return this.places.subarray(0, 3 * this.count);
  }

  private grow(): void {
    const { places } = this;
    this.table = new Int32Array(2 * this.table.length);
    this.places = new Float64Array(2 * places.length);
    this.recent.fill(0);
    this.count = 0;
    for (let at = 0; at < places.length; at += 3) this.vertexAt(places, at);
  }

  /** The vertex at the three numbers from `start`, which is the next new one if there was none. -1 if they are out of range. */
  vertexAt(numbers: Float64Array, start: number): number {
    if (3 * this.count === this.places.length) this.grow();
    const { table, recent, places } = this;
    const x = numbers[start];
    const y = numbers[start + 1];
    const z = numbers[start + 2];
    const hash = hashOf(x, y, z);
    // The search starts with the recent entry, which stands one before the table's own.
    let slot = -1;
    for (let entry = recent[hash & RECENT_MASK]; entry !== 0 || slot < 0; entry = table[slot]) {
      const vertex = (entry & VERTEX_MASK) - 1;
      const mayMatch = vertex >= 0 && (entry ^ hash) >>> VERTEX_BITS === 0;
      if (
        mayMatch &&
        places[3 * vertex] === x &&
        places[3 * vertex + 1] === y &&
        places[3 * vertex + 2] === z
      ) {
        recent[hash & RECENT_MASK] = entry;
        return vertex;
      }
      slot = (slot < 0 ? hash : slot + 1) & (table.length - 1);
    }
    if (!(isCoordinate(x) && isCoordinate(y) && isCoordinate(z))) return -1;
    const vertex = this.count++;
    places[3 * vertex] = x;
    places[3 * vertex + 1] = y;
    places[3 * vertex + 2] = z;
    table[slot] = recent[hash & RECENT_MASK] = (hash & ~VERTEX_MASK) | (vertex + 1);
    return vertex;
  }
}
