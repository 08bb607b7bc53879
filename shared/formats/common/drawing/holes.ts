import type { DrawingShape } from './drawing';
import { isInside, signedArea, polylineOf } from './polyline';
import { boxHolds, isLine } from './shape';

/** More are not looked for, as the notice only needs to say that there are some. */
const MOST_HOLES_TRIED = 50;

/** The closed shapes inside a closed one that cut a hole in it: by the fill rule, or with no fill as in a section. */
export function holesIn(outer: DrawingShape, shapes: readonly DrawingShape[]): number {
  if (isLine(outer)) return 0;
  const candidates = shapes.filter(
    (shape) =>
      shape.fill?.group === outer.fill?.group && boxHolds(outer.bounds, shape.bounds, 0) && !isLine(shape),
  );
  if (!candidates.length) return 0;
  const points = polylineOf(outer.chain);
  const turn = Math.sign(signedArea(points));
  return candidates.slice(0, MOST_HOLES_TRIED).filter(({ chain, fill }) => {
    const cancels = !fill || fill.isEvenOdd || Math.sign(signedArea(polylineOf(chain))) !== turn;
    return cancels && isInside(chain[0].points[0], points);
  }).length;
}
