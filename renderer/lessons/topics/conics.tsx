import { bernsteinValues } from '../../../shared/curve/bernstein';
import { circleOf } from '../../../shared/curve/circle';
import { pointAt } from '../../../shared/curve/de-casteljau';
import { distanceToChord, isStraight } from '../../../shared/curve/flatness';
import type { Bezier } from '../../../shared/curve/types';
import { add, distance, lerp, scale, subtract, type Vec } from '../../../shared/curve/vector';
import { chainProfile } from '../../../shared/document/chain-profile';
import { dots, label, line } from '../../../shared/figure/marks';
import { curveLine, pointMarker, smoothSurface } from '../drawing';
import { borrow } from '../loan';
import { BasisPlot, colourOf } from '../plots';
import { aligned, subscript, texNumber, texPoint } from '../tex';
import type { LessonView, Situation } from '../types';

/** The segment's ends, and between them its control point furthest from the chord; or a square corner if it has none. */
function triangleOf({ segment, profile, size }: Situation): Vec[] {
  const source =
    isStraight(segment) && profile.points.length > 2
      ? profile.points.map(({ x, y }) => [x, y])
      : segment.points;
  const start = source[0];
  const end = source.findLast((point) => distance(point, start) > 0) ?? add(start, [0, size]);
  const apex = source.reduce((best, point) =>
    distanceToChord(point, start, end) > distanceToChord(best, start, end) ? point : best,
  );
  const [dx, dy] = subtract(end, start);
  return [
    start,
    distanceToChord(apex, start, end) > 1e-6 * size ? apex : add(lerp(start, end, 0.5), [dy / 2, -dx / 2]),
    end,
  ];
}

/** Slides the apex along the chord until the legs are equal. */
function isosceles([start, apex, end]: Vec[]): Vec[] {
  const [dx, dy] = subtract(end, start);
  const height = ((apex[0] - start[0]) * dy - (apex[1] - start[1]) * dx) / (dx * dx + dy * dy);
  return [start, add(lerp(start, end, 0.5), scale([dy, -dx], height)), end];
}

function conicName(conic: Bezier): string {
  const weight = conic.weights?.[1] ?? 1;
  if (isStraight(conic)) return 'line';
  return weight > 1 ? 'hyperbola' : weight === 1 ? 'parabola' : circleOf(conic) ? 'circle' : 'ellipse';
}

/** The same points with the weight negated give the rest of an ellipse. */
function restOfEllipse(points: readonly Vec[], weight: number): Vec[] {
  return Array.from({ length: 161 }, (_, k) => {
    const shares = bernsteinValues(2, k / 160).map((share, i) => (i === 1 ? -weight * share : share));
    const total = shares[0] + shares[1] + shares[2];
    return points.reduce((sum, point, i) => add(sum, scale(point, shares[i] / total)), [0, 0]);
  });
}

export function conicView(now: Situation, asCircle: boolean): LessonView {
  const { palette, localT } = now;
  const points = asCircle ? isosceles(triangleOf(now)) : triangleOf(now);
  const weight = asCircle
    ? distance(points[0], points[2]) / (2 * distance(points[0], points[1]))
    : now.value('weight');
  const withWeight = (w: number): Bezier => ({ points, weights: [1, w, 1] });
  const conic = withWeight(weight);
  const name = conicName(conic);
  const point = pointAt(conic, localT);
  const colour = palette.series[1];
  return {
    marks: [
      line([...points, points[0]], palette.muted, 1.2),
      ...[0.15, 0.5, 1, 2, 6].map((other) => curveLine([withWeight(other)], palette.faint, 1)),
      line(weight < 1 ? restOfEllipse(points, weight) : [], colour, 1.5, 'dashed'),
      curveLine([conic], colour, 3.5),
      label(pointAt(conic, localT > 0.5 ? 0.25 : 0.75), name, colour),
    ],
    overPoints: [
      ...points.flatMap((control, i) => [
        dots([control], colourOf(palette, i), 16, 'ring'),
        label(control, i === 1 ? `P₁, w = ${weight.toFixed(2)}` : `P${subscript(i)}`, colourOf(palette, i)),
      ]),
      ...pointMarker(point, palette),
    ],
    drawsCurve: true,
    formulas: [
      'C(t) = \\frac{B_0 P_0 + w\\,B_1 P_1 + B_2 P_2}{B_0 + w\\,B_1 + B_2}',
      aligned(
        `w &= ${asCircle ? `\\cos ${texNumber((Math.acos(Math.min(weight, 1)) * 180) / Math.PI)}^\\circ = ` : ''}${texNumber(weight, 4)}\\text{: ${name}}`,
        `C(${texNumber(localT)}) &= ${texPoint(point)}`,
      ),
    ],
    board: (
      <BasisPlot
        letter="R"
        label="The weighted shares"
        valuesAt={(t) => bernsteinValues(2, t, conic.weights)}
        at={localT}
        palette={palette}
        height={130}
      />
    ),
    surface: { shape: smoothSurface([conic]), ringAt: localT },
    actions: [{ label: 'Edit this conic', run: () => borrow(chainProfile([conic], false)) }],
  };
}
