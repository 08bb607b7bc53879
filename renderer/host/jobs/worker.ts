// Runs the jobs on a thread of their own.
import { describeError } from '../../../shared/errors';
import type { Reply } from '../../../shared/ipc';
import { JOBS, type Jobs } from './jobs';
import { packed, unpacked } from './transfer';

/** A longer list holds points or findings, and no typed arrays. */
const LONGEST_SEARCHED = 1000;

/** The buffers of the typed arrays in a result, which can be handed over without a copy. */
function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  if (typeof value !== 'object' || !value || (Array.isArray(value) && value.length > LONGEST_SEARCHED))
    return [];
  return Object.values(value).flatMap(buffersIn);
}

async function answer(name: keyof Jobs, input: unknown): Promise<void> {
  try {
    const value = packed(await JOBS[name](unpacked(input) as never, (progress) => postMessage({ progress })));
    postMessage({ value } satisfies Reply<unknown>, { transfer: [...new Set(buffersIn(value))] });
  } catch (error) {
    postMessage({ error: describeError(error) } satisfies Reply<unknown>);
  }
}

onmessage = ({ data }: MessageEvent<[keyof Jobs, unknown]>) => void answer(...data);
