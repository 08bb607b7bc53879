// Questions on one Bézier curve.
import { deCasteljau, pointAt } from '../../../../../shared/curve/de-casteljau';
import { derivativesAt, hodograph } from '../../../../../shared/curve/derivatives';
import { lerp, scale, type Vec } from '../../../../../shared/curve/vector';
import { bezierProfile } from '../../../../../shared/document/kinds/chain/profile';
import { givenCurve } from '../curve-pictures';
import { arch, byHand, byValue, exactly, pointList, typed, type QuestionMaker } from './kit';

const OFF_CENTRE = [1 / 4, 3 / 4, 1 / 3, 2 / 3];

const levelsText = (points: readonly Vec[], t: number): string =>
  deCasteljau(points, t)
    .slice(1, -1)
    .map((level, i) => `Level ${i + 1} is ${pointList(level)}.`)
    .join(' ');

export const SLIDING_POINT: QuestionMaker = {
  name: 'sliding-point',
  title: 'Place the point',
  make: (dice) =>
    byHand('Picture the sliding points, or work them out.', bezierProfile(arch(dice, 3)), {
      kind: 'point',
      t: dice.oneOf([0.25, 0.5, 0.75]),
    }),
};

export const MATCH: QuestionMaker = {
  name: 'match',
  title: 'Match this curve',
  make({ whole, oneOf }) {
    const points = [
      [0, 0],
      [whole(0, 4), whole(4, 9)],
      [whole(6, 10), oneOf([-1, 1]) * whole(3, 6)],
      [10, 0],
    ];
    return byHand('Both are cubics, with the same ends.', bezierProfile(points), { kind: 'match' });
  },
};

export const PLACE_POINT: QuestionMaker = {
  name: 'place-point',
  title: 'Construct the point',
  make: (dice) =>
    byHand('Carry out the three levels by eye.', bezierProfile(arch(dice, 4)), {
      kind: 'point',
      t: dice.oneOf([0.2, 0.25, 0.4, 0.6, 0.75, 0.8]),
    }),
};

export const WORK_POINT: QuestionMaker = {
  name: 'work-point',
  title: 'Work out the point',
  make(dice) {
    const [points, t] = [arch(dice, 3), dice.oneOf(OFF_CENTRE)];
    return byValue({
      text: `A quadratic has the control points ${pointList(points)}. Find its point for $t = ${exactly(t)}$.`,
      answer: typed(...pointAt({ points }, t)),
      hint: 'Each new point is $(1 - t)A + tB$, for neighbours $A$ and $B$ on the level before.',
      solution: levelsText(points, t),
      slips: [[pointAt({ points }, 1 - t), 'That is the point for 1 − t. The later point has the weight t.']],
      picture: givenCurve(points),
    });
  },
};

export const PULL: QuestionMaker = {
  name: 'pull',
  title: 'Find the share',
  make(dice) {
    const [degree, t] = [dice.whole(3, 4), dice.oneOf(OFF_CENTRE)];
    const i = dice.whole(1, degree - 1);
    const binomial = degree === 4 && i === 2 ? 6 : degree;
    const powers = (u: number): number => u ** i * (1 - u) ** (degree - i);
    return byValue({
      text: `On a curve of degree ${degree}, what is the share of $P_${i}$ in the point for $t = ${exactly(t)}$?`,
      answer: typed(binomial * powers(t)),
      hint: 'It is the Bernstein polynomial $\\binom{n}{i} t^i (1 - t)^{n - i}$.',
      solution: `It is $${binomial} \\cdot (${exactly(t)})^${i} \\cdot (${exactly(1 - t)})^${degree - i}$.`,
      slips: [
        [[powers(t)], 'The binomial coefficient is missing.'],
        [[binomial * powers(1 - t)], 'The powers of t and 1 − t have changed places.'],
      ],
      picture: givenCurve(arch(dice, degree + 1)),
    });
  },
};

export const VELOCITY: QuestionMaker = {
  name: 'velocity',
  title: 'Find the velocity',
  make(dice) {
    const [points, t] = [arch(dice, 4), dice.oneOf([1 / 2, 1 / 3, 2 / 3])];
    const { velocity } = derivativesAt({ points }, t);
    const derived = hodograph({ points }).points;
    return byValue({
      text: `A cubic has the control points ${pointList(points)}. Find $C'(${exactly(t)})$.`,
      answer: typed(...velocity),
      hint: 'The derivative is a quadratic, with the control points $3(P_{i+1} - P_i)$.',
      solution: `The derivative has the control points ${pointList(derived)}. ${levelsText(derived, t)}`,
      slips: [
        [scale(velocity, 1 / 3), 'The factor 3, the degree, is missing.'],
        [pointAt({ points }, t), 'That is the point, and not its velocity.'],
      ],
      picture: givenCurve(points),
      isDirection: true,
    });
  },
};

