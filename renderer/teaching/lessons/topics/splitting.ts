import { chainBounds } from '../../../../shared/curve/bounds';
import { boxesMeet, boxOf } from '../../../../shared/curve/box';
import { crossingsBetween } from '../../../../shared/curve/crossings';
import { levelsAt, pointAt, split } from '../../../../shared/curve/de-casteljau';
import { evenParameters } from '../../../../shared/curve/fit-segment';
import { evenInLength, lengthOf } from '../../../../shared/curve/length';
import type { Bezier } from '../../../../shared/curve/types';
import { add, distance, scale, type Vec } from '../../../../shared/curve/vector';
import { insertAt } from '../../../../shared/document/edit/point-edits';
import { boxOutline, dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { tracePoints } from '../../../../shared/figure/trace';
import { CODE_CONTROL } from '../code/code';
import { samplingCode, splitCode } from '../code/sampling';
import { arithmetic } from '../kit/arithmetic';
import { curveLine, movingPoint, pointMarker, polygonOf, sliderOn } from '../kit/drawing';
import { bezierExample } from '../kit/examples';
import { bentSegment, degreeOf, EARLY, inFeaturedSegment, featuredSegment } from '../kit/needs';
import { boardOf, withinSegment } from '../kit/plots';
import { nearestSlider, segmentChooser, segmentSlider } from '../kit/slider';
import { aligned, coloured, subscript, texNumber, texPoint } from '../kit/tex';
import { convergenceTable, gapMarks, polygonGap } from '../parts/convergence';
import { withHandles } from '../parts/handles';
import type { Lesson, SlideContext, Slide, Step } from '../types';

const MOST_LABELLED_DEGREE = 4;

/** A slide about the segment that holds t, with the rest of the chain thin behind it. */
function onSegment(now: SlideContext, slide: Slide): Slide {
  return {
    ...movingPoint(now),
    ...slide,
    marks: [curveLine(now.chain, now.palette.strip, 1.5), ...slide.marks],
    drawsCurve: true,
  };
}

function halves(now: SlideContext): Slide {
  const { segment, localT, profile, t, palette } = now;
  const parts = split(segment, localT);
  const degree = degreeOf(segment);
  const [left, right] = palette.series;
  const [first, second] = parts.map((part) => lengthOf(part));
  const { factor, equals, result } = arithmetic((shown) => shown(first) + shown(second), 4);
  const names = (part: Bezier, side: number): Mark[] =>
    part.points.flatMap((point, i) =>
      degree <= MOST_LABELLED_DEGREE || i === degree >> 1
        ? label(point, 'LR'[side] + subscript(i), palette.series[side])
        : [],
    );
  return onSegment(now, {
    marks: [
      ...levelsAt(segment, localT)
        .slice(1, -1)
        .map((level) => line(level, palette.muted, 1.2, 'dashed')),
      ...parts.flatMap((part, side) => [
        curveLine([part], palette.series[side], 4),
        line(part.points, palette.series[side], 1.5),
        dots(part.points, palette.series[side], 8, side ? 'diamond' : 'square'),
        ...names(part, side),
      ]),
    ],
    formulas: [
      `${coloured(left, 'L_i')} = P_0^{\\,i} \\qquad ${coloured(right, 'R_i')} = P_i^{\\,${degree}-i}`,
      `${coloured(left, `L_{${degree}}`)} = ${coloured(right, 'R_0')} = ${texPoint(parts[1].points[0])}`,
      `\\text{length: } ${coloured(left, factor(first))} + ${coloured(right, factor(second))} ${equals} ${result}`,
    ],
    code: splitCode(segment, localT),
    actions: [{ label: 'Split the curve here', change: () => ({ profile: insertAt(profile, t).profile }) }],
  });
}

const halved = (curve: Bezier, times: number): Bezier[] =>
  times === 0 ? [curve] : split(curve, 0.5).flatMap((half) => halved(half, times - 1));

function subdivision(now: SlideContext): Slide {
  const { chain, index, segment, palette, value } = now;
  const depth = value('depth');
  const pieces = halved(segment, depth);
  const gaps = Array.from({ length: depth + 1 }, (_, round) =>
    Math.max(...halved(segment, round).map(polygonGap)),
  );
  return onSegment(now, {
    marks: pieces.flatMap((piece, i) => polygonOf(piece, palette.series[i % 2], Math.max(3.5, 8 - depth))),
    overPoints: gapMarks(pieces, palette.series[3]),
    handles: [],
    surface: undefined,
    slider: segmentChooser(chain, index),
    formulas: [
      aligned(
        `\\text{pieces} &= 2^{${depth}} = ${pieces.length}`,
        `\\text{gap} &= \\max_i \\left|P_i - C(i/${degreeOf(segment)})\\right|`,
        `&= ${texNumber(gaps[depth])} \\text{ on the worst piece}`,
      ),
    ],
    board: convergenceTable(
      'Rounds',
      gaps.map((gap, round) => [round, gap]),
    ),
  });
}

/** The second curve, relative to a point of the first and to its size. It passes near that point. */
// prettier-ignore
const OTHER_CURVE = [[-0.3, -0.22], [0.1, 0.35], [0.22, -0.4]];
const OTHER_REACH = boxOutline(chainBounds([{ points: OTHER_CURVE }]));

function crossing(now: SlideContext): Slide {
  const { segment, localT, size, palette, value } = now;
  const through = pointAt(segment, localT);
  const other = { points: OTHER_CURVE.map((offset) => add(through, scale(offset, size))) };
  const boxes = [segment, other].map((curve) =>
    halved(curve, value('depth')).map(({ points }) => boxOf(points)),
  );
  const kept = boxes.map((own, i) => own.filter((box) => boxes[1 - i].some((each) => boxesMeet(box, each))));
  const { crossings } = crossingsBetween([segment], [other]);
  const [first, second] = palette.series;
  return onSegment(now, {
    marks: [
      ...kept.flatMap((own, i) => own.map((box) => line(boxOutline(box), palette.series[i], 1))),
      curveLine([segment], first),
      line(tracePoints([other]), second, 2.5, 'dashed'),
      label(other.points[0], 'A', second),
    ],
    keepInSight: boxOutline(chainBounds(now.chain)).flatMap((corner) =>
      OTHER_REACH.map((offset) => add(corner, scale(offset, size))),
    ),
    overPoints: [
      dots([through], palette.muted, 8),
      ...crossings.flatMap(({ point, t }) => [
        dots([point], palette.ink, 13, 'ring'),
        label(point, `t = ${t.toFixed(3)}`, palette.ink),
      ]),
    ],
    formulas: [
      aligned(
        `\\text{boxes left} &= ${kept.flat().length} \\text{ of } ${boxes.flat().length}`,
        `\\text{crossings} &= ${crossings.length}`,
        ...crossings
          .slice(0, 3)
          .map(
            ({ t, otherT, point }) =>
              `${coloured(first, `C(${texNumber(t)})`)} &= ${coloured(second, `A(${texNumber(otherT)})`)} = ${texPoint(point)}`,
          ),
      ),
    ],
  });
}

/** How many times the longest of ten even steps of t is as long as the shortest. */
function unevenness(segment: Bezier): number {
  const points = evenParameters(11).map((t) => pointAt(segment, t));
  const steps = points.slice(1).map((point, i) => distance(point, points[i]));
  return Math.max(...steps) / Math.min(...steps);
}

function spacing(now: SlideContext): Slide {
  const { segment, localT, palette, value } = now;
  const count = value('samples');
  const sets = [evenParameters(count), evenInLength(segment, count)].map((places) =>
    places.map((t) => pointAt(segment, t)),
  );
  const path = tracePoints([segment]);
  const { min, max } = boxOf(path);
  const apart = Math.max(1.4 * (max[0] - min[0]), 0.6 * (max[1] - min[1]));
  const shifted = (points: readonly Vec[], side: number): Vec[] =>
    points.map((point) => add(point, [side * apart, 0]));
  const sideBySide = sets.flatMap((points, side) => [
    line(shifted(path, side), palette.strip, 1.5),
    dots(shifted(points, side), palette.series[side], 8, side ? 'diamond' : 'disc'),
  ]);
  const length = lengthOf(segment);
  const nearest = nearestSlider('sample i', localT, count - 1);
  const i = nearest.value;
  const tAt = (sample: number): number => withinSegment(now)(nearest.tAt(sample));
  return onSegment(now, {
    overPoints: [...pointMarker(sets[0][i], palette), label(sets[0][i], `i = ${i}`, palette.series[0])],
    handles: [sliderOn([segment], sets[0][i], (t) => tAt(Math.round(t * (count - 1))))],
    surface: { rings: [tAt(i)] },
    slider: { ...segmentSlider(now), ...nearest, tAt },
    tryThis: withHandles(now, 'Pull a handle right back to its end point. The rings bunch up there.'),
    code: samplingCode(segment, count, i),
    marks: [
      curveLine([segment], palette.strip, 2),
      dots(sets[0], palette.series[0], 15, 'ring'),
      dots(sets[1], palette.series[1], 8, 'diamond'),
    ],
    formulas: [
      `s(t) = \\int_0^t |C'(u)|\\,du, \\quad s(1) = ${texNumber(length, 4)}`,
      `${coloured(palette.series[0], `\\Delta t = ${texNumber(1 / (count - 1))}`)} \\quad\\text{or}\\quad ${coloured(palette.series[1], `\\Delta s = ${texNumber(length / (count - 1))}`)}`,
    ],
    board: boardOf({
      title: 'Even in t, and even in length',
      bounds: boxOf([...path, ...shifted(path, 1)]),
      isToScale: true,
      marks: sideBySide,
    }),
  });
}

const COMMON = { needs: [bentSegment(2, 8)], t: EARLY };

const halving = (title: string, text: string, depth: number): Step => ({
  ...COMMON,
  title,
  text,
  t: inFeaturedSegment(0.5),
  stage: ['profile', 'board'],
  options: { depth },
  slide: subdivision,
});

const STEPS: readonly Step[] = [
  {
    ...COMMON,
    title: 'Two halves',
    tryThis: 'Slide t. The two polygons change, and the curve that they make does not.',
    text: 'De Casteljau’s triangle cuts the curve in two for free. The first points of its levels are the control points of the part before t, and the last points those of the part after.',
    slide: halves,
  },
  halving(
    'Halved once',
    'Split the curve at t = ½. Each half has a control polygon of its own, which lies no further from the curve than the first one did.',
    1,
  ),
  halving(
    'Halved twice',
    'Split each half again. Wherever the curve bends, the polygons close in on it, and before long they come about four times nearer with each round.',
    2,
  ),
  halving(
    'Halved four times',
    'After a few rounds the polygons cannot be told from the curve. This is how curves are drawn: halve until the gap is under a pixel, and draw straight lines.',
    4,
  ),
  {
    ...COMMON,
    title: 'Finding crossings',
    text: 'Halving also finds where two curves cross. Pieces whose boxes lie apart cannot meet and are dropped; the rest are halved again. Slide t to move the dashed curve A.',
    stage: ['profile'],
    options: { depth: 2 },
    tryThis: 'Raise the rounds. The pieces double each time, and yet the boxes that are left stay few.',
    slide: crossing,
  },
  {
    title: 'Even in t or in length',
    text: 'Equal steps of t need not be equal steps along the curve: samples crowd wherever the point moves slowly. Even spacing takes the arc length s, which has to be found numerically.',
    needs: [
      ...COMMON.needs,
      {
        wording: 'a curve whose speed varies a lot',
        holds: (curve) => unevenness(featuredSegment(curve)) > 2,
      },
    ],
    t: EARLY,
    stage: ['profile', 'board'],
    options: { samples: 11 },
    example: bezierExample('15,0 22,2 110,30 20,100'),
    slide: spacing,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'depth', label: 'Rounds', range: () => ({ min: 0, max: 6, step: 1 }) },
    { name: 'samples', label: 'Samples', range: () => ({ min: 3, max: 41, step: 1 }) },
    CODE_CONTROL,
  ],
  keeps: [CODE_CONTROL.name],
  tryThis:
    'Drag a control point far out, and see how many rounds of halving it takes for the polygons to hide the curve.',
  example: bezierExample('10,0 75,10 85,80 20,100'),
};
