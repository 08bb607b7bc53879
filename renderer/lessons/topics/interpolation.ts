import { boxOf } from '../../../shared/curve/box';
import { catmullRomToChain } from '../../../shared/curve/catmull-rom';
import { locate } from '../../../shared/curve/chain';
import { selfCrossings } from '../../../shared/curve/crossings';
import { pointAt } from '../../../shared/curve/de-casteljau';
import { evenParameters } from '../../../shared/curve/fit-segment';
import { distanceToChord } from '../../../shared/curve/flatness';
import { lagrangePoint, lagrangeValues } from '../../../shared/curve/lagrange';
import type { Chain } from '../../../shared/curve/types';
import { add, distance, lerp, norm, weightedSum, type Vec } from '../../../shared/curve/vector';
import { isClosed, positionOf } from '../../../shared/document/profile';
import { dots, label, line, type Mark } from '../../../shared/figure/marks';
import {
  arrow,
  colourOf,
  curveLine,
  movingPoint,
  placesOn,
  pointMarker,
  polygonOf,
  sampled,
  sliderOn,
} from '../kit/drawing';
import { bezierExample, pointsExample } from '../kit/examples';
import { degreeOf, EARLY, essential, fewSegments, showpiece } from '../kit/needs';
import { basisPlot, boardOf, withinSegment } from '../kit/plots';
import { aligned, coloured, denoised, subscript, texMm, texNumber, texPoint } from '../kit/tex';
import { sizeOfCurve } from '../page';
import { basisOf, CUBIC_FORMS, hermiteVectors, type FormName } from '../parts/cubic-forms';
import type { Curve, Lesson, Need, Situation, Slide, Step } from '../types';

const pointsOf = ({ profile }: Curve): Vec[] => profile.points.map(positionOf);

const splineThrough = (curve: Curve, alpha: number, tension = 0): Chain =>
  catmullRomToChain({ points: pointsOf(curve), closed: false, alpha, tension });

const polynomialPath = (points: readonly Vec[]): Vec[] =>
  sampled(30 * (points.length - 1), (t) => lagrangePoint(points, evenParameters(points.length), t));

/** How far the one polynomial gets from the leg between the two points that it is travelling between. */
function largestSwing(points: readonly Vec[]): { at: Vec; swing: number } {
  const swings = polynomialPath(points).map((at, k) => {
    const leg = Math.min(Math.floor(k / 30), points.length - 2);
    return { at, swing: distanceToChord(at, points[leg], points[leg + 1]) };
  });
  return swings.reduce((most, each) => (each.swing > most.swing ? each : most));
}

const pointLabels = (
  points: readonly Vec[],
  indices: readonly number[],
  colour: (i: number) => string,
): Mark[] => indices.map((i) => label(points[i], `P${subscript(i)}`, colour(i)));

function lagrangeSlide(now: Situation, showsSwing: boolean): Slide {
  const { t, palette, size } = now;
  const points = pointsOf(now);
  const n = points.length - 1;
  const nodes = evenParameters(n + 1);
  const path = polynomialPath(points);
  const point = lagrangePoint(points, nodes, t);
  const { at, swing } = largestSwing(points);
  const named = showsSwing ? [n >> 1] : [...points.keys()];
  const warning = palette.series[1];
  const swingMarks = [
    curveLine(splineThrough(now, 0), palette.axis, 1.5),
    label(at, 'largest swing', warning),
    dots([at], warning, 12, 'ring'),
  ];
  return {
    marks: [line(path, palette.strip, 3), ...(showsSwing ? swingMarks : [])],
    overPoints: [
      ...named.map((i) => dots([points[i]], colourOf(palette, i), 12)),
      ...pointMarker(point, palette),
      ...pointLabels(points, named, (i) => colourOf(palette, i)),
    ],
    drawsCurve: true,
    keepInSight: path.filter((place) => distance(place, points[0]) < 3 * size),
    handles: [
      sliderOn(
        path.slice(1).map((end, k) => ({ points: [path[k], end] })),
        point,
      ),
    ],
    parameter: '',
    formulas: [
      aligned(
        `L_i(t) &= \\prod_{j \\ne i} \\frac{t - t_j}{t_i - t_j}, \\quad t_i = \\frac{i}{${n}}`,
        `C(${texNumber(t)}) &= \\textstyle\\sum_i L_i P_i = ${texPoint(point)}`,
      ),
      ...(showsSwing
        ? [`\\text{degree } ${n}, \\quad \\text{largest swing} = ${texMm(denoised(swing, size))}`]
        : []),
    ],
    board: boardOf(
      basisPlot({
        title: `Lagrange’s polynomials of degree ${n}, against t`,
        nameOf: (i) => `L${subscript(i)}`,
        valuesAt: (place) => lagrangeValues(nodes, place),
        at: t,
        palette,
        emphasised: showsSwing ? named : undefined,
      }),
    ),
  };
}

