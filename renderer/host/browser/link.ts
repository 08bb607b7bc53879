// A document in the fragment of an address, which a browser never sends to the server.
import { InputError } from '../../../shared/errors';
import type { Shared } from '../../../shared/formats/html/write';

const PREFIX = '#document=';
/** Mail programs and course systems cut off much longer ones. */
const MOST_CHARACTERS = 32_000;
const MOST_BYTES = 1_000_000;

export const isLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** zlib's format, whose checksum shows any damage. */
export async function fragmentFor({ name, text }: Shared): Promise<string> {
  const unpacked = new Blob([name.replaceAll('\n', ' '), '\n', text]);
  const packed = new Uint8Array(
    await new Response(unpacked.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer(),
  );
  if (unpacked.size > MOST_BYTES || (4 * packed.length) / 3 > MOST_CHARACTERS)
    throw new InputError('this document is too large for a link; use File > Share with the Class');
  return (
    PREFIX +
    btoa(String.fromCharCode(...packed))
      .replaceAll('+', '-')
      .replaceAll('/', '_')
      .replaceAll('=', '')
  );
}

export async function readFragment(fragment: string): Promise<Shared> {
  const tooLarge = new InputError('this link is past the limit of 32,000 characters, or of 1 MB unpacked');
  const code = fragment.slice(PREFIX.length);
  if (code.length > MOST_CHARACTERS) throw tooLarge;
  try {
    const packed = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
    const parts: Uint8Array<ArrayBuffer>[] = [];
    for (let size = 0, part = await reader.read(); !part.done; part = await reader.read()) {
      if ((size += part.value.length) > MOST_BYTES) throw tooLarge;
      parts.push(part.value);
    }
    const [name, ...lines] = (await new Blob(parts).text()).split('\n');
    return { name: name.slice(0, 200), text: lines.join('\n') };
  } catch (error) {
    throw error === tooLarge
      ? tooLarge
      : new InputError('this link is damaged, or was cut short; ask for it again');
  }
}
