import { ellipticalArc } from '../../curve/arc';
import type { Bezier } from '../../curve/types';
import { cross2, dot, lerp, scale, subtract, type Vec } from '../../curve/vector';
import { checkLimit } from '../../limits';
import { withChainEnds, type Subpath } from '../common/drawing/shape';
import { pathCommands, type PathCommand } from './path-data';

/** An arc from its ends, by the SVG specification's "conversion from endpoint to center parameterization". */
function arcBetween(
  from: Vec,
  to: Vec,
  [radiusX, radiusY, degrees, isLarge, isPositive]: number[],
): Bezier[] {
  const rotation = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  // Half the chord, in a frame where the ellipse is the unit circle. Radii that are too small grow to fit.
  const given = [(cos * dx + sin * dy) / Math.abs(radiusX), (cos * dy - sin * dx) / Math.abs(radiusY)];
  const reach = Math.hypot(...given);
  if (!(reach > 1e-9 && reach < Infinity)) return [{ points: [from, to] }];
  const growth = Math.max(1, reach);
  const radii = [Math.abs(radiusX) * growth, Math.abs(radiusY) * growth];
  const half = given.map((value) => value / growth);
  // The square root would turn a half circle's rounding error of 1e-16 into one of 1e-8.
  const lean = reach > 1 - 1e-14 ? 0 : Math.sqrt(1 / reach ** 2 - 1) * (isLarge === isPositive ? -1 : 1);
  const [u, v] = [lean * half[1], -lean * half[0]];
  const [first, last] = [1, -1].map((side) => [side * half[0] - u, side * half[1] - v]);
  const small = Math.atan2(Math.abs(cross2(first, last)), dot(first, last));
  const middle = lerp(from, to, 0.5);
  const arc = ellipticalArc({
    centre: [
      middle[0] + cos * radii[0] * u - sin * radii[1] * v,
      middle[1] + sin * radii[0] * u + cos * radii[1] * v,
    ],
    radii,
    rotation,
    start: Math.atan2(first[1], first[0]),
    sweep: (isLarge ? 2 * Math.PI - small : small) * (isPositive ? 1 : -1),
  });
  return withChainEnds(arc, from, to);
}

/**
 * The control points of an L, H, V, Q, T, C or S. T and S mirror the last handle of a curve of their own
 * degree.
 */
function controlPoints({ letter, values, from, to }: PathCommand, before: Bezier | undefined): Vec[] {
  const handles: Vec[] = [];
  if (letter === 'T' || letter === 'S') {
    const isSameKind = before && !before.weights && before.points.length === (letter === 'T' ? 3 : 4);
    handles.push(isSameKind ? subtract(scale(from, 2), before.points[before.points.length - 2]) : from);
  }
  for (let i = 0; i + 2 < values.length; i += 2) handles.push(values.slice(i, i + 2));
  return [from, ...handles, to];
}

export function parsePath(data: string): Subpath[] {
  const subpaths: { chain: Bezier[]; closed: boolean }[] = [];
  let open: (typeof subpaths)[number] | undefined;
  let pointCount = 0;
  for (const command of pathCommands(data.trim() === 'none' ? '' : data)) {
    const { letter, values, from, to } = command;
    if (letter === 'M' || letter === 'Z') {
      if (open) open.closed = letter === 'Z';
      open = undefined;
      continue;
    }
    if (!open) subpaths.push((open = { chain: [], closed: false }));
    const segments =
      letter === 'A' ? arcBetween(from, to, values) : [{ points: controlPoints(command, open.chain.at(-1)) }];
    for (const { points } of segments) checkLimit('profilePoints', (pointCount += points.length - 1));
    open.chain.push(...segments);
  }
  return subpaths;
}
