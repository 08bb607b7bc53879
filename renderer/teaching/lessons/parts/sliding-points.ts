// The first slides of the course: a curve made by points that slide along straight lines.
import { bernsteinValues } from '../../../../shared/curve/bernstein';
import { deCasteljau, pointAt, split } from '../../../../shared/curve/de-casteljau';
import { lerp, type Vec } from '../../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { parsePointList } from '../../../../shared/formats/points/point-list';
import type { Palette } from '../../../kit/palette';
import { deCasteljauCode } from '../code/de-casteljau';
import { slidingCode } from '../code/first-curve';
import { sharesOfOne } from '../kit/arithmetic';
import { colourOf, curveLine, levelColour, pointMarker, sampled, sliderOn } from '../kit/drawing';
import { badgeMarks, faded, FIGURE, figureOf, type Badge } from '../kit/figure';
import { keptPoints, type KeptPoints } from '../kit/kept-points';
import { evenSlider } from '../kit/slider';
import { aligned, coloured, subscript } from '../kit/tex';
import type { Slide, SlideContext, SlideHandle } from '../types';

const LETTERS = 'ABCD';
const FIRST_POINTS = {
  two: parsePointList('12,30 128,70'),
  three: parsePointList('12,10 58,94 128,22'),
  four: parsePointList('10,10 30,88 104,94 130,14'),
  many: parsePointList('26,4 4,48 34,96 98,96 136,56 120,6 76,4 60,38'),
};

export const KEPT_BY_SLIDING = Object.keys(FIRST_POINTS);
export const MOST_POINTS = FIRST_POINTS.many.length;

const pointsOf = (now: SlideContext, name: keyof typeof FIRST_POINTS): KeptPoints =>
  keptPoints(now, name, FIRST_POINTS[name], FIGURE);

const named = (points: readonly Vec[], names: string, colour: string): Badge[] =>
  points.map((at, i) => ({ at, text: names[i], colour }));

const mixOf = (a: string, b: string): string => `(1-t)\\,${a} + t\\,${b}`;

const slideOf = (
  { t }: SlideContext,
  { handles, actions }: KeptPoints,
  caption: string,
  marks: readonly Mark[],
  sliders: readonly SlideHandle[],
): Omit<Slide, 'formulas'> => ({
  marks: [],
  board: figureOf(caption, marks, [...handles, ...sliders]),
  slider: evenSlider('t', t),
  actions,
});

/** The whole curve faintly, and boldly as far as t. */
const trail = (points: readonly Vec[], t: number, palette: Palette): Mark[] => [
  line(
    sampled(80, (s) => pointAt({ points }, s)),
    palette.faint,
    2,
  ),
  curveLine([split({ points }, t)[0]], palette.ink, 4.5),
];

export function twoPointsSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const kept = pointsOf(now, 'two');
  const [a, b] = kept.points;
  const [p, [gone, left]] = [lerp(a, b, t), palette.series];
  const thousandths = Math.round(1000 * t);
  const [ofA, ofB] = [(1000 - thousandths) / 1000, thousandths / 1000];
  const marks = [
    line([p, b], left, 4.5),
    line([a, p], gone, 4.5),
    dots(
      sampled(10, (s) => lerp(a, b, s)),
      palette.background,
      3,
    ),
    ...badgeMarks([...named(kept.points, LETTERS, palette.point), ...named([p], 'P', palette.ink)], palette),
    ...(t > 0.12 ? [label(lerp(a, p, 0.5), `t = ${ofB}`, gone)] : []),
    ...(t < 0.88 ? [label(lerp(p, b, 0.5), `1 − t = ${ofA}`, left)] : []),
  ];
  return {
    ...slideOf(now, kept, 'P slides from A to B', marks, [sliderOn([kept], p)]),
    formulas: [
      aligned(
        `P &= ${coloured(left, '(1-t)')}\\,A + ${coloured(gone, 't')}\\,B`,
        `&= ${coloured(left, String(ofA))}\\,A + ${coloured(gone, String(ofB))}\\,B`,
      ),
    ],
    code: slidingCode(kept.points, t, 1),
  };
}

const STRINGS = 24;

