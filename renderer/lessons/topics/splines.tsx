import { basisFunctions, clampedKnots, splineToChain } from '../../../shared/curve/b-spline';
import { bernsteinValues } from '../../../shared/curve/bernstein';
import { pointAt } from '../../../shared/curve/de-casteljau';
import { evenParameters } from '../../../shared/curve/fit-segment';
import type { BSpline } from '../../../shared/curve/types';
import { add, scale, type Vec } from '../../../shared/curve/vector';
import { positionOf, toSpline } from '../../../shared/document/profile';
import { dots, label, line, type Mark } from '../../../shared/figure/marks';
import { curveLine, pointMarker, smoothSurface } from '../drawing';
import { BasisPlot, colourOf } from '../plots';
import { aligned, coloured, subscript, texNumber, texPoint } from '../tex';
import type { LessonView, Situation } from '../types';

/** A single Bézier curve of more points than this would teach nothing more. */
export const MOST_POINTS = 40;

/** The user's own B-spline, or one through the same control points, of a degree low enough to differ from Bézier's. */
function splineOf({ profile }: Situation): BSpline {
  if (profile.kind === 'spline' && profile.points.length <= MOST_POINTS) return toSpline(profile);
  const points = profile.points.slice(0, MOST_POINTS).map(positionOf);
  const degree = Math.max(1, Math.min(3, points.length - 2));
  return { points, degree, knots: clampedKnots(points.length, degree) };
}

const blend = (points: readonly Vec[], shares: readonly number[]): Vec =>
  points.reduce((sum, point, i) => add(sum, scale(point, shares[i])), [0, 0]);

export function splineView(now: Situation, compare: boolean): LessonView {
  const { t, palette, size, value } = now;
  const spline = splineOf(now);
  const { points, knots, degree, weights } = spline;
  const domain = [knots[degree], knots[points.length]] as const;
  const knotOf = (share: number): number => domain[0] + share * (domain[1] - domain[0]);
  const splineShares = (share: number): number[] => {
    const weighted = basisFunctions(knots, degree, knotOf(share)).map(
      (basis, i) => basis * (weights?.[i] ?? 1),
    );
    const total = weighted.reduce((sum, part) => sum + part);
    return weighted.map((part) => part / total);
  };
  const bezierShares = (share: number): number[] => bernsteinValues(points.length - 1, share, weights);

  const chosen = value('point');
  const colour = colourOf(palette, chosen);
  const push = compare ? (value('push') * size) / 100 : 0;
  const pushed = points.with(chosen, add(points[chosen], [push, 0]));
  const reached = evenParameters(161).filter((share) => splineShares(share)[chosen] > 0);
  const chain = splineToChain(spline);
  const point = blend(points, splineShares(t));
  const bezierMarks: Mark[] = [
    curveLine([{ points, weights }], palette.muted, 1.5),
    line(
      evenParameters(161).map((share) => pointAt({ points: pushed, weights }, share)),
      palette.muted,
      1.5,
      'dashed',
    ),
    label(pointAt({ points, weights }, 0.62), 'Bézier', palette.muted),
    line([points[chosen], pushed[chosen]], colour, 2, 'arrow'),
    line(
      reached.map((share) => blend(pushed, splineShares(share))),
      colour,
      2.5,
      'dashed',
    ),
  ];
  const plot = { at: t, palette, emphasised: compare ? chosen : undefined, height: compare ? 100 : 140 };
  return {
    marks: [
      curveLine(chain, palette.strip, 2.5),
      line(
        reached.map((share) => blend(points, splineShares(share))),
        colour,
        5,
      ),
      dots(
        chain.slice(1).map((segment) => segment.points[0]),
        palette.ink,
        6,
        'diamond',
      ),
      ...(compare ? [...bezierMarks, label(blend(points, splineShares(0.85)), 'B-spline', palette.ink)] : []),
    ],
    overPoints: [
      dots([points[chosen]], colour, 16, 'ring'),
      label(points[chosen], `P${subscript(chosen)}`, colour),
      ...pointMarker(point, palette),
    ],
    drawsCurve: true,
    keepInSight: compare ? [pushed[chosen]] : undefined,
    formulas: [
      compare
        ? aligned(
            `\\text{B-spline moves by } ${coloured(colour, `N_{${chosen}}`)}\\,\\Delta &= ${texNumber(splineShares(t)[chosen] * push)}`,
            `\\text{B}\\acute{\\text{e}}\\text{zier moves by } ${coloured(colour, `B_{${chosen}}`)}\\,\\Delta &= ${texNumber(bezierShares(t)[chosen] * push)}`,
          )
        : aligned(
            `C(${texNumber(knotOf(t))}) &= \\textstyle\\sum_i N_{i}\\,P_i = ${texPoint(point)}`,
            `${coloured(colour, `N_{${chosen}}`)} &> 0 \\text{ only from } ${texNumber(knots[chosen])} \\text{ to } ${texNumber(knots[chosen + degree + 1])}`,
          ),
    ],
    board: (
      <>
        <BasisPlot
          letter="N"
          label="The B-spline basis functions"
          valuesAt={splineShares}
          domain={domain}
          {...plot}
        />
        {compare && (
          <BasisPlot
            letter="B"
            label="The Bernstein polynomials of the same points"
            valuesAt={bezierShares}
            {...plot}
          />
        )}
      </>
    ),
    surface: { shape: smoothSurface(splineToChain({ ...spline, points: pushed })) },
  };
}
