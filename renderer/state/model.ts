// Document → samples → shape, by the same functions as the command line.
import { computed } from '@preact/signals';
import { selfCrossings } from '../../shared/curve/crossings';
import { axisCrossings } from '../../shared/curve/line-crossings';
import type { Samples, Sampling } from '../../shared/curve/types';
import { chainOf, sampleProfile } from '../../shared/document/profile-curve';
import { isClosed, type Profile } from '../../shared/document/profile';
import { InputError, orRefusal, type Notice } from '../../shared/errors';
import { boundsOf, longestSide } from '../../shared/mesh/bounds';
import { countShape } from '../../shared/surface/count';
import { buildShape } from '../../shared/surface/shape';
import type { Shape, SurfaceSettings } from '../../shared/surface/types';
import { isPreviewing, profile, sampling, settledDesign, settledProfile, surface } from './history';
import { selection } from './selection';
import { moving } from './view';

export interface Model {
  readonly samples: Samples | null;
  readonly shape: Shape | null;
  /** Why there is no shape. */
  readonly refusal: InputError | null;
}

/** More samples than this are thinned while the pointer moves. */
const DRAFT_SAMPLES = 600;
/** Past this many points, the window leaves out what needs the whole exact curve: crossings, lengths, snapping, lessons. */
export const ANALYSED_POINTS = 20_000;

function modelOf(source: Profile, samplingUsed: Sampling, settings: SurfaceSettings): Model {
  const samples = orRefusal(() => sampleProfile(source, samplingUsed));
  if (samples instanceof InputError) return { samples: null, shape: null, refusal: samples };
  const shape = orRefusal(() => buildShape(samples, settings));
  return shape instanceof InputError
    ? { samples, shape: null, refusal: shape }
    : { samples, shape, refusal: null };
}

/** A light stand-in that looks the same in motion. Of many points it keeps the one that is being dragged. */
function draftOf(source: Profile): [Profile, Sampling] {
  const { points } = source;
  const segments =
    source.kind === 'polyline' || points.length > ANALYSED_POINTS ? Infinity : chainOf(source).length;
  const samples = Math.min(100, Math.ceil(DRAFT_SAMPLES / segments) + 1);
  const light: Sampling = { samples, tolerance: null, spacing: 't' };
  if (segments <= DRAFT_SAMPLES / 2) return [source, light];
  const stride = Math.ceil(points.length / DRAFT_SAMPLES);
  const kept = [
    ...Array.from({ length: Math.ceil(points.length / stride) }, (_, i) => i * stride),
    points.length - 1,
  ];
  const dragged = selection.value.slice(0, 1).flatMap((i) => [i - 1, i, i + 1]);
  // The nearest join stands in for a handle, which is not on the curve.
  const onCurve = (i: number): number => (source.kind === 'chain' && !points[i].join ? onCurve(i - 1) : i);
  const indices = [...new Set([...kept, ...dragged].filter((i) => points[i]).map(onCurve))].sort(
    (a, b) => a - b,
  );
  return [{ kind: 'polyline', points: indices.map((i) => points[i]), closed: isClosed(source) }, light];
}

const settledSampling = computed(() => settledDesign.value.sampling);
const settledSurface = computed(() => settledDesign.value.surface);

/** Of the document as it would be saved, whatever a gesture is showing. */
export const settledModel = computed(() =>
  modelOf(settledProfile.value, settledSampling.value, settledSurface.value),
);

/** The longer side of the saved profile, and how far it reaches from the axis, to scale suggested values by. */
export function profileExtent(): { size: number; radius: number } {
  const bounds = boundsOf(settledModel.value.samples?.points ?? new Float64Array(), 2);
  return { size: longestSide(bounds) || 1, radius: Math.max(-bounds.min[0], bounds.max[0]) };
}

const isReshaping = computed(() => isPreviewing.value && profile.value !== settledProfile.value);

/** Sampling by length to a tolerance can take seconds at a high degree, however few samples come of it. */
const isHeavy = computed(() => {
  const { tolerance, spacing } = settledSampling.value;
  return (
    (tolerance !== null && spacing === 'length') ||
    (settledModel.value.samples?.count ?? Infinity) > DRAFT_SAMPLES
  );
});

const isDraft = computed(() => isReshaping.value && moving.value && isHeavy.value);
const draft = computed(() => (isDraft.value ? draftOf(profile.value) : null));

/** The profile itself, or its stand-in while a drag moves a heavy one. */
export const lightProfile = computed(() => draft.value?.[0] ?? profile.value);

export const model = computed((): Model => {
  if (draft.value) return modelOf(...draft.value, surface.value);
  return isReshaping.value ? modelOf(profile.value, sampling.value, surface.value) : settledModel.value;
});

export const counts = computed(() => {
  const { shape } = isDraft.value ? settledModel.value : model.value;
  return shape && countShape(shape);
});

/** Null for a profile with too many points to analyse. */
export const chain = computed(() =>
  profile.value.points.length > ANALYSED_POINTS ? null : chainOf(lightProfile.value),
);

/** Searching a larger profile on every move of a drag would be felt. */
const LIVE_CROSSING_POINTS = 60;

/** What the user should know about the profile and its shape, with the places to mark. */
export const notices = computed((): readonly Notice[] => {
  const { shape, refusal } = model.value;
  const ofShape = refusal ? [{ message: refusal.message, at: refusal.place.at }] : (shape?.notices ?? []);
  if (profile.value.points.length > LIVE_CROSSING_POINTS && isReshaping.value && moving.value) return ofShape;
  return [...ofShape, ...crossingNotices.value];
});

const crossingNotices = computed((): Notice[] => {
  if (!chain.value) return [];
  const { crossings, overlaps } = selfCrossings(chain.value);
  return [
    ...crossings.map(({ point }) => ({ message: 'the profile crosses itself', at: point })),
    ...overlaps.map(() => ({ message: 'the profile runs back over itself' })),
    ...axisCrossings(chain.value).map(({ point }) => ({
      message: 'the profile crosses the axis',
      at: point,
    })),
  ];
});
