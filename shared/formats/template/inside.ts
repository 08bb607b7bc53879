import type { Vec } from '../../curve/vector';
import { shapeOfDesign } from '../../document/design-shape';
import type { ShapeDesign } from '../../document/document';
import { InputError, orRefusal } from '../../errors';

export interface Inside {
  /** Radius and height, on the right of the axis. */
  readonly lines: readonly (readonly Vec[])[];
  /** What the template should say of them. */
  readonly notes: readonly string[];
}

/** Where a vessel's inside runs, as it is drawn, with no pattern or fits. Anything else has none. */
export function insideOf({ profile, sampling, surface }: ShapeDesign): Inside {
  const { wall, floor, hole, open, rim, closedEnd, axis } = surface;
  if (wall === null) return { lines: [], notes: [] };
  const plain = {
    steps: 36,
    angle: 360,
    solid: true,
    smoothAlong: true,
    wall,
    floor,
    hole,
    open,
    rim,
    closedEnd,
    axis,
  };
  const shape = orRefusal(() => shapeOfDesign({ profile, sampling, surface: plain }));
  if (shape instanceof InputError)
    return { lines: [], notes: [`There is no inside line, as ${shape.message.split(';')[0]}.`] };
  const lines = shape.outlines.flatMap(({ count, points, inner }) => {
    const pointAt = (i: number): Vec => [points[2 * (i % count)], points[2 * (i % count) + 1]];
    const runs: Vec[][] = [];
    for (let i = 0; i < count; i++) {
      if (!inner[i]) continue;
      if (!inner[i - 1]) runs.push([pointAt(i)]);
      runs[runs.length - 1].push(pointAt(i + 1));
    }
    return runs;
  });
  return { lines, notes: lines.length ? [`The thin line is the inside of a ${wall} mm wall.`] : [] };
}

/** The lines on the side of the axis where the profile lies. */
export const besideProfile = ({ lines }: Inside, { min, max }: { min: Vec; max: Vec }): (readonly Vec[])[] =>
  lines.map((line) => (max[0] >= -min[0] ? line : line.map(([x, y]) => [-x, y])));
