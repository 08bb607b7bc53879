// Moves smoothly from one slide to the next where both show the same thing.
import { batch, computed, effect, untracked } from '@preact/signals';
import { wantsLessMotion } from '../kit/motion';
import { isSame } from '../workspace/history';
import type { Studio } from './studio';

/** By its id, a script that drives the window can find the animation and finish it. */
const GLIDE = { id: 'glide', duration: 450, easing: 'ease-in-out' };

/** Runs the view's progress to 1. Gives a function that takes it there at once. */
function runGlide({ view, surface }: Studio): () => void {
  const clock = document.documentElement.animate(null, GLIDE);
  let [frame, isTurning] = [0, false];
  function end(): void {
    cancelAnimationFrame(frame);
    clock.cancel();
    view.glideProgress.value = 1;
    if (isTurning) view.noteRest();
    isTurning = false;
  }
  function advance(): void {
    const progress = clock.effect?.getComputedTiming().progress ?? 1;
    if (progress >= 1) return end();
    isTurning ||= surface.glide.shown.peek().camera !== surface.camera.peek();
    if (isTurning) view.noteMotion();
    view.glideProgress.value = progress;
    frame = requestAnimationFrame(advance);
  }
  view.glideProgress.value = 0;
  frame = requestAnimationFrame(advance);
  return end;
}

/** Only the window's own studio is given to this, so no picture, handout or thumbnail is ever on the way. */
export function glideBetweenSlides(studio: Studio): void {
  const { workspace, lecture, profile, surface } = studio;
  const onScreen = computed(() => {
    const [key, stage] = [lecture.key.value, lecture.stage.value];
    if (key === null) return null;
    return {
      key,
      document: workspace.documents.own.value,
      subject:
        lecture.practice.ownPicture.value ||
        (lecture.step.value?.standsAlone ? lecture.name.value : workspace.editor.settledProfile.value),
      profile: stage.includes('profile') ? profile.glide.shown.value : null,
      surface: stage.includes('surface') ? surface.glide.shown.value : null,
      board: lecture.boardGlide.shown.value,
    };
  });
  let before = onScreen.peek();
  let end: (() => void) | undefined;

  effect(() => {
    const [from, to] = [before, onScreen.value];
    before = to;
    if (from?.key === to?.key) return;
    untracked(() =>
      batch(() => {
        end?.();
        if (!from || from.document !== to?.document || !isSame(from.subject, to.subject) || wantsLessMotion())
          return;
        profile.glide.origin.value = to.profile && from.profile;
        surface.glide.origin.value = to.surface && from.surface;
        lecture.boardGlide.origin.value = from.board;
        end = runGlide(studio);
      }),
    );
  });
  // What is pressed or zoomed must be where it is seen.
  for (const name of ['pointerdown', 'wheel'])
    addEventListener(name, () => end?.(), { capture: true, passive: true });
}
