// Pieces that several lessons draw.
import { frameAt } from '../../shared/curve/frame';
import { chainLength } from '../../shared/curve/length';
import { sampleChain } from '../../shared/curve/sample';
import type { Bezier, Chain } from '../../shared/curve/types';
import { add, scale, type Vec } from '../../shared/curve/vector';
import { dots, line, type Mark } from '../../shared/figure/marks';
import { buildShape } from '../../shared/surface/shape';
import type { Shape } from '../../shared/surface/types';
import { tracePoints } from '../profile/curve-marks';
import type { Palette } from '../state/palette';

const COMB_TEETH = 70;
const MOST_COMBED_SEGMENTS = 100;

export const curveLine = (chain: Chain, colour: string, width = 3): Mark =>
  line(tracePoints(chain), colour, width);

export const degreeOf = ({ points }: Bezier): number => points.length - 1;

/** The point at t, which looks the same in every lesson. */
export const pointMarker = (point: Vec, { ink, background }: Palette): Mark[] => [
  dots([point], background, 15),
  dots([point], ink, 11),
];

export const polygonOf = ({ points }: Bezier, colour: string, size = 7): Mark[] => [
  line(points, colour, 1.5),
  dots(points, colour, size, 'square'),
];

/** Teeth on the outside of each bend, as long as the curvature is great. One scale serves the whole chain. */
export function combMarks(chain: Chain, size: number, colourOfSegment: (index: number) => string): Mark[] {
  const combed = chain.slice(0, MOST_COMBED_SEGMENTS);
  const teeth = Math.max(5, Math.round(COMB_TEETH / combed.length));
  // The last tooth stands just short of the end, where a curve at rest has no finite curvature.
  const frames = combed.map((segment) =>
    Array.from({ length: teeth + 1 }, (_, k) => frameAt(segment, 1e-6 + (k / teeth) * (1 - 2e-6))),
  );
  const bends = frames
    .flat()
    .map(({ curvature }) => Math.abs(curvature))
    .sort((a, b) => a - b);
  // Scaled by a high but ordinary value, so that one cusp does not flatten the rest.
  const typical = Math.max(bends[Math.floor(0.85 * bends.length)], 0.2 / (chainLength(combed) || 1));
  const lengthOf = (curvature: number): number =>
    size * Math.max(-0.3, Math.min(0.3, (0.1 * curvature) / typical || 0));
  return frames.flatMap((row, s) => {
    const tips = row.map(({ point, normal, curvature }) => add(point, scale(normal, -lengthOf(curvature))));
    return [
      ...row.map(({ point }, k) => line([point, tips[k]], colourOfSegment(s), 0.8)),
      line(tips, colourOfSegment(s), 1.5),
    ];
  });
}

/** The open surface, sampled finely enough that what is seen is the curve's doing and not the mesh's. */
export function smoothSurface(chain: Chain): Shape {
  const samples = sampleChain(chain, {
    samples: Math.max(3, Math.ceil(160 / chain.length)),
    tolerance: null,
    spacing: 't',
  });
  return buildShape(samples, { steps: 96, angle: 360, solid: false, wall: null });
}
