import { computed } from '@preact/signals';
import { distance, type Vec } from '../../../shared/curve/vector';
import { sampleProfile } from '../../../shared/document/profile-curve';
import { dots, fill, label, line, type Mark } from '../../../shared/figure/marks';
import { outlinePoint } from '../../../shared/picking/pick-shape';
import { stepAngle, surfacePoint } from '../../../shared/surface/surface-point';
import { countShape } from '../../../shared/surface/count';
import { isFullTurn } from '../../../shared/surface/settings';
import { buildShape } from '../../../shared/surface/shape';
import type { Shape } from '../../../shared/surface/types';
import { LIMITS } from '../../../shared/limits';
import { pointsOf } from '../../profile/curve-marks';
import { profile, surface } from '../../state/history';
import { model } from '../../state/model';
import { hoveredCell, hoveredT } from '../../state/selection';
import { faceMarks } from '../../surface/scene';
import { suggest } from '../suggestions';
import { aligned, coloured, texNumber, texPoint } from '../tex';
import type { Lesson, LessonView, Situation, Step } from '../types';
import { FileListings, pointedLine, type Part } from './file-listings';

const MOST_DRAWN_POINTS = 400;

const OWN_STEPS: readonly Step[] = [
  {
    title: 'Sweeping',
    text: 'Turn the profile about the y axis, a step at a time, and join each copy to the one before with four-sided faces. Play t to watch the surface close.',
  },
  {
    title: 'One vertex',
    text: 'Sample i keeps its height y, and its x becomes the radius of a circle. Step j says how far round that circle the vertex lies.',
    options: { sample: 3 },
  },
  {
    title: 'Counting',
    text: 'Each of the d copies has n vertices, with n − 1 faces beside it. It brings n − 1 edges along the profile, and n that run round the axis to the next copy.',
  },
  {
    title: 'The two files',
    text: 'test.txt lists the samples. sample.off lists the vertices, and then each face by the numbers of its corners. Point at a line, or at the surface.',
  },
  {
    title: 'The depth test',
    text: 'Faces are drawn in the order of the file, so later ones paint over earlier ones even from behind. The depth test keeps a pixel only if it is nearer than what is there. Switch it back on.',
    options: { depthTest: false },
  },
];

const STEPS = OWN_STEPS.map((step): Step => ({
  ...step,
  options: { wires: true, depthTest: true, ...step.options },
}));

/** The original's plain surface, whatever the document makes of it. */
const plainShape = computed((): Shape => {
  const samples =
    model.value.samples ?? sampleProfile(profile.value, { samples: 2, tolerance: null, spacing: 't' });
  const steps = Math.min(surface.value.steps, Math.floor(LIMITS.triangles / (2 * samples.count)));
  return buildShape(samples, { ...surface.value, steps, solid: false, wall: null });
});

const vertexAt = (shape: Shape, row: number, column: number): Vec =>
  surfacePoint(outlinePoint(shape.outlines[0], row), column * stepAngle(shape));

function columnOf(shape: Shape, column: number): Vec[] {
  const { count } = shape.outlines[0];
  const stride = Math.ceil(count / MOST_DRAWN_POINTS);
  return Array.from({ length: Math.ceil(count / stride) }, (_, k) => vertexAt(shape, k * stride, column));
}

function axisMarks(shape: Shape, { palette, size }: Situation): Mark[] {
  const heights = columnOf(shape, 0).map(([, y]) => y);
  const ends = [Math.min(...heights) - size / 12, Math.max(...heights) + size / 12].map((y) => [0, y, 0]);
  return [line(ends, palette.muted, 1, 'dashed'), label(ends[1], 'y', palette.muted)];
}

function sweeping(shape: Shape, column: number, now: Situation): LessonView {
  const colour = now.palette.series[0];
  return {
    marks: [],
    formulas: [
      `a = j \\cdot \\frac{${texNumber(shape.angle, 5)}^\\circ}{d} = ${column} \\cdot \\frac{${texNumber(shape.angle, 5)}^\\circ}{${shape.steps}} = ${texNumber((column * shape.angle) / shape.steps, 4)}^\\circ`,
    ],
    surface: {
      sweptSteps: column,
      marks: [
        ...axisMarks(shape, now),
        line(columnOf(shape, column), colour, 3),
        dots(columnOf(shape, column), colour, 6),
      ],
    },
  };
}

