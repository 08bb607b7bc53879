import { bernsteinValues } from '../../../../shared/curve/bernstein';
import { deCasteljau, pointAt } from '../../../../shared/curve/de-casteljau';
import type { Bezier } from '../../../../shared/curve/types';
import { add, cross3, lerp, scale, unit, type Vec } from '../../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { memoised } from '../../../../shared/memoised';
import type { Mesh } from '../../../../shared/mesh/types';
import { curveAtU, patchAt, revolvedPatch, transposed, type Patch } from '../../../../shared/surface/patch';
import { patchGrid } from '../../../../shared/surface/patch-grid';
import { arithmetic } from '../kit/arithmetic';
import { arrow, curveLine, levelMarks, movingPoint, pointMarker, sampled } from '../kit/drawing';
import { bezierExample } from '../kit/examples';
import { gridMesh, mapGrid } from '../kit/grid-mesh';
import { ABOUT_Y, degreeOf, EARLY, essential, fewSegments, highestDegree } from '../kit/needs';
import { evenSlider, segmentSlider } from '../kit/slider';
import { aligned, coloured, denoised, subscript, texNumber, texPoint } from '../kit/tex';
import { FIRST_NET, netHandles, netMarks, netOf, spaceCurve } from '../parts/control-net';
import { withHandles } from '../parts/handles';
import type { Lesson, SlideContext, Slide, Step } from '../types';

const PIECES = 24;
const DIM = [150, 165, 190];
const WARM = [255, 170, 0];

const meshOf = memoised((net: Patch): Mesh => gridMesh({ ...patchGrid(net, PIECES), colourOf: () => DIM }));

const netName = (i: number, j: number): string => `P${subscript(i)}${subscript(j)}`;

/** A slide of the patch with its net ready to be dragged. On these, t is u. */
function onPatch(now: SlideContext, marks: readonly Mark[], formulas: readonly string[]): Slide {
  const net = netOf(now);
  return {
    marks: [],
    formulas,
    slider: evenSlider('u', now.t),
    actions:
      net === FIRST_NET ? [] : [{ label: 'Put the net back', change: () => ({ options: { net: '' } }) }],
    surface: {
      meshes: [{ mesh: meshOf(net), litAt: 'pixels', isBackdrop: true, isSoftlyLit: true }],
      keepInSight: net.flatMap(({ points }) => points),
      marks: [...netMarks(net, now.palette), ...marks],
      handles: netHandles(net),
    },
  };
}

function netSlide(now: SlideContext): Slide {
  const { t: u, palette } = now;
  const [net, v] = [netOf(now), now.value('v')];
  const { point } = patchAt(net, u, v);
  const corners = [0, 3].flatMap((j) =>
    [0, 3].map((i) => label(net[j].points[i], netName(i, j), palette.ink)),
  );
  const marks = [
    spaceCurve(curveAtU(transposed(net), v), palette.series[0], 2.5),
    spaceCurve(curveAtU(net, u), palette.series[1], 2.5),
    ...pointMarker(point, palette),
    ...corners,
  ];
  return onPatch(now, marks, [
    aligned(
      `S(u, v) &= \\sum_{i=0}^{3} \\sum_{j=0}^{3} ${coloured(palette.series[0], 'B_i^3(u)')}\\,${coloured(palette.series[1], 'B_j^3(v)')}\\,P_{ij}`,
      `S(${texNumber(u)}, ${texNumber(v)}) &= ${texPoint(point)}`,
    ),
  ]);
}

function rowPoints(net: Patch, u: number, colour: string): Mark[] {
  const { points } = curveAtU(net, u);
  return [
    dots(points, colour, 11, 'square'),
    ...points.map((point, j) => label(point, `Q${subscript(j)}`, colour)),
  ];
}

function inUSlide(now: SlideContext): Slide {
  const { t: u, palette } = now;
  const net = netOf(now);
  const colour = palette.series[4];
  const rows = net.flatMap((row) => [
    spaceCurve(row, palette.ink, 1.5),
    ...deCasteljau(row.points, u)
      .slice(1, -1)
      .flatMap((level, r) => levelMarks(level, r + 1, palette, true)),
  ]);
  const results = curveAtU(net, u).points.map((point, j) => `Q_${j} &= ${texPoint(point)}`);
  return onPatch(
    now,
    [...rows, ...rowPoints(net, u, colour)],
    [`${coloured(colour, 'Q_j')} = \\textstyle\\sum_i B_i^3(${texNumber(u)})\\,P_{ij}`, aligned(...results)],
  );
}

