// A potter's rib: a plate whose edge is the outside of the profile, to hold against the turning pot.
import { sampleChain } from '../../curve/sample';
import { boxOf } from '../../curve/box';
import type { Chain } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { longestSide } from '../../mesh/bounds';
import { booleanOperation, gridArea, SnapGrid } from '../../polygon/clipper';
import { pathOf } from '../../surface/section/corner';
import { simplify } from '../../surface/section/tidy';
import { ascii } from '../common/chunks';
import { fixedDecimal } from '../common/text-writer';

/** In mm: how much plate is left behind the widest place, to hold it by. */
const GRIP = 30;
const TOLERANCE = 0.005;

/** Its corners, anticlockwise. It has to come away sideways, so it passes by whatever lies behind the outside. */
export function ribOf(chain: Chain): Vec[] {
  const samples = sampleChain(chain, { samples: 2, tolerance: TOLERANCE, spacing: 't' });
  const path = simplify(pathOf(samples, 1), TOLERANCE).map(({ x, y }) => ({ x: Math.abs(x), y }));
  const bounds = boxOf(path.map(({ x, y }) => [x, y]));
  const [[, low], [radius, high]] = [bounds.min, bounds.max];
  if (high - low < TOLERANCE)
    throw new InputError('the profile is square to the axis, so it has no side for a rib');
  const grid = new SnapGrid(
    { x: 0, y: low },
    2 ** Math.ceil(Math.log2(longestSide(bounds) + radius + GRIP)) / 2 ** 24,
  );
  const slab = (
    bottom: number,
    top: number,
    from: number,
    to: number,
    left: number,
  ): ReturnType<SnapGrid['snap']>[] =>
    [
      [left, bottom],
      [from, bottom],
      [to, top],
      [left, top],
    ].map(([x, y]) => grid.snap({ x, y }));
  const pot = path.slice(1).map((end, i) => {
    const [lower, upper] = end.y > path[i].y ? [path[i], end] : [end, path[i]];
    return slab(lower.y, upper.y, lower.x, upper.x, -1);
  });
  const pieces = booleanOperation(
    'Difference',
    [slab(low, high, radius + GRIP, radius + GRIP, 0)],
    pot,
    'NonZero',
  );
  if (!pieces?.length)
    throw new InputError('the rib of this profile could not be worked out; move one of its points a little');
  const plate = pieces.reduce((best, piece) => (gridArea(piece) > gridArea(best) ? piece : best));
  return plate.map((corner) => grid.unsnap(corner)).map(({ x, y }) => [x, y]);
}

/** Nothing but the line to cut, as a laser cutter wants it. */
export function ribSvg(corners: readonly Vec[]): Uint8Array {
  const { min, max } = boxOf(corners);
  const [x, y, width, height] = [min[0] - 5, -max[1] - 5, max[0] - min[0] + 10, max[1] - min[1] + 10].map(
    (value) => fixedDecimal(value, 3),
  );
  const points = corners
    .map(([across, up]) => `${fixedDecimal(across, 3)},${fixedDecimal(-up, 3)}`)
    .join(' ');
  return ascii(`<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${x} ${y} ${width} ${height}">
<title>Rib, 1:1</title>
<path id="rib" fill="none" stroke="#000" stroke-width="0.1" d="M${points}Z"/>
</svg>
`);
}
