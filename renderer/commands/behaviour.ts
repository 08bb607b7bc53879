import type { Signal } from '@preact/signals';

/** What a command of shared/commands.ts does in the window. */
export interface Behaviour {
  readonly run: () => unknown;
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  /** Goes before the cause when it fails. */
  readonly failure?: string;
}

export const toggling = (flag: Signal<boolean>): Behaviour => ({
  run: () => (flag.value = !flag.value),
  checked: () => flag.value,
});
