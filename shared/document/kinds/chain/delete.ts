import { chainPointAt, endOf, startOf } from '../../../curve/chain';
import { reverse, subsegment } from '../../../curve/de-casteljau';
import { evenParameters, fitBezier, fitCubic } from '../../../curve/fit-segment';
import { frameAt } from '../../../curve/frame';
import { withEnds } from '../../../curve/homogeneous';
import { nearestOn } from '../../../curve/nearest';
import type { Bezier, Chain } from '../../../curve/types';
import { distance, scale } from '../../../curve/vector';
import { toBezier, type ControlPoint, type Selection } from '../../points';
import { segmentIndices, type ChainProfile } from './profile';
import type { Edit } from '../kind';
import { checkPointsLeft, pointsLeft } from '../list-edits';
import { settleJoins } from './joins';
import { handlesOf } from './segments';

const FIT_POINTS = 49;
/** Above this a free fit is slow, and its control points swing too wildly to edit. */
const HIGHEST_FIT = 8;

/** The curve that `first` and `second` are the halves of, if a split made them. */
function unsplit(first: Bezier, second: Bezier): Bezier[] {
  const degree = first.points.length - 1;
  if (second.points.length !== degree + 1) return [];
  const arriving = distance(first.points[degree - 1], endOf(first)) * (first.weights?.[degree - 1] ?? 1);
  const leaving = distance(second.points[1], startOf(second)) * (second.weights?.[1] ?? 1);
  if (arriving === 0 || leaving === 0) return [];
  // The longer half is the safer one to extend.
  const reach = (arriving + leaving) / Math.max(arriving, leaving);
  const whole =
    arriving > leaving ? subsegment(first, 0, reach) : reverse(subsegment(reverse(second), 0, reach));
  const sound =
    whole.points.flat().every(Number.isFinite) && (whole.weights ?? []).every((weight) => weight > 0);
  return sound ? [withEnds(whole, startOf(first), endOf(second))] : [];
}

/** One segment as near as it can be to a run of them. Straight ones stay straight, as a polygon's corner is cut. */
function merge(run: Chain): Bezier {
  const [first, last] = [run[0], run[run.length - 1]];
  const degree = run.reduce((highest, { points }) => Math.max(highest, points.length - 1), 1);
  if (run.length === 1) return first;
  if (degree === 1) return { points: [startOf(first), endOf(last)] };
  const points = evenParameters(FIT_POINTS).map((t) => chainPointAt(run, t));
  const endTangent = scale(frameAt(reverse(last), 0).tangent, -1);
  const candidates = [
    ...(run.length === 2 ? unsplit(first, last) : []),
    fitCubic(points, frameAt(first, 0).tangent, endTangent).curve,
    ...(degree > 3 ? [fitBezier(points, Math.min(degree, HIGHEST_FIT)).curve] : []),
  ];
  const errors = candidates.map((curve) =>
    Math.max(...points.map((point) => nearestOn(curve, point).distance)),
  );
  return candidates[errors.indexOf(Math.min(...errors))];
}

function chainWithout(profile: ChainProfile, selection: Selection): ChainProfile {
  const doomed = new Set(selection);
  const rest = pointsLeft(profile, selection);
  const all = segmentIndices(profile);
  const joins = profile.points.flatMap(({ join }, i) => (join && !doomed.has(i) ? i : []));
  if (joins.length < (profile.closed ? 1 : 2)) {
    // No whole segment is left, so what remains of the points becomes one curve.
    const points = rest.map((point, i) =>
      i % (rest.length - 1) === 0 ? { ...point, join: 'corner' as const } : point,
    );
    return { ...profile, points };
  }
  // An open chain loses the segments beyond its first and last joins. A closed one starts from its first.
  const from = all.findIndex(([start]) => start === joins[0]);
  const segments = profile.closed
    ? [...all.slice(from), ...all.slice(0, from)]
    : all.slice(from).filter(([start]) => start < joins[joins.length - 1]);

  const points: ControlPoint[] = [];
  let run: ControlPoint[][] = [];
  for (const indices of segments) {
    const end = indices[indices.length - 1];
    run.push(indices.filter((i) => profile.points[i].join || !doomed.has(i)).map((i) => profile.points[i]));
    if (doomed.has(end)) continue;
    const start = run[0][0];
    points.push(start, ...handlesOf(merge(run.map(toBezier)), start.weight, profile.points[end].weight));
    run = [];
  }
  if (!profile.closed) points.push(profile.points[joins[joins.length - 1]]);
  return { ...profile, points };
}

/** Deleting a handle lowers its segment's degree. Deleting a join keeps the shape as near as it can. */
export function deleteFromChain(profile: ChainProfile, selection: Selection): Edit<ChainProfile> {
  const chain = settleJoins(chainWithout(profile, selection));
  checkPointsLeft(chain.points);
  return { profile: chain, selection: [] };
}
