// One polynomial through all the points, and what the other slides on interpolation have in common with it.
import { catmullRomToChain } from '../../../../shared/curve/catmull-rom';
import { evenParameters } from '../../../../shared/curve/fit-segment';
import { distanceToChord } from '../../../../shared/curve/flatness';
import { lagrangePoint, lagrangeValues } from '../../../../shared/curve/lagrange';
import type { Chain } from '../../../../shared/curve/types';
import { distance, type Vec } from '../../../../shared/curve/vector';
import { positionOf } from '../../../../shared/document/points';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { colourOf, curveLine, pointMarker, sampled, sliderOn } from '../kit/drawing';
import { basisPlot, boardOf } from '../kit/plots';
import { evenSlider } from '../kit/slider';
import { aligned, denoised, subscript, texNumber, texPoint } from '../kit/tex';
import type { LessonCurve, SlideContext, Slide } from '../types';

export const interpolatedPoints = ({ profile }: LessonCurve): Vec[] => profile.points.map(positionOf);

export const splineThrough = (curve: LessonCurve, alpha: number, tension = 0): Chain =>
  catmullRomToChain({ points: interpolatedPoints(curve), closed: false, alpha, tension });

const polynomialPath = (points: readonly Vec[]): Vec[] =>
  sampled(30 * (points.length - 1), (t) => lagrangePoint(points, evenParameters(points.length), t));

/** How far the one polynomial gets from the leg between the two points that it is travelling between. */
export function largestSwing(points: readonly Vec[]): { at: Vec; swing: number } {
  const swings = polynomialPath(points).map((at, k) => {
    const leg = Math.min(Math.floor(k / 30), points.length - 2);
    return { at, swing: distanceToChord(at, points[leg], points[leg + 1]) };
  });
  return swings.reduce((most, each) => (each.swing > most.swing ? each : most));
}

export const pointLabels = (
  points: readonly Vec[],
  indices: readonly number[],
  colour: (i: number) => string,
): Mark[] => indices.map((i) => label(points[i], `P${subscript(i)}`, colour(i)));

export function lagrangeSlide(now: SlideContext, showsSwing: boolean): Slide {
  const { t, palette, size } = now;
  const points = interpolatedPoints(now);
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
    slider: evenSlider('t', t),
    formulas: [
      aligned(
        `L_i(t) &= \\prod_{j \\ne i} \\frac{t - t_j}{t_i - t_j}, \\quad t_i = \\frac{i}{${n}}`,
        `C(${texNumber(t)}) &= \\textstyle\\sum_i L_i P_i = ${texPoint(point)}`,
      ),
      ...(showsSwing
        ? [`\\text{degree } ${n}, \\quad \\text{largest swing} = ${texNumber(denoised(swing, size))}`]
        : []),
    ],
    board: boardOf(
      basisPlot({
        title: `Lagrange’s basis of degree ${n}, against t`,
        nameOf: (i) => `L${subscript(i)}`,
        valuesAt: (place) => lagrangeValues(nodes, place),
        at: t,
        palette,
        emphasised: showsSwing ? named : undefined,
      }),
    ),
  };
}
