import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, InputError } from '../../../shared/errors';

export const utf8 = (text: string) => new TextEncoder().encode(text);

/** The line that a user would see. Fails unless the work is refused with an InputError. */
export function refusal(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return describeError(error);
    throw error;
  }
  throw new Error('expected a refusal');
}

/** Public files from other projects, kept beside the checkout. Tests that need them skip without them. */
const CORPUS = join(import.meta.dirname, '../../../../shared/corpus');

export const hasCorpus = existsSync(CORPUS);

export const corpusFile = (path: string) => readFileSync(join(CORPUS, path));
