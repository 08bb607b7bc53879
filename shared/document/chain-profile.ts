import type { Bezier, Chain } from '../curve/types';
import { cross2, distance, dot, norm, subtract, unit } from '../curve/vector';
import { checkLimit } from '../limits';
import { controlPoint, type ChainProfile, type ControlPoint, type Join } from './profile';

/** Drawing programs round their coordinates, so handles within about half a degree count as in line. */
const IN_LINE = 0.01;

function joinBetween(before: Bezier, after: Bezier): Join {
  if (before.points.length === 2 && after.points.length === 2) return 'corner';
  const arriving = subtract(after.points[0], before.points[before.points.length - 2]);
  const leaving = subtract(after.points[1], after.points[0]);
  if (dot(arriving, leaving) <= 0 || Math.abs(cross2(unit(arriving), unit(leaving))) > IN_LINE)
    return 'corner';
  const hasTwoHandles = before.points.length > 2 && after.points.length > 2;
  return hasTwoHandles && distance(arriving, leaving) <= 1e-9 * norm(leaving) ? 'symmetric' : 'smooth';
}

/** Weights for the same shape that are 1 at both ends, so that neighbours agree on the weight of their join. */
export function standardWeights({ points, weights }: Bezier): number[] {
  if (!weights) return points.map(() => 1);
  const degree = points.length - 1;
  return weights.map((weight, i) =>
    i % degree === 0 ? 1 : weight / (weights[0] ** (1 - i / degree) * weights[degree] ** (i / degree)),
  );
}

/** The editable form of a plane chain, with each join's kind read from its handles. */
export function chainProfile(chain: Chain, closed: boolean): ChainProfile {
  const last = chain[chain.length - 1];
  const points = chain.flatMap((segment, s): ControlPoint[] => {
    checkLimit('degree', segment.points.length - 1);
    const weights = standardWeights(segment);
    const join = s > 0 || closed ? joinBetween(chain[s - 1] ?? last, segment) : 'corner';
    return segment.points
      .slice(0, -1)
      .map((point, i) => controlPoint(point, weights[i], i ? undefined : join));
  });
  if (!closed) points.push(controlPoint(last.points[last.points.length - 1], 1, 'corner'));
  checkLimit('profilePoints', points.length);
  return { kind: 'chain', points, closed };
}
