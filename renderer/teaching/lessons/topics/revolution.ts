import { NEW_DESIGN } from '../../../../shared/document/document';
import { dots, faceMarks, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import { pointsOf } from '../../../../shared/figure/trace';
import { outlinePoint } from '../../../../shared/picking/pick-shape';
import { describeAxis, Y_AXIS, type Axis } from '../../../../shared/surface/axis';
import { countShape } from '../../../../shared/surface/count';
import { isFullTurn } from '../../../../shared/surface/settings';
import { stepAngle, surfacePoint } from '../../../../shared/surface/surface-point';
import type { Shape } from '../../../../shared/surface/types';
import type { Palette } from '../../../kit/palette';
import { CODE_CONTROL } from '../code/code';
import { facesCode, revolvingCode } from '../code/revolution';
import { arithmetic } from '../kit/arithmetic';
import { sampled } from '../kit/drawing';
import { faceCorners } from '../kit/grid-mesh';
import { ABOUT_Y } from '../kit/needs';
import { nearestSlider } from '../kit/slider';
import { aligned, coloured, texNumber } from '../kit/tex';
import { columnOf, plainShape, pointedPart, shownSamples, surfaceVertexAt } from '../parts/plain-mesh';
import type { Lesson, MeshPart, SlideContext, Slide, Step } from '../types';

const MOST_SAMPLE_DOTS = 400;

function axisMarks(shape: Shape, { axis, palette, size }: SlideContext): Mark[] {
  const heights = columnOf(shape, 0).map(([, y]) => y);
  const ends = [Math.min(...heights) - size / 12, Math.max(...heights) + size / 12].map((y) => [0, y, 0]);
  return [
    line(ends, palette.muted, 1, 'dashed'),
    label(ends[1], axis.at ? 'axis' : axis.along, palette.muted),
  ];
}

const sweepingText = (axis: Axis): string =>
  `Turn the profile about ${describeAxis(axis)}, a step at a time, and join each copy to the one before with four-sided faces. Press Play to watch the surface grow.`;

function sweeping(now: SlideContext, shape: Shape, column: number): Slide {
  const colour = now.palette.series[0];
  const { factor, result } = arithmetic((shown) => (column * shown(shape.angle)) / shape.steps, 4);
  const whole = `${factor(shape.angle)}^\\circ`;
  return {
    text: sweepingText(now.axis),
    code: revolvingCode(shape, column),
    marks: [],
    formulas: [
      `a = j \\cdot \\frac{${whole}}{d} = ${column} \\cdot \\frac{${whole}}{${shape.steps}} = ${result}^\\circ`,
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

function oneVertex(now: SlideContext, shape: Shape, column: number): Slide {
  // Not the orange, which would be lost against the inside of the surface.
  const [radial, , round] = now.palette.series;
  const [row, { count }] = [now.value('sample'), shape.outlines[0]];
  const [x, y] = outlinePoint(shape.outlines[0], row);
  const vertex = surfaceVertexAt(shape, row, column);
  const arc = sampled(48, (fraction) => surfacePoint([x, y], fraction * column * stepAngle(shape)));
  const turned = (column * shape.angle) / shape.steps;
  const { factor, equals, result } = arithmetic((shown) =>
    surfacePoint([shown(x), shown(y)], (shown(turned) * Math.PI) / 180),
  );
  const [radius, degrees] = [coloured(radial, factor(x)), coloured(round, `${factor(turned)}^\\circ`)];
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
    code: revolvingCode(shape, column, row),
    overPoints: [dots([[x, y]], now.palette.ink, 10), label([x, y], `i = ${row}`, now.palette.ink)],
    formulas: [
      aligned(
        `V_{j n + i} &= (${coloured(radial, 'x_i')} \\cos ${coloured(round, 'a')},\\ y_i,\\ ${coloured(radial, 'x_i')} \\sin ${coloured(round, 'a')})`,
        `V_{${number}} &= (${radius} \\cos ${degrees},\\ ${factor(y)},\\ ${radius} \\sin ${degrees})`,
        `&${equals} ${result}`,
      ),
    ],
    surface: {
      sweptSteps: column,
      marks: [
        ...axisMarks(shape, now),
        line([surfacePoint([x, y], 0), [0, y, 0], vertex], radial, 2.5),
        line(arc, round, 3),
        label(arc[arc.length >> 1], 'a', round),
        dots([vertex], now.palette.ink, 11),
        label(vertex, `vertex ${number}`, now.palette.ink),
      ],
    },
  };
}

/** A vertex, or a face with its four corners, and their numbers in sample.off. */
function numberedMarks(shape: Shape, { kind, row, column }: MeshPart, palette: Palette): Mark[] {
  const places = kind === 'face' ? faceCorners(row, column) : [[row, column]];
  const corners = places.map(([i, j]) => surfaceVertexAt(shape, i, j));
  const numbers = places.map(
    ([i, j]) => (isFullTurn(shape) ? j % shape.steps : j) * shape.outlines[0].count + i,
  );
  return [
    ...(kind === 'face' ? faceMarks(corners, palette.series[1]) : []),
    dots(corners, palette.series[1], 8),
    ...corners.map((corner, k) => label(corner, String(numbers[k]), palette.ink)),
  ];
}

const middleFace = ({ outlines }: Shape, column: number): MeshPart => ({
  kind: 'face',
  row: (outlines[0].count - 1) >> 1,
  column,
});

function counting({ palette, shows }: SlideContext, shape: Shape, column: number): Slide {
  const [ofVertices, , ofEdges, ofFaces] = palette.series;
  const [near, far] = [columnOf(shape, column), columnOf(shape, column + 1)];
  const { vertices, faces, edges } = countShape(shape);
  const [d, n] = [shape.steps, shape.outlines[0].count];
  // A part turn ends on one more copy of the profile.
  const extra = (term: string): string => (isFullTurn(shape) ? '' : ` + ${term}`);
  const face = middleFace(shape, column);
  return {
    code: facesCode(shape, column, face.row),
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
        ...(shows(CODE_CONTROL.name) ? numberedMarks(shape, face, palette) : []),
      ],
    },
  };
}

function files({ palette, pointed }: SlideContext, shape: Shape, reached: number): Slide {
  const { count } = shape.outlines[0];
  // With nothing pointed at, t walks a face round the surface, so that a clicker is enough.
  const part = (pointed && pointedPart(shape, pointed)) ?? middleFace(shape, reached);
  const { kind, row, column } = part;
  const samples = (kind === 'face' ? [row, row + 1] : [row]).map((i) => outlinePoint(shape.outlines[0], i));
  return {
    marks: [],
    overPoints: [dots(samples, palette.series[1], 11)],
    formulas: [
      aligned(
        '\\text{vertex number} &= j\\,n + i',
        `&= ${column} \\cdot ${count} + ${row} = ${column * count + row}`,
      ),
    ],
    board: { kind: 'files', shape, part },
    surface: { marks: numberedMarks(shape, part, palette) },
  };
}

function depth({ shows }: SlideContext): Slide {
  const rule = shows('depthTest') ? 'z_{\\text{new}} < z_{\\text{stored}}' : '\\text{always}';
  return { marks: [], slider: null, formulas: [`\\text{draw the pixel: } ${rule}`] };
}

/** Every slide here is of the plain surface, with its samples dotted. For them, t is the fraction of the turn. */
const onPlainSurface =
  (
    part: (now: SlideContext, shape: Shape, column: number) => Slide,
    lastStep = ({ steps }: Shape): number => steps,
  ) =>
  (now: SlideContext): Slide => {
    const shape = plainShape(now);
    const slider = nearestSlider('step j', now.t, shape.steps, 0, lastStep(shape));
    const slide = part(now, shape, slider.value);
    const samples = shownSamples(now);
    const isSolid = now.surface.solid || now.surface.wall !== null;
    return {
      slider,
      ...slide,
      marks: [
        dots(samples.count <= MOST_SAMPLE_DOTS ? pointsOf(samples) : [], now.palette.series[0], 7),
        ...slide.marks,
      ],
      note: isSolid ? 'This is the plain surface. The document is a solid, whose counts differ.' : undefined,
      surface: {
        shape,
        isMatte: true,
        wireframe: now.shows('wires'),
        depthTest: now.shows('depthTest'),
        ...slide.surface,
      },
    };
  };

const lastOfFaces = ({ steps }: Shape): number => steps - 1;
/** A part turn ends on one more copy of the profile. */
const lastOfVertices = (shape: Shape): number => shape.steps - Number(isFullTurn(shape));

const OPTIONS = { wires: true, depthTest: true };
const SWEEP = { t: 0.4, viewpoint: 'behind', options: OPTIONS } as const;

const STEPS: readonly Step[] = [
  {
    ...SWEEP,
    title: 'Sweeping',
    text: sweepingText(Y_AXIS),
    tryThis: 'Press D and set d to 4. The surface is then built in four steps, with flat sides.',
    slide: onPlainSurface(sweeping),
  },
  {
    ...SWEEP,
    title: 'One vertex',
    text: 'Sample i keeps its height y, and its x becomes the radius of a circle. Step j says how far round that circle the vertex lies.',
    needs: [ABOUT_Y],
    options: { ...OPTIONS, sample: 3 },
    tryThis: 'Go to step 0. The vertex is then the sample itself, with z = 0.',
    slide: onPlainSurface(oneVertex, lastOfVertices),
  },
  {
    ...SWEEP,
    title: 'Counting',
    text: 'Each of the d copies has n vertices, with n − 1 faces beside it. It brings n − 1 edges along the profile, and n that run round the axis to the next copy.',
    slide: onPlainSurface(counting, lastOfFaces),
  },
  {
    title: 'The two files',
    text: 'test.txt lists the samples. sample.off lists the vertices, and then each face by the numbers of its corners. Point at a line, or at the surface.',
    needs: [ABOUT_Y],
    t: 0.17,
    stage: ['surface', 'board'],
    options: OPTIONS,
    followsPointer: true,
    tryThis: 'Point at a face. The numbers at its corners are those on its line of sample.off.',
    slide: onPlainSurface(files, lastOfFaces),
  },
  {
    title: 'The depth test',
    text: 'Faces are drawn in the order of the file. Without the depth test, later ones paint over earlier ones even from behind. With it, a pixel is kept only if it is nearer than what is there.',
    options: { ...OPTIONS, depthTest: false },
    tryThis: 'Tick Depth test, and turn the surface with it on and off.',
    slide: onPlainSurface(depth),
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    {
      name: 'sample',
      label: 'Sample i',
      range: (now) => ({ min: 0, max: plainShape(now).outlines[0].count - 1, step: 1 }),
    },
    { name: 'wires', label: 'Edges' },
    { name: 'depthTest', label: 'Depth test' },
    CODE_CONTROL,
  ],
  keeps: [CODE_CONTROL.name],
  tryThis: 'Press D and set d to 4, then to 7. Work out the three counts before you look.',
  example: { ...NEW_DESIGN },
};
