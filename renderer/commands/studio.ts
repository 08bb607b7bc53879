import { batch, computed, effect, untracked, type ReadonlySignal } from '@preact/signals';
import type { WorkspaceHost } from '../host/host';
import { createLecture, type Lecture } from '../teaching/lecture/lecture';
import { viewpointOf } from '../teaching/lessons/calculus/exercise-view';
import { createGestures, type Gestures } from '../panes/pane/pointer';
import { createProfileView, type ProfileView } from '../panes/profile/profile-view';
import { turnedTo } from '../panes/surface/finding-marks';
import { createSurfaceView, type SurfaceView } from '../panes/surface/surface-view';
import type { Viewpoint } from '../panes/overlay';
import { createView, type View } from '../panes/view';
import { createWorkspace, type Workspace } from '../workspace/workspace';
import { keepCameras } from './cameras';
import { keepInkedViews, type InkedViews } from './inked-views';

/** The app's whole state without its DOM: workspace, panes and lecture. A handout is laid out in a second one. */
export interface Studio {
  readonly workspace: Workspace;
  readonly view: View;
  readonly gestures: Gestures;
  readonly lecture: Lecture;
  readonly profile: ProfileView;
  readonly surface: SurfaceView;
  readonly fitViews: () => void;
  readonly inkedViews: InkedViews;
}

/** Calls `react` now, and whenever `source` changes, whatever else it reads. */
function whenever(source: ReadonlySignal<unknown>, react: () => void): void {
  effect(() => {
    void source.value;
    untracked(react);
  });
}

/** The cameras stay where the user put them, unless a step could not be seen from there. */
function followSteps({ lecture, profile, surface }: Studio, frame: () => void): void {
  let before: { viewpoint?: Viewpoint; isWide?: boolean; hasSubject?: boolean } = {};
  whenever(lecture.arrivals, () => {
    const overlay = lecture.surfaceOverlay.value;
    const now = {
      viewpoint: lecture.step.value?.viewpoint,
      isWide: lecture.profileOverlay.value?.keepInSight !== undefined,
      hasSubject: (overlay?.shape ?? overlay?.meshes) !== undefined,
    };
    if (now.viewpoint !== before.viewpoint) surface.lookFrom(now.viewpoint ?? 'home');
    if (now.isWide || before.isWide) profile.fit();
    if (now.hasSubject || before.hasSubject) surface.fit();
    before = now;
    frame();
  });
}

/** A file that is opened to be checked, and a finding that is chosen, are brought into sight. */
function followInspection({ workspace, view, profile, surface }: Studio, frame: () => void): void {
  const { inspected, openedMesh, inspection, marking } = workspace;
  const { opening } = inspection;
  whenever(opening, () => {
    if (inspected.value) {
      const isMesh = inspected.value.kind === 'mesh';
      view.activePane.value = isMesh ? 'surface' : 'profile';
      view.tab.value = isMesh ? 'surface' : 'curve';
      if (!marking.roster.value) view.enlarged.value = null;
    }
    surface.fit();
    if (!inspected.value) frame();
  });
  // A class's table leaves room for one pane, which is the one that the tab is about.
  const besideClass = computed(
    () =>
      marking.roster.value &&
      ({ curve: 'profile', surface: 'surface', lesson: null } as const)[view.tab.value],
  );
  whenever(
    marking.roster,
    () => void (marking.roster.value && view.tab.value === 'lesson' && (view.tab.value = 'curve')),
  );
  whenever(besideClass, () => void (view.enlarged.value = besideClass.value));
  let fitted: symbol | undefined;
  whenever(inspection.plotted, () => {
    // Only once: the view stays as the user put it when the file or the curve changes.
    if (!inspection.plotted.value || fitted === opening.value) return;
    fitted = opening.value;
    profile.fit();
  });
  whenever(inspection.chosen, () => {
    const [finding, mesh] = [inspection.chosen.value, openedMesh.value];
    if (finding && mesh) surface.camera.value = turnedTo(surface.camera.value, finding, mesh.display);
    else if (finding) profile.fit();
  });
}

export function createStudio(host: WorkspaceHost): Studio {
  const view = createView();
  const workspace = createWorkspace(host, view.moving);
  const { documents, editor, messages } = workspace;
  const lecture = createLecture(workspace, view);
  const profile = createProfileView({
    workspace,
    view,
    overlay: lecture.profileOverlay,
    ink: () => lecture.ink.marksOn('profile'),
  });
  const surface = createSurfaceView({
    workspace,
    view,
    overlay: lecture.surfaceOverlay,
    ink: () => lecture.ink.marksOn('surface'),
  });
  const gestures = createGestures(view, messages.attempt);
  const fitViews = (): void => batch(() => [profile, surface].forEach((pane) => pane.fit()));
  const parts = { workspace, view, gestures, lecture, profile, surface, fitViews };
  const frame = keepCameras(parts);
  const studio = { ...parts, inkedViews: keepInkedViews(parts, frame) };
  function refit(): void {
    fitViews();
    frame();
  }

  whenever(documents.shown, () => {
    // A drag must not carry on when another curve is shown.
    gestures.cancel();
    profile.pen.lift();
    refit();
  });
  whenever(editor.relocations, refit);
  whenever(lecture.practice.ownPicture, refit);
  // A spigot or a lid reaches past the profile.
  whenever(
    computed(() => {
      const { fits = [], lid } = editor.settled.value.surface;
      return [Boolean(lid), ...fits.flatMap(({ kind, length }) => (kind === 'spigot' ? length : []))].join();
    }),
    refit,
  );
  // A shape that is being drawn may be of any size.
  let wasDrawing = false;
  whenever(
    computed(() => [profile.tool.value, editor.settledProfile.value]),
    () => {
      const isDrawing = profile.tool.value !== 'select';
      if (wasDrawing) {
        surface.fit();
        frame();
      }
      wasDrawing = isDrawing;
    },
  );
  whenever(
    computed(() => editor.axis.value.along),
    refit,
  );
  whenever(documents.own, () => {
    view.editsSlide.value = false;
    if (documents.own.value.bringsLesson) view.tab.value = 'lesson';
  });
  // The classic view has no Example switch, so it always shows the user's own curve.
  whenever(view.mode, () => {
    if (view.mode.value !== 'classic') return;
    lecture.showSlide(null);
    documents.showExample(false);
  });
  followSteps(studio, frame);
  const exerciseView = computed(
    () => lecture.exercise.shown.value && viewpointOf(lecture.exercise.shown.value),
  );
  whenever(exerciseView, () => {
    if (!exerciseView.value) return;
    surface.lookFrom(exerciseView.value);
    refit();
  });
  followInspection(studio, frame);
  return studio;
}
