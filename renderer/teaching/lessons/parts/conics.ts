import { bernsteinValues } from '../../../../shared/curve/bernstein';
import { circleOf } from '../../../../shared/curve/circle';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import { isStraight } from '../../../../shared/curve/flatness';
import type { Bezier } from '../../../../shared/curve/types';
import {
  add,
  distance,
  dot,
  lerp,
  scale,
  subtract,
  weightedSum,
  type Vec,
} from '../../../../shared/curve/vector';
import { chainProfile } from '../../../../shared/document/kinds/chain/profile';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { arithmetic } from '../kit/arithmetic';
import { colourOf, curveLine, movingPoint, sampled } from '../kit/drawing';
import { essential } from '../kit/needs';
import { basisPlot, boardOf } from '../kit/plots';
import { aligned, subscript, texNumber, texPoint } from '../kit/tex';
import type { Requirement, SlideContext, Slide } from '../types';

export const THREE_POINTS = essential({
  wording: 'one bent segment with three control points',
  holds: ({ chain }) =>
    chain.length === 1 &&
    chain[0].points.length === 3 &&
    !isStraight(chain[0]) &&
    distance(chain[0].points[0], chain[0].points[2]) > 0,
});

const hasEqualLegs = ([start, apex, end]: readonly Vec[]): boolean =>
  Math.abs(distance(start, apex) / distance(apex, end) - 1) < 1e-9;

export const EQUAL_LEGS: Requirement = {
  wording: 'three control points with equally long legs',
  holds: ({ chain }) => hasEqualLegs(chain[0].points),
};

/** The cosine of the angle between a leg and the chord, which is the weight that makes a circle of equal legs. */
const circleWeight = ([start, apex, end]: readonly Vec[]): number =>
  distance(start, end) / (distance(start, apex) + distance(apex, end));

/** Slides the apex along the chord until the legs are equal. */
function isosceles([start, apex, end]: readonly Vec[]): Vec[] {
  const [dx, dy] = subtract(end, start);
  const height = dot(subtract(apex, start), [dy, -dx]) / (dx * dx + dy * dy);
  return [start, add(lerp(start, end, 0.5), scale([dy, -dx], height)), end];
}

function conicName(conic: Bezier): string {
  const weight = conic.weights?.[1] ?? 1;
  return weight > 1 ? 'hyperbola' : weight === 1 ? 'parabola' : circleOf(conic) ? 'circle' : 'ellipse';
}

/** The same points with the weight negated give the rest of an ellipse. */
const restOfEllipse = (points: readonly Vec[], weight: number): Vec[] =>
  sampled(160, (t) => {
    const factors = bernsteinValues(2, t).map((value, i) => (i === 1 ? -weight * value : value));
    return scale(weightedSum(points, factors), 1 / (factors[0] + factors[1] + factors[2]));
  });

function circleParts(conic: Bezier, colour: string): Mark[] {
  const circle = circleOf(conic);
  if (!circle) return [];
  const [start, , end] = conic.points;
  return [
    line([start, circle.centre, end], colour, 1.2, 'dashed'),
    dots([circle.centre], colour, 7),
    label(circle.centre, 'centre', colour),
  ];
}

function asCosine(weight: number): string {
  const degrees = (Math.acos(weight) * 180) / Math.PI;
  const { factor, result } = arithmetic((shown) => Math.cos((shown(degrees) * Math.PI) / 180), 4);
  return `\\cos ${factor(degrees)}^\\circ = ${result}`;
}

export function conicSlide(now: SlideContext, weight = now.value('weight')): Slide {
  const { palette, t, size } = now;
  const { points } = now.segment;
  const withWeight = (w: number): Bezier => ({ points, weights: [1, w, 1] });
  const conic = withWeight(weight);
  const name = conicName(conic);
  const colour = palette.series[1];
  const rest = weight < 1 ? restOfEllipse(points, weight) : [];
  const moving = movingPoint(now, [conic]);
  return {
    ...moving,
    marks: [
      line([...points, points[0]], palette.muted, 1.2),
      ...(name === 'parabola' ? [] : [curveLine([withWeight(1)], palette.axis, 1)]),
      line(rest, colour, 2, 'dashed'),
      ...circleParts(conic, colour),
      curveLine([conic], colour, 4),
    ],
    overPoints: [
      ...points.flatMap((control, i) => [
        dots([control], colourOf(palette, i), 16, 'ring'),
        label(control, `P${subscript(i)}`, colourOf(palette, i)),
      ]),
      // Beside the corner there is room, where the arc has none between its legs and its chord.
      label(points[1], `w = ${weight.toFixed(2)}: ${name}`, colour),
      ...(moving.overPoints ?? []),
    ],
    drawsCurve: true,
    keepInSight: rest.filter((point) => distance(point, points[0]) < 4 * size),
    formulas: [
      'C(t) = \\frac{B_0^2 P_0 + w\\,B_1^2 P_1 + B_2^2 P_2}{B_0^2 + w\\,B_1^2 + B_2^2}',
      aligned(
        `w &= ${name === 'circle' ? asCosine(weight) : texNumber(weight, 4)}\\text{: ${name}}`,
        `C(${texNumber(t)}) &= ${texPoint(pointAt(conic, t))}`,
      ),
    ],
    board: boardOf(
      basisPlot({
        title: 'The rational basis functions, against t',
        nameOf: (i) => `R${subscript(i)}`,
        valuesAt: (at) => bernsteinValues(2, at, conic.weights),
        at: t,
        palette,
      }),
    ),
    actions:
      now.segment.weights?.[1] === weight || (weight === 1 && !now.segment.weights)
        ? []
        : [
            {
              label: 'Give the curve this weight',
              change: () => ({ profile: chainProfile([conic], false) }),
            },
          ],
  };
}

export function circleSlide(now: SlideContext): Slide {
  const { points } = now.segment;
  const slide = conicSlide(now, circleWeight(points));
  if (hasEqualLegs(points)) return slide;
  const even = isosceles(points);
  return {
    ...slide,
    note: 'These legs differ, so no weight gives a circle.',
    actions: [
      {
        label: 'Make the legs equal',
        change: () => ({
          profile: chainProfile([{ points: even, weights: [1, circleWeight(even), 1] }], false),
        }),
      },
    ],
  };
}
