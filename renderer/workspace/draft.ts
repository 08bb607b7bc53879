// What is too heavy for the window's own thread, and what stands in for it meanwhile.
import type { Sampling } from '../../shared/curve/types';
import { FORMULA_SAMPLING } from '../../shared/document/kinds/formula/profile';
import { boxOfPoints, isClosed } from '../../shared/document/points';
import { chainOf, isSampled, kindOf, type Profile } from '../../shared/document/profile';
import { longestSide } from '../../shared/mesh/bounds';
import { isSolid } from '../../shared/surface/settings';
import type { ShapeDesign } from '../../shared/document/document';

/** More samples than this are thinned while the pointer moves. */
export const DRAFT_SAMPLES = 600;
/** Past this many points, or about this many samples, the work goes to another thread. */
export const HEAVY_POINTS = 1000;
const HEAVY_SAMPLES = 5000;
/** Past this degree, sampling to a tolerance is slow however few samples come of it. */
const HEAVY_DEGREE = 40;
/** A smooth solid may have tens of samples on each. */
const HEAVY_SMOOTH_SEGMENTS = 300;
/** As far as the sliders go. */
const HEAVY_PATTERN = { count: 60, twist: 360 };

/** From a guess that costs next to nothing. */
export function isHeavy({ profile, sampling: { samples, tolerance }, surface }: ShapeDesign): boolean {
  if (profile.points.length > HEAVY_POINTS) return true;
  const { count = 0, twist = 0 } = surface.pattern ?? {};
  if (count > HEAVY_PATTERN.count || Math.abs(twist) > HEAVY_PATTERN.twist) return true;
  const { samplesPer } = kindOf(profile);
  if (samplesPer === null) return false;
  const chain = chainOf(profile);
  const isSmooth = surface.smoothAlong === true && isSolid(surface);
  if (isSmooth && chain.some(({ points }) => points.length > HEAVY_DEGREE)) return true;
  if (isSmooth && chain.length > HEAVY_SMOOTH_SEGMENTS) return true;
  if (tolerance === null) return samples * (samplesPer === 'profile' ? 1 : chain.length) > HEAVY_SAMPLES;
  const size = longestSide(boxOfPoints(profile.points));
  return (
    Math.sqrt((chain.length * size) / tolerance) > HEAVY_SAMPLES ||
    chain.some(({ points }) => points.length > HEAVY_DEGREE)
  );
}

/** A light stand-in that looks the same in motion. Of many points it keeps the one that is being dragged. */
export function draftOf(source: Profile, selection: readonly number[]): [Profile, Sampling] {
  const kind = kindOf(source);
  if (kind.samplesPer === 'profile') return [source, FORMULA_SAMPLING];
  const { points } = source;
  const segments = !isSampled(source) || points.length > HEAVY_POINTS ? Infinity : chainOf(source).length;
  const samples = Math.min(100, Math.ceil(DRAFT_SAMPLES / segments) + 1);
  const light: Sampling = { samples, tolerance: null, spacing: 't' };
  if (segments <= DRAFT_SAMPLES / 2) return [source, light];
  const stride = Math.ceil(points.length / DRAFT_SAMPLES);
  const kept = [
    ...Array.from({ length: Math.ceil(points.length / stride) }, (_, i) => i * stride),
    points.length - 1,
  ];
  const dragged = selection.slice(0, 1).flatMap((i) => [i - 1, i, i + 1]);
  // The nearest join stands in for a handle, which is not on the curve.
  const onCurve = (i: number): number => (kind.roleOf(source, i) === 'handle' ? onCurve(i - 1) : i);
  const indices = [...new Set([...kept, ...dragged].filter((i) => points[i]).map(onCurve))].sort(
    (a, b) => a - b,
  );
  return [{ kind: 'polyline', points: indices.map((i) => points[i]), closed: isClosed(source) }, light];
}

export function lightened(design: ShapeDesign): ShapeDesign {
  const [profile, sampling] = draftOf(design.profile, []);
  return { profile, sampling, surface: { ...design.surface, smoothAlong: false, isDraft: true } };
}