/** The two ends of a cubic with its velocities there, coloured as the four Hermite functions. */
function hermiteMarks(
  [start, leaving, arriving, end]: readonly Vec[],
  names: readonly string[],
  { palette }: Situation,
): Mark[] {
  return [
    ...arrow(start, leaving, colourOf(palette, 1), names[1]),
    ...arrow(end, arriving, colourOf(palette, 2), names[2]),
    ...[start, end].flatMap((point, k) => [
      dots([point], colourOf(palette, 3 * k), 12),
      label(point, names[3 * k], colourOf(palette, 3 * k)),
    ]),
  ];
}

function hermiteSlide(now: Situation): Slide {
  const { chain, segment, localT, palette } = now;
  const vectors = hermiteVectors(segment);
  const marks = hermiteMarks(vectors, ['P₀', 'm₀', 'm₁', 'P₁'], now);
  const values = basisOf(CUBIC_FORMS.Hermite, localT);
  const term = (i: number, vector: string): string => coloured(colourOf(palette, i), `H_${i}\\,${vector}`);
  const polynomial = (i: number, tex: string): string =>
    `${coloured(colourOf(palette, i), `H_${i}`)} &= ${tex}`;
  const moving = movingPoint(now);
  return {
    ...moving,
    marks: [curveLine(chain, palette.strip, 1.5), curveLine([segment], palette.strip)],
    overPoints: [...marks, ...(moving.overPoints ?? [])],
    drawsCurve: true,
    keepInSight: placesOn(marks),
    formulas: [
      aligned(
        `C(${texNumber(localT)}) &= ${['P_0', 'm_0', 'm_1', 'P_1'].map((vector, i) => term(i, vector)).join(' + ')}`,
        `&= ${texPoint(weightedSum(vectors, values))}`,
      ),
      aligned(
        `${polynomial(0, '2t^3 - 3t^2 + 1')} & ${polynomial(2, 't^3 - t^2')}`,
        `${polynomial(1, 't^3 - 2t^2 + t')} & ${polynomial(3, '3t^2 - 2t^3')}`,
      ),
    ],
    board: boardOf(
      basisPlot({
        title: 'The cubic Hermite polynomials, against t',
        nameOf: (i) => `H${subscript(i)}`,
        valuesAt: (t) => basisOf(CUBIC_FORMS.Hermite, t),
        at: localT,
        palette,
        toT: withinSegment(now),
      }),
    ),
  };
}

/** The inner point that is nearest to t. */
const innerPoint = ({ t, profile: { points } }: Situation): number =>
  Math.min(Math.max(Math.round(t * (points.length - 1)), 1), points.length - 2);

/** A slide that draws a spline of its own through the points. */
function onThrough(now: Situation, chain: Chain, over: readonly Mark[]): Omit<Slide, 'marks' | 'formulas'> {
  const moving = movingPoint(now, chain);
  return { ...moving, overPoints: [...(moving.overPoints ?? []), ...over], drawsCurve: true };
}

