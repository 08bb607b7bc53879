// Runs the jobs on a thread of their own.
import { describeError } from '../../shared/errors';
import type { Reply } from '../../shared/ipc';
import { JOBS, type Jobs } from './jobs';

/** The buffers of the typed arrays in a result, which can be handed over without a copy. */
function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return typeof value === 'object' && value && !Array.isArray(value)
    ? Object.values(value).flatMap(buffersIn)
    : [];
}

async function answer(name: keyof Jobs, input: never): Promise<void> {
  try {
    const value = await JOBS[name](input, (progress) => postMessage({ progress }));
    postMessage({ value } satisfies Reply<unknown>, { transfer: [...new Set(buffersIn(value))] });
  } catch (error) {
    postMessage({ error: describeError(error) } satisfies Reply<unknown>);
  }
}

onmessage = ({ data }: MessageEvent<[keyof Jobs, never]>) => void answer(...data);
