import { effect, signal } from '@preact/signals';
import { lesson } from '../state/history';
import { noteMotion } from '../state/view';

/** For t to run from 0 to 1 at normal speed. */
const RUN_MS = 6000;
const STEPS = 20;

export const playing = signal(false);
export const speed = signal(1);

export function setT(t: number): void {
  lesson.value = { ...lesson.peek(), t };
}

export function stepT(direction: number): void {
  playing.value = false;
  const steps = lesson.value.t * STEPS;
  const next = direction > 0 ? Math.floor(steps + 1e-9) + 1 : Math.ceil(steps - 1e-9) - 1;
  setT(Math.min(Math.max(next, 0), STEPS) / STEPS);
}

/** Runs t to 1 and stops. For someone who has asked for less motion it moves in tenths, with nothing between. */
function play(): () => void {
  const inJumps = matchMedia('(prefers-reduced-motion: reduce)').matches;
  let shown = lesson.peek().t;
  let t = shown < 1 ? shown : 0;
  let before: number | undefined;
  let frame = requestAnimationFrame(function advance(now) {
    // The slider may have been moved meanwhile.
    if (lesson.peek().t !== shown) t = lesson.peek().t;
    t = Math.min(1, t + ((now - (before ?? now)) * speed.peek()) / RUN_MS);
    before = now;
    const next = inJumps ? Math.floor(10 * t) / 10 : Math.floor(10_000 * t) / 10_000;
    if (!inJumps) noteMotion();
    if (next !== lesson.peek().t) setT(next);
    shown = next;
    if (t < 1 && lesson.peek().name) frame = requestAnimationFrame(advance);
    else playing.value = false;
  });
  return () => cancelAnimationFrame(frame);
}

effect(() => (playing.value ? play() : undefined));
