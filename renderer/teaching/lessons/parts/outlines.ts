// Cubics that are joined end to end, with handles as a drawing program shows them.
import type { Chain } from '../../../../shared/curve/types';
import { add, distance, scale, subtract, unit, type Vec } from '../../../../shared/curve/vector';
import { dots, fill, line, type Mark } from '../../../../shared/figure/marks';
import { parsePointList } from '../../../../shared/formats/points/point-list';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import type { Palette } from '../../../kit/palette';
import { curveLine, sampled } from '../kit/drawing';
import { FIGURE, figureOf } from '../kit/figure';
import { keptPoints, type KeptPoints } from '../kit/kept-points';
import type { Slide, SlideContext, SlideHandle } from '../types';

export const KEPT_BY_OUTLINES = ['joined', 'letter'];

/** Every third point of a path is on it. A closed path has no point twice, so its last cubic returns to the first. */
const cubicsOf = (path: readonly Vec[]): Chain =>
  Array.from({ length: Math.floor(path.length / 3) }, (_, k) => ({
    points: [0, 1, 2, 3].map((i) => path[(3 * k + i) % path.length]),
  }));

function handleMarks(path: readonly Vec[], { point, muted, ink, background }: Palette, size: number): Mark[] {
  const anchors = path.filter((_, i) => i % 3 === 0);
  return [
    ...cubicsOf(path).flatMap(({ points }) =>
      [points.slice(0, 2), points.slice(2)].map((arm) => line(arm, muted, size / 7)),
    ),
    dots(
      path.filter((_, i) => i % 3 > 0),
      point,
      size,
    ),
    dots(anchors, ink, size + 1, 'square'),
    dots(anchors, background, size - 3, 'square'),
  ];
}

/** Whether the two handles at a point of a path leave it in opposite directions, to within about 2°. */
function isSmoothAt(path: readonly Vec[], anchor: number): boolean {
  const [before, at, after] = [-1, 0, 1].map((by) => path[(anchor + by + path.length) % path.length]);
  const isAtRest = distance(before, at) === 0 || distance(at, after) === 0;
  return !isAtRest && distance(unit(subtract(at, before)), unit(subtract(after, at))) < 0.035;
}

/** A point on the path takes its handles along. A handle keeps its partner in line if `keepsSmooth` says so. */
function dragged(path: readonly Vec[], i: number, to: Vec, keepsSmooth: (anchor: number) => boolean): Vec[] {
  const isClosed = path.length % 3 === 0;
  const index = (k: number): number => (isClosed ? (k + path.length) % path.length : k);
  if (i % 3 === 0) {
    const moved = [i - 1, i, i + 1].map(index);
    return path.map((point, k) => (moved.includes(k) ? add(point, subtract(to, path[i])) : point));
  }
  const towards = i % 3 === 1 ? -1 : 1;
  const [anchor, partner] = [index(i + towards), index(i + 2 * towards)];
  const moved = path.with(i, to);
  if (!keepsSmooth(anchor) || distance(to, path[anchor]) === 0) return moved;
  const arm = scale(unit(subtract(path[anchor], to)), distance(path[anchor], path[partner]));
  return moved.with(partner, add(path[anchor], arm));
}

const JOINED = parsePointList('6,22 14,84 48,82 68,52 100,76 128,66 134,14');

function linedUp({ points, changeTo }: KeptPoints): ReturnType<KeptPoints['changeTo']> {
  const [, , before, at] = points;
  // As long as the other handle, unless that would take it out of the picture.
  const arm = subtract(at, before);
  const room = arm.map((by, axis) => (by ? ((by > 0 ? FIGURE.max : FIGURE.min)[axis] - at[axis]) / by : 1));
  return changeTo(points.with(4, add(at, scale(arm, Math.min(1, ...room)))));
}

export function joinedSlide(now: SlideContext): Slide {
  const { palette } = now;
  const kept = keptPoints(now, 'joined', JOINED, FIGURE);
  const { points } = kept;
  const isSmooth = isSmoothAt(points, 3);
  const handles = points.map((at, i): SlideHandle => ({
    at,
    drag: (to) => kept.changeTo(dragged(points, i, to, () => false)),
  }));
  const marks = [
    ...cubicsOf(points).map((cubic, k) => curveLine([cubic], palette.series[k], 5.5)),
    ...handleMarks(points, palette, 14),
  ];
  return {
    marks: [],
    formulas: [],
    slider: null,
    board: figureOf(`The handles at the join are ${isSmooth ? 'in line' : 'not in line'}`, marks, handles),
    actions: [...(isSmooth ? [] : [{ label: 'Line them up', change: () => linedUp(kept) }]), ...kept.actions],
  };
}

/** A lower-case a: its outside, and the hole in its bowl, which runs the other way. Each row is one cubic. */
const [OUTSIDE, HOLE] = [
  [
    '50,98 70,98 82,88',
    '82,66 82,52 82,38',
    '82,24 82,12 90,9',
    '97,16 95,7 88,2',
    '80,2 71,2 65,7',
    '64,16 56,7 46,2',
    '34,2 19,2 9,11',
    '9,25 9,46 34,54',
    '63,60 63,80 62,91',
    '47,91 39,91 33,88',
    '34,80 35,72 30,66',
    '23,66 17,66 13,70',
    '13,76 13,89 30,98',
  ],
  ['63,53 44,49 28,43', '28,27 28,18 34,13', '42,13 50,13 57,17', '63,24 63,34 63,43'],
].map((rows) => parsePointList(rows.join(' ')));

/** The same letter again, smaller: where its corner stands, and its scale. */
const COPIES = [
  { corner: [108, 2], factor: 0.32 },
  { corner: [108, 44], factor: 0.16 },
  { corner: [108, 70], factor: 0.08 },
  { corner: [108, 88], factor: 0.04 },
];

const traced = (path: readonly Vec[]): Vec[] =>
  cubicsOf(path).flatMap((cubic) => sampled(14, (t) => pointAt(cubic, t)));

export function letterSlide(now: SlideContext): Slide {
  const { palette } = now;
  const kept = keptPoints(now, 'letter', [...OUTSIDE, ...HOLE], FIGURE);
  const paths = [kept.points.slice(0, OUTSIDE.length), kept.points.slice(OUTSIDE.length)];
  const loops = paths.map(traced);
  // One polygon, which goes in to the hole and comes back out along the same line.
  const inked = [...loops.flat(), loops[0][0]];
  const handles = paths.flatMap((path, k) =>
    path.map((at, i): SlideHandle => {
      const keepsSmooth = (anchor: number): boolean => isSmoothAt([OUTSIDE, HOLE][k], anchor);
      return { at, drag: (to) => kept.changeTo(paths.with(k, dragged(path, i, to, keepsSmooth)).flat()) };
    }),
  );
  const showsPoints = now.shows('points');
  const marks = [
    ...COPIES.map(({ corner, factor }) =>
      fill(
        inked.map((point) => add(corner, scale(point, factor))),
        palette.ink,
        1,
      ),
    ),
    showsPoints ? fill(inked, palette.series[0], 0.22) : fill(inked, palette.ink, 1),
    ...(showsPoints ? loops.map((loop) => line(loop, palette.series[0], 2.5)) : []),
    ...(showsPoints ? paths.flatMap((path) => handleMarks(path, palette, 8)) : []),
  ];
  return {
    marks: [],
    formulas: [],
    slider: null,
    board: figureOf(`${kept.points.length / 3} cubics, at five sizes`, marks, showsPoints ? handles : []),
    actions: kept.actions,
  };
}