export const END_CURVATURE: QuestionMaker = {
  name: 'end-curvature',
  title: 'Find the curvature',
  make({ whole }) {
    const [leg, rise] = [whole(2, 5), whole(2, 6)];
    const points = [
      [0, 0],
      [leg, 0],
      [leg + whole(1, 3), rise],
      [leg + whole(5, 7), rise + whole(0, 2)],
    ];
    const { velocity, acceleration } = derivativesAt({ points }, 0);
    const curvature = (2 * rise) / (3 * leg ** 2);
    return byValue({
      text: `A cubic has the control points ${pointList(points)}. Find its curvature at $t = 0$.`,
      answer: typed(curvature),
      hint: "Find $C'(0)$ and $C''(0)$. Then $\\kappa = (x'y'' - y'x'') / |C'|^3$.",
      solution: `$C'(0) = ${exactly(...velocity)}$ and $C''(0) = ${exactly(...acceleration)}$.`,
      slips: [
        [[1 / curvature], 'That is the radius of the osculating circle.'],
        [[curvature * velocity[0]], 'The speed is cubed, and not squared.'],
      ],
      picture: givenCurve(points),
    });
  },
};

export const HALF: QuestionMaker = {
  name: 'half',
  title: 'A point of one half',
  make(dice) {
    const [points, isLeft] = [arch(dice, 4), dice.oneOf([true, false])];
    const [, first, second] = deCasteljau(points, 1 / 2);
    const [wanted, other] = isLeft ? second : second.toReversed();
    return byValue({
      text: `The cubic on ${pointList(points)} is split at $t = \\tfrac12$. Find the ${isLeft ? 'third control point of the first' : 'second control point of the second'} half.`,
      answer: typed(...wanted),
      hint: `That half has the ${isLeft ? 'first' : 'last'} point of each level of De Casteljau’s algorithm.`,
      solution: levelsText(points, 1 / 2),
      slips: [
        [other, 'That point belongs to the other half.'],
        [first[isLeft ? 0 : 2], 'That is its neighbour, from the level before.'],
      ],
      picture: givenCurve(points),
    });
  },
};

export const RAISED: QuestionMaker = {
  name: 'raised',
  title: 'One degree up',
  make(dice) {
    const degree = dice.whole(2, 3);
    const [points, i] = [arch(dice, degree + 1), dice.oneOf([1, degree])];
    const part = i / (degree + 1);
    return byValue({
      text: `The curve on ${pointList(points)} is raised to degree ${degree + 1}. Find $Q_${i}$, where $Q_0$ is its first new control point.`,
      answer: typed(...lerp(points[i], points[i - 1], part)),
      hint: '$Q_i = \\tfrac{i}{n + 1} P_{i-1} + (1 - \\tfrac{i}{n + 1}) P_i$, where $n$ is the old degree.',
      solution: `$Q_${i} = ${exactly(part)} P_${i - 1} + ${exactly(1 - part)} P_${i}$.`,
      slips: [[lerp(points[i - 1], points[i], part), 'The two weights have changed places.']],
      picture: givenCurve(points),
    });
  },
};

export const WEIGHTED: QuestionMaker = {
  name: 'weighted',
  title: 'A weighted point',
  make(dice) {
    const [points, weight] = [arch(dice, 3), dice.oneOf([1 / 2, 1 / 3, 2, 3, 4])];
    const curve = { points, weights: [1, weight, 1] };
    const [point, total] = [pointAt(curve, 1 / 2), (1 + weight) / 2];
    return byValue({
      text: `A quadratic has the control points ${pointList(points)}, with the weights $1, ${exactly(weight)}, 1$. Find its point for $t = \\tfrac12$.`,
      answer: typed(...point),
      hint: 'Multiply each Bernstein polynomial by its weight, and divide by the sum of those products.',
      solution: `The products are $\\tfrac14, ${exactly(weight / 2)}, \\tfrac14$, and their sum is $${exactly(total)}$.`,
      slips: [
        [scale(point, total), 'It has not been divided by the sum of the weighted polynomials.'],
        [pointAt({ points }, 1 / 2), 'That is the point without the weights.'],
      ],
      picture: givenCurve(points, [curve]),
    });
  },
};
