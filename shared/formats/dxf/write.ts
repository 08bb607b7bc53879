// The profile as an AutoCAD R12 drawing, the version that every CAD, lathe and laser program reads.
import { circleOf } from '../../curve/circle';
import { endOf, isClosedChain, startOf } from '../../curve/chain';
import { pointAt } from '../../curve/de-casteljau';
import { isStraight } from '../../curve/flatness';
import { flatten } from '../../curve/flatten';
import type { Bezier, Chain } from '../../curve/types';
import { boxOf } from '../../curve/box';
import { cross2, dot, subtract, type Vec } from '../../curve/vector';
import { checkLimit } from '../../limits';
import { longestSide } from '../../mesh/bounds';
import { fromUpright, toUpright, type Axis } from '../../surface/axis';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { decimalsFor, fixedDecimal, textChunks } from '../common/text-writer';
import type { PolylineVertex } from './curves';

/** How far straight lines may stray from a curve that is no circle, as a fraction of the profile's size. */
const CHORD_TOLERANCE = 2e-5;

const groups = (...pairs: (readonly [number, string | number])[]): string =>
  pairs.map(([code, value]) => `${code}\n${value}\n`).join('');

// prettier-ignore
const HEAD = groups(
  [0, 'SECTION'], [2, 'HEADER'], [9, '$ACADVER'], [1, 'AC1009'], [9, '$INSUNITS'], [70, 4], [0, 'ENDSEC'],
  [0, 'SECTION'], [2, 'ENTITIES'],
);
const TAIL = groups([0, 'SEQEND'], [0, 'ENDSEC'], [0, 'EOF']);

/** All but its end. An arc stays an arc, which a lathe cuts in one move. */
function verticesOf(segment: Bezier, tolerance: number): PolylineVertex[] {
  const [start, end] = [startOf(segment), endOf(segment)];
  if (isStraight(segment)) return [{ point: start, bulge: 0 }];
  if (segment.points.length === 3 && circleOf(segment)) {
    // The tangent leaves the chord at half the arc's angle.
    const [tangent, chord] = [subtract(segment.points[1], start), subtract(end, start)];
    return [{ point: start, bulge: Math.tan(Math.atan2(cross2(tangent, chord), dot(tangent, chord)) / 2) }];
  }
  return flatten(segment, tolerance)
    .slice(0, -1)
    .map((t) => ({ point: pointAt(segment, t), bulge: 0 }));
}

/** One polyline on the layer PROFILE, in the document's own millimetres, and a line on the layer AXIS if it has one. */
export function writeDxf(chain: Chain, axis?: Axis): Iterable<Chunk> {
  const bounds = boxOf(chain.flatMap(({ points }) => points));
  const size = longestSide(bounds) || 1;
  const closed = isClosedChain(chain);
  const vertices = chain.flatMap((segment) => verticesOf(segment, CHORD_TOLERANCE * size));
  if (!closed) vertices.push({ point: endOf(chain[chain.length - 1]), bulge: 0 });
  checkLimit('profilePoints', vertices.length);

  const decimals = decimalsFor(bounds);
  const place = (code: number, [x, y]: Vec): string =>
    groups([code, fixedDecimal(x, decimals)], [code + 10, fixedDecimal(y, decimals)], [code + 20, 0]);
  const [foot, top] = [bounds.min, bounds.max].map((corner, i) =>
    axis ? fromUpright(axis, [0, toUpright(axis, corner)[1] + (i ? 0.05 : -0.05) * size]) : corner,
  );
  const axisLine = axis ? groups([0, 'LINE'], [8, 'AXIS'], [62, 1]) + place(10, foot) + place(11, top) : '';
  const polyline =
    groups([0, 'POLYLINE'], [8, 'PROFILE'], [66, 1]) + place(10, [0, 0]) + groups([70, Number(closed)]);
  return inTurn(
    ascii(HEAD + axisLine + polyline),
    textChunks(vertices.length, (out, i) => {
      const { point, bulge } = vertices[i];
      out.text(
        groups([0, 'VERTEX'], [8, 'PROFILE']) +
          place(10, point) +
          (bulge ? groups([42, fixedDecimal(bulge, 12)]) : ''),
      );
    }),
    ascii(TAIL),
  );
}
