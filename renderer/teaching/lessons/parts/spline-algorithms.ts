// The recurrence of the basis functions, de Boor's algorithm, and the insertion of a knot.
import { chainTAt, domainOf, insertKnot, spanAt } from '../../../../shared/curve/b-spline';
import { boxOf } from '../../../../shared/curve/box';
import { locate } from '../../../../shared/curve/chain';
import { coxDeBoor, deBoor, ramps } from '../../../../shared/curve/de-boor';
import { levelsAt } from '../../../../shared/curve/de-casteljau';
import { add, weightedSum, type Vec } from '../../../../shared/curve/vector';
import { splineProfile } from '../../../../shared/document/kinds/spline';
import { InputError, orRefusal } from '../../../../shared/errors';
import { asAnswer, dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { asSentence } from '../../../../shared/words';
import { formatNumber } from '../../../kit/numbers';
import type { Palette } from '../../../kit/palette';
import { coxDeBoorCode, deBoorCode } from '../code/b-splines';
import { arithmetic } from '../kit/arithmetic';
import {
  colourOf,
  curveLine,
  levelColour,
  levelMarks,
  pointMarker,
  polygonOf,
  sampled,
} from '../kit/drawing';
import { axesMarks, boardOf, cursorLine } from '../kit/plots';
import { aligned, coloured, subscript, texNumber, texPoint } from '../kit/tex';
import type { BoardPlot, SlideContext, Slide } from '../types';
import {
  blendingPlot,
  fractionAt,
  knotParameter,
  onSpline,
  pointNames,
  shownSpline,
  withKnots,
} from './spline';

export function recurrenceSlide(now: SlideContext): Slide {
  const { palette, value } = now;
  const spline = shownSpline(now);
  const { knots } = spline;
  const [i, p] = [value('point'), value('degree')];
  const [from, to] = domainOf(knots, spline.degree);
  // The functions of degree 0 end just before the last knot.
  const inside = (u: number): number => Math.min(u, to - 1e-9 * (to - from));
  const u = inside(knotParameter(spline, now.t));
  const own = colourOf(palette, i);
  const [left, right] = [colourOf(palette, i + 5), colourOf(palette, i + 6)];
  const places = [
    ...sampled(120, (t) => knotParameter(spline, t)),
    ...knots.flatMap((knot) => [knot - 1e-9 * (to - from), knot]),
  ]
    .filter((x) => x >= from && x <= to)
    .sort((a, b) => a - b);

  function graph(index: number, degree: number, colour: string, width: number): Mark[] {
    const points = places.map((x) => [x, coxDeBoor(knots, index, degree, inside(x))]);
    const peak = points.reduce((best, point) => (point[1] > best[1] ? point : best));
    return [
      line(points, colour, width),
      dots([[u, coxDeBoor(knots, index, degree, u)]], colour, 8),
      label(peak, `N${subscript(index)},${subscript(degree)}`, colour),
    ];
  }

  const ramp = (side: number, colour: string): Mark =>
    line(
      [knots[i + side], knots[i + side + p]]
        .map((x) => Math.min(Math.max(x, from), to))
        .map((x) => [x, ramps(knots, i, p, x)[side]]),
      colour,
      1.2,
      'dashed',
    );
  const parents =
    p === 0
      ? []
      : [ramp(0, left), ramp(1, right), ...graph(i, p - 1, left, 2), ...graph(i + 1, p - 1, right, 2)];
  const bounds = { min: [from, 0], max: [to, 1] };
  const plot: BoardPlot = {
    title:
      p === 0 ? 'A function of degree 0, against u' : `Degree ${p} from two of degree ${p - 1}, against u`,
    bounds,
    marks: [
      ...axesMarks(
        bounds,
        palette,
        [...new Set(knots)].filter((x) => x >= from && x <= to),
      ),
      cursorLine(u, bounds, palette),
      ...parents,
      ...graph(i, p, own, 4),
    ],
    tAt: ([x]) => fractionAt(spline, x),
  };
  const result = `${coloured(own, `N_{${i},${p}}(${texNumber(u)})`)} =`;
  const terms =
    p === 0 ? [] : ramps(knots, i, p, u).map((ramp, side) => [ramp, coxDeBoor(knots, i + side, p - 1, u)]);
  const { factor, result: sum } = arithmetic((shown) =>
    terms.reduce((total, [ramp, lower]) => total + shown(ramp) * shown(lower), 0),
  );
  const term = (side: number, colour: string): string =>
    `${factor(terms[side][0])} \\cdot ${coloured(colour, factor(terms[side][1]))}`;
  return {
    ...onSpline(now, spline, pointNames(spline, [i], now), now.chain),
    marks: [curveLine(now.chain, palette.strip)],
    formulas:
      p === 0
        ? [
            'N_{i,0}(u) = \\begin{cases} 1 & u_i \\le u < u_{i+1} \\\\ 0 & \\text{elsewhere} \\end{cases}',
            `${result} ${coxDeBoor(knots, i, 0, u)}`,
          ]
        : [
            aligned(
              `${coloured(own, 'N_{i,p}')} = {}& \\frac{u - u_i}{u_{i+p} - u_i}\\,${coloured(left, 'N_{i,p-1}')}`,
              `{} + {}& \\frac{u_{i+p+1} - u}{u_{i+p+1} - u_{i+1}}\\,${coloured(right, 'N_{i+1,p-1}')}`,
            ),
            `${result} ${term(0, left)} + ${term(1, right).replace(/^-[^ ]+/, '($&)')} = ${sum}`,
          ],
    board: boardOf(withKnots(plot, spline, now)),
    code: coxDeBoorCode(knots, i, p, u),
  };
}

/** A construction, with the fraction by which each point was found written beside it. */
function constructionMarks(
  levels: readonly Vec[][],
  fractionOf: (level: number, j: number) => number,
  palette: Palette,
): Mark[] {
  return levels.flatMap((points, level) =>
    level === 0
      ? [line(points, palette.muted, 2)]
      : [
          ...levelMarks(points, level, palette),
          ...points.map((point, j) =>
            label(point, fractionOf(level, j).toFixed(2), levelColour(palette, level)),
          ),
        ],
  );
}

export function deBoorSlide(now: SlideContext): Slide {
  const { chain, palette } = now;
  const spline = shownSpline(now);
  const u = knotParameter(spline, now.t);
  const { span, levels, fractions } = deBoor(spline, u);
  const p = spline.degree;
  const { index, t } = locate(chain, chainTAt(spline, u));
  const bezier = levelsAt(chain[index], t);
  const active = levels[0].map((_, j) => span - p + j);
  const beside: BoardPlot = {
    title: `De Casteljau on the same span, at t = ${formatNumber(t, 2)}`,
    bounds: boxOf(bezier[0]),
    isToScale: true,
    marks: [
      curveLine([chain[index]], palette.strip),
      dots(bezier[0], palette.muted, 8),
      ...constructionMarks(bezier, () => t, palette),
      ...pointMarker(bezier[p][0], palette).map(asAnswer),
    ],
  };
  return {
    ...onSpline(
      now,
      spline,
      active.map((i) => label(spline.points[i], `P${subscript(i)}`, palette.ink)),
      chain,
    ),
    marks: [
      curveLine(chain, palette.strip, 1.5),
      curveLine([chain[index]], palette.strip),
      ...constructionMarks(levels, (level, j) => fractions[level][j], palette),
    ],
    formulas: [
      aligned(
        'P_i^{r} &= (1-\\alpha)\\,P_{i-1}^{r-1} + \\alpha\\,P_i^{r-1}',
        `\\alpha &= \\frac{u - u_i}{u_{i+${p + 1}-r} - u_i}`,
        `C(${texNumber(u)}) &= P_{${span}}^{${p}} = ${texPoint(levels[p][0])}`,
      ),
    ],
    // The fractions need room on both sides of the legs.
    keepInSight: spline.points.map((point) => add(point, [0.12 * now.size, 0])),
    board: boardOf(beside),
    code: deBoorCode(spline, u),
  };
}

export function insertionSlide(now: SlideContext): Slide {
  const { chain, palette } = now;
  const spline = shownSpline(now);
  const u = knotParameter(spline, now.t);
  const refined = orRefusal(() => insertKnot(spline, u));
  const curve = curveLine(chain, palette.strip);
  const { degree: p, knots, points } = spline;
  const rule = [
    `Q_i &= (1-\\alpha_i)\\,P_{i-1} + \\alpha_i\\,P_i`,
    `\\alpha_i &= \\frac{u - u_i}{u_{i+${p}} - u_i}`,
  ];
  if (refined instanceof InputError) {
    const board = boardOf(withKnots(blendingPlot(now, spline), spline, now));
    return {
      ...onSpline(now, spline, [], chain),
      marks: [curve],
      formulas: [aligned(...rule)],
      note: asSentence(refined.message),
      board,
    };
  }
  const first = spanAt(knots, p, u) - p + 1;
  const fresh = Array.from({ length: p }, (_, j) => first + j);
  const alpha = (u - knots[first]) / (knots[first + p] - knots[first]);
  const { factor, equals, result } = arithmetic((shown) =>
    weightedSum(points.slice(first - 1, first + 1), [1 - alpha, alpha].map(shown)),
  );
  const names = [
    ...fresh.flatMap((i) => [
      dots([refined.points[i]], colourOf(palette, i), 11, 'square'),
      label(refined.points[i], `Q${subscript(i)}`, colourOf(palette, i)),
    ]),
    ...[first - 1, first].map((i) => label(points[i], `P${subscript(i)}`, palette.muted)),
  ];
  return {
    ...onSpline(now, spline, names, chain),
    marks: [curve, ...polygonOf(refined, palette.accent, 5)],
    formulas: [
      aligned(
        ...rule,
        `${coloured(colourOf(palette, first), `Q_{${first}}`)} &= ${factor(1 - alpha)}\\,P_{${first - 1}} + ${factor(alpha)}\\,P_{${first}} ${equals} ${result}`,
      ),
    ],
    board: boardOf({
      ...withKnots(blendingPlot(now, refined, fresh), refined, now),
      title: 'The basis with the new knot, against u',
      handles: [],
    }),
    actions: [{ label: 'Insert this knot', change: () => ({ profile: splineProfile(refined) }) }],
  };
}