function thenVSlide(now: SlideContext): Slide {
  const { t: u, palette } = now;
  const [net, v] = [netOf(now), now.value('v')];
  const column = curveAtU(net, u);
  const levels = deCasteljau(column.points, v);
  const { point, alongU, alongV } = patchAt(net, u, v);
  const colour = palette.series[4];
  const marks = [
    { ...spaceCurve(curveAtU(transposed(net), v), palette.ink, 1.2), style: 'dashed' as const },
    line(column.points, colour, 2),
    spaceCurve(column, palette.ink, 3),
    ...levels.slice(1, -1).flatMap((level, r) => levelMarks(level, r + 1, palette)),
    ...rowPoints(net, u, colour),
    ...(now.shows('normal')
      ? arrow(point, scale(unit(cross3(alongU, alongV)), 35), palette.series[3], 'N')
      : []),
    ...pointMarker(levels[3][0], palette),
  ];
  return onPatch(now, marks, [
    aligned(
      `S(${texNumber(u)}, ${texNumber(v)}) &= \\textstyle\\sum_j B_j^3(${texNumber(v)})\\,${coloured(colour, 'Q_j')}`,
      `&= ${texPoint(levels[3][0])}`,
      `\\text{in } v \\text{, then in } u &= ${texPoint(pointAt(curveAtU(transposed(net), v), u))}`,
    ),
  ]);
}

/** The graph of a weight stands beside the patch, as wide as the first net and this high for a weight of 1. */
const GRAPH = { shift: 160, height: 260 };
const BASIS_AT_FACES = Array.from({ length: PIECES }, (_, k) => bernsteinValues(3, (k + 0.5) / PIECES));

function weightsSlide(now: SlideContext): Slide {
  const { t: u, palette } = now;
  const [net, v, i, j] = [netOf(now), now.value('v'), now.value('i'), now.value('j')];
  const weightAt = (a: number, b: number): number => bernsteinValues(3, a)[i] * bernsteinValues(3, b)[j];
  const peak = weightAt(i / 3, j / 3);
  const height = Math.min(GRAPH.height, 70 / peak);
  const onGraph = (a: number, b: number, lift = weightAt(a, b)): Vec => [
    GRAPH.shift + 120 * a - 60,
    height * lift,
    60 - 120 * b,
  ];
  const colourOf = (a: number, b: number): Vec =>
    lerp(DIM, WARM, (BASIS_AT_FACES[a][i] * BASIS_AT_FACES[b][j]) / peak);
  const graph: Patch = sampled(3, (b) => ({
    points: sampled(3, (a) => onGraph(a, b, Number(a === i / 3 && b === j / 3))),
  }));
  const [chosen, colour] = [net[j].points[i], palette.series[1]];
  const [inU, inV] = [bernsteinValues(3, u)[i], bernsteinValues(3, v)[j]];
  const { factor, result } = arithmetic((shown) => shown(inU) * shown(inV));
  const slide = onPatch(
    now,
    [],
    [
      aligned(
        `${coloured(colour, `B_${i}^3(u)\\,B_${j}^3(v)`)} &= ${factor(inU)} \\cdot ${factor(inV)} = ${result}`,
        '\\textstyle\\sum_i \\sum_j B_i^3(u)\\,B_j^3(v) &= 1',
      ),
    ],
  );
  const marks = [
    ...[graph, transposed(graph)].flatMap((each) =>
      sampled(8, (at) => spaceCurve(curveAtU(each, at), palette.muted, 1)),
    ),
    dots([chosen], colour, 18, 'ring'),
    label(chosen, netName(i, j), colour),
    ...arrow(onGraph(0, 0, 0), [130, 0, 0], palette.muted, 'u', 1.5),
    ...arrow(onGraph(0, 0, 0), [0, 0, -130], palette.muted, 'v', 1.5),
    line([onGraph(u, v, 0), onGraph(u, v)], palette.ink, 1.5, 'dashed'),
    ...[patchAt(net, u, v).point, onGraph(u, v)].flatMap((point) => pointMarker(point, palette)),
  ];
  const meshes = [net, graph].map((patch) => ({
    mesh: gridMesh({ ...patchGrid(patch, PIECES), colourOf }),
    litAt: 'pixels' as const,
    isBackdrop: true,
    isSoftlyLit: true,
  }));
  return {
    ...slide,
    surface: { ...slide.surface, meshes, marks: [...(slide.surface?.marks ?? []), ...marks] },
  };
}

/** The four patches of a segment. With u round the axis their normals point inward, so each is turned over. */
const quartersOf = memoised((segment: Bezier) =>
  [0, 1, 2, 3].map((quarter) => {
    const { points, normals } = patchGrid(revolvedPatch(segment, quarter), 14);
    return { points, normals: mapGrid(normals, (normal) => scale(normal, -1)), isReversed: () => true };
  }),
);

