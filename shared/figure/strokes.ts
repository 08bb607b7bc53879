import { add, distance, lerp, scale, subtract, unit, type Vec } from '../curve/vector';
import type { LineMark, Projection } from './marks';

/** Wide enough that the end of a clipped line is never seen. */
const MARGIN = 20;

/** The part of a screen segment that is on the canvas (Liang and Barsky), so a deep zoom costs nothing. */
function clip(a: Vec, b: Vec, { width, height }: Projection): [Vec, Vec] | null {
  let [from, to] = [0, 1];
  for (let axis = 0; axis < 2; axis++) {
    const [low, high] = [-MARGIN - a[axis], (axis ? height : width) + MARGIN - a[axis]];
    const step = b[axis] - a[axis];
    if (step === 0 && (low > 0 || high < 0)) return null;
    if (step === 0) continue;
    from = Math.max(from, Math.min(low / step, high / step));
    to = Math.min(to, Math.max(low / step, high / step));
  }
  return from <= to ? [from > 0 ? lerp(a, b, from) : a, to < 1 ? lerp(a, b, to) : b] : null;
}

function visibleRuns(points: readonly Vec[], projection: Projection): Vec[][] {
  const runs: Vec[][] = [];
  for (let i = 1; i < points.length; i++) {
    const piece = clip(points[i - 1], points[i], projection);
    if (!piece) continue;
    const run = runs.at(-1);
    if (run?.at(-1) === piece[0]) run.push(piece[1]);
    else runs.push(piece);
  }
  return runs;
}

function dashes(run: readonly Vec[], length: number): Vec[][] {
  const pieces: Vec[][] = [[run[0]]];
  let left = length;
  for (let i = 1; i < run.length; i++) {
    const span = distance(run[i - 1], run[i]);
    for (; left < span; left += length) {
      const cut = lerp(run[i - 1], run[i], left / span);
      pieces[pieces.length - 1].push(cut);
      pieces.push([cut]);
    }
    left -= span;
    pieces[pieces.length - 1].push(run[i]);
  }
  return pieces.filter((_, i) => i % 2 === 0);
}

function arrowHead(from: Vec, tip: Vec, size: number): Vec[] {
  const [x, y] = scale(unit(subtract(from, tip)), Math.min(size, distance(from, tip) / 2));
  return [add(tip, [x - 0.45 * y, y + 0.45 * x]), tip, add(tip, [x + 0.45 * y, y - 0.45 * x])];
}

/** A line as polylines in screen pixels: clipped, dashed, and with its arrow head. */
export function strokesOf({ points, style, width }: LineMark, projection: Projection): Vec[][] {
  const screen = points.map(projection.toScreen);
  const runs = visibleRuns(screen, projection);
  const size = projection.emphasis * (3 + 1.5 * width);
  if (style === 'dashed') return runs.flatMap((run) => dashes(run, size));
  if (style !== 'arrow') return runs;
  const head = arrowHead(screen[screen.length - 2], screen[screen.length - 1], 1.6 * size);
  return [...runs, ...visibleRuns(head, projection)];
}

export function isOnCanvas([x, y]: Vec, { width, height }: Projection): boolean {
  return x > -MARGIN && y > -MARGIN && x < width + MARGIN && y < height + MARGIN;
}
