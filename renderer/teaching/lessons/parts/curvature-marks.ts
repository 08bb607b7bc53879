import { chainPointAt } from '../../../../shared/curve/chain';
import { chainExtrema, chainInflections } from '../../../../shared/curve/chain-features';
import { chainFrameAt, type Frame } from '../../../../shared/curve/frame';
import type { Chain } from '../../../../shared/curve/types';
import { add, scale, type Vec } from '../../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import type { Palette } from '../../../kit/palette';
import { sampled } from '../kit/drawing';

/** The osculating circle with its centre. Where the curve does not bend, it is the tangent line. */
export function circleMarks(
  { point, tangent, normal, centre, radius, curvature }: Frame,
  size: number,
  colour: string,
): Mark[] {
  // Walked outward from the point, so that a huge circle is still smooth where it is seen.
  const reach = Math.min(Math.PI * radius, 4 * size);
  const arc = sampled(128, (fraction): Vec => {
    const along = reach * (2 * fraction - 1);
    const [ahead, aside] =
      centre && radius > 0
        ? [Math.sin(along * curvature) / curvature, (1 - Math.cos(along * curvature)) / curvature]
        : [along, 0];
    return add(point, add(scale(tangent, ahead), scale(normal, aside)));
  });
  return [
    line(arc, colour, 2),
    ...(centre ? [line([point, centre], colour, 1.2, 'dashed'), dots([centre], colour, 7)] : []),
  ];
}

/** At a join a quantity may change its sign by a jump, and then it is never 0. */
function passesThroughZero(chain: Chain, t: number, measure: (frame: Frame) => number): boolean {
  return [t - 1e-9, t + 1e-9].every((near) => Math.abs(measure(chainFrameAt(chain, (near + 1) % 1))) < 1e-4);
}

export function featureMarks(chain: Chain, size: number, { series }: Palette): Mark[] {
  const [turnColour, bendColour] = [series[4], series[0]];
  const turns = [0, 1].flatMap((axis) =>
    chainExtrema(chain, axis).flatMap((t) => {
      const name = 'xy'[axis];
      const text = passesThroughZero(chain, t, ({ tangent }) => tangent[axis])
        ? `${name}′ = 0`
        : `${name} turns back`;
      return [
        dots([chainPointAt(chain, t)], turnColour, 10, 'square'),
        label(chainPointAt(chain, t), text, turnColour),
      ];
    }),
  );
  const bends = chainInflections(chain).flatMap((t) => {
    const text = passesThroughZero(chain, t, ({ curvature }) => curvature * size)
      ? 'κ = 0'
      : 'κ changes sign';
    return [
      dots([chainPointAt(chain, t)], bendColour, 10, 'diamond'),
      label(chainPointAt(chain, t), text, bendColour),
    ];
  });
  return [...turns, ...bends];
}
