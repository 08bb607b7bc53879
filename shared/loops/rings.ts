import type { Double, Doubles, Int, Naturals } from './primitives';

/** A vertex's distance from the line that has `u` and `v` on the two axes after `along`. */
export function radiusOf(positions: Doubles, vertex: Int, along: Int, u: Double, v: Double): Double {
  const across = positions[3 * vertex + (along === 2 ? 0 : along + 1)] - u;
  const deep = positions[3 * vertex + (along === 0 ? 2 : along - 1)] - v;
  return Math.sqrt(across * across + deep * deep);
}

/**
 * Vertices come in a pattern, so each is most likely on the ring that last followed the ring of the one before. Fills
 * `ringOf` and adds to `sizes` for as long as that holds, and gives the vertex at which it does not. `places` has each
 * ring's radius and height. `first` is 1 or more.
 */
export function followRings(
  positions: Doubles,
  first: Int,
  last: Int,
  along: Int,
  u: Double,
  v: Double,
  slack: Double,
  places: Doubles,
  follower: Naturals,
  sizes: Naturals,
  ringOf: Naturals,
): Int {
  for (let vertex = first, ring = ringOf[first - 1]; vertex < last; vertex++) {
    ring = follower[ring];
    const outward = places[2 * ring] - radiusOf(positions, vertex, along, u, v);
    const upward = places[2 * ring + 1] - positions[3 * vertex + along];
    if (!(Math.abs(outward) + Math.abs(upward) <= slack)) return vertex;
    ringOf[vertex] = ring;
    sizes[ring]++;
  }
  return last;
}

/** Whether three vertices, counting itself, lie within `slack` of a vertex's ring. */
export function hasCompany(
  positions: Doubles,
  vertices: Int,
  chosen: Int,
  along: Int,
  u: Double,
  v: Double,
  slack: Double,
): boolean {
  const radius = radiusOf(positions, chosen, along, u, v);
  const height = positions[3 * chosen + along];
  let company = radius > slack ? 0 : 3;
  for (let vertex = 0; vertex < vertices && company < 3; vertex++) {
    const rise = Math.abs(positions[3 * vertex + along] - height);
    if (rise <= slack && rise + Math.abs(radiusOf(positions, vertex, along, u, v) - radius) <= slack)
      company++;
  }
  return company >= 3;
}
