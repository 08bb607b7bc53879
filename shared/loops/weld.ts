// Gives corners at exactly the same place one number. The Welder holds the tables, and makes them grow.
import { FACET_BYTES } from './binary';
import { floatAt, floatBits, imul } from './primitives';
import type { Double, Doubles, Int, Ints, Naturals, Packed } from './primitives';

/** An entry holds a vertex's number plus 1 in these low bits, and the top of its hash in the rest. No file within the limit has more corners than they can count. */
const VERTEX_BITS = 25;
const VERTEX_MASK = (1 << VERTEX_BITS) - 1;
/** Most corners were met a moment ago, so the table starts with a part that is small enough for the processor's cache. */
export const RECENT_ENTRIES = 1 << 15;

function isAt(places: Doubles, vertex: Int, x: Double, y: Double, z: Double): boolean {
  return places[3 * vertex] === x && places[3 * vertex + 1] === y && places[3 * vertex + 2] === z;
}

function mixed(hash: Int, value: Double, factor: Int): Int {
  // Adding 0 makes -0 and 0 one place.
  const bits = floatBits(value + 0);
  return imul(hash ^ (hash >>> 15) ^ bits ^ (bits >>> 16), factor);
}

function hashOf(x: Double, y: Double, z: Double): Int {
  const hash = mixed(mixed(mixed(0, x, 0x1e3779b1), y, 0x45ebca6b), z, 0x42b2ae35);
  return hash ^ (hash >>> 15);
}

/** The vertex at a place, which is number `count` if it is new. After the recent ones, `table` has `mask` + 1 entries. */
export function vertexAt(
  x: Double,
  y: Double,
  z: Double,
  table: Ints,
  mask: Int,
  places: Doubles,
  count: Int,
): Int {
  const hash = hashOf(x, y, z);
  const recent = hash & (RECENT_ENTRIES - 1);
  let slot = recent;
  for (let probe = hash & mask; table[slot] !== 0 || slot === recent; probe = (probe + 1) & mask) {
    const entry = table[slot];
    const vertex = (entry & VERTEX_MASK) - 1;
    const mayMatch = vertex >= 0 && (entry ^ hash) >>> VERTEX_BITS === 0;
    if (mayMatch && isAt(places, vertex, x, y, z)) {
      table[recent] = entry;
      return vertex;
    }
    slot = RECENT_ENTRIES + probe;
  }
  places[3 * count] = x;
  places[3 * count + 1] = y;
  places[3 * count + 2] = z;
  table[slot] = (hash & ~VERTEX_MASK) | (count + 1);
  table[recent] = table[slot];
  return count;
}

/** Enters the first `count` of `places` in an empty table. */
export function enterVertices(table: Ints, mask: Int, places: Doubles, count: Int): void {
  for (let i = 0; i < count; i++)
    vertexAt(places[3 * i], places[3 * i + 1], places[3 * i + 2], table, mask, places, i);
}

const QUAD_BYTES = 2 * FACET_BYTES;
const FETCHED_BYTES = 64 * QUAD_BYTES;

/** In a grid, the same corner of each quad is new. Fetched together, their entries wait for memory once and not each. */
function fetchAhead(file: Packed, from: Int, to: Int, table: Ints, mask: Int): void {
  for (let at = from; at < to; at += QUAD_BYTES) {
    const hash = hashOf(floatAt(file, at), floatAt(file, at + 4), floatAt(file, at + 8));
    table[hash & (RECENT_ENTRIES - 1)] = table[RECENT_ENTRIES + (hash & mask)];
  }
}

/**
 * Fills `indices` with the corners of binary STL from `at` on, and gives the new count of vertices. At a coordinate
 * past `largest` it stops, and gives -1 less that corner's offset from `at`.
 */
export function weldFacets(
  file: Packed,
  at: Int,
  facets: Int,
  indices: Naturals,
  table: Ints,
  mask: Int,
  places: Doubles,
  count: Int,
  largest: Double,
): Int {
  const end = at + facets * FACET_BYTES;
  let fetched = 0;
  for (let corner = 0, facet = at; facet < end; facet += FACET_BYTES) {
    for (let i = facet + 12; i < facet + 48; i += 12) {
      const x = floatAt(file, i);
      const y = floatAt(file, i + 4);
      const z = floatAt(file, i + 8);
      // In a grid, each corner's number goes on as it did over the last two quads. That spares most searches.
      const guess = corner < 12 ? -1 : 2 * indices[corner - 6] - indices[corner - 12];
      const isGuessed = guess >= 0 && guess < count && isAt(places, guess, x, y, z);
      const vertex = isGuessed ? guess : vertexAt(x, y, z, table, mask, places, count);
      indices[corner++] = vertex;
      if (vertex < count) continue;
      if (!(Math.abs(x) <= largest && Math.abs(y) <= largest && Math.abs(z) <= largest)) return -1 - (i - at);
      count++;
      if (guess !== vertex || i < fetched) continue;
      fetched = i + FETCHED_BYTES < end ? i + FETCHED_BYTES : end;
      fetchAhead(file, i + QUAD_BYTES, fetched, table, mask);
    }
  }
  return count;
}
