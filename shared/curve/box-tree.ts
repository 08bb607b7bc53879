import { boxesMeet, boxOf } from './box';
import type { Bounds } from './types';

/** Boxes within boxes, over a list in which neighbours lie near each other, as the pieces of a chain do. */
export interface BoxTree {
  readonly box: Bounds;
  /** It covers the list from `from` up to, but not including, `to`. */
  readonly from: number;
  readonly to: number;
  readonly halves?: readonly [BoxTree, BoxTree];
}

export function boxTree(boxes: readonly Bounds[], from = 0, to = boxes.length): BoxTree {
  if (to - from === 1) return { box: boxes[from], from, to };
  const middle = (from + to) >> 1;
  const [left, right] = [boxTree(boxes, from, middle), boxTree(boxes, middle, to)];
  return {
    box: boxOf([left.box.min, left.box.max, right.box.min, right.box.max]),
    from,
    to,
    halves: [left, right],
  };
}

/** Visits the index pairs whose boxes meet. Given one tree twice, it visits each pair once, the lower first. */
export function visitMeetingPairs(a: BoxTree, b: BoxTree, visit: (i: number, j: number) => void): void {
  if (a === b) {
    if (!a.halves) return;
    for (const half of a.halves) visitMeetingPairs(half, half, visit);
    visitMeetingPairs(...a.halves, visit);
  } else if (boxesMeet(a.box, b.box)) {
    if (a.halves && a.to - a.from >= b.to - b.from)
      for (const half of a.halves) visitMeetingPairs(half, b, visit);
    else if (b.halves) for (const half of b.halves) visitMeetingPairs(a, half, visit);
    else visit(a.from, b.from);
  }
}