function catmullRomSlide(now: Situation): Slide {
  const { palette } = now;
  const tension = now.value('tension');
  const [points, chain, i] = [pointsOf(now), splineThrough(now, 0, tension), innerPoint(now)];
  const [colour, chord] = [palette.series[0], palette.series[1]];
  const velocities = chain.map((segment) => hermiteVectors(segment)[1]);
  return {
    ...onThrough(
      now,
      chain,
      pointLabels(points, [i - 1, i, i + 1], () => palette.ink),
    ),
    marks: [
      line([points[i - 1], points[i + 1]], chord, 2, 'dashed'),
      curveLine(chain, palette.strip),
      ...velocities.flatMap((velocity, k) =>
        k === 0
          ? []
          : arrow(points[k], velocity, colour, k === i ? `m${subscript(i)}` : '', k === i ? 3 : 1.2),
      ),
    ],
    keepInSight: velocities.map((velocity, k) => add(points[k], velocity)).slice(1),
    formulas: [
      aligned(
        `${coloured(colour, 'm_i')} &= (1 - \\tau)\\,\\frac{${coloured(chord, 'P_{i+1} - P_{i-1}')}}{2}`,
        `${coloured(colour, `m_{${i}}`)} &= ${texNumber(1 - tension)} \\cdot \\frac{${texPoint(points[i + 1])} - ${texPoint(points[i - 1])}}{2}`,
        `&= ${texPoint(velocities[i])}`,
      ),
    ],
  };
}

const loopsOf = (chain: Chain): Vec[] =>
  chain.flatMap((segment) => selfCrossings([segment]).crossings.map(({ point }) => point));

function centripetalSlide(now: Situation): Slide {
  const { palette } = now;
  const alpha = now.value('alpha');
  const [points, uniform, chain] = [pointsOf(now), splineThrough(now, 0), splineThrough(now, alpha)];
  const [colour, other] = palette.series;
  const { index } = locate(chain, now.t);
  const name = { 0: 'uniform', 0.5: 'centripetal', 1: 'chordal' }[alpha] ?? `α = ${alpha}`;
  const names = [
    label(pointAt(uniform[0], 0.75), 'uniform', other),
    label(pointAt(chain[chain.length - 1], 0.5), name, colour),
  ];
  const curves = [curveLine(uniform, other, 2.5), curveLine(chain, colour, 3.5)];
  const lengths = chain.map((_, i) => distance(points[i], points[i + 1]));
  const shortest = lengths.indexOf(Math.min(...lengths));
  const closeUp = [...uniform[shortest].points, ...chain[shortest].points];
  const chord = distance(points[index], points[index + 1]);
  return {
    ...onThrough(now, chain, names),
    marks: curves,
    board: boardOf({
      title: 'The shortest span, close up',
      bounds: boxOf(closeUp.map((point) => lerp(pointAt(chain[shortest], 0.5), point, 1.2))),
      isToScale: true,
      marks: [...curves, dots(points, palette.point, 11)],
    }),
    formulas: [
      aligned(
        't_{i+1} - t_i &= |P_{i+1} - P_i|^{\\alpha}',
        `t_{${index + 1}} - t_{${index}} &= ${texNumber(chord)}^{${texNumber(alpha)}} = ${texNumber(chord ** alpha)}`,
      ),
      `\\text{loops: } ${coloured(other, `${loopsOf(uniform).length} \\text{ with } \\alpha = 0`)}, \\quad ${coloured(colour, `${loopsOf(chain).length} \\text{ with } \\alpha = ${texNumber(alpha)}`)}`,
    ],
  };
}

