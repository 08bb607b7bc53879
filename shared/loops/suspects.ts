// Searches for the few faces that a check must look at. Each gives the first from `first` on, or `last` if none is.
import type { Double, Doubles, Int, Ints, Naturals } from './primitives';

/** One that has fewer than three corners, or goes back to a vertex. */
export function nextCollapsedFace(faceStarts: Naturals, indices: Naturals, first: Int, last: Int): Int {
  for (let face = first; face < last; face++) {
    const start = faceStarts[face];
    const end = faceStarts[face + 1];
    if (end < start + 3 || indices[start] === indices[end - 1] || indices[start] === indices[start + 2])
      return face;
    for (let corner = start + 1; corner < end; corner++)
      if (indices[corner] === indices[corner - 1]) return face;
  }
  return last;
}

/** A quad that turns in opposite senses at its first and third corners. */
export function nextOpposedQuad(
  positions: Doubles,
  faceStarts: Naturals,
  indices: Naturals,
  first: Int,
  last: Int,
): Int {
  for (let face = first; face < last; face++) {
    const start = faceStarts[face];
    if (faceStarts[face + 1] - start !== 4) continue;
    // (p × q) · (r × s) is (p · r)(q · s) − (p · s)(q · r).
    let pr: Double = 0;
    let qs: Double = 0;
    let ps: Double = 0;
    let qr: Double = 0;
    for (let i = 0; i < 3; i++) {
      const a = positions[3 * indices[start] + i];
      const b = positions[3 * indices[start + 1] + i];
      const c = positions[3 * indices[start + 2] + i];
      const d = positions[3 * indices[start + 3] + i];
      pr += (b - a) * (d - c);
      qs += (d - a) * (b - c);
      ps += (b - a) * (b - c);
      qr += (d - a) * (d - c);
    }
    if (pr * qs < ps * qr) return face;
  }
  return last;
}

/** One whose corners have just two different labels, which go into `pair`. The label `none` does not count. */
export function nextPair(
  labels: Naturals,
  faceStarts: Naturals,
  indices: Naturals,
  first: Int,
  last: Int,
  none: Int,
  pair: Ints,
): Int {
  for (let face = first; face < last; face++) {
    let a = none;
    let b = none;
    let hasThird = false;
    for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
      const label = labels[indices[corner]];
      if (label === none || label === a || label === b) continue;
      if (a === none) a = label;
      else if (b === none) b = label;
      else hasThird = true;
    }
    if (b === none || hasThird) continue;
    pair[0] = a;
    pair[1] = b;
    return face;
  }
  return last;
}
