import type { DrawingShape } from './drawing';
import { isInside, signedArea, strip } from './strip';

/** More are not looked for, as the notice only needs to say that there are some. */
const MOST_TRIED = 50;

/** The closed shapes inside a closed one that cut a hole in it: by the fill rule, or with no fill as in a section. */
export function holesIn(outer: DrawingShape, shapes: readonly DrawingShape[]): number {
  if (!outer.closed && !outer.fill) return 0;
  const { min, max } = outer.bounds;
  const candidates = shapes.filter(
    ({ closed, fill, bounds }) =>
      (closed || fill) &&
      fill?.group === outer.fill?.group &&
      [0, 1].every((i) => bounds.min[i] > min[i] && bounds.max[i] < max[i]),
  );
  if (!candidates.length) return 0;
  const points = strip(outer.chain);
  const turn = Math.sign(signedArea(points));
  return candidates.slice(0, MOST_TRIED).filter(({ chain, fill }) => {
    const cancels = !fill || fill.isEvenOdd || Math.sign(signedArea(strip(chain))) !== turn;
    return cancels && isInside(chain[0].points[0], points);
  }).length;
}
