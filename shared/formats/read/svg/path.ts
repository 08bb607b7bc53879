import svgpath from 'svgpath';
import { ellipticalArc } from '../../../curve/arc';
import { withEnds } from '../../../curve/homogeneous';
import type { Bezier } from '../../../curve/types';
import { cross2, dot, lerp, type Vec } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { checkLimit } from '../../../limits';
import { DECIMAL } from '../numbers';
import { quote } from '../text';

/** In its element's own coordinates. `closed` means that a Z ended it; the closing line is not included. */
export interface Subpath {
  readonly chain: Bezier[];
  closed: boolean;
}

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
  return arc.map((piece, i) =>
    withEnds(piece, i ? piece.points[0] : from, i < arc.length - 1 ? piece.points[2] : to),
  );
}

/** svgpath takes quadratic time over a command with very many arguments, so we repeat the command among them. */
function repeatCommands(data: string): string {
  const number = String.raw`[\s,]*(?=(${DECIMAL}))`;
  const numbers = (count: number, first = 1): string =>
    Array.from({ length: count }, (_, i) => `${number}\\${first + i}`).join('');
  return data.replace(/([achlmqstv])([\d\s,.e+-]{4000,})/gi, (_, command: string, list: string) => {
    // Twelve numbers are a whole count of arguments for every command but the arc.
    const group = new RegExp(
      /a/i.test(command)
        ? String.raw`(?:${numbers(3)}[\s,]*[01][\s,]*[01]${numbers(2, 4)})[\s,]*(?=[\d.+-])`
        : String.raw`${numbers(12)}[\s,]*(?=[\d.+-])`,
      'gy',
    );
    return (
      command +
      list
        .replace(group, `$& ${command.replace('M', 'L').replace('m', 'l')}`)
        .replace(/,\s*(?=[a-df-z])/gi, ' ')
    );
  });
}

/** SVG allows "007", which svgpath does not. In an arc, the zeros may be flags. */
const withoutLeadingZeros = (data: string): string =>
  data.replace(/[chlmqstv][\d\s,.e+-]*/gi, (command) => command.replace(/(?<![\d.])0+(?=\d)/g, ''));

export function parsePath(data: string): Subpath[] {
  if (data.trim() === 'none') return [];
  checkLimit('profilePoints', Math.floor(countNumbers(data) / 4));
  const prepared = repeatCommands(withoutLeadingZeros(data));
  const path = svgpath(prepared);
  const errorAt = path.err ? Number(/at pos (\d+)/.exec(path.err)?.[1] ?? 0) : prepared.search(/r/i);
  if (errorAt >= 0) {
    const rest = prepared.slice(errorAt, errorAt + 20).trim();
    throw new InputError(
      `the path data ${rest ? `cannot be read from ${quote(rest)}` : 'ends in the middle of a command'}`,
    );
  }
  const subpaths: Subpath[] = [];
  path
    .abs()
    .unshort()
    .iterate(([command, ...values], _, x, y) => {
      if (command === 'M' || subpaths[subpaths.length - 1].closed)
        subpaths.push({ chain: [], closed: false });
      const subpath = subpaths[subpaths.length - 1];
      if (command === 'Z') subpath.closed = true;
      else if (command !== 'M') subpath.chain.push(...segmentsFor(command, values, [x, y]));
    });
  return subpaths.filter(({ chain }) => chain.length);
}

/** Lets a huge path be refused before it is built. No command takes four numbers for one control point. */
function countNumbers(data: string): number {
  const number = /\d+\.?\d*|\.\d+/g;
  let count = 0;
  while (number.test(data)) count++;
  return count;
}

/** From an absolute H, V, L, Q, C or A. */
function segmentsFor(command: string, values: number[], from: Vec): Bezier[] {
  if (command === 'H') return [{ points: [from, [values[0], from[1]]] }];
  if (command === 'V') return [{ points: [from, [from[0], values[0]]] }];
  if (command === 'A') return arcBetween(from, values.slice(5), values);
  const points = [from];
  for (let i = 0; i < values.length; i += 2) points.push([values[i], values[i + 1]]);
  return [{ points }];
}