/** On this slide t runs over one span in the middle, which has a neighbour on both sides. */
function matrixSlide(now: Situation): Slide {
  const { t, palette } = now;
  const name = now.choice('form') as FormName;
  const form = CUBIC_FORMS[name];
  const [points, chain] = [pointsOf(now), splineThrough(now, 0)];
  const i = (points.length >> 1) - 1;
  const vectors = {
    'Catmull–Rom': points.slice(i - 1, i + 3),
    Hermite: hermiteVectors(chain[i]),
    Bézier: chain[i].points,
  }[name];
  const marks =
    name === 'Hermite'
      ? hermiteMarks(vectors, form.names, now)
      : [
          line(vectors, palette.muted, 1.2),
          ...vectors.flatMap((vector, k) => [
            dots([vector], colourOf(palette, k), 12),
            label(vector, form.names[k], colourOf(palette, k)),
          ]),
        ];
  const point = weightedSum(vectors, basisOf(form, t));
  const matrix = (rows: readonly (readonly (string | number)[])[]): string =>
    `\\begin{bmatrix*}[r]${rows.map((row) => row.join('&')).join('\\\\')}\\end{bmatrix*}`;
  const column = form.tex.map((tex, k) => [coloured(colourOf(palette, k), tex)]);
  return {
    marks: [curveLine(chain, palette.strip, 1.5), curveLine([chain[i]], palette.strip, 4)],
    overPoints: [...marks, ...pointMarker(point, palette)],
    drawsCurve: true,
    keepInSight: placesOn(hermiteMarks(hermiteVectors(chain[i]), form.names, now)),
    handles: [sliderOn([chain[i]], point)],
    parameter: `of span i = ${i}`,
    formulas: [
      `${matrix([['t^3', 't^2', 't', 1]])}\\,${form.divisor === 1 ? '' : `\\tfrac{1}{${form.divisor}}`}${matrix(form.rows)} ${matrix(column)}`,
      `= C(${texNumber(t)}) = ${texPoint(point)}`,
    ],
    board: boardOf(
      basisPlot({
        title: `The ${name} basis, against t`,
        nameOf: (k) => form.names[k],
        valuesAt: (at) => basisOf(form, at),
        at: t,
        palette,
      }),
    ),
  };
}

function asBezierSlide(now: Situation): Slide {
  const { palette } = now;
  const [points, chain] = [pointsOf(now), splineThrough(now, 0)];
  const i = Math.min(Math.max(locate(chain, now.t).index, 1), chain.length - 2);
  const colour = palette.series[i % 2];
  const names = [1, 2].map((k) => label(chain[i].points[k], `b${subscript(k)}`, colour));
  return {
    ...onThrough(now, chain, [...names, ...pointLabels(points, [i - 1, i, i + 1, i + 2], () => palette.ink)]),
    marks: chain.flatMap((segment, k) => [
      curveLine([segment], palette.series[k % 2], 3),
      ...polygonOf(segment, palette.series[k % 2], k === i ? 9 : 6),
    ]),
    formulas: [
      aligned(
        `b_0 &= P_{${i}}, \\quad b_3 = P_{${i + 1}}`,
        `${coloured(colour, 'b_1')} &= P_{${i}} + \\tfrac16\\,(P_{${i + 1}} - P_{${i - 1}}) = ${texPoint(chain[i].points[1])}`,
        `${coloured(colour, 'b_2')} &= P_{${i + 1}} - \\tfrac16\\,(P_{${i + 2}} - P_{${i}}) = ${texPoint(chain[i].points[2])}`,
      ),
    ],
  };
}

const THROUGH_POINTS = essential({
  wording: 'an open curve through 4 to 16 points',
  holds: ({ profile }) =>
    ['catmull-rom', 'polyline'].includes(profile.kind) &&
    !isClosed(profile) &&
    profile.points.length >= 4 &&
    profile.points.length <= 16,
});
const FEW_POINTS: Need = {
  wording: 'a curve through at most 8 points',
  holds: ({ profile }) => profile.points.length <= 8,
};
const COMMON = { needs: [THROUGH_POINTS, FEW_POINTS], t: 0.5 };

/** Runge's function 1 / (1 + 25 s²), at eleven even places, as the bulge of a vase. */
const RUNGE = sampled(
  10,
  (t) => `${(18 + 36 / (1 + 25 * (2 * t - 1) ** 2)).toFixed(2)},${Math.round(100 * t)}`,
).join(' ');

