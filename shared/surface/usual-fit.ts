import { heightsOf } from './extent';
import { USUAL_CLEARANCE } from './settings';
import { asDrawn } from './turn-over';
import type { End, Fit, Shape, SurfaceSettings } from './types';

/** In mm: a potentiometer's shaft, or a dowel. */
const USUAL = { diameter: 6, length: 10 };

const toTenths = (length: number): number => Math.max(Math.floor(10 * length + 1e-6) / 10, 0.1);

/** A first size for a new fit, which suits the end that it is put on. */
export function usualFit(kind: Fit['kind'], end: End, built: Shape | null, surface: SurfaceSettings): Fit {
  if (!built) return { kind, end, ...USUAL };
  const shape = asDrawn(built);
  const { low, high, radius: widest } = heightsOf(shape);
  const level = end === 'top' ? high : low;
  let [inner, outer] = [Infinity, 0];
  for (const { points } of shape.outlines)
    for (let i = 0; i < points.length; i += 2)
      if (Math.abs(points[i + 1] - level) < 1e-6 * (high - low))
        [inner, outer] = [Math.min(inner, points[i]), Math.max(outer, points[i])];
  const { wall, floor, open, closedEnd = 'bottom', clearance = USUAL_CLEARANCE } = surface;
  const length = toTenths(Math.min(USUAL.length, (high - low) / 2));
  if (kind === 'spigot')
    return {
      kind,
      end,
      diameter: toTenths(outer > 1 ? Math.max(2 * outer - 1.2, inner + outer) : widest),
      length,
    };
  if (wall !== null && (open || end !== closedEnd))
    return {
      kind,
      end,
      diameter: toTenths(inner + outer - clearance),
      length: toTenths(Math.min(length, wall)),
    };
  const diameter = toTenths(Math.min(USUAL.diameter, outer > 1 ? outer : widest / 2));
  return {
    kind,
    end,
    diameter,
    length: wall === null ? length : toTenths(Math.min(length, (floor ?? wall) / 2)),
  };
}
