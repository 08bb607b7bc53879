import { signal, type ReadonlySignal } from '@preact/signals';

export interface Motion {
  /** True while a drag, the wheel or playback keeps changing the picture, which may then be drawn coarsely. */
  readonly moving: ReadonlySignal<boolean>;
  readonly noteMotion: () => void;
  readonly noteRest: () => void;
}

export const wantsLessMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Long enough to bridge the time between a slow hand's pointer events. */
const REST_MS = 220;

export function createMotion(): Motion {
  const moving = signal(false);
  let restTimer = 0;
  let restFrame = 0;

  function stopWaiting(): void {
    cancelAnimationFrame(restFrame);
    clearTimeout(restTimer);
  }

  function noteRest(): void {
    stopWaiting();
    moving.value = false;
  }

  function noteMotion(): void {
    stopWaiting();
    // The timer starts at the next frame, or a slow frame, which also delays pointer events, would look like a pause.
    restFrame = requestAnimationFrame(() => (restTimer = setTimeout(noteRest, REST_MS)));
    moving.value = true;
  }

  return { moving, noteMotion, noteRest };
}
