import type { Reply } from '../../shared/ipc';
import type { Jobs } from './worker';

export type JobInput<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** A worker that has finished its job, kept because starting one takes longer than most jobs. */
let idle: Worker | undefined;

/** Runs a job off the window's thread. Aborting ends it at once, and gives null. */
export function runInBackground<Name extends keyof Jobs>(
  name: Name,
  input: JobInput<Name>,
  signal: AbortSignal,
): Promise<JobResult<Name> | null> {
  const worker = idle ?? new Worker('worker.js', { type: 'module' });
  idle = undefined;
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      worker.terminate();
      resolve(null);
    };
    signal.addEventListener('abort', abort);
    worker.onerror = ({ message }) => reject(new Error(message || 'a background job could not start'));
    worker.onmessage = ({ data }: MessageEvent<Reply<JobResult<Name>>>) => {
      signal.removeEventListener('abort', abort);
      idle?.terminate();
      idle = worker;
      if ('error' in data) reject(new Error(data.error));
      else resolve(data.value);
    };
    worker.postMessage([name, input]);
  });
}
