import { InputError, type Place } from '../../errors';
import { checkLimit, LIMITS } from '../../limits';
import { counted } from '../../words';

/** What the keyword `[ST][C][N][4][n]OFF [BINARY]` says about the rest of the file. An S alone only asks for smooth shading. */
export interface Keyword {
  readonly hasTexture: boolean;
  readonly hasColour: boolean;
  readonly hasNormal: boolean;
  readonly isHomogeneous: boolean;
  /** The dimension comes before the counts. */
  readonly hasDimension: boolean;
  readonly isBinary: boolean;
  /** The file starts with its counts. */
  readonly isAbsent: boolean;
  /** Where the counts start. */
  readonly end: number;
}

export interface Counts {
  /** Without a homogeneous w. */
  readonly dimension: number;
  readonly vertices: number;
  readonly faces: number;
  readonly edges?: number;
}

/** Room for a long licence or appearance block before the keyword. */
const HEAD_BYTES = 65536;
const MOST_DIMENSIONS = 1000;

/** Where the next thing starts, after white space, comments, Geomview's `{ =` and an appearance block. */
function skipWrapping(head: string): number {
  const filler = /\xef\xbb\xbf|[\s{=]+|#[^\r\n]*|appearance\s*\{/y;
  let at = 0;
  for (let match; (filler.lastIndex = at), (match = filler.exec(head));) {
    at = filler.lastIndex;
    for (let depth = match[0][0] === 'a' ? 1 : 0; depth && at < head.length; at++)
      depth += head[at] === '{' ? 1 : head[at] === '}' ? -1 : 0;
  }
  return at;
}

/** A character for each byte, so that an offset in the one is an offset in the other. */
const byteCharacters = (bytes: Uint8Array): string =>
  new TextDecoder('utf-16le').decode(new Uint8Array(new Uint16Array(bytes).buffer));

/** Undefined when the file starts with neither the keyword nor a number. */
export function readKeyword(bytes: Uint8Array): Keyword | undefined {
  const head = byteCharacters(bytes.subarray(0, HEAD_BYTES));
  const start = skipWrapping(head);
  const rest = head.slice(start);
  const match =
    /^((?:ST?|[CN]){0,4})(4?)(n?)(?:OFF|off)(?=[ \t]*(?:BINARY|[-\d#\r\n]|$))([ \t]+BINARY[ \t]*(?:#[^\n]*)?\r?\n?)?/.exec(
      rest,
    );
  if (!match && !/^\d/.test(rest)) return undefined;
  const [whole = '', letters = '', four, n, binary] = match ?? [];
  return {
    hasTexture: letters.includes('ST'),
    hasColour: letters.includes('C'),
    hasNormal: letters.includes('N'),
    isHomogeneous: Boolean(four),
    hasDimension: Boolean(n),
    isBinary: Boolean(binary),
    isAbsent: !match,
    end: start + whole.length,
  };
}

/** Refuses counts that are past the limits, or that need more than the `room` that is left, in numbers. */
export function checkCounts({ dimension, vertices, faces }: Counts, room: number, place: Place): void {
  if (dimension < 1 || dimension > MOST_DIMENSIONS)
    throw new InputError(`the dimension is ${dimension}, but must be from 1 to ${MOST_DIMENSIONS}`, place);
  const mostVertices = 3 * LIMITS.triangles;
  if (vertices > mostVertices)
    throw new InputError(
      `${counted(vertices, 'vertex', 'vertices')} are past the limit of ${mostVertices.toLocaleString('en-US')}, which is three for each of ${counted(LIMITS.triangles, 'triangle')}`,
      place,
    );
  checkLimit('triangles', faces, place);
  if (!vertices) throw new InputError('the mesh has no vertices', place);
  // Small claims are safe to allocate for, and reading on finds just where the file stops.
  if (vertices + faces > Math.max(room, 100_000))
    throw new InputError(
      `the file is too short for ${counted(vertices, 'vertex', 'vertices')} and ${counted(faces, 'face')}; it is cut off, or its counts are wrong`,
      place,
    );
}

export const POLYTOPE =
  'this is a 4D polytope, which has no single shape in 3D; export a 3D projection or section of it';
