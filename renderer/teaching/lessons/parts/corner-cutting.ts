// Subdivision in the plane, on a closed polygon of the lesson's own.
import { cutCorners } from '../../../../shared/curve/chaikin';
import { lerp, type Vec } from '../../../../shared/curve/vector';
import { dots, fill, line, type Mark } from '../../../../shared/figure/marks';
import { parsePointList } from '../../../../shared/formats/points/point-list';
import { cuttingCode } from '../code/subdivision';
import { faded, FIGURE, figureOf } from '../kit/figure';
import { keptPoints, type KeptPoints } from '../kit/kept-points';
import { nearestSlider } from '../kit/slider';
import { aligned, coloured } from '../kit/tex';
import type { Slide, SlideContext } from '../types';
import { kindColours, newPoints } from './cage-marks';

const FIRST_POLYGON = parsePointList('10,8 4,88 62,96 72,50 136,72 122,4');
const MOST_ROUNDS = 5;

const closed = (points: readonly Vec[]): Vec[] => [...points, points[0]];
const cut = (points: readonly Vec[]): Vec[] => cutCorners(closed(points));

/** The middles of the cut polygon's legs: one on an old leg and one near an old corner, by turns. */
const middlesOfCut = (points: readonly Vec[]): Vec[] =>
  cut(points).map((point, i, all) => lerp(point, all[(i + 1) % all.length], 0.5));

function roundsOf(
  first: readonly Vec[],
  count: number,
  round: (points: readonly Vec[]) => Vec[],
): (readonly Vec[])[] {
  const polygons = [first];
  while (polygons.length <= count) polygons.push(round(polygons[polygons.length - 1]));
  return polygons;
}

const dotSize = (round: number): number => [0, 13, 10, 7, 5, 3][round];

const polygonOf = (now: SlideContext): KeptPoints => keptPoints(now, 'polygon', FIRST_POLYGON, FIGURE);

function overPolygon(now: SlideContext, last: readonly Vec[], marks: Mark[]): Omit<Slide, 'formulas'> {
  const [{ palette }, { points, handles, actions }] = [now, polygonOf(now)];
  const under = [fill(last, palette.series[0], 0.12), line(closed(points), palette.polygon, 1.5)];
  const board = figureOf(
    `${last.length} corners`,
    [...under, ...marks, dots(points, palette.point, 13)],
    handles,
  );
  return { marks: [], board, actions };
}

export function chaikinSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const { points } = polygonOf(now);
  const slider = nearestSlider('round', t, MOST_ROUNDS);
  const polygons = roundsOf(points, slider.value, cut);
  const [before, last] = [polygons.at(-2), polygons[slider.value]];
  const [colour] = palette.series;
  const marks = [
    ...(before && slider.value > 1 ? [line(closed(before), palette.muted, 1.2, 'dashed')] : []),
    line(closed(last), colour, 3),
    ...(before ? [dots(last, colour, dotSize(slider.value))] : []),
  ];
  return {
    ...overPolygon(now, last, marks),
    slider,
    formulas: [
      `\\text{a leg } AB \\;\\to\\; ${coloured(colour, '\\frac{3A + B}{4}')},\\; ${coloured(colour, '\\frac{A + 3B}{4}')}`,
    ],
    code: cuttingCode(points, slider.value, before),
  };
}

export function cubicRuleSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const { points } = polygonOf(now);
  const slider = nearestSlider('round', t, MOST_ROUNDS, 1);
  const polygons = roundsOf(points, slider.value, middlesOfCut);
  const [before, last] = polygons.slice(-2);
  const colours = kindColours(palette);
  const [onLegs, atCorners] = [0, 1].map((kind) => last.filter((_, i) => i % 2 === kind));
  const moves = atCorners.map((point, i) =>
    line([before[(i + 1) % before.length], point], colours.vertex, 1.5),
  );
  const marks = [
    line(closed(cut(before)), faded(palette.series[0], 0.8, palette), 1.5, 'dashed'),
    line(closed(last), palette.ink, 2.5),
    ...moves,
    newPoints('edge', onLegs, palette, dotSize(slider.value)),
    newPoints('vertex', atCorners, palette, dotSize(slider.value)),
  ];
  return {
    ...overPolygon(now, last, marks),
    slider,
    formulas: [
      aligned(
        `${coloured(colours.edge, '\\text{on a leg } AB')} &: (A + B)/2`,
        `${coloured(colours.vertex, '\\text{for a corner } B')} &: (A + 6B + C)/8`,
      ),
    ],
  };
}
