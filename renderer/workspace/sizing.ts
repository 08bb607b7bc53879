// The object's height, diameter and capacity, which of them are held, and the settings that could move them.
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import type { Sampling } from '../../shared/curve/types';
import { isExercise } from '../../shared/document/document';
import type { Size } from '../../shared/document/size';
import { extentOf } from '../../shared/surface/extent';
import { checkSurfaceSettings, isFullTurn, isSolid } from '../../shared/surface/settings';
import type { SurfaceSettings } from '../../shared/surface/types';
import { build } from '../host/jobs/build';
import type { Core } from './core';
import { isHeavy } from './draft';
import type { Reshape } from './reshape';

export type Measure = keyof Size;

export interface Sizing {
  /** Of the shape as it would be exported, or of the profile if that is refused, as another size may mend it. Null for a draft. */
  readonly size: ReadonlySignal<Size | null>;
  /** At most two, the oldest first. One that another edit has changed is no longer held. */
  readonly held: ReadonlySignal<readonly Measure[]>;
  /** Holds it where it is, which is no edit. */
  readonly hold: (measure: Measure) => void;
  readonly toggleHeld: (measure: Measure) => void;
  /** Holds it, and keeps the last other one that is held, or else the proportions. */
  readonly setSize: (measure: Measure, value: number) => void;
  /** Changes settings, and in the same undo step scales the profile if a held size would otherwise move. */
  readonly setSurface: (fields: Partial<SurfaceSettings>) => void;
  /** Choosing steps or samples for a smooth solid ends its smoothing in that direction. */
  readonly setSteps: (steps: number) => void;
  readonly setSampling: (fields: Partial<Sampling>) => void;
}

/** As a fraction: less than the fields show. */
const UNCHANGED = 1e-4;

export function createSizing({ documents, editor, model, messages }: Core, reshape: Reshape): Sizing {
  const wanted = signal<readonly (readonly [Measure, number])[]>([]);
  documents.shown.subscribe(() => (wanted.value = []));

  const size = computed((): Size | null => {
    const { shape, samples } = model.settled.value;
    if (!samples || model.isPending.value) return null;
    if (!shape) {
      const { height, radius } = model.extent();
      return { height, diameter: 2 * radius };
    }
    return {
      ...extentOf(shape),
      capacity: (!isExercise(editor.settled.value) && shape.capacity) || undefined,
    };
  });
  const met = computed(() =>
    wanted.value.filter(([measure, value]) => Math.abs((size.value?.[measure] ?? 0) / value - 1) < UNCHANGED),
  );
  const withHeld = (measure: Measure, value: number): typeof wanted.value => [
    ...met.value.filter(([other]) => other !== measure).slice(-1),
    [measure, value],
  ];

  const hold = (measure: Measure): void =>
    void (wanted.value = withHeld(measure, size.value?.[measure] ?? NaN));

  function resize(sizes: typeof wanted.value, surface?: SurfaceSettings): void {
    const pending = reshape('resize', { size: Object.fromEntries(sizes), surface });
    const note = (): void => void (wanted.value = sizes);
    if (pending) messages.attempt(() => pending.then(note));
    else note();
  }

  function setSurface(fields: Partial<SurfaceSettings>): void {
    const surface = { ...editor.settled.value.surface, ...fields };
    checkSurfaceSettings(surface);
    const leaks = !isFullTurn(surface) || (surface.wall !== null && Boolean(surface.hole ?? surface.open));
    const kept = met.value.filter(([measure]) => measure !== 'capacity' || !leaks);
    // A spigot adds to the height, and so a fit never scales the profile.
    const changed = { ...editor.settled.value, surface };
    const isTried = kept.length > 0 && !('fits' in fields) && !isHeavy(changed);
    const tried = isTried ? build(changed).shape : null;
    const after: Size = tried ? { ...extentOf(tried), capacity: tried.capacity ?? undefined } : {};
    const hasMoved = kept.some(
      ([measure, value]) => Math.abs((after[measure] ?? value) / value - 1) > UNCHANGED / 10,
    );
    if (hasMoved) resize(kept, surface);
    else editor.change({ surface });
  }

  return {
    size,
    held: computed(() => met.value.map(([measure]) => measure)),
    hold,
    toggleHeld(measure) {
      const others = met.value.filter(([other]) => other !== measure);
      if (others.length < met.value.length) wanted.value = others;
      else hold(measure);
    },
    setSize: (measure, value) => resize(withHeld(measure, value)),
    setSurface,
    setSteps: (steps) => setSurface({ steps, smoothAround: undefined }),
    setSampling(fields) {
      const { sampling, surface } = editor.settled.value;
      editor.change({
        sampling: { ...sampling, ...fields },
        ...(isSolid(surface) && surface.smoothAlong && { surface: { ...surface, smoothAlong: undefined } }),
      });
    },
  };
}
