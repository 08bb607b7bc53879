import { between, separation, distanceToEdge, joined, fractionAlong, type Corner, type Path } from './corner';

/** Mends the end of `kept` if it has two corners at one place, or a spike too thin to matter. */
function tidyEnd(kept: Corner[], tolerance: number): boolean {
  const count = kept.length;
  if (count < 2) return false;
  const tip = kept[count - 2];
  const after = kept[count - 1];
  if (separation(tip, after) < tolerance) {
    kept.splice(-2, 2, joined(after.x === 0 ? after : tip, tip, after));
    return true;
  }
  if (count < 3) return false;
  const before = kept[count - 3];
  if ((before.x - tip.x) * (after.x - tip.x) + (before.y - tip.y) * (after.y - tip.y) <= 0) return false;

  // The spike is cut back along its longer side, which so stays exactly where it was.
  const [short, long] = separation(tip, after) < separation(tip, before) ? [after, before] : [before, after];
  if (distanceToEdge(tip, long, short) >= tolerance) return false;
  const foot = between(tip, long, fractionAlong(tip, long, short));
  if (short === after) kept.splice(-2, 2, joined(foot, tip, after));
  else kept.splice(-3, 2, joined(foot, before, tip));
  return true;
}

/** Merges corners closer than the tolerance, and cuts off spikes that are thinner. */
export function tidyPath(path: Path, tolerance: number): Path {
  const kept: Corner[] = [];
  for (const next of path) {
    kept.push(next);
    while (tidyEnd(kept, tolerance));
  }
  return kept;
}

/** As `tidyPath`, all the way round. A loop with nothing left inside it comes back empty. */
export function tidyLoop(loop: Path, tolerance: number): Path {
  let tidied = tidyPath(loop, tolerance);
  for (let count = Infinity; tidied.length < count && tidied.length > 2;) {
    count = tidied.length;
    // Starting half way round puts the old ends side by side.
    tidied = tidyPath([...tidied.slice(count >> 1), ...tidied.slice(0, count >> 1)], tolerance);
  }
  return tidied.length > 2 ? tidied : [];
}

/** The search for the furthest corner is quadratic at worst, so no run is longer than this. */
const LONGEST_RUN = 1024;

/** Douglas and Peucker's method: fewer of the corners, on a path that strays no further than the tolerance. */
export function simplify(path: Path, tolerance: number): Path {
  const kept = [path[0]];
  const keepUpTo = (first: number, last: number): void => {
    let [split, furthest] = [-1, tolerance];
    for (let i = first + 1; i < last; i++) {
      const distance = distanceToEdge(path[first], path[last], path[i]);
      if (distance <= furthest) continue;
      split = i;
      furthest = distance;
    }
    if (split < 0) kept.push(path[last]);
    else {
      keepUpTo(first, split);
      keepUpTo(split, last);
    }
  };
  for (let first = 0; first < path.length - 1; first += LONGEST_RUN)
    keepUpTo(first, Math.min(first + LONGEST_RUN, path.length - 1));
  return kept;
}
