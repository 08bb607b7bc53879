// Holds a list of points to its curve: each on it, in order, from end to end, evenly spaced, and as many as were asked for.
import { nearestOnChain } from '../../curve/nearest';
import { distance, type Vec } from '../../curve/vector';
import { counted } from '../../words';
import { numbersWhere } from '../checked-mesh';
import { fault, note, short, type Finding } from '../finding';
import { toleranceOf } from '../rounding';
import {
  countFindings,
  endFault,
  foundOn,
  inOrderOfT,
  offCurveCause,
  spacingFindings,
  type FoundSamples,
} from './sample-faults';
import { isSameList, type TargetCurve } from './target';

/** Whether the points would be right if each segment's were listed backwards. */
function areSegmentsBackwards({ points, tolerance }: FoundSamples, target: TargetCurve): boolean {
  const each = points.length / target.chain.length;
  if (target.chain.length < 2 || !Number.isInteger(each) || each < 2) return false;
  const mended = points.map((_, i) => points[i + each - 1 - 2 * (i % each)]);
  return target.listsWith(each).some((list) => isSameList(mended, list, tolerance));
}

function orderFault(found: FoundSamples, target: TargetCurve): Finding | undefined {
  const { points, ts, tolerance } = found;
  const moves = ts.map((t, i) =>
    i > 0 && distance(points[i], points[i - 1]) > tolerance ? Math.sign(t - ts[i - 1]) : 0,
  );
  const forward = Math.sign(moves.reduce((sum, move) => sum + move, 0)) || 1;
  const vertices = numbersWhere(moves.length, (i) => moves[i] === -forward);
  if (!vertices.length) return undefined;
  const why = areSegmentsBackwards(found, target)
    ? 'Each segment is sampled from its end to its start: t and 1 − t are swapped'
    : undefined;
  return fault(
    'order',
    `the points are out of order: the list turns back along the curve ${counted(vertices.length, 'time')}`,
    { why, vertices },
  );
}

/** A point may be there twice where two segments meet, and nowhere else. */
function repeatFaults(points: readonly Vec[], target: TargetCurve, tolerance: number): Finding[] {
  const isSame = (a: Vec, b: Vec): boolean => distance(a, b) <= target.tolerance;
  const isJoin = (point: Vec): boolean =>
    target.chain.some((segment, i) => i > 0 && distance(segment.points[0], point) <= tolerance);
  const vertices = numbersWhere(
    points.length,
    (i) => i > 0 && isSame(points[i], points[i - 1]) && !isJoin(points[i]),
  );
  // Rounding makes neighbours equal too, but then the list is no longer than a right one.
  const isLonger =
    !countFindings([points], target, tolerance)?.length &&
    ![undefined, ...target.countsNear(points.length)].some((count) =>
      target
        .listsWith(count)
        .some(
          (list) =>
            list.length === points.length &&
            list.every((point, i) => distance(point, points[i]) <= tolerance),
        ),
    );
  return vertices.length && isLonger
    ? [
        fault('spacing', `${counted(vertices.length, 'point repeats', 'points repeat')} the one before`, {
          vertices,
        }),
      ]
    : [];
}

/** A finding's `vertices` are the numbers of points. */
export function comparePoints(written: readonly Vec[], target: TargetCurve, asked?: number): Finding[] {
  const { length: dimension } = target.ends[0];
  const points = written.map((point) => Array.from({ length: dimension }, (_, i) => point[i] ?? 0));
  const size = points.reduce((most, point) => Math.max(most, distance(point, points[0])), 0);
  const tolerance = toleranceOf(written.flat(), size) + target.tolerance;
  const isFlat = written.every((point) => Math.hypot(...point.slice(dimension)) <= tolerance);

  for (const way of isFlat ? [points, [...points].reverse()] : []) {
    const ofCount = countFindings([way], target, tolerance, asked);
    if (!ofCount) continue;
    const backwards =
      way === points ? [] : [note('reversed', 'the points run from the curve’s end to its start')];
    return [...(ofCount.length ? ofCount : repeatFaults(way, target, tolerance)), ...backwards];
  }

  const misses = points.map((point, i) =>
    Math.hypot(nearestOnChain(target.chain, point).distance, ...written[i].slice(dimension)),
  );
  const vertices = numbersWhere(misses.length, (i) => misses[i] > tolerance);
  if (vertices.length) {
    const what = `${counted(vertices.length, 'point lies', 'points lie')} off the curve, by up to ${short(misses.reduce((a, b) => Math.max(a, b)))}`;
    return [
      fault('off-surface', what, {
        vertices,
        why: isFlat ? offCurveCause(points, target, tolerance) : undefined,
      }),
    ];
  }
  const found = foundOn(target, points, tolerance);
  const order = inOrderOfT(found);
  const first = orderFault(found, target) ?? endFault(found, target, order);
  return first ? [first] : spacingFindings(found, target, order, asked);
}
