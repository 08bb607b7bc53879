import { chainPointAt, isClosedChain } from '../../../shared/curve/chain';
import { continuityOf, type ContinuityClass } from '../../../shared/curve/continuity';
import { split } from '../../../shared/curve/de-casteljau';
import type { Chain } from '../../../shared/curve/types';
import { add, scale } from '../../../shared/curve/vector';
import { insertAt } from '../../../shared/document/edit/insert';
import { dots, label, line } from '../../../shared/figure/marks';
import { applyEdit } from '../../state/editing';
import { combMarks, curveLine, degreeOf, smoothSurface } from '../drawing';
import { suggest } from '../suggestions';
import { aligned, coloured, texNumber, texPoint } from '../tex';
import type { Lesson, LessonView, Situation, Step, Suggestion } from '../types';

/** A hand cannot place a handle exactly, so figures that agree this closely count as equal. */
const BY_HAND = 0.02;
const CLASSES: readonly ContinuityClass[] = ['C0', 'G1', 'C1', 'G2', 'C2'];

/** All share their first segment. Corner joins leave each handle free to be dragged alone. */
function joinExample(name: ContinuityClass, second: string): Suggestion {
  const { label: text, profile } = suggest(`Show a ${name} join`, '20,0 30,15 50,30 50,50', second);
  const points = profile.points.map((point) => (point.join ? { ...point, join: 'corner' as const } : point));
  return { label: text, profile: { ...profile, points } };
}

const STEPS: readonly Step[] = [
  {
    title: 'C0: they meet',
    text: 'At a C0 join the segments share a point and no more. That makes a crease, where reflected stripes break off. Your own join is graded below.',
  },
  {
    title: 'G1: one tangent',
    text: 'Put the two handles in line and the crease is gone. The stripes then meet, but with a kink for as long as the curvature jumps.',
    suggestion: joinExample('G1', '50,50 50,80 40,92 24,105'),
  },
  {
    title: 'C1: one velocity',
    text: 'Make the handles equally long too, and a point that runs along the curve keeps its speed. That matters for motion; the shape is no smoother.',
    suggestion: joinExample('C1', '50,50 50,70 48,88 24,100'),
  },
  {
    title: 'G2: one curvature',
    text: 'When both sides bend alike, the comb has no step and the stripes flow through the join. Car bodies are made this way.',
    suggestion: joinExample('G2', '50,50 50,80 5,85 24,115'),
  },
  {
    title: 'C2: one acceleration',
    text: 'With equal second derivatives as well, even the acceleration carries over. A cubic B-spline has this at every simple knot.',
    suggestion: joinExample('C2', '50,50 50,70 30,95 24,115'),
  },
].map((step) => ({ ...step, options: { comb: true, stripes: true } }));

/** The two segments at the join nearest to t. A single curve is cut at t, to have a join at all. */
function pairAt({ chain, t, segment }: Situation): { pair: Chain; at: number } {
  const count = chain.length;
  if (count === 1 && !isClosedChain(chain)) {
    const at = Math.min(Math.max(t, 0.05), 0.95);
    return { pair: split(segment, at), at };
  }
  const join = isClosedChain(chain)
    ? Math.round(t * count) % count
    : Math.min(Math.max(Math.round(t * count), 1), count - 1);
  return { pair: [chain[(join + count - 1) % count], chain[join]], at: join / count };
}

function view(now: Situation): LessonView {
  const { chain, palette, shows, profile } = now;
  const { pair, at } = pairAt(now);
  const { name, holds, angle, arriving, leaving } = continuityOf(pair[0], pair[1], BY_HAND);
  const join = chainPointAt(chain, at);
  const [first, second] = palette.series;
  const compare = (symbol: string, a: string, b: string, equal: boolean): string =>
    `${symbol}:&\\ ${coloured(first, a)} ${equal ? (a === b ? '=' : '\\approx') : '\\ne'} ${coloured(second, b)}`;
  const arrows = [arriving, leaving].map(({ velocity }, i) =>
    line([join, add(join, scale(velocity, 1 / degreeOf(pair[i])))], palette.series[i], i ? 1.5 : 3, 'arrow'),
  );
  return {
    marks: [
      ...(shows('comb') ? combMarks(pair, now.size, (i) => palette.series[i]) : []),
      ...pair.map((segment, i) => curveLine([segment], palette.series[i], 3.5)),
      ...(shows('velocities') ? arrows : []),
    ],
    overPoints: [dots([join], palette.ink, 20, 'ring'), label(join, name, palette.ink)],
    drawsCurve: chain.length <= 2,
    formulas: [
      aligned(
        `\\text{angle}:&\\ ${((angle * 180) / Math.PI).toFixed(1)}^\\circ`,
        compare("C'", texPoint(arriving.velocity), texPoint(leaving.velocity), holds.C1),
        compare(
          '\\kappa',
          texNumber(arriving.curvature),
          texNumber(leaving.curvature),
          holds.G2 || arriving.curvature === leaving.curvature,
        ),
        compare(
          "C''",
          texPoint(arriving.acceleration),
          texPoint(leaving.acceleration),
          holds.C2 || texPoint(arriving.acceleration) === texPoint(leaving.acceleration),
        ),
      ),
    ],
    board: (
      <ul class="grades" aria-label={`This join is ${name}`}>
        {CLASSES.map((grade) => (
          <li key={grade} data-holds={holds[grade]} aria-current={grade === name}>
            {holds[grade] ? '✓' : '✗'} {grade}
          </li>
        ))}
      </ul>
    ),
    surface: { shape: smoothSurface(chain), zebra: shows('stripes') },
    actions:
      chain.length === 1
        ? [{ label: 'Split my curve here', run: () => applyEdit(insertAt(profile, at)) }]
        : [],
  };
}

export const continuity: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'comb', label: 'Comb' },
    { name: 'stripes', label: 'Stripes' },
    { name: 'velocities', label: 'Velocities' },
  ],
  tryThis:
    'At a G1 join, move a further handle sideways until the two combs are equally tall. The label turns to G2.',
  suggestion: joinExample('C0', '50,50 32,56 20,80 24,100'),
  view,
};