const STEPS: readonly Step[] = [
  {
    ...COMMON,
    title: 'One polynomial through them all',
    text: 'A Bézier curve only passes near its inner points. To pass through n + 1 points takes degree n. Lagrange’s polynomial for a point is 1 at that point’s own t, and 0 at the t of every other.',
    stage: ['profile', 'board'],
    slide: (now) => lagrangeSlide(now, false),
  },
  {
    title: 'Why it goes wild',
    text: 'Unlike Bernstein’s, these polynomials go below 0, and with many evenly spaced points far above 1. So a bump in the middle sets the ends swinging: Runge’s phenomenon. The thin spline stays calm.',
    needs: [
      THROUGH_POINTS,
      {
        wording: 'points that set one polynomial swinging',
        holds: (curve) =>
          Math.abs(Math.log(largestSwing(pointsOf(curve)).swing / (0.45 * sizeOfCurve(curve)))) < 1,
      },
    ],
    t: 0.75,
    stage: ['profile', 'board'],
    tryThis: 'Nudge the middle point a little, and watch how far the ends move.',
    example: pointsExample(RUNGE),
    slide: (now) => lagrangeSlide(now, true),
  },
  {
    title: 'Hermite form',
    text: 'The cure is one cubic for each span. Hermite fixes a cubic by its two ends P and its velocities m there. As a Bézier curve, its handles lie a third of those velocities from the ends.',
    needs: [
      essential({
        wording: 'cubic segments without weights',
        holds: ({ chain }) => chain.every((segment) => degreeOf(segment) === 3 && !segment.weights),
      }),
      fewSegments(3),
      {
        wording: 'a cubic whose velocities fit in the pane',
        holds: (curve) =>
          hermiteVectors(showpiece(curve))
            .slice(1, 3)
            .every((velocity) => norm(velocity) < 1.2 * sizeOfCurve(curve)),
      },
    ],
    t: EARLY,
    stage: ['profile', 'board'],
    tryThis: 'Drag a red handle. Its arrow moves three times as far.',
    example: bezierExample('15,0 40,4 28,62 45,72'),
    slide: hermiteSlide,
  },
  {
    ...COMMON,
    title: 'Catmull–Rom splines',
    text: 'Catmull and Rom take each velocity from the two neighbouring points: it is parallel to the chord between them. The cubics then join C1. The tension τ shortens every velocity, and tightens the curve.',
    t: 0.45,
    options: { tension: 0 },
    tryThis: 'Raise the tension to 1. Then draw your own with the Curve Through Points tool (C).',
    slide: catmullRomSlide,
  },
  {
    title: 'Uniform or centripetal',
    text: 'Uniform spacing gives every span the same time, so on a short one the curve may overshoot, and even loop. Centripetal spacing, α = ½, gives short spans less time, and no span ever loops.',
    needs: [
      THROUGH_POINTS,
      {
        wording: 'points on which the uniform spline loops',
        holds: (curve) => loopsOf(splineThrough(curve, 0)).length > 0,
      },
    ],
    t: 0.2,
    stage: ['profile', 'board'],
    options: { alpha: 0.5 },
    tryThis: 'Slide α from 0 to 1. At 1, the chordal spline, each span’s time is its length.',
    example: pointsExample('12,0 72,48 72,52 12,100'),
    slide: centripetalSlide,
  },
  {
    ...COMMON,
    title: 'Basis matrices',
    text: 'Every cubic is a row of powers of t, times a matrix, times four vectors. Each form has its own matrix and its own vectors, and each gives the very same span.',
    t: 0.4,
    stage: ['profile', 'board'],
    options: { form: 'Catmull–Rom' },
    tryThis: 'Change the form. The matrix, the vectors and the plot all change, and the point stays put.',
    slide: matrixSlide,
  },
  {
    ...COMMON,
    title: 'Back to Bézier segments',
    text: 'Changing from one basis to another is a product of matrices. For a uniform Catmull–Rom span it comes to this: each handle is a sixth of a chord away from its point.',
    tryThis: 'Draw a curve through points, and choose Curve > Convert to Bézier Chain to get its handles.',
    slide: asBezierSlide,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'tension', label: 'Tension τ', range: () => ({ min: 0, max: 1, step: 0.05 }) },
    { name: 'alpha', label: 'Exponent α', range: () => ({ min: 0, max: 1, step: 0.05 }) },
    { name: 'form', label: 'Form', choices: Object.keys(CUBIC_FORMS) },
  ],
  tryThis: 'Drag one point. The whole curve moves, and some of it the opposite way.',
  example: pointsExample('22,0 56,16 62,48 30,68 24,92 44,106'),
};
