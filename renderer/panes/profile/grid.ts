import { screenPoint } from '../../../shared/curve/spaces';
import { label, line, type Mark } from '../../../shared/figure/marks';
import { roundStep, roundTo, type PlaneView } from '../../../shared/figure/plane-view';
import { isYAxis, type Axis } from '../../../shared/surface/axis';
import { formatNumber } from '../../kit/numbers';
import type { Palette } from '../../kit/palette';

const LEAST_CELL_PIXELS = 26;
/** The tick labels keep clear of the pane's title and of its hint line. */
const TOP_MARGIN = 48;

export const gridStep = (view: PlaneView): number =>
  roundStep((LEAST_CELL_PIXELS * view.emphasis) / view.pixelsPerUnit);

function multiplesBetween(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    roundTo((first + i) * step, step),
  );
}

/** The grid with its tick labels in mm, and the axis of revolution. */
export function gridMarks(view: PlaneView, palette: Palette, axis: Axis | null): Mark[] {
  const { min, max } = view.visible;
  const step = gridStep(view);
  // Lines on the middles of pixels are sharp.
  const sharp = (x: number, y: number): number[] => [
    ...view.toWorld(screenPoint(view.toScreen([x, y]).map((value) => Math.floor(value) + 0.5))),
  ];
  const upright = (x: number): number[][] => [min[1], max[1]].map((y) => [sharp(x, y)[0], y]);
  const level = (y: number): number[][] => [min[0], max[0]].map((x) => [x, sharp(x, y)[1]]);
  const figureStep = 2 * step;
  const top = view.toWorld(screenPoint([0, TOP_MARGIN * view.emphasis]))[1];
  return [
    ...multiplesBetween(min[0], max[0], step).map((x) =>
      line(upright(x), x || (axis && isYAxis(axis)) ? palette.grid : palette.faint, 1 / view.emphasis),
    ),
    ...multiplesBetween(min[1], max[1], step).map((y) =>
      line(
        level(y),
        y || (axis?.along === 'x' && axis.at === 0) ? palette.grid : palette.faint,
        1 / view.emphasis,
      ),
    ),
    ...(axis ? [line((axis.along === 'y' ? upright : level)(axis.at), palette.axis, 1, 'dashed')] : []),
    ...multiplesBetween(min[0], max[0], figureStep).map((x) =>
      label([x, min[1]], formatNumber(x, 12), palette.muted, 'x'),
    ),
    ...multiplesBetween(min[1], top, figureStep).map((y) =>
      label([min[0], y], formatNumber(y, 12), palette.muted, 'y'),
    ),
  ];
}