function revolvedSlide(now: SlideContext): Slide {
  const { chain, segment, index, localT: v, palette } = now;
  const patch = revolvedPatch(segment, 0);
  const { point } = patchAt(patch, 0.3, v);
  const meshes = chain.flatMap((each, k) =>
    quartersOf(each).map((grid, quarter) => {
      const colour =
        k === index && quarter === 0
          ? [110, 190, 255]
          : add(DIM, Array<number>(3).fill((k + quarter) % 2 ? 60 : 0));
      return {
        mesh: gridMesh({ ...grid, colourOf: () => colour }),
        litAt: 'pixels' as const,
        isBackdrop: true,
        isSoftlyLit: true,
      };
    }),
  );
  const corners = patch.map(({ points }) => points[1]);
  return {
    ...movingPoint(now),
    slider: { ...segmentSlider(now), name: 'v' },
    tryThis: withHandles(now, 'Drag a control point of the blue segment. A whole row of the net follows it.'),
    marks: [curveLine(chain, palette.strip, 2), curveLine([segment], palette.series[0], 4)],
    drawsCurve: true,
    formulas: [
      'S(u, v) = \\frac{\\sum_{ij} w_{ij}\\,B_i^2(u)\\,B_j^n(v)\\,P_{ij}}{\\sum_{ij} w_{ij}\\,B_i^2(u)\\,B_j^n(v)}'.replaceAll(
        '^n',
        `^{${degreeOf(segment)}}`,
      ),
      aligned(
        `\\text{from the axis to } S &= ${texNumber(denoised(Math.hypot(point[0], point[2]), now.size), 8)}`,
        `\\text{on the profile, } |x| &= ${texNumber(denoised(Math.abs(pointAt(segment, v)[0]), now.size), 8)}`,
      ),
    ],
    surface: {
      meshes,
      keepInSight: patch.flatMap(({ points }) => points),
      marks: [
        ...netMarks(patch, palette, 7),
        dots(corners, palette.series[1], 13, 'ring'),
        label(corners[corners.length - 1], 'w × cos 45°', palette.series[1]),
        spaceCurve(curveAtU(transposed(patch), v), palette.ink, 2),
        ...pointMarker(point, palette),
      ],
    },
  };
}

const OWN_PATCH = { standsAlone: true, stage: ['surface'], viewpoint: 'above', t: 0.4 } as const;

const STEPS: readonly Step[] = [
  {
    ...OWN_PATCH,
    title: 'A control net',
    text: 'A bicubic patch has 4 × 4 control points and two parameters. Hold either one fixed, and the other traces a cubic Bézier curve. The patch passes through its corners, and the rest of the net only pulls.',
    options: { v: 0.35 },
    slide: netSlide,
  },
  {
    ...OWN_PATCH,
    title: 'De Casteljau in u',
    text: 'Each of the four rows of the net is the control polygon of a cubic. Run De Casteljau’s algorithm on all four with the same u. That leaves four points Q, which need not lie on the patch.',
    tryThis: 'Press Play, and watch the four points slide along their curves.',
    slide: inUSlide,
  },
  {
    ...OWN_PATCH,
    title: 'And then in v',
    text: 'The four points Q are the control points of a cubic that lies in the patch. One more run, with v, gives the point S. Going in v first gives the dashed cubic, and on it the very same point.',
    options: { v: 0.35, normal: false },
    tryThis: 'Press Play. The curve sweeps out the whole patch.',
    slide: thenVSlide,
  },
  {
    ...OWN_PATCH,
    title: 'A weight is a surface too',
    text: 'How much of a control point goes into S is the product of two Bernstein polynomials. Its graph, on the right, is a hill over the square of u and v. The colour shows where that point pulls most.',
    viewpoint: 'aboveFront',
    options: { i: 1, j: 1, v: 0.35 },
    tryThis: 'Choose a corner, an edge point and an inner point. Which ever reaches 1?',
    slide: weightsSlide,
  },
  {
    title: 'Revolving with patches',
    text: 'Turn each control point of a segment into a quarter circle: three points, the middle one weighted by cos 45°. That net makes a rational patch, and four of them are the segment’s surface, exactly.',
    needs: [
      ABOUT_Y,
      essential(fewSegments(24)),
      essential({
        wording: 'a curve of degree 20 or less',
        holds: ({ chain }) => highestDegree(chain) <= 20,
      }),
      fewSegments(8),
      {
        wording: 'control points that keep to the right of the axis',
        holds: ({ profile }) => profile.points.every(({ x }) => x >= 0),
      },
    ],
    t: EARLY,
    slide: revolvedSlide,
  },
];

const INDEX = { min: 0, max: 3, step: 1 };

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'i', label: 'Point i', range: () => INDEX },
    { name: 'j', label: 'Point j', range: () => INDEX },
    { name: 'v', label: 'v', range: () => ({ min: 0, max: 1, step: 0.01 }) },
    { name: 'normal', label: 'Normal' },
  ],
  keeps: ['net'],
  tryThis: 'Drag a red point. It moves across the screen, so turn the view to move it in depth.',
  example: bezierExample('25,0 60,25 45,70 22,90'),
};
