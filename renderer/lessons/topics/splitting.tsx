import { pointAt, split } from '../../../shared/curve/de-casteljau';
import { evenParameters } from '../../../shared/curve/fit-segment';
import { chordError } from '../../../shared/curve/flatness';
import { evenInLength, lengthOf } from '../../../shared/curve/length';
import { crossingsBetween } from '../../../shared/curve/crossings';
import type { Bezier } from '../../../shared/curve/types';
import { add, scale, type Vec } from '../../../shared/curve/vector';
import { insertAt } from '../../../shared/document/edit/insert';
import { boxOutline, dots, label, line } from '../../../shared/figure/marks';
import { boxesMeet, boxOf } from '../../../shared/curve/box';
import { tracePoints } from '../../profile/curve-marks';
import { applyEdit } from '../../state/editing';
import { curveLine, degreeOf, pointMarker, polygonOf } from '../drawing';
import { PlanePlot } from '../plots';
import { suggest } from '../suggestions';
import { aligned, coloured, texNumber, texPoint } from '../tex';
import type { Lesson, LessonView, Situation, Step } from '../types';

const halving = (title: string, depth: number): Step => ({
  title,
  text: 'Split every piece in the middle, again and again. The control polygons close in on the curve, about four times nearer each round. This is how curves are drawn.',
  options: { depth },
});

const STEPS: readonly Step[] = [
  {
    title: 'Two halves',
    text: 'The ladder of De Casteljau cuts the curve in two for free. Its first points are the control points of the part before t, and its last points those of the part after.',
  },
  halving('Halved once', 1),
  halving('Halved twice', 2),
  halving('Halved four times', 4),
  {
    title: 'Finding crossings',
    text: 'Halving also finds where two curves cross. Pieces whose boxes lie apart cannot meet and are dropped; the rest are halved again. Slide t to move the dashed arch.',
    options: { depth: 2 },
    tryThis: 'Raise the rounds. The pieces double each time, and yet the boxes that are left stay few.',
  },
  {
    title: 'Even in t or in length',
    text: 'Equal steps of t are not equal steps along the curve: samples crowd where the point moves slowly. Even spacing takes the arc length, which has to be found numerically.',
    options: { samples: 11 },
    tryThis: 'Pull one handle right back to its end point. The samples that are even in t bunch up there.',
  },
];

function halves({ segment, localT, profile, t, palette }: Situation): LessonView {
  const parts = split(segment, localT);
  const degree = degreeOf(segment);
  const [left, right] = palette.series;
  return {
    marks: parts.flatMap((part, i) => [
      curveLine([part], palette.series[i], 4),
      line(part.points, palette.series[i], 1.5),
      dots(part.points, palette.series[i], 8, i ? 'diamond' : 'square'),
      label(
        part.points[Math.ceil(degree / 2) - (degree === 1 ? 1 - i : 0)],
        i ? 'R' : 'L',
        palette.series[i],
      ),
    ]),
    overPoints: pointMarker(parts[1].points[0], palette),
    formulas: [
      `${coloured(left, 'L_i')} = P_0^{\\,i} \\qquad ${coloured(right, 'R_i')} = P_i^{\\,${degree}-i}`,
      aligned(
        `${coloured(left, `L_{${degree}}`)} = ${coloured(right, 'R_0')} &= ${texPoint(parts[1].points[0])}`,
        `\\text{length } ${coloured(left, texNumber(lengthOf(parts[0]), 4))} + ${coloured(right, texNumber(lengthOf(parts[1]), 4))} &= ${texNumber(lengthOf(segment), 4)}`,
      ),
    ],
    actions: [{ label: 'Split my curve here', run: () => applyEdit(insertAt(profile, t)) }],
  };
}

const halved = (curve: Bezier, times: number): Bezier[] =>
  times === 0 ? [curve] : split(curve, 0.5).flatMap((half) => halved(half, times - 1));

function subdivision({ segment, palette, value }: Situation): LessonView {
  const depth = value('depth');
  const pieces = halved(segment, depth);
  const gap = Math.max(...pieces.map(chordError));
  return {
    marks: [
      curveLine([segment], palette.strip, 1.5),
      ...pieces.flatMap((piece, i) => polygonOf(piece, palette.series[i % 2], Math.max(3.5, 8 - depth))),
    ],
    formulas: [
      aligned(
        `\\text{pieces} &= 2^{${depth}} = ${pieces.length}`,
        `\\text{gap from chords} &\\le ${texNumber(gap)}`,
      ),
    ],
  };
}

