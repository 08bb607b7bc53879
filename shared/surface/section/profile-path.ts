import type { Samples } from '../../curve/types';
import {
  corner,
  cornerBetween,
  FLAT,
  extremeIndex,
  separation,
  lastOf,
  moved,
  pathOf,
  reversed,
  withFlatEnds,
  type Corner,
  type Path,
} from './corner';
import type { SectionContext } from './context';

export const snapToAxis = (path: Path, { axisTolerance }: SectionContext): Path =>
  path.map((at) => (at.x !== 0 && Math.abs(at.x) < axisTolerance ? moved(at, 0, at.y) : at));

/** Replaces each stretch beyond the axis by a straight one along it. */
function clipAtAxis(path: Path, context: SectionContext): Path {
  const beyond = path.findIndex(({ x }) => x < 0);
  if (beyond < 0) return path;
  const kept: Corner[] = [];
  let cut: Corner | undefined;
  path.forEach((to, i) => {
    const from = path[Math.max(i - 1, 0)];
    if (from.x < 0 !== to.x < 0) {
      const crossing = cornerBetween(from, to, from.x / (from.x - to.x));
      if (from.x * to.x < 0) kept.push(moved(crossing, 0, crossing.y));
      // A closed profile crosses the axis twice. The notice names the crossing on a slanting edge, if there is
      // one, because that is where the user sees the shape change.
      if (!cut || (from.y !== to.y && cut.normalOut.x === 0)) cut = crossing;
    }
    if (to.x >= 0) kept.push(to);
  });
  context.addNotice(
    cut ?? path[beyond],
    (place) => `the profile crosses the axis at ${place}; the part ${context.otherSide} is cut off`,
  );
  return kept;
}

/** Drops the stretches along the axis at both ends, which sweep nothing. */
function trimAxisEnds(path: Path): Path {
  const first = path.findIndex(({ x }) => x > 0);
  return first < 0 ? [] : path.slice(Math.max(first - 1, 0), path.findLastIndex(({ x }) => x > 0) + 2);
}

/** If both ends are level, the one nearer the axis comes first. */
export function lowerEndFirst(path: Path): Path {
  const [first, last] = [path[0], lastOf(path)];
  return (last.y - first.y || last.x - first.x) < 0 ? reversed(path) : path;
}

export interface ProfilePath {
  /** In x ≥ 0. An open one starts at its lower end, and a closed one does not repeat its first corner. */
  readonly path: Path;
  readonly closed: boolean;
}

export function profilePath(samples: Samples, context: SectionContext): ProfilePath {
  const drawn = snapToAxis(pathOf(samples, context.side, context.up), context);
  const closed = separation(drawn[0], lastOf(drawn)) <= context.tolerance;
  const clipped = clipAtAxis(drawn, context);
  const trimmed = trimAxisEnds(clipped);
  if (trimmed.length === 0)
    throw context.refusal(
      drawn[0],
      () => 'the profile lies on the axis, so it sweeps nothing; move it off the axis',
    );
  if (!closed) return { path: lowerEndFirst(trimmed), closed };
  return { path: drawn[0].x < 0 ? clipped : clipped.slice(0, -1), closed };
}

/**
 * A foot that curls outward ends above its lowest point, and a disc from that end would cut through the body.
 * This moves the disc to the lowest point and fills the curl as far as the end. With a direction of 1 it does
 * the same for a lip, on a path that starts at the top.
 */
export function fillCurl(path: Path, direction: 1 | -1, context: SectionContext): Path {
  const end = path[0];
  const beyond = (at: Corner): number => direction * (at.y - end.y);
  const leaves = path.findIndex((at) => Math.abs(beyond(at)) > context.tolerance);
  if (leaves < 0 || beyond(path[leaves]) < 0) return path;
  const returns = path.findIndex((at, i) => i > leaves && beyond(at) < 0);
  if (returns < 0) return path;
  const [from, to] = [path[returns - 1], path[returns]];
  const meeting = cornerBetween(from, to, beyond(from) / (beyond(from) - beyond(to)));
  if (meeting.x >= end.x) return path;

  context.addNotice(
    end,
    (place) =>
      `the ${direction * context.up > 0 ? 'lip' : 'foot'} curls back to ${place}, so its curl is filled in`,
  );
  const curl = path.slice(0, extremeIndex(path.slice(0, returns), direction) + 1);
  const rejoining = corner({ x: meeting.x, y: end.y }, meeting.t, FLAT, meeting.normalOut);
  return [...withFlatEnds(reversed(curl)), rejoining, ...path.slice(returns)];
}

/** The loop that flat discs make of an open path, by joining its ends to the axis. */
export function closeToAxis(path: Path): Path {
  const onAxis = (end: Corner): Path => (end.x > 0 ? [corner({ x: 0, y: end.y }, end.t)] : []);
  return [...onAxis(path[0]), ...withFlatEnds(path), ...onAxis(lastOf(path))];
}
