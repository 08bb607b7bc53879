import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';

/** How a picture looks on its way to the next slide's. It is for the screen alone: the state is at the destination at once. */
export interface Glide<Look> {
  /** Where it set out from. Null if it does not move. */
  readonly origin: Signal<Look | null>;
  readonly shown: ReadonlySignal<Look>;
}

/** `progress` runs from 0 to 1, and rests at 1. */
export function createGlide<Look>(
  destination: () => Look,
  progress: ReadonlySignal<number>,
  between: (from: Look, to: Look, t: number) => Look,
): Glide<Look> {
  const origin = signal<Look | null>(null);
  const shown = computed(() =>
    origin.value && progress.value < 1 ? between(origin.value, destination(), progress.value) : destination(),
  );
  return { origin, shown };
}
