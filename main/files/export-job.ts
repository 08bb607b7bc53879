import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { ExportJob } from '../../shared/formats/export-source';
import type { Chunks } from '../disk/write';

export type ExportMessage = { chunk: Uint8Array; progress: number } | { notices: string[] };

interface ExportHooks {
  readonly write: (chunks: Chunks) => Promise<void>;
  readonly onProgress: (fraction: number) => void;
  readonly signal: AbortSignal;
}

/** Runs an export on a worker thread. Gives its notices, or null if it was cancelled. */
export async function runExport(
  job: ExportJob,
  { write, onProgress, signal }: ExportHooks,
): Promise<string[] | null> {
  let notices: string[] = [];

  async function* chunks(): AsyncGenerator<Uint8Array> {
    const worker = new Worker(new URL('export-worker.js', import.meta.url), { workerData: job });
    try {
      for await (const [message] of on(worker, 'message', { signal }) as AsyncIterable<[ExportMessage]>) {
        if ('notices' in message) {
          notices = message.notices;
          return;
        }
        // The worker makes the next chunk while this one goes to disk, and never runs further ahead.
        worker.postMessage('next');
        onProgress(message.progress);
        yield message.chunk;
      }
    } finally {
      void worker.terminate();
    }
  }

  try {
    await write(chunks());
    return notices;
  } catch (error) {
    if (signal.aborted) return null;
    throw error;
  }
}
