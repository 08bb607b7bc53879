import { dot, lerp, type Vec } from '../../../shared/curve/vector';
import { line, type Mark } from '../../../shared/figure/marks';
import { outlinePoint, type VisibleColumns } from '../../../shared/picking/pick-shape';
import { gridsOf } from '../../../shared/surface/pattern/grid';
import { stepAngle, surfacePoint } from '../../../shared/surface/surface-point';
import type { Shape } from '../../../shared/surface/types';
import type { SpaceView } from './camera';

const RING_POINTS = 96;

/** The place on a shape's outside, and its normal, that stands for the profile's t. */
function outsideAt(shape: Shape, t: number): { normal: Vec; inColumn: (column: number) => Vec } | null {
  for (const outline of shape.outlines) {
    for (let i = 0; i < outline.count - 1; i++) {
      const fraction = (t - outline.t[i]) / (outline.t[i + 1] - outline.t[i]);
      if (
        outline.inner[i] ||
        !(fraction >= 0 && fraction <= 1) ||
        outline.points[2 * i] + outline.points[2 * i + 2] === 0
      )
        continue;
      const point = lerp(outlinePoint(outline, i), outlinePoint(outline, i + 1), fraction);
      const grid = shape.pattern && gridsOf(shape).find((each) => each.outline === outline);
      const inColumn = (column: number): Vec => {
        if (!grid) return surfacePoint(point, column * stepAngle(shape));
        const ends = new Float64Array(6);
        for (const end of [0, 1]) grid.writeVertex(i + end, column, ends, 3 * end);
        return lerp([...ends.subarray(0, 3)], [...ends.subarray(3)], fraction);
      };
      return { inColumn, normal: [outline.normalsOut[2 * i], outline.normalsOut[2 * i + 1]] };
    }
  }
  return null;
}

/** The circle that one point of the profile sweeps, dashed where it faces away, as in a textbook. */
export function ringMarks(
  shape: Shape,
  { first, count }: VisibleColumns,
  t: number,
  colour: string,
  view: SpaceView,
): Mark[] {
  const place = outsideAt(shape, t);
  if (!place) return [];
  const pieces = shape.pattern ? count : Math.min(count, RING_POINTS);
  const pointAt = (piece: number): Vec => place.inColumn(first + (piece * count) / pieces);
  const runs: { front: boolean; points: Vec[] }[] = [];
  for (let piece = 0; piece < pieces; piece++) {
    const [start, end] = [pointAt(piece), pointAt(piece + 1)];
    const middle = lerp(start, end, 0.5);
    const angle = shape.pattern
      ? Math.atan2(middle[2], middle[0])
      : (first + ((piece + 0.5) * count) / pieces) * stepAngle(shape);
    const front = dot(surfacePoint(place.normal, angle), view.towardsEye(middle)) > 0;
    if (runs.at(-1)?.front !== front) runs.push({ front, points: [start] });
    runs[runs.length - 1].points.push(end);
  }
  return runs.map(({ front, points }) =>
    front ? line(points, colour, 2.5) : line(points, colour, 1.2, 'dashed'),
  );
}
