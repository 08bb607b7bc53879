import { computed, type ReadonlySignal } from '@preact/signals';
import { createGlide, type Glide } from '../../kit/glide';
import type { ProfileOverlay, StagePart, SurfaceOverlay, WithGrips } from '../../panes/overlay';
import type { View } from '../../panes/view';
import type { Workspace } from '../../workspace/workspace';
import type { Board } from '../lessons/types';
import { boardBetween } from './board-between';
import { createExerciseView, type ExerciseView } from './exercise';
import { createInk, type Ink } from './ink';
import { createInteraction, type Interaction } from './interaction';
import { createNavigation, type Navigation } from './navigation';
import { createOwnNavigation, type OwnNavigation } from './own-navigation';
import { createPlayback, type Playback } from './playback';
import { createSlideState, type SlideState } from './slide-state';

/** The lesson that is being given. */
export interface Lecture
  extends SlideState, Navigation, Playback, Interaction, Pick<OwnNavigation, 'showSlide'> {
  readonly profileOverlay: ReadonlySignal<WithGrips<ProfileOverlay> | null>;
  readonly surfaceOverlay: ReadonlySignal<WithGrips<SurfaceOverlay> | null>;
  /** The step has a subject of its own in place of the curve, so commands that edit the curve would work unseen. */
  readonly hidesCurve: ReadonlySignal<boolean>;
  /** What stands in for a slide while a formula is shown with no lesson open. */
  readonly exercise: ExerciseView;
  /** The slide has a slider, or the exercise has a solid to sweep out. */
  readonly canPlay: ReadonlySignal<boolean>;
  readonly ink: Ink;
  readonly boardGlide: Glide<Board | undefined>;
  readonly hasBoard: ReadonlySignal<boolean>;
  /** The views that fill the large part of the window, from left to right. */
  readonly stage: ReadonlySignal<readonly StagePart[]>;
}

const BOTH_PANES: readonly StagePart[] = ['profile', 'surface'];

export function createLecture(workspace: Workspace, view: View): Lecture {
  const slideState = createSlideState(workspace, view);
  const playback = createPlayback(workspace.documents.lesson, slideState.isOpen, view.noteMotion);
  const interaction = createInteraction(workspace, slideState, playback);
  const isPresenting = computed(() => view.mode.value === 'presenting');
  const ownNavigation = createOwnNavigation(workspace, slideState, isPresenting);
  const navigation = createNavigation(workspace, slideState, ownNavigation);
  navigation.arrivals.subscribe(() => {
    playback.playing.value = false;
    view.enlarged.value = workspace.documents.broughtCamera.peek()?.enlarged ?? null;
  });

  const slide = computed(() =>
    view.mode.value === 'classic' ? null : (slideState.page.value?.slide ?? null),
  );
  const exercise = createExerciseView(workspace, view, slideState.isOpen);
  const hasBoard = computed(() => slide.value?.board !== undefined);
  const isUndrawable = computed(() => workspace.documents.ownLesson.value.problem.value !== null);
  // The other tabs are about the profile and the surface, and so is an opened mesh.
  const stepStage = computed(() => {
    if (exercise.isFlat.value) return ['profile'] as const;
    if (isUndrawable.value) return [];
    const isLecturing = view.tab.value === 'lesson' || slideState.isAsking.value || isPresenting.value;
    if (!isLecturing || !slide.value || workspace.openedMesh.value) return BOTH_PANES;
    const parts = slide.value.stage ?? slideState.step.value?.stage ?? BOTH_PANES;
    // A board may be held back with the answer.
    const shown = hasBoard.value ? parts : parts.filter((part) => part !== 'board');
    return shown.length > 0 ? shown : BOTH_PANES;
  });

  const stage = computed(() => {
    if (view.mode.value === 'classic') return [view.activePane.value];
    const enlarged = view.enlarged.value;
    return enlarged && (enlarged !== 'board' || hasBoard.value) ? [enlarged] : stepStage.value;
  });

  return {
    ...slideState,
    ...playback,
    ...interaction,
    ...navigation,
    showSlide: ownNavigation.showSlide,
    canPlay: computed(() =>
      slide.value
        ? Boolean(slideState.page.value?.slider)
        : exercise.shown.value !== null && !exercise.isFlat.value,
    ),
    ink: createInk(workspace, view, slideState),
    boardGlide: createGlide(() => slide.value?.board, view.glideProgress, boardBetween),
    hasBoard,
    exercise,
    profileOverlay: computed(() => {
      // A slide of a curve alone leaves the pane to draw it as it always does.
      const isBare = slide.value?.marks.length === 0 && !slide.value.handles && !slide.value.profile;
      if (!slideState.name.value && isBare) return null;
      const profile = slide.value ?? exercise.profileOverlay.value;
      return profile && { ...profile, grips: (slide.value?.handles ?? []).map(interaction.gripOf) };
    }),
    surfaceOverlay: computed(() => {
      const surface = slide.value?.surface ?? exercise.surfaceOverlay.value;
      return surface
        ? { ...surface, grips: (slide.value?.surface?.handles ?? []).map(interaction.gripOf) }
        : null;
    }),
    stage,
    hidesCurve: computed(
      () =>
        isUndrawable.value ||
        slide.value?.profile !== undefined ||
        (slideState.step.value?.standsAlone === true && !stage.value.includes('profile')),
    ),
  };
}
