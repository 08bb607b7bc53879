// Ink fits only the picture that it was drawn over, so a slide with ink comes back just as it was left.
import { computed, effect, untracked } from '@preact/signals';
import type { SavedCamera } from '../../shared/document/camera';
import type { LessonState } from '../../shared/document/document';
import type { SlideKey } from '../teaching/lecture/slide-state';
import { cameraOf, type Framed } from './cameras';

export type InkedViews = Map<SlideKey, Pick<LessonState, 't' | 'options'> & { readonly camera: SavedCamera }>;

/** `frame` takes up the camera that the document has brought. */
export function keepInkedViews(studio: Framed, frame: () => void): InkedViews {
  const { lecture, workspace } = studio;
  const { lesson: place, camera, broughtCamera } = workspace.documents;
  const views: InkedViews = new Map();
  const arrival = computed(() => [lecture.key.value, lecture.arrivals.value]);
  let known = arrival.peek();

  function bringBack(key: SlideKey): void {
    const left = views.get(key);
    if (!left) return;
    // The options of her own slide are a part of it, which Undo may have changed.
    place.value = { ...place.value, t: left.t, ...(!lecture.isOwn.value && { options: left.options }) };
    camera.value = broughtCamera.value = left.camera;
    frame();
  }

  effect(() => {
    const [key, hasArrived] = [lecture.key.value, known !== arrival.value];
    known = arrival.value;
    if (key === null || !lecture.ink.hasStrokes.value) return;
    if (hasArrived) untracked(() => bringBack(key));
    views.set(key, { ...place.value, camera: cameraOf(studio) });
  });
  return views;
}
