import { InputError } from '../../errors';
import { counted } from '../../words';
import { decodeText, placeAt, quote } from '../common/text';
import { cutOff, fixedSize, MeshBuilder } from './builder';
import type { MeshFile } from '../common/mesh/mesh-file';
import { miscountIn } from './miscount';
import { checkCounts, POLYTOPE, type Counts, type Keyword } from './header';
import { Scanner } from '../common/mesh/scanner';

/**
 * Nearly every file has one record a line, which is also the only way to see colours that the keyword does not
 * announce. The format allows more: `wrapped` ignores line ends except after a face's colour, and `packed`
 * has the whole mesh on one line.
 */
type Layout = 'lines' | 'wrapped' | 'packed';

function readCount(scanner: Scanner, what: string): number {
  if (!scanner.hasMore()) throw scanner.error(`the file ends before ${what}`);
  const count = scanner.wholeNumber();
  if (count < 0) throw scanner.error(`${what} should be a whole number, not ${quote(scanner.token())}`);
  return count;
}

/** How many numbers the rest of the line holds, up to `most`. Does not move. */
function numbersInLine(scanner: Scanner, most: number): number {
  const { at } = scanner;
  let count = 0;
  for (; count < most && scanner.hasMoreInLine(); count++) scanner.number(true);
  scanner.at = at;
  return count;
}

