import { constants } from 'node:os';
import { promisify } from 'node:util';
import {
  formatsHolding,
  formatOfFile,
  FORMATS,
  holds,
  type Content,
  type FormatOf,
} from '../../shared/formats/registry';
import { errorCode } from '../disk/errors';
import { refuseIfInput } from './input-files';
import { about, badUsage, Failure, standard } from './messages';

export function extensionsFor(content: Content): string {
  return formatsHolding(content)
    .flatMap((id) => FORMATS[id].extensions.map((extension) => `.${extension}`))
    .join(' ');
}

/** The format that -o asks for. Standard output and devices have no extension, and get `usual`. */
export function outputFormat<C extends Content>(
  path: string | undefined,
  content: C,
  usual: FormatOf<C>,
): FormatOf<C> {
  if (path === undefined || path === '-' || /^\/dev\/(?:null|stdout|fd\/\d+)$/.test(path)) return usual;
  const format = formatOfFile(path);
  if (format && holds(format, content)) return format;
  throw badUsage(`${path}: the name of the output must end in one of ${extensionsFor(content)}`);
}

export async function print(chunks: Iterable<Uint8Array | string>): Promise<void> {
  refuseIfInput();
  const stdout = standard('stdout');
  const write = promisify<Uint8Array | string, void>(stdout.write.bind(stdout));
  try {
    for (const chunk of chunks) await write(chunk);
  } catch (error) {
    // A reader such as `head` has had all that it wants.
    if (errorCode(error) !== 'EPIPE') throw Failure.from(error, 'standard output');
  }
}

/** Writes to the file, or else to standard output. An interrupted write leaves no file behind. */
export async function writeOutput(path: string | undefined, chunks: Iterable<Uint8Array>): Promise<void> {
  if (path === undefined || path === '-' || path === '/dev/stdout') return print(chunks);
  await about(path, () => refuseIfInput(path));
  const { writeAtomically } = await import('../disk/write');
  const interruption = new AbortController();
  const { signal } = interruption;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(name, () =>
      interruption.abort(new Failure(`${path}: interrupted, so not written`, 128 + constants.signals[name])),
    );
  await about(path, () =>
    writeAtomically(path, chunks, { signal }).catch((error: unknown) => {
      signal.throwIfAborted();
      throw error;
    }),
  );
}
