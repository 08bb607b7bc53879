import { computed, type ReadonlySignal } from '@preact/signals';
import type { ProfileOverlay, StagePart, SurfaceOverlay, WithGrips } from '../../panes/overlay';
import type { View } from '../../panes/view';
import type { Workspace } from '../../workspace/workspace';
import { createHandling, type Handling } from './handling';
import { createNavigation, type Navigation } from './navigation';
import { createPlayback, type Playback } from './playback';
import { createReading, type Reading } from './reading';

/** The lesson that is being given. */
export interface Lecture extends Reading, Navigation, Playback, Handling {
  readonly profileOverlay: ReadonlySignal<WithGrips<ProfileOverlay> | null>;
  readonly surfaceOverlay: ReadonlySignal<WithGrips<SurfaceOverlay> | null>;
  /** The step has a subject of its own in place of the curve, so commands that edit the curve would work unseen. */
  readonly hidesCurve: ReadonlySignal<boolean>;
  readonly hasBoard: ReadonlySignal<boolean>;
  /** The views that fill the large part of the window, from left to right. */
  readonly stage: ReadonlySignal<readonly StagePart[]>;
}

const BOTH_PANES: readonly StagePart[] = ['profile', 'surface'];

export function createLecture(workspace: Workspace, view: View): Lecture {
  const reading = createReading(workspace, view);
  const playback = createPlayback(workspace.documents.lesson, view.noteMotion);
  const handling = createHandling(workspace, reading, playback);
  const navigation = createNavigation(workspace, reading);
  navigation.arrivals.subscribe(() => {
    playback.playing.value = false;
    view.enlarged.value = null;
  });

  const slide = computed(() => (view.mode.value === 'classic' ? null : (reading.page.value?.slide ?? null)));
  const hasBoard = computed(() => slide.value?.board !== undefined);
  // The other tabs are about the profile and the surface, and so is an opened mesh.
  const stepStage = computed(() => {
    const isLecturing = view.tab.value === 'lesson' || view.mode.value === 'presenting';
    return (
      (isLecturing && slide.value && !workspace.openedMesh.value && reading.step.value?.stage) || BOTH_PANES
    );
  });

  const stage = computed(() => {
    if (view.mode.value === 'classic') return [view.activePane.value];
    const enlarged = view.enlarged.value;
    return enlarged && (enlarged !== 'board' || hasBoard.value) ? [enlarged] : stepStage.value;
  });

  return {
    ...reading,
    ...playback,
    ...handling,
    ...navigation,
    hasBoard,
    profileOverlay: computed(
      () => slide.value && { ...slide.value, grips: (slide.value.handles ?? []).map(handling.gripOf) },
    ),
    surfaceOverlay: computed(() => {
      const surface = slide.value?.surface;
      return surface ? { ...surface, grips: (surface.handles ?? []).map(handling.gripOf) } : null;
    }),
    stage,
    hidesCurve: computed(() => reading.step.value?.standsAlone === true && !stage.value.includes('profile')),
  };
}
