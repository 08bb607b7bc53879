// The commonest OFF: the keyword, the counts, and then a vertex or a face on each line, with nothing else.
import { LIMITS } from '../../../limits';
import type { MeshPiece } from '../../../mesh/types';
import { Scanner } from '../mesh/scanner';
import type { FileWindow } from './window';

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const ZERO = 48;

/** The end of the window's last whole line. */
const endOfLines = ({ bytes, at, end, isLast }: FileWindow): number =>
  isLast ? end : Math.max(at, bytes.lastIndexOf(LINE_FEED, end - 1) + 1);

/** A vertex with an exponent, more digits or wider spaces. */
function readLoosePosition(scanner: Scanner, positions: Float64Array, start: number): boolean {
  for (let i = start; i < start + 3; i++) {
    if (!scanner.hasMoreInLine()) return false;
    positions[i] = scanner.number();
    if (scanner.bytes[scanner.at] > SPACE) return false;
  }
  return !scanner.hasMoreInLine() && scanner.bytes[scanner.at] <= RETURN;
}

/** Fills `positions` from `filled` on with the window's lines, and gives how far it got, or -1. */
function readPositions(window: FileWindow, positions: Float64Array, filled: number): number {
  const end = endOfLines(window);
  const bytes = window.bytes.subarray(0, end);
  const scanner = new Scanner(bytes, window.at);
  for (; filled < positions.length && scanner.at < end; filled += 3) {
    if (!scanner.plainPosition(positions, filled) && !readLoosePosition(scanner, positions, filled))
      return -1;
    if (bytes[scanner.at] === RETURN) scanner.at++;
    if (bytes[scanner.at - 1] !== LINE_FEED && bytes[scanner.at++] !== LINE_FEED) return -1;
  }
  window.at = scanner.at;
  return filled;
}

/** Takes the window's lines as faces, and gives how many, or -1. */
function readFaces(
  window: FileWindow,
  vertices: number,
  faceStarts: Uint32Array,
  indices: Uint32Array,
): number {
  const { bytes } = window;
  const end = endOfLines(window);
  let face = 0;
  const scanner = new Scanner(bytes, window.at);
  for (let corner = 0; scanner.at < end; faceStarts[++face] = corner) {
    const size = bytes[scanner.at++] - ZERO;
    if (size < 3 || size > 9 || !scanner.plainIndices(indices, corner, size, vertices)) return -1;
    corner += size;
    while (bytes[scanner.at] === SPACE || bytes[scanner.at] === RETURN) scanner.at++;
    if (bytes[scanner.at] !== LINE_FEED && scanner.at < end) return -1;
    scanner.at++;
  }
  window.at = end;
  return face;
}

export function* piecesOfOff(window: FileWindow): Generator<MeshPiece | null, void, void> {
  const head = /^OFF\r?\n(\d{1,8}) (\d{1,8}) \d{1,9}\r?\n/.exec(
    String.fromCharCode(...window.bytes.subarray(0, 40)),
  );
  const [vertices, faces] = [Number(head?.[1]), Number(head?.[2])];
  // No line is shorter than six bytes.
  if (!head || !vertices || 6 * (vertices + faces) > window.size || vertices > 3 * LIMITS.triangles)
    return yield null;
  window.at = head[0].length;
  const positions = new Float64Array(3 * vertices);
  for (let filled = 0; (filled = readPositions(window, positions, filled)) < positions.length;)
    if (filled < 0 || !window.advance()) return yield null;

  const [faceStarts, indices] = [0, 1].map(() => new Uint32Array(window.capacity >> 1));
  let [facesLeft, triangles] = [faces, 0];
  do {
    const found = readFaces(window, vertices, faceStarts, indices);
    if (found < 0) return yield null;
    facesLeft -= found;
    triangles += faceStarts[found] - 2 * found;
    yield { positions, faceStarts: faceStarts.subarray(0, found + 1), indices, likelyVertices: vertices };
  } while (window.advance());
  if (facesLeft !== 0 || window.left > 0 || triangles > LIMITS.triangles) yield null;
}
