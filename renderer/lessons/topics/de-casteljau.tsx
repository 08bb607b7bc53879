import type { JSX } from 'preact';
import { levelsAt, split } from '../../../shared/curve/de-casteljau';
import type { Chain } from '../../../shared/curve/types';
import type { Vec } from '../../../shared/curve/vector';
import { dots, label, line, type DotShape, type Mark } from '../../../shared/figure/marks';
import { figure } from '../../numbers';
import type { Palette } from '../../state/palette';
import { curveLine, degreeOf, pointMarker } from '../drawing';
import { colourOf } from '../plots';
import { ARCHED_CUBIC } from '../suggestions';
import { aligned, coloured, subscript, texNumber, texPoint } from '../tex';
import type { Lesson, LessonView, Situation, Step } from '../types';

/** Each level has a shape as well as a colour. */
const SHAPES: readonly DotShape[] = ['square', 'diamond', 'ring'];
const TABLE_LEVELS = 5;
const MOST_LABELLED = 5;
/** Of a taller ladder only evenly spaced levels are drawn. */
const MOST_DRAWN_LEVELS = 30;

const superscript = (level: number): string =>
  [...String(level)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
const levelColour = (palette: Palette, level: number): string =>
  level === 0 ? palette.ink : colourOf(palette, level - 1);

function steps(chain: Chain): Step[] {
  const degree = Math.max(...chain.map(degreeOf));
  const levels = Array.from({ length: degree }, (_, i): Step => ({
    title: `Level ${i + 1} of ${degree}`,
    text:
      i === 0
        ? 'Go the fraction t of the way along every leg of the control polygon, and mark the spot. That gives one point fewer than before.'
        : i < degree - 1
          ? 'Join the new points, and go the same fraction t along each new leg. Again there is one point fewer.'
          : 'One leg is left, and so one point. It lies on the curve, and the leg is the tangent there.',
    options: { labels: true },
  }));
  const tracing =
    'Let t run from 0 to 1, and the last point draws the whole curve. Nothing was needed but steps along straight lines.';
  return [...levels, { title: 'Tracing the curve', text: tracing, options: { labels: true, trace: true } }];
}

/** The last few levels, which for a low degree are all of them. */
function Triangle({
  levels,
  reached,
  palette,
}: {
  levels: Vec[][];
  reached: number;
  palette: Palette;
}): JSX.Element {
  const first = Math.max(0, Math.min(reached, levels.length - TABLE_LEVELS));
  const columns = levels.slice(first, first + TABLE_LEVELS);
  return (
    <div class="triangle" role="group" aria-label="The triangle of values">
      {columns.map((points, column) => (
        <div key={column} data-level={first + column} style={{ color: levelColour(palette, first + column) }}>
          <b>Level {first + column}</b>
          <div>
            {points.slice(0, TABLE_LEVELS - column).map((point, i) => (
              <span key={i}>
                {first + column <= reached ? point.map((value) => figure(value, 3)).join(', ') : '·'}
              </span>
            ))}
            {points.length > TABLE_LEVELS - column && <span>⋮</span>}
          </div>
        </div>
      ))}
    </div>
  );
}

function formulas({ segment, localT: t, palette }: Situation, levels: Vec[][], level: number): string[] {
  const [before, now] = [levelColour(palette, level - 1), levelColour(palette, level)];
  // With weights, each end's share is scaled by the weight that the ladder has carried to it.
  const carried = segment.weights && levelsAt({ points: segment.weights.map((weight) => [weight]) }, t);
  const share = carried ? (t * carried[level - 1][1][0]) / carried[level][0][0] : t;
  return [
    carried
      ? 'w_i^{r} P_i^{r} = (1-t)\\,w_i^{r-1} P_i^{r-1} + t\\,w_{i+1}^{r-1} P_{i+1}^{r-1}'
      : 'P_i^{r} = (1-t)\\,P_i^{r-1} + t\\,P_{i+1}^{r-1}',
    aligned(
      `${coloured(now, `P_0^{${level}}`)} &= ${texNumber(1 - share)}\\,${coloured(before, texPoint(levels[level - 1][0]))} + ${texNumber(share)}\\,${coloured(before, texPoint(levels[level - 1][1]))}`,
      `&= ${coloured(now, texPoint(levels[level][0], 4))}`,
    ),
  ];
}

function view(now: Situation): LessonView {
  const { chain, segment, index, localT, step, palette, shows } = now;
  const levels = levelsAt(segment, localT);
  const degree = degreeOf(segment);
  const reached = Math.min(step + 1, degree);
  const stride = Math.ceil(degree / MOST_DRAWN_LEVELS);
  const drawn = [...levels.keys()].filter(
    (level) => level > 0 && level <= reached && (level % stride === 0 || level === reached),
  );
  const rungs = drawn.flatMap((level): Mark[] => [
    line(levels[level], levelColour(palette, level), degree > 8 ? 1.2 : 2),
    dots(levels[level], levelColour(palette, level), degree > 8 ? 5 : 8, SHAPES[(level - 1) % SHAPES.length]),
  ]);
  const labelled = !shows('labels')
    ? []
    : degree <= MOST_LABELLED
      ? [0, ...drawn].toReversed()
      : [reached, 0];
  const names = labelled.flatMap((level) =>
    levels[level]
      .slice(0, 40)
      .map((point, i) =>
        label(point, `P${subscript(i)}${level ? superscript(level) : ''}`, levelColour(palette, level)),
      ),
  );
  const curve = shows('trace')
    ? curveLine([...chain.slice(0, index), split(segment, localT)[0]], palette.ink)
    : curveLine(chain, palette.strip, 2);
  return {
    marks: [line(levels[0], palette.muted, 1.5), curve, ...rungs, ...names],
    overPoints: reached === degree ? pointMarker(levels[degree][0], palette) : [],
    drawsCurve: true,
    formulas: formulas(now, levels, reached),
    board: <Triangle levels={levels} reached={reached} palette={palette} />,
    surface: { ringAt: now.t },
  };
}

export const deCasteljau: Lesson = {
  steps,
  controls: [
    { name: 'labels', label: 'Names' },
    { name: 'trace', label: 'Trace' },
  ],
  tryThis: 'Set t to 0.5, and find the last point by hand: every step is then just a midpoint.',
  suggestion: ARCHED_CUBIC,
  view,
};
