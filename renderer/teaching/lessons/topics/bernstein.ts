import { bernsteinValues } from '../../../../shared/curve/bernstein';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import { convexHull } from '../../../../shared/curve/hull';
import { dots, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import type { Palette } from '../../../kit/palette';
import { sharesOfOne } from '../kit/arithmetic';
import { colourOf, curveLine, movingPoint } from '../kit/drawing';
import { bezierExample } from '../kit/examples';
import { bentSegment, degreeOf, EARLY, UNWEIGHTED } from '../kit/needs';
import { basisPlot, boardOf, withinSegment } from '../kit/plots';
import { aligned, coloured, subscript, texNumber, texPoint } from '../kit/tex';
import type { Lesson, SlideContext, Slide, Step } from '../types';

const WRITTEN_TERMS = 5;

/** The largest values in order, and the rest as one term. */
function sumOf(values: readonly number[], palette: Palette): string {
  const written = [...values.keys()]
    .sort((a, b) => values[b] - values[a])
    .slice(0, values.length > WRITTEN_TERMS ? WRITTEN_TERMS - 1 : undefined)
    .sort((a, b) => a - b);
  const rest = values.reduce((sum, value, i) => (written.includes(i) ? sum : sum + value), 0);
  const parts = [...written.map((i) => values[i]), rest];
  const thousandths = parts.reduce((sum, part) => sum + Math.round(1000 * part), 0);
  const shares = sharesOfOne(parts, thousandths === 1000 ? 3 : 4);
  const terms = written.map((i, k) => coloured(colourOf(palette, i), shares[k]));
  if (written.length < values.length) terms.push(`\\underset{\\text{others}}{${shares[written.length]}}`);
  return `${terms.join(' + ')} = 1`;
}

function blend(now: SlideContext): Slide {
  const { chain, segment, localT, palette, shows } = now;
  const { points, weights } = segment;
  const degree = degreeOf(segment);
  const letter = weights ? 'R' : 'B';
  const values = bernsteinValues(degree, localT, weights);
  const point = pointAt(segment, localT);
  const hull = convexHull(points);
  const marks: Mark[] = [
    ...(shows('hull')
      ? [fill(hull, palette.accent, 0.14), line([...hull, hull[0]], palette.accent, 1.5)]
      : []),
    ...points.flatMap((control, i) =>
      shows('pulls') && values[i] > 0.005
        ? [line([point, control], colourOf(palette, i), 0.5 + 9 * values[i])]
        : [],
    ),
    curveLine(chain, palette.strip, 1.5),
    curveLine([segment], palette.strip),
  ];
  const named = [...points.keys()].sort((a, b) => values[b] - values[a]).slice(0, 30);
  const moving = movingPoint(now);
  return {
    ...moving,
    marks,
    drawsCurve: true,
    overPoints: [
      ...points.map((control, i) => dots([control], colourOf(palette, i), degree > 30 ? 7 : 12)),
      ...(moving.overPoints ?? []),
      ...named.map((i) =>
        label(
          points[i],
          `P${subscript(i)}${shows('pulls') ? ` ${values[i].toFixed(2)}` : ''}`,
          colourOf(palette, i),
        ),
      ),
    ],
    formulas: [
      aligned(
        `B_i^{${degree}}(t) &= \\tbinom{${degree}}{i}\\, t^i (1-t)^{${degree}-i}`,
        ...(weights ? [`R_i(t) &= w_i B_i^{${degree}} \\big/ \\textstyle\\sum_j w_j B_j^{${degree}}`] : []),
        `C(${texNumber(localT)}) &= \\textstyle\\sum_i ${weights ? 'R_i' : `B_i^{${degree}}`} P_i = ${texPoint(point)}`,
      ),
      sumOf(values, palette),
    ],
    summary: {
      kind: 'parts',
      parts: values.map((size, i) => ({ name: letter + subscript(i), size, colour: colourOf(palette, i) })),
    },
    board: boardOf(
      basisPlot({
        title: weights
          ? 'The rational basis functions, against t'
          : `The Bernstein basis of degree ${degree}, against t`,
        nameOf: (i) => letter + subscript(i),
        valuesAt: (t) => bernsteinValues(degree, t, weights),
        at: localT,
        palette,
        toT: withinSegment(now),
      }),
    ),
  };
}

const COMMON = { needs: [bentSegment(2, 12), UNWEIGHTED], t: EARLY, slide: blend };
const BLEND = 'A point of the curve is a blend of its segment’s control points.';

const STEPS: readonly Step[] = [
  {
    ...COMMON,
    title: 'A function for each point',
    text: `${BLEND} The Bernstein polynomial of the same colour and number says how much of each goes in.`,
    stage: ['profile', 'board'],
    slide: (now) => ({
      ...blend(now),
      text:
        now.segment.weights &&
        `${BLEND} With weights, how much of each goes in is a rational function R: its weighted Bernstein polynomial over the sum of them all.`,
    }),
  },
  {
    ...COMMON,
    title: 'They add up to 1',
    text: 'At every t the functions are never negative, and their sum is 1: a partition of unity. So the point is a centre of mass, and moving all the control points moves the curve alike.',
    stage: ['profile', 'board'],
    options: { pulls: true },
  },
  {
    ...COMMON,
    title: 'The convex hull',
    text: 'A centre of mass cannot lie outside the masses. A segment therefore stays within its convex hull: a rubber band stretched round its control points.',
    options: { hull: true },
    tryThis: 'Drag a middle point to the inside of the hull. Can you make the curve leave it?',
    slide: (now) => ({ ...blend(now), summary: undefined, board: undefined }),
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'pulls', label: 'Pulls', isAlwaysOffered: true },
    { name: 'hull', label: 'Convex hull', isAlwaysOffered: true },
  ],
  tryThis:
    'Drag a middle point far away. The plot stays as it is: the functions do not depend on where the points are.',
  example: bezierExample('12,0 80,5 70,55 5,65 45,100'),
};
