/** Gives corners at exactly the same place one vertex, in the order in which the places first come. */
export class Welder {
  private count = 0;
  private places = new Float64Array();
  /** The bits of `places`, to hash. */
  private bits = new Int32Array();
  /** An open-addressed hash table, at most half full, of each vertex's number plus 1. */
  private table = new Int32Array();

  constructor(expectedVertices = 0) {
    this.rebuild(2 ** Math.ceil(Math.log2(expectedVertices + 64)));
  }

  get positions(): Float64Array {
    return this.places.subarray(0, 3 * this.count);
  }

  private rebuild(capacity: number): void {
    const old = this.positions;
    this.count = 0;
    this.places = new Float64Array(3 * capacity);
    this.bits = new Int32Array(this.places.buffer);
    this.table = new Int32Array(2 * capacity);
    for (let i = 0; i < old.length; i += 3) this.vertexAt(old[i], old[i + 1], old[i + 2]);
  }

  /** The vertex at a place, which is the next new one if there was none. */
  vertexAt(x: number, y: number, z: number): number {
    if (2 * this.count === this.table.length) this.rebuild(2 * this.count);
    const { table, places, bits, count } = this;
    // It is put where a new vertex would go. Adding 0 makes -0 and 0 one place.
    places[3 * count] = x + 0;
    places[3 * count + 1] = y + 0;
    places[3 * count + 2] = z + 0;
    let hash = 0;
    for (let i = 6 * count; i < 6 * count + 6; i += 2)
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[i] ^ bits[i + 1] ^ (bits[i + 1] >>> 16), 0x45ebca6b);
    const mask = table.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (; table[slot] !== 0; slot = (slot + 1) & mask) {
      const vertex = table[slot] - 1;
      if (places[3 * vertex] === x && places[3 * vertex + 1] === y && places[3 * vertex + 2] === z)
        return vertex;
    }
    table[slot] = ++this.count;
    return count;
  }
}
