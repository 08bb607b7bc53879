import { spansOf, splineToChain } from '../curve/b-spline';
import { catmullRomToChain, spanDurations } from '../curve/catmull-rom';
import { completeTangents, emptySamples, sampleChain } from '../curve/sample';
import type { Bezier, Chain, Samples, Sampling } from '../curve/types';
import { approximationOf } from '../formula/approximate';
import { plotOf } from '../formula/plot';
import { sampleOutline, type Strip } from '../formula/sample';
import {
  segmentIndices,
  segmentsOf,
  toBezier,
  toCatmullRom,
  toSpline,
  type ChainProfile,
  type ControlPoint,
  type PolylineProfile,
  type Profile,
  type SplineProfile,
} from './profile';

/** A polyline that turns by less than 35° at a point is taken for samples of a smooth curve there. */
const SMOOTH_TURN_COSINE = Math.cos((35 * Math.PI) / 180);

const chains = new WeakMap<Profile, Chain>();
const segments = new WeakMap<ControlPoint, { readonly points: ControlPoint[]; readonly segment: Bezier }>();

/** A segment that an edit did not touch stays the same object, and so keeps what was worked out about it. */
function reuseSegments(profile: ChainProfile): Chain {
  return segmentIndices(profile).map((indices) => {
    const known = segments.get(profile.points[indices[0]]);
    const points = indices.map((i) => profile.points[i]);
    if (known?.points.length === points.length && known.points.every((point, i) => point === points[i]))
      return known.segment;
    const segment = toBezier(points);
    segments.set(points[0], { points, segment });
    return segment;
  });
}

const lastChainWithKnots = new WeakMap<readonly number[], Chain>();

const areEqual = (a: readonly number[] = [], b: readonly number[] = []): boolean =>
  a.length === b.length && a.every((value, i) => value === b[i]);

/** The same for a spline, whose knots outlive a drag. */
function reuseSpans(profile: SplineProfile): Chain {
  const before = lastChainWithKnots.get(profile.knots);
  const chain = splineToChain(toSpline(profile)).map((segment, index) => {
    const known = before?.[index];
    const isSame =
      known?.points.length === segment.points.length &&
      areEqual(known.weights, segment.weights) &&
      known.points.every((point, i) => areEqual(point, segment.points[i]));
    return isSame ? known : segment;
  });
  lastChainWithKnots.set(profile.knots, chain);
  return chain;
}

export function chainOf(profile: Profile): Chain {
  let chain = chains.get(profile);
  if (!chain) {
    if (profile.kind === 'spline') chain = reuseSpans(profile);
    else if (profile.kind === 'formula') ({ chain } = approximationOf(plotOf(profile)));
    else if (profile.kind === 'catmull-rom') chain = catmullRomToChain(toCatmullRom(profile));
    else chain = profile.kind === 'chain' ? reuseSegments(profile) : segmentsOf(profile);
    chains.set(profile, chain);
  }
  return chain;
}

/** The values of the curve's own parameter at its start and at the end of each segment. In a chain each takes 1. */
export function breakpointsOf(profile: Profile): number[] {
  if (profile.kind === 'spline') {
    const { knots, degree } = profile;
    return [knots[degree], ...spansOf(knots, degree).map((span) => knots[span + 1])];
  }
  const durations =
    profile.kind === 'catmull-rom' ? spanDurations(toCatmullRom(profile)) : chainOf(profile).map(() => 1);
  const breakpoints = [0];
  durations.forEach((duration, i) => breakpoints.push(breakpoints[i] + duration));
  return breakpoints;
}

function averageGentleTurns({ tangentsIn, tangentsOut }: Samples): void {
  for (let x = 0, y = 1; y < tangentsIn.length; x += 2, y += 2) {
    if (tangentsIn[x] * tangentsOut[x] + tangentsIn[y] * tangentsOut[y] < SMOOTH_TURN_COSINE) continue;
    const sumX = tangentsIn[x] + tangentsOut[x];
    const sumY = tangentsIn[y] + tangentsOut[y];
    const length = Math.sqrt(sumX * sumX + sumY * sumY);
    tangentsIn[x] = tangentsOut[x] = sumX / length;
    tangentsIn[y] = tangentsOut[y] = sumY / length;
  }
}

function samplePolyline({ points, closed }: Omit<PolylineProfile, 'kind'>): Samples {
  const samples = emptySamples(points.length + Number(closed), 2);
  const { count, tangentsIn, tangentsOut } = samples;
  for (let i = 0; i < count; i++) {
    const { x, y } = points[i % points.length];
    samples.points[2 * i] = x;
    samples.points[2 * i + 1] = y;
    samples.t[i] = i / (count - 1);
    if (i === 0) continue;
    const stepX = x - points[i - 1].x;
    const stepY = y - points[i - 1].y;
    const length = Math.sqrt(stepX * stepX + stepY * stepY) || Infinity;
    tangentsIn[2 * i] = tangentsOut[2 * i - 2] = stepX / length;
    tangentsIn[2 * i + 1] = tangentsOut[2 * i - 1] = stepY / length;
  }
  completeTangents(samples, closed);
  averageGentleTurns(samples);
  return samples;
}

export function samplesOfStrip({ points, t }: Strip, closed: boolean): Samples {
  const samples = samplePolyline({ points: points.map(([x, y]) => ({ x, y })), closed });
  samples.t.set(t);
  return samples;
}

/** A polyline gives exactly its points, whatever the sampling. */
export function sampleProfile(profile: Profile, sampling: Sampling): Samples {
  if (profile.kind === 'formula')
    return samplesOfStrip(sampleOutline(plotOf(profile), sampling), plotOf(profile).isClosed);
  return profile.kind === 'polyline' ? samplePolyline(profile) : sampleChain(chainOf(profile), sampling);
}