/** After one round there are two sliding points, and after two there is the curve. */
export function threePointsSlide(now: SlideContext, rounds: 1 | 2): Slide {
  const { t, palette } = now;
  const kept = pointsOf(now, 'three');
  const [points, [q, r], [p]] = deCasteljau(kept.points, t);
  const colour = levelColour(palette, 1);
  const [Q, R] = [coloured(colour, 'Q'), coloured(colour, 'R')];
  const badges = [...named(points, LETTERS, palette.point), ...named([q, r], 'QR', colour)];
  const onLegs = [q, r].map((at, i) => sliderOn([{ points: points.slice(i, i + 2) }], at));
  const code = slidingCode(points, t, rounds);
  if (rounds === 1) {
    const marks = [
      line(points, palette.muted, 2),
      ...[q, r].map((at, i) => line([points[i], at], colour, 4.5)),
      ...badgeMarks(badges, palette),
    ];
    return {
      ...slideOf(now, kept, 'Q and R keep in step', marks, onLegs),
      formulas: [aligned(`${Q} &= ${mixOf('A', 'B')}`, `${R} &= ${mixOf('B', 'C')}`)],
      code,
    };
  }
  const earlier = sampled(STRINGS, (s) => s).filter((s) => s > 0 && s < t);
  const marks = [
    ...earlier.map((s) => line(deCasteljau(points, s)[1], faded(colour, 0.45, palette), 1)),
    line(points, palette.muted, 2),
    line([q, r], colour, 2.5),
    curveLine([split(kept, t)[0]], palette.ink, 4.5),
    ...badgeMarks([...badges, ...named([p], 'P', palette.ink)], palette),
  ];
  return {
    ...slideOf(now, kept, 'P slides from Q to R', marks, [sliderOn([kept], p), ...onLegs]),
    formulas: [`P = ${mixOf(Q, R)}`],
    code,
  };
}

/** Every round between the control points and the last point. */
const scaffold = (levels: readonly Vec[][], palette: Palette, size: number): Mark[] =>
  levels
    .slice(1, -1)
    .flatMap((level, r) => [
      line(level, colourOf(palette, r), size / 5),
      dots(level, colourOf(palette, r), size),
    ]);

export function fourPointsSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const kept = pointsOf(now, 'four');
  const levels = deCasteljau(kept.points, t);
  const [points, first, second, [p]] = levels;
  const [blue, orange] = palette.series;
  const badges = [
    ...named(points, LETTERS, palette.point),
    // Only the code needs names for these.
    ...(now.shows('code') ? [...named(first, 'QRS', blue), ...named(second, 'UV', orange)] : []),
    ...named([p], 'P', palette.ink),
  ];
  const marks = [
    line(points, palette.muted, 2),
    ...trail(points, t, palette),
    ...scaffold(levels, palette, 13),
    ...badgeMarks(badges, palette),
  ];
  return {
    ...slideOf(now, kept, 'Three rounds of sliding', marks, [sliderOn([kept], p)]),
    formulas: [`4 \\text{ points} \\to ${coloured(blue, '3')} \\to ${coloured(orange, '2')} \\to 1`],
    code: slidingCode(points, t, 3),
  };
}

const SHARES = ['(1-t)^3', '3\\,(1-t)^2\\,t', '3\\,(1-t)\\,t^2', 't^3'];

export function mixtureSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const kept = pointsOf(now, 'four');
  const { points } = kept;
  const [p, shares] = [pointAt(kept, t), bernsteinValues(3, t)];
  const colours = points.map((_, i) => colourOf(palette, i));
  const percents = sharesOfOne(shares, 3).map((each) => (100 * Number(each)).toFixed(1));
  const marks = [
    curveLine([kept], palette.strip, 2.5),
    ...points.map((at, i) => line([p, at], colours[i], 0.6 + 18 * shares[i])),
    ...badgeMarks(
      [
        ...points.map((at, i) => ({ at, text: LETTERS[i], colour: colours[i] })),
        ...named([p], 'P', palette.ink),
      ],
      palette,
    ),
    ...points.map((at, i) => label(lerp(p, at, 0.6), `${percents[i]}%`, colours[i])),
  ];
  const terms = SHARES.map(
    (share, i) => `${i ? '{}+{}' : 'P ={}'} && ${coloured(colours[i], share)}\\,${LETTERS[i]}`,
  );
  return {
    ...slideOf(now, kept, 'Each point’s share of P', marks, [sliderOn([kept], p)]),
    formulas: [`\\begin{alignedat}{2}${terms.join('\\\\')}\\end{alignedat}`],
  };
}

export function manyPointsSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const kept = pointsOf(now, 'many');
  const count = now.value('count');
  const points = kept.points.slice(0, count);
  const levels = deCasteljau(points, t);
  const [p] = levels[count - 1];
  const marks = [
    line(points, palette.muted, 1.5),
    ...trail(points, t, palette),
    ...scaffold(levels, palette, 9),
    ...badgeMarks(
      points.map((at, i) => ({ at, text: `P${subscript(i)}`, colour: palette.point, size: 32 })),
      palette,
    ),
    ...pointMarker(p, palette),
  ];
  const shown = { ...kept, handles: kept.handles.slice(0, count) };
  return {
    ...slideOf(now, shown, `A curve of degree ${count - 1}`, marks, [sliderOn([{ points }], p)]),
    formulas: [`P_i \\;\\leftarrow\\; ${mixOf('P_i', 'P_{i+1}')}`],
    code: { ...deCasteljauCode({ points }, t, count), beside: 'board' },
  };
}
