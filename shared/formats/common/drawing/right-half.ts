import { endOf, startOf } from '../../../curve/chain';
import { pointAt, subsegment } from '../../../curve/de-casteljau';
import { withEnds } from '../../../curve/homogeneous';
import { axisCrossings } from '../../../curve/line-crossings';
import type { Bezier, Chain } from '../../../curve/types';

/** The pieces of a segment between its crossings of x = 0, which land exactly on the axis. */
function cutAtAxis(segment: Bezier): Bezier[] {
  if (segment.points.every(([x]) => x >= 0)) return [segment];
  const crossings = axisCrossings([segment]).filter(({ t }) => t > 1e-9 && t < 1 - 1e-9);
  const cuts = [0, ...crossings.map(({ t }) => t), 1];
  const ends = [startOf(segment), ...crossings.map(({ point }) => [0, point[1]]), endOf(segment)];
  return cuts.slice(1).map((t, i) => withEnds(subsegment(segment, cuts[i], t), ends[i], ends[i + 1]));
}

/** What lies right of x = 0. Stretches along the axis are dropped at the ends, and bridge the gaps between. */
export function rightHalf(chain: Chain, closed: boolean): { half: Chain; isWhole: boolean } {
  const pieces = chain.flatMap(cutAtAxis);
  // One probe could fall on a point where the piece only touches the axis.
  const isKept = pieces.map((piece) => pointAt(piece, 0.3)[0] + pointAt(piece, 0.6)[0] > 0);
  if (isKept.every(Boolean)) return { half: pieces, isWhole: true };
  let kept = pieces.filter((_, i) => isKept[i]);
  const gapBefore = (i: number): number => Math.abs(startOf(kept[i])[1] - endOf(kept.at(i - 1) as Bezier)[1]);
  if (closed) {
    // Start after the widest gap, so that the ends are the outermost of the points on the axis.
    const gaps = kept.map((piece, i) => (startOf(piece)[0] === 0 ? gapBefore(i) : -1));
    const widest = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
    kept = [...kept.slice(widest), ...kept.slice(0, widest)];
  }
  const half = kept.flatMap((piece, i) =>
    i && gapBefore(i) ? [{ points: [endOf(kept[i - 1]), startOf(piece)] }, piece] : [piece],
  );
  return { half, isWhole: false };
}