function oneVertex(shape: Shape, reached: number, now: Situation): LessonView {
  // Not the orange, which would be lost against the inside of the surface.
  const [radial, , round] = now.palette.series;
  const [row, { count }] = [now.value('sample'), shape.outlines[0]];
  const column = isFullTurn(shape) ? Math.min(reached, shape.steps - 1) : reached;
  const [x, y] = outlinePoint(shape.outlines[0], row);
  const vertex = vertexAt(shape, row, column);
  const arc = Array.from({ length: 49 }, (_, k) =>
    surfacePoint([x, y], (k / 48) * column * stepAngle(shape)),
  );
  const degrees = `${texNumber((column * shape.angle) / shape.steps, 4)}^\\circ`;
  const number = column * count + row;
  return {
    marks: [
      line(
        [
          [0, y],
          [x, y],
        ],
        radial,
        2.5,
      ),
      label([x / 2, y], 'x', radial),
    ],
    overPoints: [dots([[x, y]], now.palette.ink, 10), label([x, y], `i = ${row}`, now.palette.ink)],
    formulas: [
      aligned(
        `V_{j n + i} &= (${coloured(radial, 'x_i')} \\cos ${coloured(round, 'a')},\\ y_i,\\ ${coloured(radial, 'x_i')} \\sin ${coloured(round, 'a')})`,
        `V_{${number}} &= (${coloured(radial, texNumber(x))} \\cos ${coloured(round, degrees)},\\ ${texNumber(y)},\\ ${coloured(radial, texNumber(x))} \\sin ${coloured(round, degrees)})`,
        `&= ${texPoint(vertex, 4)}`,
      ),
    ],
    surface: {
      sweptSteps: column,
      marks: [
        ...axisMarks(shape, now),
        line([surfacePoint([x, y], 0), [0, y, 0], vertex], radial, 2.5),
        line(arc, round, 3),
        dots([vertex], now.palette.ink, 11),
        label(vertex, `vertex ${number}`, now.palette.ink),
      ],
    },
  };
}

function counting(shape: Shape, reached: number, { palette }: Situation): LessonView {
  const [ofVertices, , ofEdges, ofFaces] = palette.series;
  const column = Math.min(reached, shape.steps - 1);
  const [near, far] = [columnOf(shape, column), columnOf(shape, column + 1)];
  const { vertices, faces, edges } = countShape(shape);
  const [d, n] = [shape.steps, shape.outlines[0].count];
  // A part turn ends on one more copy of the profile.
  const extra = (term: string): string => (isFullTurn(shape) ? '' : ` + ${term}`);
  return {
    marks: [],
    formulas: [
      aligned(
        `${coloured(ofVertices, '\\text{vertices}')} &= d\\,n${extra('n')} &&= ${d} \\cdot ${n}${extra(`${n}`)} &&= ${texNumber(vertices)}`,
        `${coloured(ofFaces, '\\text{faces}')} &= d\\,(n-1) &&= ${d} \\cdot ${n - 1} &&= ${texNumber(faces)}`,
        `${coloured(ofEdges, '\\text{edges}')} &= d\\,(2n-1)${extra('n-1')} &&= ${d} \\cdot ${2 * n - 1}${extra(`${n - 1}`)} &&= ${texNumber(edges)}`,
      ),
    ],
    surface: {
      sweptSteps: column + 1,
      marks: [
        fill([...near, ...far.toReversed()], ofFaces, 0.7),
        line(near, ofEdges, 3),
        ...near.map((point, i) => line([point, far[i]], ofEdges, 3)),
        dots(near, ofVertices, 8),
      ],
    },
  };
}

