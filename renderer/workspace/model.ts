// Document → samples → shape, by the same functions as the command line.
import { computed, type ReadonlySignal } from '@preact/signals';
import { selfCrossings } from '../../shared/curve/crossings';
import { axisCrossings } from '../../shared/curve/line-crossings';
import type { Chain, Samples, Sampling } from '../../shared/curve/types';
import { shapeOfDesign } from '../../shared/document/design-shape';
import { FORMULA_SAMPLING } from '../../shared/document/formula-profile';
import { chainOf, sampleProfile } from '../../shared/document/profile-curve';
import { isClosed, type Profile } from '../../shared/document/profile';
import { InputError, orRefusal, type Notice } from '../../shared/errors';
import { boundsOf, longestSide } from '../../shared/mesh/bounds';
import { fromUpright, toUpright, uprightChain, type Axis } from '../../shared/surface/axis';
import { countShape, type Counts } from '../../shared/surface/count';
import type { Shape, SurfaceSettings } from '../../shared/surface/types';
import type { Editor } from './editor';

export interface Built {
  readonly samples: Samples | null;
  readonly shape: Shape | null;
  /** Why there is no shape. */
  readonly refusal: InputError | null;
}

/** All that follows from the curve that is shown. */
export interface Model {
  readonly built: ReadonlySignal<Built>;
  /** Of the design as it would be exported, whatever a gesture is showing. */
  readonly settled: ReadonlySignal<Built>;
  /** The profile itself, or its stand-in while a drag moves a heavy one. */
  readonly lightProfile: ReadonlySignal<Profile>;
  /** Null for a profile with too many points to analyse. */
  readonly chain: ReadonlySignal<Chain | null>;
  readonly counts: ReadonlySignal<Counts | null>;
  /** What the user should know about the profile and its shape, with the places to mark. */
  readonly notices: ReadonlySignal<readonly Notice[]>;
  /** The longer side of the settled profile, and how far it reaches from the axis, to scale suggested values by. */
  readonly extent: () => { size: number; radius: number };
}

/** More samples than this are thinned while the pointer moves. */
const DRAFT_SAMPLES = 600;
/** Past this many points, the window leaves out what needs the whole exact curve: crossings, lengths, snapping, lessons. */
export const ANALYSED_POINTS = 20_000;
/** Searching a larger profile on every move of a drag would be felt. */
const LIVE_CROSSING_POINTS = 60;

function build(profile: Profile, sampling: Sampling, settings: SurfaceSettings): Built {
  const samples = orRefusal(() => sampleProfile(profile, sampling));
  if (samples instanceof InputError) return { samples: null, shape: null, refusal: samples };
  const shape = orRefusal(() => shapeOfDesign({ profile, sampling, surface: settings }, samples));
  return shape instanceof InputError
    ? { samples, shape: null, refusal: shape }
    : { samples, shape, refusal: null };
}

/** A light stand-in that looks the same in motion. Of many points it keeps the one that is being dragged. */
export function draftOf(source: Profile, selection: readonly number[]): [Profile, Sampling] {
  if (source.kind === 'formula') return [source, FORMULA_SAMPLING];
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
  const dragged = selection.slice(0, 1).flatMap((i) => [i - 1, i, i + 1]);
  // The nearest join stands in for a handle, which is not on the curve.
  const onCurve = (i: number): number => (source.kind === 'chain' && !points[i].join ? onCurve(i - 1) : i);
  const indices = [...new Set([...kept, ...dragged].filter((i) => points[i]).map(onCurve))].sort(
    (a, b) => a - b,
  );
  return [{ kind: 'polyline', points: indices.map((i) => points[i]), closed: isClosed(source) }, light];
}

function crossingNotices(chain: Chain, axis: Axis): Notice[] {
  const { crossings, overlaps } = selfCrossings(chain);
  return [
    ...crossings.map(({ point }) => ({ message: 'the profile crosses itself', at: point })),
    ...overlaps.map(() => ({ message: 'the profile runs back over itself' })),
    ...axisCrossings(uprightChain(chain, axis)).map(({ point }) => ({
      message: 'the profile crosses the axis',
      at: fromUpright(axis, point),
    })),
  ];
}

/** While `moving`, a heavy profile that is being reshaped gives way to a draft. */
export function createModel(editor: Editor, moving: ReadonlySignal<boolean>): Model {
  const { profile, sampling, surface, settledProfile } = editor;
  const settledSampling = computed(() => editor.settled.value.sampling);
  const settledSurface = computed(() => editor.settled.value.surface);
  const settled = computed(() => build(settledProfile.value, settledSampling.value, settledSurface.value));
  const isReshaping = computed(
    () => profile.value !== settledProfile.value || surface.value !== settledSurface.value,
  );

  /** Sampling by length to a tolerance can take seconds at a high degree, however few samples come of it. */
  const isHeavy = computed(() => {
    const { tolerance, spacing } = settledSampling.value;
    return (
      (tolerance !== null && spacing === 'length') ||
      (settled.value.samples?.count ?? Infinity) > DRAFT_SAMPLES
    );
  });
  const isDraft = computed(() => isReshaping.value && moving.value && isHeavy.value);
  const draft = computed(() => (isDraft.value ? draftOf(profile.value, editor.selection.value) : null));
  const lightProfile = computed(() => draft.value?.[0] ?? profile.value);

  const built = computed((): Built => {
    if (draft.value) return build(...draft.value, surface.value);
    return isReshaping.value ? build(profile.value, sampling.value, surface.value) : settled.value;
  });
  const chain = computed(() =>
    profile.value.points.length > ANALYSED_POINTS ? null : chainOf(lightProfile.value),
  );
  const crossings = computed(() =>
    chain.value && profile.value.kind !== 'formula' ? crossingNotices(chain.value, editor.axis.value) : [],
  );

  return {
    built,
    settled,
    lightProfile,
    chain,
    counts: computed(() => {
      const { shape } = isDraft.value ? settled.value : built.value;
      return shape && countShape(shape);
    }),
    notices: computed(() => {
      const { shape, refusal } = built.value;
      const ofShape = refusal ? [{ message: refusal.message, at: refusal.place.at }] : (shape?.notices ?? []);
      const isHurried =
        profile.value.points.length > LIVE_CROSSING_POINTS && isReshaping.value && moving.value;
      return isHurried ? ofShape : [...ofShape, ...crossings.value];
    }),
    extent() {
      const bounds = boundsOf(settled.value.samples?.points ?? new Float64Array(), 2);
      const radii = [bounds.min, bounds.max].map((corner) =>
        Math.abs(toUpright(editor.axis.value, corner)[0]),
      );
      return { size: longestSide(bounds) || 1, radius: Math.max(...radii) };
    },
  };
}
