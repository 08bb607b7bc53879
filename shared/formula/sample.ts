// Points on the formulas themselves.
import { distanceToChord } from '../curve/flatness';
import type { Sampling } from '../curve/types';
import { distance, type Vec } from '../curve/vector';
import { checkLimit } from '../limits';
import type { Axis } from '../surface/axis';
import { approximationOf } from './approximate';
import { boundaryOf, type Arc, type Plot } from './plot';
import { ascending, evenPlaces } from './zeros';

export interface LineStrip {
  /** A closed one does not repeat its first point. */
  readonly points: readonly Vec[];
  /** The approximating chain's t at each. */
  readonly t: readonly number[];
}

/** As a fraction of the size. Where a region narrows to nothing its mesh is this thick, so that it stays one sound solid. */
const LEAST_THICKNESS = 2e-5;

function withinTolerance({ at }: Arc, breaks: readonly number[], tolerance: number): number[] {
  const places = [breaks[0]];
  const refine = (from: number, to: number): void => {
    const [start, end, middle] = [at(from), at(to), (from + to) / 2];
    const strays = [0.25, 0.5, 0.75].some(
      (t) => distanceToChord(at(from + t * (to - from)), start, end) > 0.9 * tolerance,
    );
    if (!strays || middle === from || middle === to) return checkLimit('profilePoints', places.push(to));
    refine(from, middle);
    refine(middle, to);
  };
  breaks.slice(1).forEach((to, i) => refine(breaks[i], to));
  return places;
}

function evenInLength({ at }: Arc, fine: readonly number[], steps: number): number[] {
  const lengths = [0];
  fine.slice(1).forEach((u, i) => lengths.push(lengths[i] + distance(at(fine[i]), at(u))));
  let span = 0;
  return evenPlaces(0, lengths[lengths.length - 1], steps).map((length, i) => {
    while (span < fine.length - 2 && lengths[span + 1] < length) span++;
    const fraction = (length - lengths[span]) / (lengths[span + 1] - lengths[span] || 1);
    return i === steps ? fine[fine.length - 1] : fine[span] + fraction * (fine[span + 1] - fine[span]);
  });
}

/** A count even in t is exactly that many places. Every other way also keeps the corners. */
function placesOn(arc: Arc, { samples, tolerance, spacing }: Sampling, size: number): number[] {
  const [from, to] = [arc.cuts[0], arc.cuts[arc.cuts.length - 1]];
  if (!arc.text) return [from, to];
  if (tolerance !== null) return withinTolerance(arc, arc.cuts, Math.max(tolerance, 1e-11 * size));
  checkLimit('profilePoints', samples);
  if (spacing === 't') return evenPlaces(from, to, samples - 1);
  const even = evenInLength(arc, withinTolerance(arc, arc.cuts, 1e-5 * size), samples - 1);
  const isApart = (u: number): boolean =>
    arc.corners.every((corner) => Math.abs(corner - u) > 1e-6 * (to - from));
  return ascending([...even.filter(isApart), ...arc.corners]);
}

/** The profile, from end to end or once round. */
export function sampleOutline(plot: Plot, sampling: Sampling): LineStrip {
  const { tAt } = approximationOf(plot);
  const all = plot.outline.flatMap((arc, i) => {
    const places = placesOn(arc, sampling, plot.size);
    return (arc.direction > 0 ? places : places.reverse())
      .slice(0, plot.isClosed ? -1 : undefined)
      .map((u) => ({ point: arc.at(u), t: tAt(i, u) }));
  });
  return { points: all.map(({ point }) => point), t: all.map(({ t }) => t) };
}

/** Once round the region. Between graphs it goes out along the higher and back along the lower, and so never crosses itself. */
export function sampleRegion(plot: Plot, axis: Axis, sampling: Sampling): LineStrip {
  const { curves, variable, size, waists, outline } = plot;
  if (variable === 't') {
    const { points, t } = sampleOutline(plot, sampling);
    const feet = boundaryOf(plot, axis)
      .slice(2)
      .map(({ at, cuts, direction }) => at(cuts[direction > 0 ? 0 : 1]));
    return { points: [...points, ...feet], t: [...t, ...feet.map(() => 1)] };
  }
  const { tAt } = approximationOf(plot);
  const across = Number(variable === 'x');
  const second = outline.findIndex(({ at }) => at === curves[1].at);
  const places = ascending([...curves.flatMap((arc) => placesOn(arc, sampling, size)), ...waists]).filter(
    (u, i, all) => i === all.length - 1 || all[i + 1] - u > 1e-7 * (plot.to - plot.from),
  );
  const columns = places.map((u, i) => {
    const [low, high] = curves
      .map(({ at }, k) => ({ point: at(u), t: tAt(k ? Math.max(second, 0) : 0, u) }))
      .sort((a, b) => a.point[across] - b.point[across]);
    const least = low.point[across] + LEAST_THICKNESS * size;
    if (high.point[across] >= least) return { low, high };
    const isEnd = i === 0 || i === places.length - 1;
    return { low, high: isEnd ? null : { ...high, point: high.point.with(across, least) } };
  });
  const all = [...columns.flatMap(({ high }) => high ?? []), ...columns.map(({ low }) => low).reverse()];
  return { points: all.map(({ point }) => point), t: all.map(({ t }) => t) };
}
