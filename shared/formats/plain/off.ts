// The commonest OFF: the keyword, the counts, and then a vertex or a face on each line, with nothing else.
import { LIMITS } from '../../limits';
import type { MeshPiece } from '../../mesh/types';
import { Scanner } from '../common/mesh/scanner';
import type { PlainMesh } from './plain-mesh';
import type { FileWindow } from './window';

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const PLUS = 43;
const NINE = 57;

/** The end of the window's last whole line. */
const endOfLines = ({ bytes, at, end, isLast }: FileWindow): number =>
  isLast ? end : Math.max(at, bytes.lastIndexOf(LINE_FEED, end - 1) + 1);

/** A vertex's line with an exponent, more digits or wider spaces. */
function readLoosePosition(scanner: Scanner, positions: Float64Array, start: number): boolean {
  const { bytes } = scanner;
  for (let i = start; i < start + 3; i++) {
    while (bytes[scanner.at] === SPACE) scanner.at++;
    if (!(bytes[scanner.at] >= PLUS && bytes[scanner.at] <= NINE)) return false;
    positions[i] = scanner.number();
    if (bytes[scanner.at] > SPACE) return false;
  }
  while (bytes[scanner.at] === SPACE) scanner.at++;
  if (bytes[scanner.at] === RETURN) scanner.at++;
  return bytes[scanner.at++] === LINE_FEED;
}

/** After a line that the loop does not take, this many go to the Scanner, as they may well all be so. */
const LOOSE_LINES = 32;

/** False if a line is no plain vertex, or there are too few. */
function readPositions(window: FileWindow, positions: Float64Array): boolean {
  const { engine, bytes } = window;
  const cursor = engine.allocate(Int32Array, 2);
  let filled = 0;
  do {
    const end = endOfLines(window);
    const scanner = new Scanner(bytes.subarray(0, end), window.at);
    const hasMore = (): boolean => filled < positions.length && scanner.at < end;
    while (hasMore()) {
      cursor.set([scanner.at, filled]);
      engine.loops.readPositionLines(bytes, end, positions, positions.length, cursor);
      [scanner.at, filled] = cursor;
      for (let line = 0; line < LOOSE_LINES && hasMore(); line++, filled += 3)
        if (!readLoosePosition(scanner, positions, filled)) return false;
    }
    window.at = scanner.at;
  } while (filled < positions.length && window.advance());
  return filled === positions.length;
}

function* piecesOf(
  window: FileWindow,
  vertices: number,
  faces: number,
): Generator<MeshPiece | null, void, void> {
  const { engine } = window;
  const positions = engine.allocate(Float64Array, 3 * vertices);
  if (!readPositions(window, positions)) return yield null;

  const [faceStarts, indices] = [0, 1].map(() => engine.allocate(Uint32Array, window.capacity >> 1));
  let [facesLeft, triangles] = [faces, 0];
  do {
    const end = endOfLines(window);
    const found = engine.loops.readFaceLines(window.bytes, window.at, end, vertices, faceStarts, indices);
    if (found < 0 || found > facesLeft) return yield null;
    window.at = end;
    facesLeft -= found;
    triangles += faceStarts[found] - 2 * found;
    yield { positions, faceStarts: faceStarts.subarray(0, found + 1), indices, likelyVertices: vertices };
  } while (window.advance());
  if (facesLeft !== 0 || window.left > 0 || triangles > LIMITS.triangles) yield null;
}

export function plainOff(window: FileWindow): PlainMesh | null {
  const head = /^OFF\r?\n(\d{1,8}) (\d{1,8}) (\d{1,9})\r?\n/.exec(
    String.fromCharCode(...window.bytes.subarray(0, 40)),
  );
  const [vertices, faces, declaredEdges] = [1, 2, 3].map((i) => Number(head?.[i]));
  // No line is shorter than six bytes.
  if (!head || !vertices || 6 * (vertices + faces) > window.size || vertices > 3 * LIMITS.triangles)
    return null;
  window.at = head[0].length;
  return {
    faces,
    mostCorners: Math.min(9 * faces, window.size >> 1),
    written: { format: 'off', declaredEdges, firstLines: { vertices: 3, faces: 3 + vertices } },
    pieces: piecesOf(window, vertices, faces),
  };
}
