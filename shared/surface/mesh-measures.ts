import { patternedMeasures } from './pattern/measures';
import { stepAngle } from './surface-point';
import type { Shape } from './types';

/**
 * The volume and area of a solid's mesh but for its cut faces, without building it. Each edge of the section sweeps
 * the side of a frustum of a regular pyramid, whose measures have closed forms.
 */
export function meshMeasures(shape: Shape): { volume: number; area: number } {
  if (shape.pattern) return patternedMeasures(shape);
  const { outlines, steps, angle } = shape;
  const halfStep = Math.abs(stepAngle({ steps, angle })) / 2;
  let [volume, area] = [0, 0];
  for (const { count, points } of outlines) {
    for (let i = 0; i < count; i++) {
      const next = (i + 1) % count;
      const [from, to, rise] = [points[2 * i], points[2 * next], points[2 * next + 1] - points[2 * i + 1]];
      volume += ((from * from + from * to + to * to) * rise) / 3;
      area += (from + to) * Math.hypot(rise, (to - from) * Math.cos(halfStep));
    }
  }
  return { volume: (steps * Math.sin(2 * halfStep) * volume) / 2, area: steps * Math.sin(halfStep) * area };
}
