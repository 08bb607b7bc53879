import { ellipticalArc } from '../../../curve/arc';
import { controlSpread } from '../../../curve/box';
import { endOf, startOf } from '../../../curve/chain';
import { crossingsBetween } from '../../../curve/crossings';
import { subsegment } from '../../../curve/de-casteljau';
import { withEnds } from '../../../curve/homogeneous';
import { nearestOn } from '../../../curve/nearest';
import { offsetChain } from '../../../curve/offset';
import { tangentsAt } from '../../../curve/tangent';
import type { Bezier } from '../../../curve/types';
import { cross2, dot, subtract } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { chainProfile, segmentIndices, segmentsOf, type ChainProfile } from './profile';

/** The two segments cut back, with an arc between them that touches both. Its centre is where their offsets cross. */
function filleted(before: Bezier, after: Bezier, radius: number): Bezier[] {
  const [arriving, leaving] = [tangentsAt(before, 1)?.[0], tangentsAt(after, 0)?.[1]];
  const turn = arriving && leaving ? cross2(arriving, leaving) : 0;
  if (Math.abs(turn) < 1e-6) throw new InputError('there is no corner at that point');
  const [first, second] = [before, after].map((segment) =>
    offsetChain([segment], Math.sign(turn) * radius, 1e-7 * controlSpread(segment)).runs.flat(),
  );
  const centre = crossingsBetween(first, second).crossings.at(-1)?.point;
  if (!centre)
    throw new InputError(`a radius of ${radius} mm does not fit between the segments at that corner`);
  const [from, to] = [nearestOn(before, centre), nearestOn(after, centre)];
  const [u, v] = [from, to].map(({ point }) => subtract(point, centre));
  const arc = ellipticalArc({
    centre,
    radii: [radius, radius],
    start: Math.atan2(u[1], u[0]),
    sweep: Math.atan2(cross2(u, v), dot(u, v)),
  });
  return [
    subsegment(before, 0, from.t),
    ...arc.map((piece, i) =>
      withEnds(piece, i ? startOf(piece) : from.point, i < arc.length - 1 ? endOf(piece) : to.point),
    ),
    subsegment(after, to.t, 1),
  ];
}

/** Rounds those of the points that are joins between two segments. */
export function roundCorners(profile: ChainProfile, points: readonly number[], radius: number): ChainProfile {
  if (!(radius > 0)) throw new InputError('the radius must be more than 0');
  const pieces = segmentsOf(profile).map((segment) => [segment]);
  const leaving = segmentIndices(profile).flatMap(([start], i) =>
    points.includes(start) && (i > 0 || profile.closed) ? [i] : [],
  );
  if (!leaving.length) throw new InputError('select a corner between two segments first');
  for (const i of leaving) {
    // A segment stays first in its list, with the arc that follows it behind.
    const earlier = pieces.at(i - 1) as Bezier[];
    const [before, ...rest] = filleted(earlier[0], pieces[i][0], radius);
    earlier.splice(0, 1, before, ...rest.slice(0, -1));
    pieces[i][0] = rest[rest.length - 1];
  }
  return chainProfile(
    pieces.flat().filter((segment) => controlSpread(segment) > 1e-9 * radius),
    profile.closed,
  );
}
