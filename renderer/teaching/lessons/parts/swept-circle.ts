// The curve that is shown, swept along a circle.
import { boxOf } from '../../../../shared/curve/box';
import { frameFrom, type MovingFrame } from '../../../../shared/curve/rotation-minimising';
import { sampleChain } from '../../../../shared/curve/sample';
import type { Chain } from '../../../../shared/curve/types';
import { distance, scale, subtract, type Vec } from '../../../../shared/curve/vector';
import { line } from '../../../../shared/figure/marks';
import { pointsOf } from '../../../../shared/figure/trace';
import { memoised } from '../../../../shared/memoised';
import { sweptPoint } from '../../../../shared/surface/along-path';
import { drawingDirection, plainOutline } from '../../../../shared/surface/plain';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import { arrow, curveLine, pointMarker, sampled } from '../kit/drawing';
import { evenSlider } from '../kit/slider';
import { aligned, coloured } from '../kit/tex';
import { frameColours } from './space-path';
import { outlineIn, PAINTS, roundProfile, sweptMeshes, type Side } from './swept-meshes';
import type { Slide, SlideContext } from '../types';

const TURN_STEPS = 48;

/** The curve as a profile to sweep, measured from a place beside it through which the circle is to pass. */
const besideCircle = memoised((chain: Chain): { origin: Vec; size: number; side: Side } => {
  const samples = sampleChain(chain, {
    samples: Math.max(2, Math.ceil(48 / chain.length)),
    tolerance: null,
    spacing: 't',
  });
  const { min, max } = boxOf(pointsOf(samples));
  const size = Math.max(max[0], -min[0], max[1] - min[1]) || 1;
  const origin = [Math.max(max[0], -min[0]) + 0.15 * size, (min[1] + max[1]) / 2];
  const { normalsIn, normalsOut } = plainOutline(samples);
  const [arriving, leaving] = [normalsIn, normalsOut].map((points) => pointsOf({ ...samples, points }));
  // A corner stands twice, with the normal of each side.
  const rows = pointsOf(samples).flatMap((point, i) =>
    (distance(arriving[i], leaving[i]) > 0.01 ? [arriving[i], leaving[i]] : [leaving[i]]).map((normal) => ({
      point: subtract(point, origin),
      normal,
    })),
  );
  if (drawingDirection(samples.points) < 0) rows.reverse();
  const side = {
    points: rows.map(({ point }) => point),
    normals: rows.map(({ normal }) => normal),
    colour: PAINTS.blue,
  };
  return { origin, size, side };
});

export function revolutionSlide({ chain, t, palette }: SlideContext): Slide {
  const { origin, size, side } = besideCircle(chain);
  const frameAt = (turn: number): MovingFrame => {
    const angle = 2 * Math.PI * turn;
    const station = {
      point: surfacePoint(origin, angle),
      tangent: surfacePoint([1, 0], angle + Math.PI / 2),
    };
    return frameFrom(station, surfacePoint([1, 0], angle));
  };
  const frames = sampled(Math.max(1, Math.ceil(t * TURN_STEPS)), (fraction) => frameAt(fraction * t));
  const [last, circle] = [frameAt(t), sampled(TURN_STEPS, frameAt)];
  const { U: ofU, V: ofV } = frameColours(palette);
  const arrows = (at: Vec, u: Vec, v: Vec): ReturnType<typeof arrow> => [
    ...arrow(at, scale(u, 0.25 * size), ofU, 'U', 3.5),
    ...arrow(at, scale(v, 0.25 * size), ofV, 'V', 3.5),
    ...pointMarker(at, palette),
  ];
  const reach = [0.25 * size, 0];
  return {
    marks: [curveLine(chain, palette.ink), ...arrows(origin, [1, 0], [0, 1])],
    drawsCurve: true,
    keepInSight: [[origin[0] + 0.3 * size, origin[1]]],
    slider: evenSlider('a', t, 0, 360, '°'),
    formulas: [
      aligned(
        `P &= (R\\cos a,\\; h,\\; R\\sin a)`,
        `S &= P + (x - R)\\,${coloured(ofU, 'U')} + (y - h)\\,${coloured(ofV, 'V')}`,
        '&= (x\\cos a,\\; y,\\; x\\sin a)',
      ),
    ],
    surface: {
      meshes: [
        ...sweptMeshes(frames, [side]),
        ...sweptMeshes(circle, roundProfile(0.008 * size, [PAINTS.gold], 1)),
      ],
      keepInSight: circle
        .filter((_, k) => k % 6 === 0)
        .flatMap((frame) => [sweptPoint(frame, reach), ...outlineIn(frame, [side])]),
      marks: [line(outlineIn(last, [side]), palette.ink, 3), ...arrows(last.point, last.u, last.v)],
    },
  };
}
