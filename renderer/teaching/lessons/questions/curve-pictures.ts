// The flat pictures of questions about a curve. They stand in for the document's profile, which cannot be dragged meanwhile.
import { boxOf } from '../../../../shared/curve/box';
import { locate } from '../../../../shared/curve/chain';
import { levelsAt } from '../../../../shared/curve/de-casteljau';
import type { Chain } from '../../../../shared/curve/types';
import { lerp, type Vec } from '../../../../shared/curve/vector';
import type { SlideExercise } from '../../../../shared/document/exercise';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import type { HandTask } from '../../../../shared/practice/by-hand';
import type { Palette } from '../../../kit/palette';
import { curveLine, levelMarks } from '../kit/drawing';
import { subscript } from '../kit/tex';
import type { QuestionPicture } from './question';

const MOST_NAMED_POINTS = 8;

function flatPicture(marks: readonly Mark[], inSight: readonly Vec[]): QuestionPicture {
  const { min, max } = boxOf(inSight);
  const keepInSight = [lerp(min, max, -0.04), lerp(min, max, 1.04)];
  return { marks, keepInSight, profile: 'hidden', hidesAxis: true, stage: ['profile'] };
}

const fixedPolygon = (points: readonly Vec[], { muted }: Palette): Mark[] => [
  line(points, muted, 1),
  dots(points, muted, 7, 'square'),
];

const names = (points: readonly Vec[], { ink }: Palette): Mark[] =>
  points.length > MOST_NAMED_POINTS ? [] : points.map((point, i) => label(point, `P${subscript(i)}`, ink));

/** A curve with its named control points, for a question that is answered by typing. */
export const givenCurve =
  (points: readonly Vec[], chain: Chain = [{ points }]) =>
  (palette: Palette): QuestionPicture =>
    flatPicture(
      [...fixedPolygon(points, palette), curveLine(chain, palette.series[0]), ...names(points, palette)],
      points,
    );

function pointMarks(chain: Chain, t: number, isOut: boolean, palette: Palette): Mark[] {
  const { index, t: local } = locate(chain, t);
  const segment = chain[index];
  const levels = isOut ? levelsAt(segment, local).slice(1) : [];
  return [
    ...(chain.length > 1 ? [curveLine(chain, palette.faint, 2)] : []),
    ...fixedPolygon(segment.points, palette),
    curveLine([segment], palette.strip),
    ...levels.flatMap((level, i) => levelMarks(level, i + 1, palette, levels.length > MOST_NAMED_POINTS)),
    ...names(segment.points, palette),
  ];
}

export interface HandState {
  readonly places: readonly Vec[];
  /** The solution may be shown. */
  readonly isOut: boolean;
  readonly isRight: boolean;
  readonly gap?: readonly Vec[];
}

export function handPicture(
  hand: HandTask,
  exercise: SlideExercise,
  { places, isOut, isRight, gap }: HandState,
  palette: Palette,
): QuestionPicture {
  const [mine, solved] = [places, hand.solution].map(hand.curveWith);
  const [before, own, good] = palette.series;
  function subject(): Mark[] {
    if (exercise.kind === 'point') return pointMarks(mine.chain, exercise.t, isOut, palette);
    const polygon = fixedPolygon(mine.polygon, palette);
    if (exercise.kind !== 'join')
      return [curveLine(solved.chain, palette.axis, 10), ...polygon, curveLine(mine.chain, own)];
    const [first, second] = mine.chain.slice(exercise.join - 1);
    return [
      curveLine(mine.chain, palette.faint, 2),
      ...polygon,
      curveLine([first], before),
      curveLine([second], own),
      label(second.points[0], 'Q₀', palette.ink),
    ];
  }
  const solution = [
    ...(exercise.kind === 'point' ? [] : [line(solved.polygon, good, 1.5, 'dashed')]),
    dots(hand.solution, good, 15, 'cross'),
  ];
  const marks = [
    ...subject(),
    ...(isOut && !isRight ? solution : []),
    ...(gap ? [line(gap, palette.warning, 3), dots(gap, palette.warning, 7)] : []),
    dots(places, isRight ? good : palette.accent, 19, 'ring'),
    dots(places, isRight ? good : palette.accent, 6),
    ...places.map((place, i) => label(place, hand.names[i], palette.ink)),
  ];
  return {
    ...flatPicture(marks, [...solved.polygon, ...hand.start, ...hand.solution]),
    movable: isOut ? undefined : places,
  };
}
