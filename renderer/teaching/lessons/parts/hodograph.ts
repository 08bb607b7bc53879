import { boxOf } from '../../../../shared/curve/box';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import { hodograph } from '../../../../shared/curve/derivatives';
import { nearestOn } from '../../../../shared/curve/nearest';
import { extrema } from '../../../../shared/curve/tangent';
import { norm } from '../../../../shared/curve/vector';
import { dots, label, line } from '../../../../shared/figure/marks';
import { tracePoints } from '../../../../shared/figure/trace';
import { arrow } from '../kit/drawing';
import { degreeOf } from '../kit/needs';
import { withinSegment } from '../kit/plots';
import { subscript } from '../kit/tex';
import type { BoardPlot, SlideContext } from '../types';

const MOST_SHOWN_DEGREE = 6;

/** The velocities of the segment that holds t, drawn from one origin. */
export function hodographPlot(now: SlideContext): BoardPlot {
  const { segment, localT, palette, chain, index } = now;
  const derived = hodograph(segment);
  const path = tracePoints([derived]);
  const controls =
    degreeOf(segment) <= MOST_SHOWN_DEGREE && !segment.weights
      ? derived.points.slice(0, degreeOf(segment))
      : [];
  const reach = Math.max(...path.map(norm)) || 1;
  const bounds = boxOf([...path, ...controls, [-0.2 * reach, -0.2 * reach], [0.2 * reach, 0.2 * reach]]);
  const ends = [
    [bounds.max[0], 0],
    [0, bounds.max[1]],
  ];
  const crossings = now.shows('extrema')
    ? extrema(segment)
        .flat()
        .map((t) => pointAt(derived, t))
    : [];
  return {
    title: chain.length > 1 ? `The hodograph of segment ${index + 1}` : 'The hodograph',
    bounds,
    isToScale: true,
    marks: [
      line([[bounds.min[0], 0], ends[0]], palette.axis, 1, 'arrow'),
      line([[0, bounds.min[1]], ends[1]], palette.axis, 1, 'arrow'),
      line(controls, palette.polygon, 1),
      dots(controls, palette.point, 6),
      line(path, palette.strip, 2.5),
      dots(crossings, palette.series[4], 10, 'square'),
      ...arrow([0, 0], pointAt(derived, localT), palette.series[0], 'C′(t)'),
      ...controls.map((point, i) => label(point, `D${subscript(i)}`, palette.muted)),
      ...ends.map((end, axis) => label(end, `${'xy'[axis]}′`, palette.muted)),
    ],
    tAt: (place) => withinSegment(now)(nearestOn(derived, place).t),
  };
}
