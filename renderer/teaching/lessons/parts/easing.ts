// A cubic as the graph of progress against time, as CSS and animation programs use it.
import { pointAt } from '../../../../shared/curve/de-casteljau';
import { signChanges } from '../../../../shared/curve/roots';
import type { Bezier } from '../../../../shared/curve/types';
import type { Vec } from '../../../../shared/curve/vector';
import { boxOutline, dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { curveLine, pointMarker, sampled } from '../kit/drawing';
import { faded, figureOf } from '../kit/figure';
import { keptPoints } from '../kit/kept-points';
import { evenSlider } from '../kit/slider';
import type { Slide, SlideContext } from '../types';

/** Both are in hundredths. */
const SQUARE = { min: [0, 0], max: [100, 100] };
/** With both handles within the span of time, the curve never turns back in it. */
const ROOM = { min: [0, -18], max: [100, 135] };
const FIRST_HANDLES = [
  [70, 0],
  [30, 100],
];
const TRACKS = { eased: 140, steady: 180 };
const FLASHES = 12;

/** Time is the curve's x and not its t, so the t that gives this x has to be found first. */
function progressAt(curve: Bezier, time: number): number {
  const [t = time / 100] = signChanges(
    curve.points.map(([x]) => x - time),
    0,
  );
  return pointAt(curve, t)[1];
}

export function easingSlide(now: SlideContext): Slide {
  const { palette } = now;
  const kept = keptPoints(now, 'easing', FIRST_HANDLES, ROOM);
  const arms = kept.points.map((point) => point.map(Math.round));
  const curve = { points: [SQUARE.min, ...arms, SQUARE.max] };
  const [time, colour] = [100 * now.t, palette.series[0]];
  const at: Vec = [time, progressAt(curve, time)];

  const track = (x: number, name: string, ink: string, heightAt: (time: number) => number): Mark[] => [
    line(
      [0, 100].map((y) => [x, y]),
      palette.faint,
      2,
    ),
    dots(
      sampled(FLASHES, (fraction) => [x, heightAt(100 * fraction)]),
      faded(ink, 0.6, palette),
      22,
      'ring',
    ),
    dots([[x, heightAt(time)]], ink, 30),
    label([x, -13], name, ink, 'on'),
  ];
  const marks = [
    line(boxOutline(SQUARE), palette.faint, 1.5),
    label([50, -13], 'time →', palette.muted, 'on'),
    label([0, 50], 'height', palette.muted, 'left'),
    line([[time, 0], at, [TRACKS.eased, at[1]]], palette.muted, 1.2, 'dashed'),
    ...[0, 2].map((i) => line(curve.points.slice(i, i + 2), palette.muted, 2)),
    curveLine([curve], colour, 5),
    ...track(TRACKS.steady, 'steady', palette.muted, (each) => each),
    ...track(TRACKS.eased, 'eased', colour, (each) => progressAt(curve, each)),
    dots(arms, palette.point, 14),
    ...pointMarker(at, palette),
  ];
  const numbers = arms.flat().map((value) => value / 100);
  return {
    marks: [],
    formulas: [`\\texttt{cubic-bezier(${numbers.join(', ')})}`],
    slider: evenSlider('time', now.t),
    board: figureOf(
      'The rings are equal steps of time apart',
      marks,
      [...kept.handles, { at, name: 'The point on the curve', drag: ([x]) => ({ t: x / 100 }) }],
      { min: ROOM.min, max: [195, ROOM.max[1]] },
    ),
    actions: kept.actions,
  };
}
