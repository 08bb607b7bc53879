import { signal, type ReadonlySignal } from '@preact/signals';

/** A long job, shown with a Cancel button. `fraction` is absent where it cannot be known. */
export interface LongJob {
  readonly label: string;
  readonly fraction?: number;
  readonly cancel: () => void;
}

/** One job at a time, so that its Cancel button is never in doubt. */
export interface Progress {
  readonly job: ReadonlySignal<LongJob | null>;
  readonly checkIdle: () => void;
  readonly during: <T>(start: LongJob, task: () => Promise<T>) => Promise<T>;
  readonly report: (fraction: number) => void;
}

export function createProgress(): Progress {
  const job = signal<LongJob | null>(null);

  function checkIdle(): void {
    if (job.value) throw new Error(`wait for “${job.value.label}” to end, or cancel it`);
  }

  return {
    job,
    checkIdle,
    async during(start, task) {
      checkIdle();
      job.value = start;
      try {
        return await task();
      } finally {
        job.value = null;
      }
    },
    report(fraction) {
      if (job.value) job.value = { ...job.value, fraction };
    },
  };
}
