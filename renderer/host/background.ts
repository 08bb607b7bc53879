import type { Reply } from '../../shared/ipc';
import type { JobResult } from './jobs/jobs';
import { packed, unpacked } from './jobs/transfer';
import type { WorkspaceHost } from './host';

/** Runs jobs in web workers. */
export function createJobRunner(startWorker: () => Worker): WorkspaceHost['runJob'] {
  /** A worker that has finished its job, kept because starting one takes longer than most jobs. */
  let idle: Worker | undefined;
  return (name, input, signal, onProgress) => {
    const worker = idle ?? startWorker();
    idle = undefined;
    return new Promise((resolve, reject) => {
      const abort = (): void => {
        worker.terminate();
        resolve(null);
      };
      signal.addEventListener('abort', abort);
      worker.onerror = ({ message }) => reject(new Error(message || 'a background job could not start'));
      worker.onmessage = ({ data }: MessageEvent<Reply<unknown> | { progress: number }>) => {
        if ('progress' in data) return onProgress?.(data.progress);
        signal.removeEventListener('abort', abort);
        idle?.terminate();
        idle = worker;
        if ('error' in data) return reject(new Error(data.error));
        // Unpacking a large result and applying it are both slow, so they get a task of the event loop each.
        const result = unpacked(data.value) as JobResult<typeof name>;
        setTimeout(() => resolve(signal.aborted ? null : result));
      };
      worker.postMessage([name, packed(input)]);
    });
  };
}
