import { chainBounds } from '../../curve/bounds';
import { sampleChain } from '../../curve/sample';
import type { Bounds, Chain, Samples } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { longestSide } from '../../mesh/bounds';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { decimalsFor, SPACE, textChunks } from '../common/text-writer';
import { besideProfile, type Inside } from '../template/inside';
import { millimetres, sheetOf, TEXT_HEIGHT, type Label, type Line } from '../template/layout';

/** SVG's commands for Bézier segments, by their number of control points. */
const COMMANDS: Record<number, string> = { 2: 'L', 3: 'Q', 4: 'C' };

const COMMA = 0x2c;

const label = ({ at: [x, y], text, anchor, isUpright }: Label): string =>
  `<text transform="translate(${millimetres(x)} ${millimetres(-y)})${isUpright ? ' rotate(-90)' : ''}" text-anchor="${anchor}">${text.replace(/[^\w .,%()-]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text>\n`;

const line = ([[x1, y1], [x2, y2]]: Line, more = ''): string =>
  `<line x1="${millimetres(x1)}" y1="${millimetres(-y1)}" x2="${millimetres(x2)}" y2="${millimetres(-y2)}"${more}/>\n`;

const polyline = (points: readonly Vec[]): string =>
  `<polyline points="${points.map(([x, y]) => `${millimetres(x)},${millimetres(-y)}`).join(' ')}"/>\n`;

/** How far straight lines may stray from a curve that SVG has no command for, as a share of its size. */
const CHORD_TOLERANCE = 2e-5;

/** The path's data: the curve itself where SVG has commands for it, else a fine polyline. */
function pathData(drawn: Samples, chain: Chain, bounds: Bounds): Iterable<Chunk> {
  const isExact = chain.every(({ points, weights }) => points.length in COMMANDS && !weights);
  const segments = isExact ? chain : undefined;
  const tolerance = CHORD_TOLERANCE * longestSide(bounds) || 1;
  const { points, count } = isExact ? drawn : sampleChain(chain, { samples: 2, tolerance, spacing: 't' });
  const decimals = decimalsFor(bounds);
  return textChunks(segments ? segments.length + 1 : count, (out, i) => {
    const segment = segments?.[i - 1]?.points;
    out.text(i === 0 ? 'M' : COMMANDS[segment?.length ?? 2]);
    for (const [x, y] of segment?.slice(1) ?? [[points[2 * i], points[2 * i + 1]]]) {
      out.decimal(x, decimals, COMMA);
      out.decimal(-y, decimals, SPACE);
    }
  });
}

/**
 * A drawing to print at full size and cut out. One unit is a millimetre, and the axis is x = 0. The axis and
 * the profile are named, by which the reader finds them among the rest.
 */
export function writeTemplate(samples: Samples, chain: Chain, inside: Inside): Iterable<Chunk> {
  const bounds = chainBounds(chain);
  const sheet = sheetOf(chain, inside.notes);
  const { min, max } = sheet.bounds;
  const [x, y, w, h] = [min[0], -max[1], max[0] - min[0], max[1] - min[1]].map(millimetres);
  const guides =
    line(sheet.axis, ' id="axis" stroke-dasharray="6 1.5 1 1.5"') +
    sheet.guides.map((each) => line(each)).join('');
  const lining = besideProfile(inside, bounds).map(polyline).join('');

  const last = samples.points.length - 2;
  const closed = [0, 1].every((axis) => samples.points[axis] === samples.points[last + axis]);
  return inTurn(
    ascii(`<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="${w}mm" height="${h}mm" viewBox="${x} ${y} ${w} ${h}">
<title>Profile template, 1:1</title>
<g stroke="#555" stroke-width="0.2">\n${guides}</g>
<g font-family="sans-serif" font-size="${TEXT_HEIGHT}">\n${sheet.labels.map(label).join('')}</g>
${lining && `<g id="inside" fill="none" stroke="#000" stroke-width="0.15">\n${lining}</g>\n`}<path id="profile" fill="none" stroke="#000" stroke-width="0.35" stroke-linejoin="round" d="`),
    pathData(samples, chain, bounds),
    ascii(`${closed ? 'Z' : ''}"/>\n</svg>\n`),
  );
}
