import { InputError } from '../../../errors';
import { FACET_BYTES } from '../../../loops/binary';
import { inBatches, JAVASCRIPT } from '../../../loops/engine';
import { RECENT_ENTRIES, vertexAt } from '../../../loops/weld';
import { LARGEST_COORDINATE } from '../../../limits';
import { COORDINATE_RANGE } from '../numbers';

/** Room for one more batch of corners that are all new. */
const SPARE_VERTICES = 2 ** 14;

/** STL repeats a vertex for each facet. This gives corners at exactly the same place one number. */
export class Welder {
  private count = 0;
  private places: Float64Array = new Float64Array();
  /** Open-addressed, and at most two thirds full. */
  private table: Int32Array = new Int32Array();
  private mask = 0;

  constructor(
    expected = 0,
    private readonly engine = JAVASCRIPT,
  ) {
    this.makeRoomFor(expected + SPARE_VERTICES);
  }

  get positions(): Float64Array {
    return this.places.subarray(0, 3 * this.count);
  }

  private makeRoomFor(more: number): void {
    if (3 * (this.count + more) <= this.places.length) return;
    const { engine, positions } = this;
    const entries = 2 ** Math.ceil(Math.log2(1.5 * (this.count + more)));
    this.mask = entries - 1;
    this.table = engine.allocate(Int32Array, RECENT_ENTRIES + entries);
    this.places = engine.allocate(Float64Array, 2 * entries);
    this.places.set(positions);
    engine.loops.enterVertices(this.table, this.mask, this.places, this.count);
  }

  /** The vertex at a place, which is the next new one if there was none. */
  vertexAt(x: number, y: number, z: number): number {
    this.makeRoomFor(1);
    const vertex = vertexAt(x, y, z, this.table, this.mask, this.places, this.count);
    if (vertex === this.count) this.count++;
    return vertex;
  }

  /** Fills `indices` with the corners of the facets of binary STL from `start` on. */
  weldFacets(file: DataView, start: number, indices: Uint32Array): void {
    inBatches(indices.length / 3, (first, last) => {
      this.makeRoomFor(3 * (last - first));
      const { engine, table, mask, places, count } = this;
      const [at, corners] = [start + FACET_BYTES * first, indices.subarray(3 * first)];
      this.count = engine.loops.weldFacets(
        file,
        at,
        last - first,
        corners,
        table,
        mask,
        places,
        count,
        LARGEST_COORDINATE,
      );
      if (this.count >= 0) return;
      const offset = -1 - this.count;
      const place = [0, 4, 8].map((axis) => file.getFloat32(at + offset + axis, true));
      const facet = first + Math.floor(offset / FACET_BYTES);
      throw new InputError(`in facet ${facet}, a vertex is at (${place.join(', ')}); ${COORDINATE_RANGE}`);
    });
  }
}
