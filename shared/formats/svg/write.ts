import { chainBounds } from '../../curve/bounds';
import { sampleChain } from '../../curve/sample';
import type { Bounds, Chain, Samples } from '../../curve/types';
import { longestSide } from '../../mesh/bounds';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { decimalsFor, plainDecimal, SPACE, textChunks } from '../common/text-writer';

/** Millimetres of paper round the drawing, which hold the dimensions and the scale bar. */
const MARGIN = 22;
const SCALE_BAR = 50;
const TICK = 1.5;

/** SVG's commands for Bézier segments, by their number of control points. */
const COMMANDS: Record<number, string> = { 2: 'L', 3: 'Q', 4: 'C' };

const COMMA = 0x2c;

const millimetres = (value: number): string => plainDecimal(value, 2);

const label = (x: number, y: number, text: string, more = ''): string =>
  `<text transform="translate(${millimetres(x)} ${millimetres(y)})${more}">${text}</text>\n`;

const line = (x1: number, y1: number, x2: number, y2: number, more = ''): string =>
  `<line x1="${millimetres(x1)}" y1="${millimetres(y1)}" x2="${millimetres(x2)}" y2="${millimetres(y2)}"${more}/>\n`;

/** A level measuring line with a tick at each end. */
const rule = (from: number, to: number, y: number): string =>
  line(from, y, to, y) + line(from, y - TICK, from, y + TICK) + line(to, y - TICK, to, y + TICK);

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
 * A drawing to print at full size and cut out. One unit is a millimetre, and the axis is x = 0. Everything but
 * the profile is a single line or text, so the profile is the only shape that spans an area.
 */
export function writeTemplate(samples: Samples, chain: Chain): Iterable<Chunk> {
  const bounds = chainBounds(chain);
  const [left, right] = [Math.min(bounds.min[0], 0), Math.max(bounds.max[0], 0)];
  const [top, bottom] = [-bounds.max[1], -bounds.min[1]];
  const widest = right >= -left ? right : left;
  const [pageX, pageY] = [Math.floor(left - MARGIN), Math.floor(top - MARGIN)];
  const width = Math.ceil(Math.max(right, left + SCALE_BAR) + MARGIN) - pageX;
  const height = Math.ceil(bottom + 2 * MARGIN) - pageY;
  const [x, y, w, h] = [pageX, pageY, width, height].map(millimetres);
  const [heightX, radiusY, barY] = [right + 8, bottom + 10, bottom + 26];

  const guides =
    line(0, top - 6, 0, bottom + 6, ' id="axis" stroke-dasharray="6 1.5 1 1.5"') +
    line(heightX, top, heightX, bottom) +
    [top, bottom].map((end) => line(heightX - TICK, end, heightX + TICK, end)).join('') +
    rule(0, widest, radiusY) +
    rule(left, left + SCALE_BAR, barY) +
    [1, 2, 3, 4].map((i) => line(left + 10 * i, barY - TICK, left + 10 * i, barY)).join('');
  const radius = Math.abs(widest);
  const labels =
    label(0, top - 8, 'axis') +
    label(heightX + 5, (top + bottom) / 2, `height ${millimetres(bottom - top)} mm`, ' rotate(-90)') +
    label(widest / 2, radiusY + 5, `radius ${millimetres(radius)} mm`) +
    label(widest / 2, radiusY + 9, `diameter ${millimetres(2 * radius)} mm`) +
    label(left + SCALE_BAR / 2, barY + 5, `${SCALE_BAR} mm when printed at 100%`);

  const last = samples.points.length - 2;
  const closed = [0, 1].every((axis) => samples.points[axis] === samples.points[last + axis]);
  return inTurn(
    ascii(`<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="${w}mm" height="${h}mm" viewBox="${x} ${y} ${w} ${h}">
<title>Profile template, 1:1</title>
<g stroke="#555" stroke-width="0.2">\n${guides}</g>
<g font-family="sans-serif" font-size="3" text-anchor="middle">\n${labels}</g>
<path id="profile" fill="none" stroke="#000" stroke-width="0.35" stroke-linejoin="round" d="`),
    pathData(samples, chain, bounds),
    ascii(`${closed ? 'Z' : ''}"/>\n</svg>\n`),
  );
}
