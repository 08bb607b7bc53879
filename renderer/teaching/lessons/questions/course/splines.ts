// Questions on curves of several segments.
import { add, lerp, scale, subtract, type Vec } from '../../../../../shared/curve/vector';
import { chainProfile } from '../../../../../shared/document/kinds/chain/profile';
import { controlPoint } from '../../../../../shared/document/points';
import { chainOf } from '../../../../../shared/document/profile';
import { givenCurve } from '../curve-pictures';
import { arch, byHand, byValue, exactly, pointList, typed, type Dice, type QuestionMaker } from './kit';

/** A cubic that arrives at (8, 4) going up and to the right, with a second segment that leaves it at a corner. */
function cornered({ whole }: Dice, degree: number): Vec[][] {
  const join = [8, 4];
  const before = [[0, 0], [whole(1, 2), whole(2, 4)], subtract(join, [2, whole(0, 2)]), join];
  const middle = degree === 3 ? [[whole(13, 15), whole(3, 8)]] : [];
  return [before, [join, [whole(9, 11), whole(0, 2)], ...middle, [17, whole(0, 3)]]];
}

const joinQuestion = (
  dice: Dice,
  degree: number,
  grade: 'C1' | 'C2',
  text: string,
): ReturnType<typeof byHand> =>
  byHand(
    text,
    chainProfile(
      cornered(dice, degree).map((points) => ({ points })),
      false,
    ),
    { kind: 'join', join: 1, grade },
  );

export const JOIN_C1: QuestionMaker = {
  name: 'join-c1',
  title: 'Make it C1',
  make(dice) {
    const degree = dice.oneOf([3, 3, 2]);
    const text = `A cubic is followed by ${degree === 3 ? 'another' : 'a quadratic'}. Each takes one unit of $t$.`;
    return joinQuestion(dice, degree, 'C1', text);
  },
};

export const JOIN_C2: QuestionMaker = {
  name: 'join-c2',
  title: 'Make it C2',
  make: (dice) => joinQuestion(dice, 3, 'C2', 'Both segments are cubics, and each takes one unit of $t$.'),
};

export const HANDLE: QuestionMaker = {
  name: 'handle',
  title: 'Find the handle',
  make(dice) {
    const points = arch(dice, 4);
    const velocity = scale(subtract(points[2], points[0]), 1 / 2);
    const through = points.map((point) => controlPoint(point));
    const chain = chainOf({ kind: 'catmull-rom', points: through, closed: false, alpha: 0, tension: 0 });
    return byValue({
      text: `A uniform Catmull–Rom spline passes through ${pointList(points)}. Write its span from $P_1$ to $P_2$ as a cubic Bézier segment, and find the handle next to $P_1$.`,
      answer: typed(...add(points[1], scale(velocity, 1 / 3))),
      hint: 'The velocity at $P_1$ is $\\tfrac12(P_2 - P_0)$, and a cubic starts with three times its first leg.',
      solution: `The velocity at $P_1$ is $${exactly(...velocity)}$, and a third of it is added to $P_1$.`,
      slips: [
        [add(points[1], velocity), 'The handle is a third of the velocity away.'],
        [add(points[1], scale(velocity, 2 / 3)), 'The velocity is half of P₂ − P₀.'],
        [velocity, 'That is the velocity, and not the handle.'],
      ],
      picture: givenCurve(points, chain),
    });
  },
};

export const AT_KNOT: QuestionMaker = {
  name: 'at-knot',
  title: 'The point at a knot',
  make(dice) {
    const [points, knot] = [arch(dice, 5), dice.whole(3, 5)];
    const [a, b, c] = points.slice(knot - 3);
    const knots = Array.from({ length: 9 }, (_, i) => i);
    const chain = chainOf({
      kind: 'spline',
      points: points.map((point) => controlPoint(point)),
      knots,
      degree: 3,
    });
    return byValue({
      text: `A cubic B-spline has the knots $0, 1, \\ldots, 8$ and the control points ${pointList(points)}. Find its point at the knot ${knot}.`,
      answer: typed(...lerp(b, lerp(a, c, 1 / 2), 1 / 3)),
      hint: 'The function of $P_i$ lives from knot $i$ to knot $i + 4$. At the three knots between, it is $\\tfrac16, \\tfrac46, \\tfrac16$.',
      solution: `It is $\\tfrac16(P_${knot - 3} + 4P_${knot - 2} + P_${knot - 1})$.`,
      slips: [[b, 'That is a control point, which the curve only comes near.']],
      picture: givenCurve(points, chain),
    });
  },
};
