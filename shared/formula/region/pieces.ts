// The pieces into which curves cut the plane, and which of them an exercise means.
import type { Vec } from '../../curve/vector';
import { lastOf, pointFrom, rangeOf, reachAt, type Edge } from './edge';
import { isNoGap, reachAtBreak } from './region';
import { placeWithin, type Meeting, type Strip, type Sweep } from './sweep';
import { isSamePlace } from './zeros';

/** What lies below a layer of a strip. Past the last layer there is one more. */
export interface Cell {
  readonly strip: Strip;
  readonly layer: number;
}

export interface Piece {
  readonly cells: readonly Cell[];
  /** `singular` runs off to infinity beside an asymptote, and `open` does so in any other way. */
  readonly extent: 'bounded' | 'singular' | 'open';
  /** The curves that run along its edge, and those that meet it at all. */
  readonly borders: ReadonlySet<number>;
  readonly touches: ReadonlySet<number>;
}

const edgesOf = ({ strip, layer }: Cell): (readonly Edge[])[] => [
  strip.layers[layer - 1] ?? [],
  strip.layers[layer] ?? [],
];

function stretchAt(cell: Cell, coordinate: number, value: number): Vec {
  return edgesOf(cell).map(([edge], i) =>
    edge ? reachAtBreak(edge, coordinate, value) : i ? Infinity : -Infinity,
  );
}

/** A place well inside, with how thick the cell is there. */
export function probeOf(cell: Cell, coordinate: number): { point: Vec; area: number } {
  const value = placeWithin(cell.strip);
  const [low, high] = stretchAt(cell, coordinate, value);
  return {
    point: pointFrom(coordinate, value, (low + high) / 2),
    area: (high - low) * (cell.strip.to - cell.strip.from),
  };
}

export function holdsPoint({ cells }: Piece, coordinate: number, point: Vec): boolean {
  const [along, across] = [point[coordinate], point[1 - coordinate]];
  return cells.some((cell) => {
    if (along < cell.strip.from || along > cell.strip.to) return false;
    const [low, high] = edgesOf(cell).map(([edge], i) =>
      edge ? reachAt(edge, coordinate, along) : i ? Infinity : -Infinity,
    );
    return low < across && across < high;
  });
}

const isOf = ({ edges: [a, b] }: Meeting, low: readonly Edge[], high: readonly Edge[]): boolean =>
  (low.includes(a) && high.includes(b)) || (low.includes(b) && high.includes(a));

