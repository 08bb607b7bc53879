import type { JSX } from 'preact';
import { bernsteinValues } from '../../../shared/curve/bernstein';
import { pointAt } from '../../../shared/curve/de-casteljau';
import { convexHull } from '../../../shared/curve/hull';
import { dots, fill, label, line, type Mark } from '../../../shared/figure/marks';
import type { Palette } from '../../state/palette';
import { curveLine, degreeOf, pointMarker } from '../drawing';
import { BasisPlot, colourOf } from '../plots';
import { suggest } from '../suggestions';
import { aligned, coloured, subscript, texNumber, texPoint } from '../tex';
import type { Lesson, LessonView, Situation, Step } from '../types';

const WRITTEN_TERMS = 5;

const STEPS: readonly Step[] = [
  {
    title: 'A function for each point',
    text: 'A point of the curve is a blend of all the control points. The Bernstein polynomial of the same colour and number says how much of each goes in.',
  },
  {
    title: 'The shares add up to 1',
    text: 'At every t the shares are never negative and their sum is 1. So the point is a centre of mass, and moving all the control points moves the curve alike.',
    options: { pulls: true },
  },
  {
    title: 'The convex hull',
    text: 'A centre of mass cannot lie outside the masses. The curve therefore stays within a rubber band stretched round its control points.',
    options: { hull: true },
  },
];

function ShareBar({ shares, palette }: { shares: readonly number[]; palette: Palette }): JSX.Element {
  return (
    <div class="share-bar" role="img" aria-label="The shares, laid end to end, make 1">
      {shares.map(
        (share, i) =>
          share > 0.002 && (
            <span key={i} style={{ flexGrow: share, background: colourOf(palette, i) }}>
              {share > 0.09 && `B${subscript(i)}`}
            </span>
          ),
      )}
    </div>
  );
}

/** The largest shares in order, and the rest as one term. */
function sumOf(shares: readonly number[], palette: Palette): string {
  const written = [...shares.keys()]
    .sort((a, b) => shares[b] - shares[a])
    .slice(0, shares.length > WRITTEN_TERMS ? WRITTEN_TERMS - 1 : undefined)
    .sort((a, b) => a - b);
  const terms = written.map((i) => coloured(colourOf(palette, i), shares[i].toFixed(3)));
  const rest = shares.reduce((sum, share, i) => (written.includes(i) ? sum : sum + share), 0);
  if (written.length < shares.length) terms.push(`\\underset{\\text{others}}{${rest.toFixed(3)}}`);
  return `${terms.join(' + ')} = ${texNumber(
    shares.reduce((sum, share) => sum + share),
    6,
  )}`;
}

function view({ chain, segment, localT, t, palette, shows }: Situation): LessonView {
  const { points, weights } = segment;
  const degree = degreeOf(segment);
  const shares = bernsteinValues(degree, localT, weights);
  const point = pointAt(segment, localT);
  const hull = convexHull(points);
  const marks: Mark[] = [
    ...(shows('hull')
      ? [fill(hull, palette.accent, 0.14), line([...hull, hull[0]], palette.accent, 1.5)]
      : []),
    ...points.flatMap((control, i) =>
      shows('pulls') && shares[i] > 0.005
        ? [line([point, control], colourOf(palette, i), 0.5 + 9 * shares[i])]
        : [],
    ),
    curveLine(chain, palette.strip, 1.5),
    curveLine([segment], palette.strip),
  ];
  const names = [...points.keys()].sort((a, b) => shares[b] - shares[a]).slice(0, 30);
  return {
    marks,
    drawsCurve: true,
    overPoints: [
      ...points.map((control, i) => dots([control], colourOf(palette, i), degree > 30 ? 7 : 12)),
      ...pointMarker(point, palette),
      ...names.map((i) =>
        label(
          points[i],
          `P${subscript(i)}${shows('pulls') ? ` ${shares[i].toFixed(2)}` : ''}`,
          colourOf(palette, i),
        ),
      ),
    ],
    formulas: [
      aligned(
        weights
          ? `B_i(t) &\\propto w_i \\tbinom{${degree}}{i}\\, t^i (1-t)^{${degree}-i}`
          : `B_i(t) &= \\tbinom{${degree}}{i}\\, t^i (1-t)^{${degree}-i}`,
        `C(${texNumber(localT)}) &= \\textstyle\\sum_i B_i P_i = ${texPoint(point)}`,
      ),
      sumOf(shares, palette),
    ],
    board: (
      <>
        <ShareBar shares={shares} palette={palette} />
        <BasisPlot
          letter="B"
          label="The Bernstein polynomials"
          valuesAt={(at) => bernsteinValues(degree, at, weights)}
          at={localT}
          palette={palette}
        />
      </>
    ),
    surface: { ringAt: t },
  };
}

export const bernstein: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'pulls', label: 'Pulls' },
    { name: 'hull', label: 'Convex hull' },
  ],
  tryThis: 'Drag a middle point far away. The plot stays as it is: the shares depend on t alone.',
  suggestion: suggest('Use a quartic', '12,0 80,5 70,55 5,65 45,100'),
  view,
};
