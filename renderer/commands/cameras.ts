// The panes' cameras as a part of the document.
import { computed, effect, untracked } from '@preact/signals';
import type { SavedCamera } from '../../shared/document/camera';
import type { Design } from '../../shared/document/document';
import { isSame } from '../workspace/history';
import type { Lecture } from '../teaching/lecture/lecture';
import type { ProfileView } from '../panes/profile/profile-view';
import { USUAL_FIELD_OF_VIEW } from '../panes/surface/camera';
import type { SurfaceView } from '../panes/surface/surface-view';
import type { View } from '../panes/view';
import type { Workspace } from '../workspace/workspace';

interface Panes {
  readonly view: View;
  readonly profile: ProfileView;
  readonly surface: SurfaceView;
}

export type Framed = Panes & { readonly workspace: Workspace; readonly lecture: Lecture };

export function cameraOf({ view, profile, surface }: Panes): SavedCamera {
  const { centre, radius, yaw, pitch, fieldOfView, orthographic, crop } = surface.camera.value;
  return {
    profile: profile.camera.value,
    surface: { centre, radius, yaw, pitch, fieldOfView, orthographic, crop },
    wireframe: view.wireframe.value || undefined,
    flatShading: view.flatShading.value || undefined,
    cutAway: view.cutAway.value ?? undefined,
    enlarged: view.enlarged.value ?? undefined,
  };
}

export function takeUp({ view, profile, surface }: Panes, camera: SavedCamera): void {
  if (camera.profile) profile.camera.value = camera.profile;
  if (camera.surface) surface.camera.value = { ...camera.surface, lying: surface.camera.value.lying };
  view.wireframe.value = camera.wireframe ?? false;
  view.flatShading.value = camera.flatShading ?? false;
  view.cutAway.value = camera.cutAway ?? null;
  view.enlarged.value = camera.enlarged ?? null;
}

/**
 * A file or a slide brings its camera, and the document is told of any that the user has moved. Call what it returns
 * after each fitting of the views that she did not ask for: on arriving there are several, in no set order.
 */
export function keepCameras(studio: Framed): () => void {
  const { workspace, lecture, profile, surface } = studio;
  const { documents, editor } = workspace;
  const { ownPicture, needsOwnCamera } = lecture.practice;
  const shown = computed(() => cameraOf(studio));
  const arrival = computed(() => [
    documents.own.value,
    documents.shown.value,
    lecture.arrivals.value,
    ownPicture.value,
  ]);
  let framed: { arrival: unknown; design: Design; camera: SavedCamera; isMoved?: true } | undefined;

  effect(() => {
    const camera = shown.value;
    untracked(() => {
      if (framed?.arrival !== arrival.value || isSame(camera, framed.camera)) return;
      framed = { ...framed, camera, isMoved: true };
      if (needsOwnCamera.value) return;
      documents.camera.value = camera;
      documents.broughtCamera.value = undefined;
    });
  });

  return function frame(): void {
    const design = editor.settled.value;
    if (framed?.arrival === arrival.value && (framed.isMoved ?? framed.design !== design)) return;
    const brought = documents.broughtCamera.value;
    const isOwnSlide = documents.ownLesson.value.visit.value !== null;
    // One of her slides looks the same whichever came before it.
    if (isOwnSlide || needsOwnCamera.value) {
      surface.camera.value = {
        ...surface.camera.value,
        fieldOfView: USUAL_FIELD_OF_VIEW,
        orthographic: false,
      };
      surface.lookFrom((needsOwnCamera.value ? undefined : lecture.step.value?.viewpoint) ?? 'home');
      [profile, surface].forEach((pane) => pane.fit());
    }
    if ((isOwnSlide || brought) && !needsOwnCamera.value) takeUp(studio, brought ?? {});
    framed = { arrival: arrival.value, design, camera: shown.value };
    if (documents.camera.value && !brought && !needsOwnCamera.value) documents.camera.value = shown.value;
  };
}
