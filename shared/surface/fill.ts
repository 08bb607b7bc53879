import type { Vec } from '../curve/vector';
import type { Shape } from './types';

/** The inside of the open hollow, from its rim down to the axis. */
function hollowOf({ outlines }: Shape): Vec[] {
  const loops = outlines.map(({ count, points }) =>
    Array.from({ length: count }, (_, i): Vec => [points[2 * i], points[2 * i + 1]]),
  );
  const topOf = (loop: Vec[]): number => loop.reduce((best, [, y], i) => (y >= loop[best][1] ? i : best), 0);
  const loop = loops.reduce((a, b) => (b[topOf(b)][1] > a[topOf(a)][1] ? b : a));
  const inside = [...loop.slice(topOf(loop)), loop[0]];
  return inside.slice(0, inside.findIndex(([x]) => x === 0) + 1);
}

/** Liquid up to `height` above the ground: how much in ml, as the mesh holds it, and the radius and y of its surface. */
export function filledTo(shape: Shape, height: number): { millilitres: number; edge: Vec | null } {
  const ground = shape.outlines.reduce(
    (least, { points }) => points.reduce((low, value, i) => (i % 2 ? Math.min(low, value) : low), least),
    Infinity,
  );
  const hollow = hollowOf(shape);
  const level = Math.min(ground + height, hollow[0]?.[1] ?? ground);
  let volume = 0;
  let edge: Vec | null = null;
  for (let i = 1; i < hollow.length; i++) {
    const [[x0, y0], [x1, y1]] = [hollow[i - 1], hollow[i]];
    if (y0 === y1 || Math.min(y0, y1) >= level) continue;
    const [[r0, h0], [r1, h1]] = [y0, y1]
      .map((y) => Math.min(y, level))
      .map((y) => [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0), y]);
    volume += ((r0 * r0 + r0 * r1 + r1 * r1) * (h0 - h1)) / 3;
    if (h0 === level) edge = [r0, level];
  }
  const polygon = (shape.steps * Math.sin((2 * Math.PI) / shape.steps)) / 2;
  return { millilitres: Math.min((polygon * volume) / 1000, shape.capacity ?? 0), edge };
}