function crossing({ segment, localT, size, palette, value }: Situation): LessonView {
  const through = pointAt(segment, localT);
  const arch = {
    points: [
      [-0.3, -0.22],
      [0.1, 0.35],
      [0.22, -0.4],
    ].map((offset) => add(through, scale(offset, size))),
  };
  const boxes = [segment, arch].map((curve) =>
    halved(curve, value('depth')).map(({ points }) => boxOf(points)),
  );
  const kept = boxes.map((own, i) =>
    own.filter((box) => boxes[1 - i].some((other) => boxesMeet(box, other))),
  );
  const { crossings } = crossingsBetween([segment], [arch]);
  return {
    marks: [
      ...kept.flatMap((own, i) => own.map((box) => line(boxOutline(box), palette.series[i], 1))),
      curveLine([segment], palette.series[0]),
      line(tracePoints([arch]), palette.series[1], 2.5, 'dashed'),
    ],
    overPoints: crossings.flatMap(({ point, t }) => [
      dots([point], palette.ink, 13, 'ring'),
      label(point, `t = ${t.toFixed(3)}`, palette.ink),
    ]),
    formulas: [
      aligned(
        `\\text{boxes left} &= ${kept.flat().length} \\text{ of } ${boxes.flat().length}`,
        `\\text{crossings} &= ${crossings.length}`,
        ...crossings
          .slice(0, 3)
          .map(
            ({ t, otherT, point }) =>
              `${coloured(palette.series[0], `C(${texNumber(t)})`)} &= ${coloured(palette.series[1], `A(${texNumber(otherT)})`)} = ${texPoint(point)}`,
          ),
      ),
    ],
  };
}

function spacing({ segment, palette, value }: Situation): LessonView {
  const count = value('samples');
  const sets = [evenParameters(count), evenInLength(segment, count)].map((places) =>
    places.map((t) => pointAt(segment, t)),
  );
  const shapes = ['disc', 'diamond'] as const;
  const path = tracePoints([segment]);
  const { min, max } = boxOf(path);
  const shifted = (points: readonly Vec[], side: number): Vec[] =>
    points.map((point) => add(point, [side * Math.max(1.3 * (max[0] - min[0]), 0.9 * (max[1] - min[1])), 0]));
  const sideBySide = sets.flatMap((points, i) => [
    line(shifted(path, i), palette.strip, 1.5),
    dots(shifted(points, i), palette.series[i], 6, shapes[i]),
  ]);
  const length = lengthOf(segment);
  return {
    marks: [
      curveLine([segment], palette.strip, 2),
      dots(sets[0], palette.series[0], 15, 'ring'),
      dots(sets[1], palette.series[1], 8, 'diamond'),
    ],
    formulas: [
      aligned(
        `s(t) &= \\int_0^t |C'(u)|\\,du, \\quad s(1) = ${texNumber(length, 4)}`,
        `${coloured(palette.series[0], `\\Delta t = ${texNumber(1 / (count - 1))}`)} &\\quad\\text{or}\\quad ${coloured(palette.series[1], `\\Delta s = ${texNumber(length / (count - 1))}`)}`,
      ),
    ],
    board: (
      <figure>
        <PlanePlot
          label="The same curve sampled in both ways"
          marks={sideBySide}
          points={[...path, ...shifted(path, 1)]}
        />
        <figcaption>
          <span style={{ color: palette.series[0] }}>● even in t</span>
          <span style={{ color: palette.series[1] }}>◆ even in length</span>
        </figcaption>
      </figure>
    ),
  };
}

/** What each of the steps shows. */
const PARTS = [halves, subdivision, subdivision, subdivision, crossing, spacing];

export const splitting: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'depth', label: 'Rounds', range: () => ({ min: 0, max: 6, step: 1 }) },
    { name: 'samples', label: 'Samples', range: () => ({ min: 3, max: 41, step: 1 }) },
  ],
  tryThis:
    'Drag a handle far out, and see how many rounds of halving it takes for the polygons to hide the curve.',
  suggestion: suggest('Use an uneven curve', '15,0 22,2 110,30 20,100'),
  view(now) {
    return { ...PARTS[now.step](now), drawsCurve: now.chain.length === 1, surface: { ringAt: now.t } };
  },
};
