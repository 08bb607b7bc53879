import { dot, lerp, type Vec } from '../../../shared/curve/vector';
import { line, type Mark } from '../../../shared/figure/marks';
import { outlinePoint, type VisibleColumns } from '../../../shared/picking/pick-shape';
import { stepAngle, surfacePoint } from '../../../shared/surface/surface-point';
import type { Shape } from '../../../shared/surface/types';
import type { SpaceView } from './camera';

const RING_POINTS = 96;

/** The place on a shape's outside, and its normal, that stands for the profile's t. */
function outsideAt({ outlines }: Shape, t: number): { point: Vec; normal: Vec } | null {
  for (const outline of outlines) {
    for (let i = 0; i < outline.count - 1; i++) {
      const fraction = (t - outline.t[i]) / (outline.t[i + 1] - outline.t[i]);
      if (
        outline.inner[i] ||
        !(fraction >= 0 && fraction <= 1) ||
        outline.points[2 * i] + outline.points[2 * i + 2] === 0
      )
        continue;
      const point = lerp(outlinePoint(outline, i), outlinePoint(outline, i + 1), fraction);
      return { point, normal: [outline.normalsOut[2 * i], outline.normalsOut[2 * i + 1]] };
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
  const pieces = Math.min(count, RING_POINTS);
  const angleAt = (piece: number): number => (first + (piece * count) / pieces) * stepAngle(shape);
  const runs: { front: boolean; points: Vec[] }[] = [];
  for (let piece = 0; piece < pieces; piece++) {
    const middle = angleAt(piece + 0.5);
    const front =
      dot(surfacePoint(place.normal, middle), view.towardsEye(surfacePoint(place.point, middle))) > 0;
    if (runs.at(-1)?.front !== front)
      runs.push({ front, points: [surfacePoint(place.point, angleAt(piece))] });
    runs[runs.length - 1].points.push(surfacePoint(place.point, angleAt(piece + 1)));
  }
  return runs.map(({ front, points }) =>
    front ? line(points, colour, 2.5) : line(points, colour, 1.2, 'dashed'),
  );
}
