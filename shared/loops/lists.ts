// Lists of vertices' and corners' numbers.
import type { Int, Naturals } from './primitives';

export function fillMultiples(into: Naturals, first: Int, last: Int, step: Int): void {
  for (let i = first; i < last; i++) into[i] = step * i;
}

export function copyShifted(from: Naturals, count: Int, by: Int, into: Naturals): void {
  for (let i = 0; i < count; i++) into[i] = from[i] + by;
}

/** A counting sort of the places in `labels`. `next` holds where each label's next goes. */
export function sortByLabel(labels: Naturals, first: Int, last: Int, next: Naturals, sorted: Naturals): void {
  for (let i = first; i < last; i++) sorted[next[labels[i]]++] = i;
}