/** `openEnds` are those ends of the sweep that are no bound, but only where the search stopped. */
export function piecesOf(
  { coordinate, strips, meetings, walls }: Sweep,
  openEnds: readonly number[],
): Piece[] {
  const cells = strips.map((strip) =>
    Array.from({ length: strip.layers.length + 1 }, (_, layer): Cell => ({ strip, layer })),
  );
  const leaders = new Map<Cell, Cell>();
  const leaderOf = (cell: Cell): Cell => {
    let leader = cell;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== cell) leaders.set(cell, leader);
    return leader;
  };
  const wallsAt = (value: number): { curve: number; range: number[] }[] =>
    walls
      .filter((wall) => isSamePlace(wall.points[0][coordinate], value))
      .map((wall) => ({ curve: wall.arc.curve, range: rangeOf(wall, 1 - coordinate) }));
  const meetingsAt = new Map<number, Meeting[]>();
  function isShut(low: readonly Edge[], high: readonly Edge[], [from, to]: Vec, value: number): boolean {
    const here = meetingsAt.get(value) ?? meetings.filter(({ at }) => isSamePlace(at, value));
    meetingsAt.set(value, here);
    if (here.some((each) => isOf(each, low, high))) return true;
    let reached = from;
    for (const { range } of wallsAt(value).sort((a, b) => a.range[0] - b.range[0]))
      if (isNoGap(reached, range[0], value)) reached = Math.max(reached, range[1]);
    return reached > from && isNoGap(reached, to, value);
  }
  const sameArcs = (a: Cell, b: Cell): boolean =>
    edgesOf(a).every((edges, i) => edges.some(({ arc }) => edgesOf(b)[i].some((other) => other.arc === arc)));

  const tails = new Set<Cell>();
  cells.forEach((column, i) => {
    const value = strips[i].to;
    const next = (cells[i + 1] ?? []).map((cell) => ({ cell, stretch: stretchAt(cell, coordinate, value) }));
    for (const cell of column) {
      const own = stretchAt(cell, coordinate, value);
      for (const { cell: other, stretch } of next) {
        const gate = [Math.max(own[0], stretch[0]), Math.min(own[1], stretch[1])];
        // Two curves that only come near each other leave a way through, however thin.
        const isThrough =
          gate[0] < gate[1] && sameArcs(cell, other) && own.every((reach, k) => reach === stretch[k]);
        if (isNoGap(gate[0], gate[1], value) && !isThrough) continue;
        const [low, high] = [own[0] >= stretch[0] ? cell : other, own[1] <= stretch[1] ? cell : other];
        const isPinched = [cell, other].some((each) =>
          isShut(edgesOf(each)[0], edgesOf(each)[1], gate, value),
        );
        if (isPinched || isShut(edgesOf(low)[0], edgesOf(high)[1], gate, value)) continue;
        if (leaderOf(cell) !== leaderOf(other)) leaders.set(leaderOf(other), leaderOf(cell));
      }
    }
    for (const cell of column) {
      const [low, high] = edgesOf(cell);
      // Past where doubles can tell two curves apart they share a layer, but the piece between them goes on.
      const fades = (
        [
          [strips[i - 1], strips[i].from],
          [strips[i + 1], value],
        ] as const
      ).some(
        ([beside, at]) =>
          beside?.layers.some((layer) => layer.includes(low[0]) && layer.includes(high[0])) &&
          !meetings.some(
            (each) => Math.abs(each.at - at) <= 1e-7 * Math.max(1, Math.abs(at)) && isOf(each, low, high),
          ),
      );
      if (
        fades ||
        !low.length ||
        !high.length ||
        openEnds.includes(strips[i].from) ||
        openEnds.includes(value)
      )
        tails.add(cell);
    }
  });

  const groups = new Map<Cell, Cell[]>();
  for (const cell of cells.flat())
    if (!groups.get(leaderOf(cell))?.push(cell)) groups.set(leaderOf(cell), [cell]);
  return [...groups.values()].map((group): Piece => {
    const [borders, touches] = [new Set<number>(), new Set<number>()];
    if (group.some((cell) => tails.has(cell))) return { cells: group, extent: 'open', borders, touches };
    let isSingular = false;
    for (const cell of group) {
      for (const { arc } of edgesOf(cell).flat()) borders.add(arc.curve);
      for (const value of [cell.strip.from, cell.strip.to]) {
        const [low, high] = stretchAt(cell, coordinate, value);
        isSingular ||= !Number.isFinite(high - low);
        const reaches = (a: number, b: number): boolean => isNoGap(high, a, value) && isNoGap(b, low, value);
        for (const { curve, range } of wallsAt(value)) {
          if (!isNoGap(Math.max(low, range[0]), Math.min(high, range[1]), value)) borders.add(curve);
          if (reaches(range[0], lastOf(range))) touches.add(curve);
        }
        for (const edge of cell.strip.layers.flat()) {
          const reach = reachAtBreak(edge, coordinate, value);
          if (reaches(reach, reach)) touches.add(edge.arc.curve);
        }
      }
    }
    const extent = isSingular ? 'singular' : 'bounded';
    return { cells: group, extent, borders, touches: new Set([...touches, ...borders]) };
  });
}

/**
 * Every piece that all of the curves run along. Failing that, two parallel lines are taken as bounds, as in "sin x,
 * cos x, x = 0 and x = π"; and failing that, a curve may touch at a point, as x = 0 does in "x², x = 0, x = 2 and y = 0".
 */
export function piecesMeant(
  candidates: readonly Piece[],
  curves: readonly number[],
  parallels: readonly { curves: readonly number[]; holds: (piece: Piece) => boolean }[],
): Piece[] {
  const rules = [
    ({ borders }: Piece) => curves.every((curve) => borders.has(curve)),
    ...parallels.map(
      (pair) => (piece: Piece) =>
        pair.holds(piece) && curves.every((curve) => pair.curves.includes(curve) || piece.borders.has(curve)),
    ),
    ({ touches }: Piece) => curves.every((curve) => touches.has(curve)),
  ];
  for (const pool of [candidates.filter(({ extent }) => extent === 'bounded'), candidates])
    for (const rule of rules) if (pool.some(rule)) return pool.filter(rule);
  return [];
}
