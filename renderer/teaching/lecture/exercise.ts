// What the panes show of a formula while no lesson is open.
import { computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { wantsLessMotion } from '../../kit/motion';
import type { ProfileOverlay, SurfaceOverlay } from '../../panes/overlay';
import type { View } from '../../panes/view';
import type { Workspace } from '../../workspace/workspace';
import { exerciseOf, hasSolid, solidPicture, type Exercise } from '../lessons/calculus/exercise-view';
import { planePicture } from '../lessons/calculus/picture';

export interface ExerciseView {
  /** Null unless a formula is shown as an exercise, and not as a vessel or on a slide. */
  readonly shown: ReadonlySignal<Exercise | null>;
  readonly profileOverlay: ReadonlySignal<ProfileOverlay | null>;
  readonly surfaceOverlay: ReadonlySignal<SurfaceOverlay | null>;
  /** Its question has no solid, so the region has the stage to itself. */
  readonly isFlat: ReadonlySignal<boolean>;
  /** The Surface tab shows the object itself, in its own material. */
  readonly isObject: ReadonlySignal<boolean>;
  /** The region is sweeping round, or its sections are going up. */
  readonly playing: Signal<boolean>;
  /** How far that has come, from 0 to 1. Null for the whole solid. */
  readonly swept: Signal<number | null>;
}

const SWEEP_MS = 5000;

export function createExerciseView(
  { editor, openedMesh, inspected }: Workspace,
  view: View,
  hasLesson: ReadonlySignal<boolean>,
): ExerciseView {
  const playing = signal(false);
  const swept = signal<number | null>(null);
  const shown = computed(() => {
    const isHidden = hasLesson.value || view.mode.value === 'classic' || openedMesh.value || inspected.value;
    return isHidden ? null : exerciseOf({ profile: editor.profile.value, surface: editor.surface.value });
  });
  const pictured = computed(
    () => shown.value && { ...shown.value, axis: editor.axis.value, palette: view.palette.value },
  );
  const isObject = computed(() => view.tab.value === 'surface' && view.mode.value === 'normal');

  /** For someone who has asked for less motion it moves in tenths, with nothing between. */
  function play(): () => void {
    const inJumps = wantsLessMotion();
    let start: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      const part = (now - (start ??= now)) / SWEEP_MS;
      if (part >= 1 || !shown.peek()) return void (playing.value = false);
      if (!inJumps) view.noteMotion();
      swept.value = inJumps ? Math.floor(10 * part) / 10 : part;
      frame = requestAnimationFrame(advance);
    });
    return () => {
      cancelAnimationFrame(frame);
      swept.value = null;
    };
  }
  effect(() => (playing.value ? play() : undefined));

  return {
    shown,
    playing,
    swept,
    profileOverlay: computed(() => pictured.value && planePicture(pictured.value, pictured.value.question)),
    surfaceOverlay: computed(() => {
      const now = pictured.value;
      if (!now) return null;
      const design = { profile: now.profile, sampling: editor.sampling.value, surface: editor.surface.value };
      return solidPicture(now, design, swept.value, isObject.value);
    }),
    isObject,
    isFlat: computed(() => shown.value !== null && !hasSolid(shown.value) && !isObject.value),
  };
}
