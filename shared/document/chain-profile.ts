import type { Bezier, Chain } from '../curve/types';
import { cross2, distance, dot, norm, subtract, unit } from '../curve/vector';
import { checkLimit } from '../limits';
import { controlPoint, positionOf, type ChainProfile, type ControlPoint, type Join } from './profile';

/** Drawing programs round their coordinates, so handles within about half a degree count as in line. */
const IN_LINE = 0.01;

/** The strictest kind of join that the points on either side of it allow. */
export function joinThatHolds(before: ControlPoint, at: ControlPoint, after: ControlPoint): Join {
  const arriving = subtract(positionOf(at), positionOf(before));
  const leaving = subtract(positionOf(after), positionOf(at));
  const inLine = dot(arriving, leaving) > 0 && Math.abs(cross2(unit(arriving), unit(leaving))) <= IN_LINE;
  if (!inLine || (before.join && after.join)) return 'corner';
  const mirrored = !before.join && !after.join && distance(arriving, leaving) <= 1e-9 * norm(leaving);
  return mirrored ? 'symmetric' : 'smooth';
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
  const corners = chain.flatMap((segment): ControlPoint[] => {
    checkLimit('degree', segment.points.length - 1);
    const weights = standardWeights(segment);
    return segment.points
      .slice(0, -1)
      .map((point, i) => controlPoint(point, weights[i], i ? undefined : 'corner'));
  });
  if (!closed) corners.push(controlPoint(last.points[last.points.length - 1], 1, 'corner'));
  checkLimit('profilePoints', corners.length);
  const count = corners.length;
  const points = corners.map((point, i) =>
    point.join && (closed || (i > 0 && i < count - 1))
      ? { ...point, join: joinThatHolds(corners[(i + count - 1) % count], point, corners[(i + 1) % count]) }
      : point,
  );
  return { kind: 'chain', points, closed };
}
