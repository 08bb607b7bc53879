import { effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { LessonState } from '../../../shared/document/document';
import { wantsLessMotion } from '../../kit/motion';
import type { Slider } from '../lessons/types';

export interface Playback {
  readonly playing: Signal<boolean>;
  readonly speed: Signal<number>;
  readonly setT: (t: number) => void;
  /** A slider that counts goes to its next number. */
  readonly stepT: (direction: number, slider?: Slider | null) => void;
}

/** For t to run from 0 to 1 at normal speed. */
const RUN_MS = 6000;
const STEPS = 20;

export function createPlayback(
  place: Signal<LessonState>,
  isOpen: ReadonlySignal<boolean>,
  noteMotion: () => void,
): Playback {
  const playing = signal(false);
  const speed = signal(1);

  function setT(t: number): void {
    place.value = { ...place.peek(), t: Math.min(Math.max(t, 0), 1) };
  }

  function stepT(direction: number, slider?: Slider | null): void {
    playing.value = false;
    if (slider?.isWhole) {
      setT(slider.tAt(Math.min(Math.max(slider.value + Math.sign(direction), slider.from), slider.to)));
      return;
    }
    const steps = place.value.t * STEPS;
    setT((direction > 0 ? Math.floor(steps + 1e-9) + 1 : Math.ceil(steps - 1e-9) - 1) / STEPS);
  }

  /** Runs t to 1 and stops. For someone who has asked for less motion it moves in tenths, with nothing between. */
  function play(): () => void {
    const inJumps = wantsLessMotion();
    let shown = place.peek().t;
    let t = shown < 1 ? shown : 0;
    let before: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      // The slider may have been moved meanwhile.
      if (place.peek().t !== shown) t = place.peek().t;
      t = Math.min(1, t + ((now - (before ?? now)) * speed.peek()) / RUN_MS);
      before = now;
      const next = inJumps ? Math.floor(10 * t) / 10 : Math.floor(10_000 * t) / 10_000;
      if (!inJumps) noteMotion();
      if (next !== place.peek().t) setT(next);
      shown = next;
      if (t < 1 && isOpen.peek()) frame = requestAnimationFrame(advance);
      else playing.value = false;
    });
    return () => cancelAnimationFrame(frame);
  }

  effect(() => (playing.value ? play() : undefined));
  return { playing, speed, setT, stepT };
}
