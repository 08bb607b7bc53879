import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import type { Chain } from '../../shared/curve/types';
import { chainOf, type Profile } from '../../shared/document/profile';
import { describeError, type Notice } from '../../shared/errors';
import { boundsOf, longestSide } from '../../shared/mesh/bounds';
import { toUpright } from '../../shared/surface/axis';
import { countShape, type ShapeCounts } from '../../shared/surface/count';
import type { WorkspaceHost } from '../host/host';
import { isExercise, type ShapeDesign } from '../../shared/document/document';
import { ANALYSED_POINTS, build, crossingNotices, type BuildResult } from '../host/jobs/build';
import { DRAFT_SAMPLES, draftOf, isHeavy, lightened } from './draft';
import type { Editor } from './editor';

/** All that follows from the curve that is shown. */
export interface WorkspaceModel {
  readonly built: ReadonlySignal<BuildResult>;
  /** Of the design as it would be exported, whatever a gesture is showing. While `isPending` it is a draft. */
  readonly settled: ReadonlySignal<BuildResult>;
  /** Another thread is working the design out. A further edit cancels that. */
  readonly isPending: ReadonlySignal<boolean>;
  /** The profile itself, or its stand-in while a drag moves a heavy one. */
  readonly lightProfile: ReadonlySignal<Profile>;
  /** Null for a profile with too many points to analyse. */
  readonly chain: ReadonlySignal<Chain | null>;
  readonly counts: ReadonlySignal<ShapeCounts | null>;
  /** What the user should know about the profile and its shape, with the places to mark. */
  readonly notices: ReadonlySignal<readonly Notice[]>;
  /** The longer side of the settled profile, its height, and how far it reaches from the axis, to suggest values by. */
  readonly extent: () => { size: number; height: number; radius: number };
}

/** Searching a larger profile on every move of a drag would be felt. */
const LIVE_CROSSING_POINTS = 60;

type BackgroundResult = BuildResult & { readonly crossings: readonly Notice[] };

/** The result for the design that is there now, or null until that has come. */
function inBackground(
  { runJob }: WorkspaceHost,
  heavy: ReadonlySignal<ShapeDesign | null>,
): ReadonlySignal<BackgroundResult | null> {
  const last = signal<{ design: ShapeDesign; result: BackgroundResult } | null>(null);
  effect(() => {
    const design = heavy.value;
    if (!design) return void (last.value = null);
    const job = new AbortController();
    void runJob('build', design, job.signal)
      .catch((error: unknown): BackgroundResult => ({
        samples: null,
        shape: null,
        refusal: { message: describeError(error) },
        crossings: [],
      }))
      .then((result) => result && !job.signal.aborted && (last.value = { design, result }));
    return () => job.abort();
  });
  return computed(() => (last.value && last.value.design === heavy.value ? last.value.result : null));
}

/** While `moving`, a profile of many samples that is being reshaped gives way to a draft. */
export function createModel(
  host: WorkspaceHost,
  editor: Editor,
  moving: ReadonlySignal<boolean>,
): WorkspaceModel {
  const { profile, sampling, surface, settledProfile } = editor;
  const settledSampling = computed(() => editor.settled.value.sampling);
  const settledSurface = computed(() => editor.settled.value.surface);
  const design = computed(() => ({
    profile: settledProfile.value,
    sampling: settledSampling.value,
    surface: settledSurface.value,
  }));
  const heavy = computed(() => (isHeavy(design.value) ? design.value : null));
  const background = inBackground(host, heavy);
  const light = computed(() => build(heavy.value ? lightened(heavy.value) : design.value));
  const isPending = computed(() => heavy.value !== null && background.value === null);
  // What is wrong with a draft may not be wrong with the design.
  const settled = computed(
    () => background.value ?? (isPending.value ? { ...light.value, refusal: null } : light.value),
  );

  const isReshaping = computed(
    () => profile.value !== settledProfile.value || surface.value !== settledSurface.value,
  );
  const hasManySamples = computed(() => {
    const { tolerance, spacing } = settledSampling.value;
    const { samples, smoothSamples = samples } = light.value;
    return (tolerance !== null && spacing === 'length') || (smoothSamples?.count ?? Infinity) > DRAFT_SAMPLES;
  });
  const isDraft = computed(
    () => isReshaping.value && (heavy.value !== null || (moving.value && hasManySamples.value)),
  );
  const draft = computed(() => (isDraft.value ? draftOf(profile.value, editor.selection.value) : null));
  const lightProfile = computed(() => draft.value?.[0] ?? profile.value);

  const built = computed((): BuildResult => {
    if (!isReshaping.value) return settled.value;
    return build({
      profile: lightProfile.value,
      sampling: draft.value?.[1] ?? sampling.value,
      surface: { ...surface.value, ...(draft.value && { smoothAlong: false }), isDraft: true },
    });
  });
  const chain = computed(() =>
    profile.value.points.length > ANALYSED_POINTS ? null : chainOf(lightProfile.value),
  );
  const crossings = computed(() => {
    if (heavy.value) return isReshaping.value ? [] : (background.value?.crossings ?? []);
    const isHurried = profile.value.points.length > LIVE_CROSSING_POINTS && isReshaping.value && moving.value;
    return chain.value && !isHurried ? crossingNotices(lightProfile.value, editor.axis.value) : [];
  });

  return {
    built,
    settled,
    isPending,
    lightProfile,
    chain,
    counts: computed(() => {
      const { shape } = isDraft.value ? settled.value : built.value;
      return shape && countShape(shape);
    }),
    notices: computed(() => {
      const { shape, refusal } = built.value;
      // A formula's solid is an exercise until it is given a size, and only a print can be too weak.
      const isUnsized = isExercise({ profile: profile.value, surface: surface.value }) && shape?.solid;
      const flaws = isUnsized ? [] : (shape?.notices ?? []);
      return isPending.value ? [] : [...(refusal ? [refusal] : flaws), ...crossings.value];
    }),
    extent() {
      const bounds = boundsOf(settled.value.samples?.points ?? new Float64Array(), 2);
      const [low, high] = [bounds.min, bounds.max].map((corner) => toUpright(editor.axis.value, corner));
      return { size: longestSide(bounds) || 1, height: high[1] - low[1], radius: Math.max(-low[0], high[0]) };
    },
  };
}
