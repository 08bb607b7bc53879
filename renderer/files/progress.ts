import { signal } from '@preact/signals';

/** A long job, shown with a Cancel button. `fraction` is absent where it cannot be known. */
export interface Progress {
  readonly label: string;
  readonly fraction?: number;
  readonly cancel: () => void;
}

export const progress = signal<Progress | null>(null);

/** One at a time, so that its Cancel button is never in doubt. */
export function checkNoJobRuns(): void {
  if (progress.value) throw new Error(`wait for “${progress.value.label}” to end, or cancel it`);
}

export async function withProgress<T>(start: Progress, job: () => Promise<T>): Promise<T> {
  checkNoJobRuns();
  progress.value = start;
  try {
    return await job();
  } finally {
    progress.value = null;
  }
}

export function reportProgress(fraction: number): void {
  if (progress.value) progress.value = { ...progress.value, fraction };
}