/** Whether the first comma outside a comment is in a line such as "0,5 1 -2,25". */
function hasDecimalCommas(bytes: Uint8Array, at: number): boolean {
  for (let tries = 0, comma = bytes.indexOf(44, at); comma >= 0 && tries < 100; tries++) {
    const start = Math.max(bytes.lastIndexOf(10, comma) + 1, comma - 200);
    const [line] = decodeText(bytes.subarray(start, comma + 200)).split(/[#\r\n]/);
    if (line.includes(',')) return /^\s*(?:-?\d+(?:,\d+)?(?:e[+-]?\d+)?(?:\s+|$)){3,}$/i.test(line);
    comma = bytes.indexOf(44, comma + 1);
  }
  return false;
}

function readCounts(scanner: Scanner, keyword: Keyword, layout: Layout): Counts {
  let dimension = keyword.hasDimension ? readCount(scanner, 'the dimension') : 3;
  const vertices = readCount(scanner, 'the count of vertices');
  const place = placeAt(scanner.bytes, scanner.tokenStart);
  const faces = readCount(scanner, 'the count of faces');
  // A polytope's counts end with those of its edges and its cells.
  if (keyword.isHomogeneous && numbersInLine(scanner, 3) === 2) throw new InputError(POLYTOPE, place);
  const edges =
    layout !== 'lines' || scanner.hasMoreInLine() ? readCount(scanner, 'the count of edges') : undefined;
  checkCounts({ dimension, vertices, faces }, scanner.room, place);
  const { bytes, at } = scanner;
  scanner.askAtFirstComma(() => hasDecimalCommas(bytes, at));
  const hasOnlyPositions = !keyword.hasDimension && fixedSize(keyword, 3) === 3;
  if (layout === 'lines' && hasOnlyPositions && scanner.hasMore() && numbersInLine(scanner, 3) === 2)
    dimension = 2;
  return { dimension, vertices, faces, edges };
}

function readVertices(
  scanner: Scanner,
  builder: MeshBuilder,
  keyword: Keyword,
  counts: Counts,
  layout: Layout,
): Uint32Array {
  const { numbers } = builder;
  const offsets = new Uint32Array(counts.vertices);
  const fixed = fixedSize(keyword, counts.dimension);
  const byLine = layout === 'lines';
  const most = byLine ? numbers.length : fixed + (keyword.hasColour ? 4 : 0);
  let firstSize = byLine ? 0 : most;
  for (let vertex = 0; vertex < counts.vertices; vertex++) {
    scanner.hasMore();
    offsets[vertex] = scanner.at;
    const start = scanner.at;
    let size = byLine ? scanner.numbers(numbers, counts.dimension) : 0;
    while (!byLine && size < most && scanner.hasMore())
      numbers[size] = scanner.number(size++ >= counts.dimension);
    firstSize ||= Math.max(size, fixed);
    // Some vertices may go without the colour that others have.
    const differsInColour =
      byLine &&
      Math.min(size, firstSize) >= fixed &&
      counts.dimension > 2 &&
      (keyword.hasColour || Math.abs(size - firstSize) > 2);
    if (size !== firstSize && !differsInColour) {
      if (size < firstSize && !scanner.hasMore())
        throw scanner.error(cutOff(vertex, counts.vertices, 'vertices'));
      throw scanner.error(
        `vertex ${vertex} has ${counted(size, 'number')} where ${firstSize} are expected; check it, and the count of vertices`,
        start,
      );
    }
    if (byLine && size === most && scanner.hasMoreInLine())
      throw scanner.error(`vertex ${vertex} has too many numbers`, start);
    builder.addVertex(vertex, size);
  }
  return offsets;
}

function readFaces(
  scanner: Scanner,
  builder: MeshBuilder,
  { vertices, faces }: Counts,
  layout: Layout,
): Uint32Array {
  const { numbers } = builder;
  const offsets = new Uint32Array(faces);
  const byLine = layout === 'lines';
  for (let face = 0; face < faces; face++) {
    if (!scanner.hasMore()) throw scanner.error(cutOff(face, faces, 'faces'));
    offsets[face] = scanner.at;
    const size = scanner.wholeNumber();
    if (size < 0)
      throw scanner.error(
        `face ${face} should start with its count of vertices, not ${quote(scanner.token())}; check the counts at the top of the file`,
      );
    const start = builder.startFace(face, size, scanner.room);
    const { indices } = builder;
    for (let i = scanner.indices(indices, start, start + size, vertices) - start; i < size; i++) {
      if (!(byLine ? scanner.hasMoreInLine() : scanner.hasMore()))
        throw scanner.error(
          scanner.hasMore()
            ? `face ${face} lists ${i} of its ${size} vertices`
            : cutOff(face, faces, 'faces'),
        );
      const index = scanner.wholeNumber();
      if (index < 0 || index >= vertices) throw builder.badIndex(face, index < 0 ? scanner.number() : index);
      indices[start + i] = index;
    }
    let colourSize = 0;
    while (layout !== 'packed' && scanner.hasMoreInLine())
      numbers[Math.min(colourSize++, 4)] = scanner.number(true);
    if (colourSize) builder.colourFace(face, colourSize);
  }
  return offsets;
}

function readLaidOut(bytes: Uint8Array, keyword: Keyword, layout: Layout): MeshFile {
  const scanner = new Scanner(bytes, keyword.end);
  const counts = readCounts(scanner, keyword, layout);
  const builder = new MeshBuilder(keyword, counts, (message) => scanner.error(message));
  scanner.hasMore();
  const bodyStart = scanner.at;
  const vertices = readVertices(scanner, builder, keyword, counts, layout);
  // A file with one number missing would otherwise be read out of step, and might even come out right at its
  // end.
  if (layout === 'wrapped' && scanner.hasMoreInLine())
    throw scanner.error('the faces must start on a new line');
  if (layout === 'packed' && bytes.subarray(bodyStart, scanner.at).some((byte) => byte === 10 || byte === 13))
    throw scanner.error('the mesh must be on one line');
  const faces = readFaces(scanner, builder, counts, layout);
  const { mesh, metadata, notices } = builder.finish();
  const message = `left out what follows the ${counted(counts.vertices, 'vertex', 'vertices')} and ${counted(counts.faces, 'face')} that the file declares`;
  const surplus = scanner.hasMore() ? { message, line: placeAt(bytes, scanner.at).line } : undefined;
  return {
    mesh,
    metadata: { ...metadata, lines: { text: bytes, vertices, faces }, declaredEdges: counts.edges, surplus },
    notices: surplus ? [...notices, surplus] : notices,
  };
}

export function readTextOff(bytes: Uint8Array, keyword: Keyword): MeshFile {
  let firstError: InputError | undefined;
  for (const layout of ['lines', 'wrapped', 'packed'] as const) {
    try {
      const file = readLaidOut(bytes, keyword, layout);
      // A rarer layout must explain the whole file, or it is only a damaged file read out of step.
      if (layout === 'lines' || !file.notices.length) return file;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstError ??= error;
    }
  }
  const error = firstError as InputError;
  throw keyword.hasDimension ? error : miscountIn(bytes, keyword.end, error);
}
