import { deCasteljau, levelsAt, split } from '../../../../shared/curve/de-casteljau';
import type { Vec } from '../../../../shared/curve/vector';
import { asAnswer, asGiven, asWorking, label, line, type Mark } from '../../../../shared/figure/marks';
import { formatNumber } from '../../../kit/numbers';
import type { Palette } from '../../../kit/palette';
import { CODE_CONTROL } from '../code/code';
import { deCasteljauCode } from '../code/de-casteljau';
import { mixing } from '../kit/arithmetic';
import { curveLine, levelColour, levelMarks, movingPoint, sliderOn } from '../kit/drawing';
import { bezierExample } from '../kit/examples';
import { bentSegment, degreeOf, EARLY, highestDegree } from '../kit/needs';
import { withinSegment } from '../kit/plots';
import { aligned, coloured, subscript, superscript } from '../kit/tex';
import type { Board, LessonCurve, Lesson, SlideContext, Slide, Step } from '../types';

const TABLE_LEVELS = 5;
const MOST_LABELLED = 5;
/** Of a taller triangle only evenly spaced levels are drawn. */
const MOST_DRAWN_LEVELS = 30;

function levelText(level: number, degree: number, isWeighted: boolean): string {
  const fraction = isWeighted ? 'a fraction that t and the weights set' : 'the fraction t';
  if (degree === 1)
    return `A straight segment has one leg. Go ${fraction} of the way along it, and that is the point.`;
  if (level === 1)
    return `Go ${fraction} of the way along every leg of the control polygon, and mark the spot. That gives one point fewer than before.`;
  return level < degree
    ? `Join the new points, and again go ${fraction} of the way along each leg. Again there is one point fewer.`
    : 'One leg is left, and so one point. It lies on the curve, and the leg is the tangent there.';
}

/** Up to the level that has been reached, or for a low degree all of them. */
function triangle(levels: Vec[][], reached: number, palette: Palette): Board {
  const first = Math.max(0, Math.min(reached - 1, levels.length - TABLE_LEVELS));
  const columns = levels.slice(first, first + TABLE_LEVELS).map((points, column) => {
    const level = first + column;
    const cells = points
      .slice(0, TABLE_LEVELS - column)
      .map((point) => (level <= reached ? point.map((value) => formatNumber(value, 3)).join(', ') : '·'));
    return {
      heading: `Level ${level}`,
      colour: levelColour(palette, level),
      cells: cells.length < points.length ? [...cells, '⋮'] : cells,
    };
  });
  return { kind: 'triangle', columns };
}

function formulas({ segment, localT: t, palette }: SlideContext, levels: Vec[][], level: number): string[] {
  const [before, now] = [levelColour(palette, level - 1), levelColour(palette, level)];
  // With weights, each end's fraction is scaled by the weight that the triangle has carried to it.
  const carried =
    segment.weights &&
    deCasteljau(
      segment.weights.map((weight) => [weight]),
      t,
    );
  const fraction = carried ? (t * carried[level - 1][1][0]) / carried[level][0][0] : t;
  const [from, to] = levels[level - 1];
  const { factor, equals, result } = mixing(from, to, fraction);
  return [
    carried
      ? 'w_i^{r} P_i^{r} = (1-t)\\,w_i^{r-1} P_i^{r-1} + t\\,w_{i+1}^{r-1} P_{i+1}^{r-1}'
      : 'P_i^{r} = (1-t)\\,P_i^{r-1} + t\\,P_{i+1}^{r-1}',
    aligned(
      `${coloured(now, `P_0^{${level}}`)} &= ${factor(1 - fraction)}\\,${coloured(before, factor(from))} + ${factor(fraction)}\\,${coloured(before, factor(to))}`,
      `&${equals} ${coloured(now, result)}`,
    ),
  ];
}

function construction(now: SlideContext, wanted: number): Slide {
  const { chain, segment, index, localT, palette, shows } = now;
  const levels = levelsAt(segment, localT);
  const degree = degreeOf(segment);
  const reached = Math.min(wanted, degree);
  const stride = Math.ceil(degree / MOST_DRAWN_LEVELS);
  const drawn = [...levels.keys()].filter(
    (level) => level > 0 && level <= reached && (level % stride === 0 || level === reached),
  );
  const labelled = !shows('labels')
    ? []
    : degree <= MOST_LABELLED
      ? [0, ...drawn].toReversed()
      : [reached, 0];
  const names = labelled.flatMap((level): Mark[] =>
    levels[level]
      .slice(0, 40)
      .map((point, i) =>
        label(point, `P${subscript(i)}${level ? superscript(level) : ''}`, levelColour(palette, level)),
      )
      .map(level === 0 ? asGiven : level < degree ? asWorking : asAnswer),
  );
  const curve = shows('trace')
    ? curveLine([...chain.slice(0, index), split(segment, localT)[0]], palette.ink)
    : curveLine(chain, palette.strip, 2);
  // Until the point on the curve is there to be dragged, those on the legs move t.
  const onLegs = levels[1].map((at, i) =>
    sliderOn([{ points: levels[0].slice(i, i + 2) }], at, withinSegment(now)),
  );
  const moving = movingPoint(now);
  return {
    marks: [
      line(levels[0], palette.muted, 1.5),
      curve,
      ...drawn.flatMap((level) => levelMarks(levels[level], level, palette, degree > 8)),
      ...names,
    ],
    ...(reached === degree
      ? { ...moving, overPoints: moving.overPoints?.map(asAnswer) }
      : { handles: segment.weights ? [] : onLegs }),
    drawsCurve: true,
    formulas: formulas(now, levels, reached),
    board: triangle(levels, reached, palette),
    code: deCasteljauCode(
      segment,
      localT,
      wanted,
      chain.length > 1 ? `P holds the control points of segment ${index + 1}.` : undefined,
    ),
  };
}

const NEEDS = [bentSegment(2, 15)];

/** On a chain, t may lie in a segment that has fewer levels than the step's number. */
const levelStep = (level: number, highest: number): Step => ({
  title: `Level ${level} of ${highest}`,
  text: levelText(level, highest, false),
  needs: NEEDS,
  t: EARLY,
  stage: ['profile', 'board'],
  options: { labels: true },
  slide(now) {
    const degree = degreeOf(now.segment);
    const reached = Math.min(level, degree);
    return {
      ...construction(now, reached),
      title: `Level ${reached} of ${degree}`,
      text: levelText(reached, degree, now.segment.weights !== undefined),
    };
  },
});

const TRACING: Step = {
  title: 'Tracing the curve',
  text: 'Let t run from 0 to 1, and the last point draws the whole curve. Nothing was needed but steps along straight lines.',
  needs: NEEDS,
  t: 0.7,
  options: { labels: true, trace: true },
  slide: (now) => construction(now, Infinity),
};

function steps({ chain }: LessonCurve): Step[] {
  const highest = highestDegree(chain);
  return [...Array.from({ length: highest }, (_, i) => levelStep(i + 1, highest)), TRACING];
}

export const lesson: Lesson = {
  steps,
  controls: [
    { name: 'labels', label: 'Names', isAlwaysOffered: true },
    { name: 'trace', label: 'Trace', isAlwaysOffered: true },
    CODE_CONTROL,
  ],
  keeps: [CODE_CONTROL.name],
  tryThis: 'Type 0.5 for t, and find the last point by hand: without weights, every step is then a midpoint.',
  example: bezierExample('10,0 75,10 85,80 20,100'),
};
