import { InputError } from '../../errors';
import { counted } from '../../words';
import { Scanner } from '../common/mesh/scanner';
import { placeAt } from '../common/text';

/** A whole number, and then that many more. */
const isFace = (words: readonly string[]): boolean =>
  Number(words[0]) > 2 &&
  words.length > Number(words[0]) &&
  words.slice(0, Number(words[0]) + 1).every((word) => /^\d+$/.test(word));

/**
 * A wrong count of vertices makes a reader take a vertex for a face, or the reverse, and stumble there. This counts
 * the lines of three numbers that stand before the faces, and so finds the cause. `start` is where the counts are.
 * If the count is not the cause, it gives back `stumble`.
 */
export function miscountIn(bytes: Uint8Array, start: number, stumble: InputError): InputError {
  const scanner = new Scanner(bytes, start);
  function nextLine(): string[] {
    const words = [];
    for (scanner.hasMore(); words.length < 16 && scanner.hasMoreInLine();) words.push(scanner.word());
    return words;
  }
  scanner.hasMore();
  const place = placeAt(bytes, scanner.at);
  const [declared, faces] = nextLine().map(Number);
  let [words, found] = [nextLine(), 0];
  for (; words.length === 3; words = nextLine()) found++;
  if (!found || found === declared || !(faces >= 0) || !isFace(words)) return stumble;
  let lines = found;
  for (; words.length > 0; words = nextLine()) lines++;
  // With every line accounted for, it is more likely a face that lacks a number.
  if (lines === declared + faces && faces !== found) return stumble;
  const hint = faces === found ? '; the count of vertices comes first, then that of faces' : '';
  const cause = `the header counts ${counted(declared, 'vertex', 'vertices')}, but ${found.toLocaleString('en-US')} come before the first face${hint}`;
  return stumble.message.endsWith('count of vertices')
    ? new InputError(`${stumble.message}: ${cause}`, stumble.place)
    : new InputError(cause, { line: place.line });
}
