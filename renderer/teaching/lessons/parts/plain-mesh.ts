// The original's plain surface, whatever the document makes of it, and what the pointer is on in it.
import type { Samples } from '../../../../shared/curve/types';
import { distance, type Vec } from '../../../../shared/curve/vector';
import { sampleProfile } from '../../../../shared/document/profile';
import { LIMITS } from '../../../../shared/limits';
import { memoised } from '../../../../shared/memoised';
import { outlinePoint } from '../../../../shared/picking/pick-shape';
import { isFullTurn } from '../../../../shared/surface/settings';
import { buildShape } from '../../../../shared/surface/shape';
import { stepAngle, surfacePoint } from '../../../../shared/surface/surface-point';
import type { Shape, SurfaceSettings } from '../../../../shared/surface/types';
import type { SlideInput, MeshPart, PointerTarget } from '../types';

const MOST_DRAWN_POINTS = 400;

const shapeFor = memoised((samples: Samples) =>
  memoised((surface: SurfaceSettings): Shape => {
    const steps = Math.min(surface.steps, Math.floor(LIMITS.triangles / (2 * samples.count)));
    return buildShape(samples, { ...surface, steps, solid: false, wall: null });
  }),
);

/** The document's samples, or the fewest there can be if its own were refused. */
export const shownSamples = ({ samples, profile }: SlideInput): Samples =>
  samples ?? sampleProfile(profile, { samples: 2, tolerance: null, spacing: 't' });

export const plainShape = (given: SlideInput): Shape => shapeFor(shownSamples(given))(given.surface);

export const surfaceVertexAt = (shape: Shape, row: number, column: number): Vec =>
  surfacePoint(outlinePoint(shape.outlines[0], row), column * stepAngle(shape));

/** One copy of the profile, thinned if it has very many samples. */
export function columnOf(shape: Shape, column: number): Vec[] {
  const { count } = shape.outlines[0];
  const stride = Math.ceil(count / MOST_DRAWN_POINTS);
  return Array.from({ length: Math.ceil(count / stride) }, (_, k) =>
    surfaceVertexAt(shape, k * stride, column),
  );
}

export function pointedPart(shape: Shape, { line, cell, t: along }: PointerTarget): MeshPart | null {
  const { count, t } = shape.outlines[0];
  if (line) return line.row + Number(line.kind === 'face') < count ? line : null;
  if (cell && cell.row < count - 1) {
    const corners = [0, 1].flatMap((dj) =>
      [0, 1].map((di) => ({ row: cell.row + di, column: cell.column + dj })),
    );
    const away = ({ row, column }: (typeof corners)[0]): number =>
      distance(surfaceVertexAt(shape, row, column), cell.point);
    const [nearest, next] = corners.sort((a, b) => away(a) - away(b));
    const column = isFullTurn(shape) ? nearest.column % shape.steps : nearest.column;
    return away(nearest) < 0.45 * away(next)
      ? { kind: 'vertex', row: nearest.row, column }
      : { kind: 'face', row: cell.row, column: cell.column };
  }
  if (along === null) return null;
  const row = t.reduce(
    (best, value, i) => (Math.abs(value - along) < Math.abs(t[best] - along) ? i : best),
    0,
  );
  return { kind: 'sample', row, column: 0 };
}
