// Pieces that several lessons draw.
import { chainPointAt } from '../../../../shared/curve/chain';
import { frameAt } from '../../../../shared/curve/frame';
import { chainLength } from '../../../../shared/curve/length';
import { nearestOnChain } from '../../../../shared/curve/nearest';
import { sampleChain } from '../../../../shared/curve/sample';
import type { Bezier, Chain } from '../../../../shared/curve/types';
import { add, distance, scale, type Vec } from '../../../../shared/curve/vector';
import {
  asAnswer,
  asWorking,
  dots,
  label,
  line,
  type DotShape,
  type Mark,
} from '../../../../shared/figure/marks';
import { tracePoints } from '../../../../shared/figure/trace';
import { memoised } from '../../../../shared/memoised';
import type { Axis } from '../../../../shared/surface/axis';
import { buildShape } from '../../../../shared/surface/shape';
import type { Shape } from '../../../../shared/surface/types';
import type { Palette } from '../../../kit/palette';
import type { SlideHandle, SlideContext, Slide } from '../types';

const COMB_TEETH = 70;
const MOST_COMBED_SEGMENTS = 100;
/** Each level of a construction has a shape as well as a colour. */
const LEVEL_SHAPES: readonly DotShape[] = ['square', 'diamond', 'ring'];

export const colourOf = ({ series }: Palette, i: number): string => series[i % series.length];

export const curveLine = (chain: Chain, colour: string, width = 3): Mark =>
  line(tracePoints(chain), colour, width);

/** A function's values at `pieces` + 1 even places from 0 to 1. */
export const sampled = <T>(pieces: number, at: (fraction: number) => T): T[] =>
  Array.from({ length: pieces + 1 }, (_, k) => at(k / pieces));

/** The point at t, which looks the same in every lesson. */
export const pointMarker = (point: Vec, { ink, background }: Palette): Mark[] => [
  dots([point], background, 15),
  dots([point], ink, 11),
];

/** Dragging the point along a chain moves t. `toT` is for a lesson whose t is not that chain's own. */
export const sliderOn = (chain: Chain, at: Vec, toT = (chainT: number): number => chainT): SlideHandle => ({
  at,
  name: 'The point on the curve',
  drag: (to) => ({ t: toT(nearestOnChain(chain, to).t) }),
});

/** The point at t on a chain, ready to be dragged, with its circle on the surface. */
export function movingPoint(
  { chain: own, axis, t, palette }: SlideContext,
  chain = own,
): Pick<Slide, 'overPoints' | 'handles' | 'surface'> {
  const point = chainPointAt(chain, t);
  return {
    overPoints: pointMarker(point, palette),
    handles: [sliderOn(chain, point)],
    surface: { rings: [t], shape: chain === own ? undefined : smoothSurface(chain, axis) },
  };
}

export const polygonOf = ({ points }: Bezier, colour: string, size = 7): Mark[] => [
  line(points, colour, 1.5),
  dots(points, colour, size, 'square'),
];

/** A vector drawn from a point, with its name at the tip. One of no length has no direction to draw. */
export function arrow(from: Vec, vector: Vec, colour: string, name = '', width = 2.5): Mark[] {
  const tip = add(from, vector);
  return [
    ...(distance(from, tip) > 0 ? [line([from, tip], colour, width, 'arrow')] : []),
    ...(name ? [label(tip, name, colour)] : []),
  ];
}

export const circleOfRadius = (centre: Vec, radius: number): Vec[] =>
  sampled(96, (turn) =>
    add(centre, [radius * Math.cos(2 * Math.PI * turn), radius * Math.sin(2 * Math.PI * turn)]),
  );

export const levelColour = (palette: Palette, level: number): string =>
  level === 0 ? palette.ink : colourOf(palette, level - 1);

/** One level of De Casteljau's or de Boor's construction. */
export const levelMarks = (
  points: readonly Vec[],
  level: number,
  palette: Palette,
  isDense = false,
): Mark[] =>
  [
    line(points, levelColour(palette, level), isDense ? 1.2 : 2),
    dots(
      points,
      levelColour(palette, level),
      isDense ? 5 : 8,
      LEVEL_SHAPES[(level + 2) % LEVEL_SHAPES.length],
    ),
  ].map(points.length > 1 ? asWorking : asAnswer);

/** Teeth on the outside of each bend, as long as the curvature is great. One scale serves the whole chain. */
export function combMarks(chain: Chain, size: number, colourOfSegment: (index: number) => string): Mark[] {
  const combed = chain.slice(0, MOST_COMBED_SEGMENTS);
  const teeth = Math.max(5, Math.round(COMB_TEETH / combed.length));
  // The last tooth stands just short of the end, where a curve at rest has no finite curvature.
  const frames = combed.map((segment) => sampled(teeth, (t) => frameAt(segment, 1e-6 + t * (1 - 2e-6))));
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

/** The places that lines pass through, for a slide whose lines reach beyond the control points. */
export const placesOn = (marks: readonly Mark[]): Vec[] =>
  marks.flatMap((mark) => (mark.kind === 'line' ? mark.points : []));

/** The open surface, sampled finely enough that what is seen is the curve's doing and not the mesh's. */
export const smoothSurface = (chain: Chain, axis: Axis): Shape => surfaceAbout(chain)(axis);

const surfaceAbout = memoised((chain: Chain) =>
  memoised((axis: Axis): Shape => {
    const samples = sampleChain(chain, {
      samples: Math.max(3, Math.ceil(160 / chain.length)),
      tolerance: null,
      spacing: 't',
    });
    return buildShape(samples, { steps: 96, angle: 360, solid: false, wall: null, axis });
  }),
);
