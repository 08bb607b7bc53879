// The slides on a cubic for each span: Hermite's form, and Catmull and Rom's velocities for it.
import { boxOf } from '../../../../shared/curve/box';
import { locate } from '../../../../shared/curve/chain';
import { selfCrossings } from '../../../../shared/curve/crossings';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import type { Chain } from '../../../../shared/curve/types';
import { add, distance, lerp, weightedSum, type Vec } from '../../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { arithmetic } from '../kit/arithmetic';
import {
  arrow,
  colourOf,
  curveLine,
  movingPoint,
  placesOn,
  pointMarker,
  polygonOf,
  sliderOn,
} from '../kit/drawing';
import { basisPlot, boardOf, withinSegment } from '../kit/plots';
import { evenSlider } from '../kit/slider';
import { aligned, coloured, subscript, texNumber, texPoint } from '../kit/tex';
import {
  basisOf,
  bSplineVectors,
  CUBIC_FORMS,
  FORM_LABELS,
  hermiteVectors,
  type FormName,
} from './cubic-forms';
import { withHandles } from './handles';
import type { SlideContext, Slide } from '../types';

import { pointLabels, interpolatedPoints, splineThrough } from './through-points';

/** The two ends of a cubic with its velocities there, coloured as the four Hermite functions. */
function hermiteMarks(
  [start, leaving, arriving, end]: readonly Vec[],
  names: readonly string[],
  { palette }: SlideContext,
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

export function hermiteSlide(now: SlideContext): Slide {
  const { chain, segment, localT, palette } = now;
  const vectors = hermiteVectors(segment);
  const marks = hermiteMarks(vectors, ['P₀', 'm₀', 'm₁', 'P₁'], now);
  const values = basisOf(CUBIC_FORMS.hermite, localT);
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
    tryThis: withHandles(now, 'Drag a red handle. Its arrow’s tip moves three times as far.'),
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
        valuesAt: (t) => basisOf(CUBIC_FORMS.hermite, t),
        at: localT,
        palette,
        toT: withinSegment(now),
      }),
    ),
  };
}

/** The inner point that is nearest to t. */
const innerPoint = ({ t, profile: { points } }: SlideContext): number =>
  Math.min(Math.max(Math.round(t * (points.length - 1)), 1), points.length - 2);

/** A slide that draws a spline of its own through the points. */
function onThrough(
  now: SlideContext,
  chain: Chain,
  over: readonly Mark[],
): Omit<Slide, 'marks' | 'formulas'> {
  const moving = movingPoint(now, chain);
  return { ...moving, overPoints: [...(moving.overPoints ?? []), ...over], drawsCurve: true };
}

export function catmullRomSlide(now: SlideContext): Slide {
  const { palette } = now;
  const tension = now.value('tension');
  const [points, chain, i] = [interpolatedPoints(now), splineThrough(now, 0, tension), innerPoint(now)];
  const [colour, chord] = [palette.series[0], palette.series[1]];
  const velocities = chain.map((segment) => hermiteVectors(segment)[1]);
  const { factor, equals, result } = arithmetic((shown) =>
    points[i + 1].map((value, k) => (shown(1 - tension) * (shown(value) - shown(points[i - 1][k]))) / 2),
  );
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
        `${coloured(colour, `m_{${i}}`)} &= ${factor(1 - tension)} \\cdot \\frac{${factor(points[i + 1])} - ${factor(points[i - 1])}}{2}`,
        `&${equals} ${result}`,
      ),
    ],
  };
}

export const selfIntersectionsOf = (chain: Chain): Vec[] =>
  chain.flatMap((segment) => selfCrossings([segment]).crossings.map(({ point }) => point));

export function centripetalSlide(now: SlideContext): Slide {
  const { palette } = now;
  const alpha = now.value('alpha');
  const [points, uniform, chain] = [
    interpolatedPoints(now),
    splineThrough(now, 0),
    splineThrough(now, alpha),
  ];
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
  const { factor, power, equals, result } = arithmetic((shown) => shown(chord) ** shown(alpha));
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
        `t_{${index + 1}} - t_{${index}} &= ${power(chord, factor(alpha))} ${equals} ${result}`,
      ),
      `\\text{loops: } ${coloured(other, `${selfIntersectionsOf(uniform).length} \\text{ with } \\alpha = 0`)}, \\quad ${coloured(colour, `${selfIntersectionsOf(chain).length} \\text{ with } \\alpha = ${texNumber(alpha)}`)}`,
    ],
  };
}

/** On this slide t runs over one span in the middle, which has a neighbour on both sides. */
export function matrixSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const name = now.choice('form') as FormName;
  const form = CUBIC_FORMS[name];
  const [points, chain] = [interpolatedPoints(now), splineThrough(now, 0)];
  const i = (points.length >> 1) - 1;
  const vectors = {
    'catmull-rom': points.slice(i - 1, i + 3),
    hermite: hermiteVectors(chain[i]),
    bezier: chain[i].points,
    'b-spline': bSplineVectors(chain[i]),
  }[name];
  const marks =
    name === 'hermite'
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
    keepInSight: [
      ...placesOn(hermiteMarks(hermiteVectors(chain[i]), form.names, now)),
      ...bSplineVectors(chain[i]),
    ],
    handles: [sliderOn([chain[i]], point)],
    slider: { ...evenSlider('t', t), note: `in span i = ${i}` },
    formulas: [
      `${matrix([['t^3', 't^2', 't', 1]])}\\,${form.divisor === 1 ? '' : `\\tfrac{1}{${form.divisor}}`}${matrix(form.rows)} ${matrix(column)}`,
      `= C(${texNumber(t)}) = ${texPoint(point)}`,
    ],
    board: boardOf(
      basisPlot({
        title: `The ${name === 'b-spline' ? 'uniform ' : ''}${FORM_LABELS[name]} basis, against t`,
        nameOf: (k) => form.names[k],
        valuesAt: (at) => basisOf(form, at),
        at: t,
        palette,
      }),
    ),
  };
}

export function asBezierSlide(now: SlideContext): Slide {
  const { palette } = now;
  const [points, chain] = [interpolatedPoints(now), splineThrough(now, 0)];
  const i = Math.min(Math.max(locate(chain, now.t).index, 1), chain.length - 2);
  const colour = palette.series[i % 2];
  const names = [1, 2].map((k) => label(chain[i].points[k], `b${subscript(k)}`, colour));
  return {
    ...onThrough(now, chain, [...names, ...pointLabels(points, [i - 1, i, i + 1, i + 2], () => palette.ink)]),
    tryThis: `Drag P${subscript(i + 2)}. Of this span’s four points only b₂ moves: a sixth as far, the other way.`,
    marks: [
      ...[i, i + 1].map((k) => line([points[k - 1], points[k + 1]], palette.muted, 1.2, 'dashed')),
      ...chain.flatMap((segment, k) => [
        curveLine([segment], palette.series[k % 2], 3),
        ...polygonOf(segment, palette.series[k % 2], k === i ? 9 : 6),
      ]),
    ],
    formulas: [
      aligned(
        `b_0 &= P_{${i}}, \\quad b_3 = P_{${i + 1}}`,
        `${coloured(colour, 'b_1')} &= P_{${i}} + \\tfrac16\\,(P_{${i + 1}} - P_{${i - 1}}) = ${texPoint(chain[i].points[1])}`,
        `${coloured(colour, 'b_2')} &= P_{${i + 1}} - \\tfrac16\\,(P_{${i + 2}} - P_{${i}}) = ${texPoint(chain[i].points[2])}`,
      ),
    ],
  };
}