/** What the pointer is on, in a listing or in either pane. */
function pointedPart(shape: Shape): Part | null {
  if (pointedLine.value) return pointedLine.value;
  const { count, t } = shape.outlines[0];
  const cell = hoveredCell.value;
  if (cell && cell.row < count - 1) {
    const corners = [0, 1].flatMap((dj) =>
      [0, 1].map((di) => ({ row: cell.row + di, column: cell.column + dj })),
    );
    const away = ({ row, column }: (typeof corners)[0]): number =>
      distance(vertexAt(shape, row, column), cell.point);
    const [nearest, next] = corners.sort((a, b) => away(a) - away(b));
    const column = isFullTurn(shape) ? nearest.column % shape.steps : nearest.column;
    return away(nearest) < 0.45 * away(next)
      ? { kind: 'vertex', row: nearest.row, column }
      : { kind: 'face', row: cell.row, column: cell.column };
  }
  const along = hoveredT.value;
  if (along === null) return null;
  return {
    kind: 'sample',
    row: t.reduce((best, value, i) => (Math.abs(value - along) < Math.abs(t[best] - along) ? i : best), 0),
    column: 0,
  };
}

function files(shape: Shape, { palette }: Situation): LessonView {
  const { count } = shape.outlines[0];
  const found = pointedPart(shape);
  const part = found && found.row + Number(found.kind === 'face') < count ? found : null;
  const board = <FileListings shape={shape} part={part} />;
  const colour = palette.series[1];
  if (!part) return { marks: [], formulas: [`\\text{vertex number} = j\\,n + i = ${count}\\,j + i`], board };
  const { kind, row, column } = part;
  const rows = kind === 'face' ? [row, row + 1] : [row];
  const places =
    kind === 'face'
      ? [
          [row, column],
          [row + 1, column],
          [row + 1, column + 1],
          [row, column + 1],
        ]
      : [[row, column]];
  const corners = places.map(([i, j]) => vertexAt(shape, i, j));
  const numbers = places.map(([i, j]) => (isFullTurn(shape) ? j % shape.steps : j) * count + i);
  return {
    marks: [],
    overPoints: [
      dots(
        rows.map((i) => outlinePoint(shape.outlines[0], i)),
        colour,
        11,
      ),
    ],
    formulas: [`\\text{vertex number} = ${count} \\cdot ${column} + ${row} = ${numbers[0]}`],
    board,
    surface: {
      marks: [
        ...(kind === 'face' ? faceMarks(corners, colour) : []),
        dots(corners, colour, 8),
        ...corners.map((corner, k) => label(corner, String(numbers[k]), palette.ink)),
      ],
    },
  };
}

function depth({ shows }: Situation): LessonView {
  const rule = !shows('depthTest') ? '\\text{always}' : 'z_{\\text{new}} < z_{\\text{stored}}';
  return { marks: [], formulas: [`\\text{draw the pixel: } ${rule}`] };
}

function view(now: Situation): LessonView {
  const shape = plainShape.value;
  const column = Math.round(now.t * shape.steps);
  const parts = [
    () => sweeping(shape, column, now),
    () => oneVertex(shape, column, now),
    () => counting(shape, column, now),
    () => files(shape, now),
    () => depth(now),
  ];
  const part = parts[now.step]();
  const samples = shape.outlines[0].count <= MOST_DRAWN_POINTS ? pointsOf(shape.outlines[0]) : [];
  return {
    ...part,
    board: (
      <>
        {part.board}
        {model.value.shape?.solid && (
          <p class="note">This is the plain surface. Your document is a solid, whose counts differ.</p>
        )}
      </>
    ),
    marks: [dots(samples, now.palette.series[0], 7), ...part.marks],
    surface: {
      shape,
      plain: true,
      wireframe: now.shows('wires'),
      depthTest: now.shows('depthTest'),
      ...part.surface,
    },
  };
}

export const revolution: Lesson = {
  steps: () => STEPS,
  controls: [
    {
      name: 'sample',
      label: 'Sample i',
      range: () => ({ min: 0, max: plainShape.value.outlines[0].count - 1, step: 1 }),
    },
    { name: 'wires', label: 'Edges' },
    { name: 'depthTest', label: 'Depth test' },
  ],
  tryThis: 'Press D and set d to 4, then to 7. Work out the three counts before you look.',
  suggestion: suggest('Use the vase', '20,0 70,35 -5,70 22,100'),
  view,
};
