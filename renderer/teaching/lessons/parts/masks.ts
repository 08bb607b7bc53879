// The slides that take one new point at a time, and show what it is an average of.
import { lerp } from '../../../../shared/curve/vector';
import { dots, fill, line, type Mark } from '../../../../shared/figure/marks';
import {
  adjacencyOf,
  blend,
  subdivide,
  weighted,
  type Cage,
  type Mask,
  type Scheme,
} from '../../../../shared/mesh/subdivision/cage';
import { CATMULL_CLARK, faceMask, limitMask } from '../../../../shared/mesh/subdivision/catmull-clark';
import { LOOP } from '../../../../shared/mesh/subdivision/loop';
import { evenSlider, pieceSlider } from '../kit/slider';
import { aligned, coloured, texNumber } from '../kit/tex';
import type { Slide, SlideContext, Slider } from '../types';
import {
  atVertices,
  backdrop,
  cornersOf,
  kindColours,
  newPoints,
  wireCage,
  type PointKind,
} from './cage-marks';
import { facesAt, maskBoard, type CagePart } from './flat-mask';
import { afterRounds, edgeBetween, inTriangles, ownCage, type OwnCage } from './own-cage';
import { limitSurface } from './rounds';

/** The cage is the same all round, so the slider only climbs its front. */
function chosenPart(
  { t }: SlideContext,
  own: OwnCage,
  cage: Cage,
  kind: PointKind,
): { part: CagePart; slider: Slider } {
  const { front, besideFront, frontFaces } = own;
  const edges = (): number[] =>
    front.flatMap((vertex, i) =>
      [besideFront[i], ...front.slice(i + 1, i + 2)].flatMap((other) =>
        other === vertex ? [] : edgeBetween(cage, vertex, other),
      ),
    );
  const offered = [...new Set(kind === 'face' ? frontFaces : kind === 'edge' ? edges() : front)];
  const k = Math.min(Math.floor(t * offered.length), offered.length - 1);
  return { part: { kind, index: offered[k] }, slider: pieceSlider(kind, k, offered.length) };
}

/** On the cage: the mask's points, each tied to their average. */
function maskMarks(
  { palette }: SlideContext,
  cage: Cage,
  part: CagePart,
  mask: Mask,
  scheme: Scheme,
): Mark[] {
  const sources = scheme.sourcesOf(cage);
  const [result, colour] = [blend(sources, mask), kindColours(palette)[part.kind]];
  const [old, ofFaces] = [true, false].map((isOld) =>
    mask.filter(([point]) => point < cage.points.length === isOld).map(([point]) => sources[point]),
  );
  return [
    ...facesAt(cage, part).map((face) => fill(cornersOf(cage, cage.faces[face]), palette.series[0], 0.3)),
    ...[...old, ...ofFaces].map((point) => line([point, result], colour, 1.5)),
    dots(old, palette.ink, 9),
    newPoints('face', ofFaces, palette, 10),
    dots([result], palette.background, 19),
    newPoints(part.kind, [result], palette, 14),
  ];
}

function maskSlide(
  now: SlideContext,
  cage: Cage,
  { part, slider }: ReturnType<typeof chosenPart>,
  mask: Mask,
  scheme: Scheme,
): Omit<Slide, 'formulas'> {
  return {
    marks: [],
    slider,
    board: maskBoard(cage, part, mask, scheme, now.palette),
    surface: { meshes: [backdrop(cage)], marks: maskMarks(now, cage, part, mask, scheme) },
  };
}

/** The vertices that a round of Catmull and Clark's gives, by what each stands for. */
function verticesByKind(cage: Cage): Record<PointKind, number[]> {
  const [vertices, edges] = [cage.points.length, adjacencyOf(cage).edges.length];
  const all = [...afterRounds(cage, 1).points.keys()];
  return {
    vertex: all.slice(0, vertices),
    edge: all.slice(vertices, vertices + edges),
    face: all.slice(vertices + edges),
  };
}

/** With the other points of the kind in hand, small. */
function withTheRest(
  slide: Omit<Slide, 'formulas'>,
  { palette }: SlideContext,
  cage: Cage,
  kind: PointKind,
): typeof slide {
  const facingMarks = atVertices(afterRounds(cage, 1), verticesByKind(cage)[kind], (point, index) => [
    ...(kind === 'vertex' ? [line([cage.points[index], point], kindColours(palette).vertex, 1.5)] : []),
    newPoints(kind, [point], palette, 7),
  ]);
  return { ...slide, surface: { ...slide.surface, facingMarks } };
}

const nameOf = ({ palette }: SlideContext, kind: PointKind, tex: string): string =>
  coloured(kindColours(palette)[kind], tex);

export function facePointSlide(now: SlideContext): Slide {
  const own = ownCage(now);
  const { cage } = own;
  const chosen = chosenPart(now, own, cage, 'face');
  const mask = faceMask(cage, chosen.part.index);
  const sum = ['a', 'b', 'c', 'd'].slice(0, mask.length).join(' + ');
  return {
    ...withTheRest(maskSlide(now, cage, chosen, mask, CATMULL_CLARK), now, cage, 'face'),
    formulas: [`${nameOf(now, 'face', 'f')} = \\frac{${sum}}{${mask.length}}`],
  };
}

const ON_BORDER = {
  edge: 'This edge is on the border, with a face on one side only. A border is subdivided on its own, as the polygon was, so the edge simply gets its middle.',
  vertex:
    'This vertex is on the border, so it heeds only its two neighbours there, with the polygon’s weights. Two cages that share a border therefore stay joined.',
  corner:
    'This vertex is a corner of the border. It is pinned where it is, or the rounds would wear the corner away.',
};

const isOnBorder = (cage: Cage, vertex: number): boolean =>
  adjacencyOf(cage).rings[vertex].alongBorder.length > 0;

const middleOfEdge = (now: SlideContext): Pick<Slide, 'text' | 'formulas'> => ({
  text: ON_BORDER.edge,
  formulas: [`${nameOf(now, 'edge', 'e')} = \\frac{a + b}{2}`],
});

/** `name` is that of the new point, and the mask one that `borderMask` gave. */
const alongBorder = (name: string, [[, own], ...others]: Mask): Pick<Slide, 'text' | 'formulas'> =>
  others.length > 0
    ? { text: ON_BORDER.vertex, formulas: [`${name} = \\frac{a + ${own}v + b}{${own + 2}}`] }
    : { text: ON_BORDER.corner, formulas: [`${name} = v`] };

export function edgePointSlide(now: SlideContext): Slide {
  const own = ownCage(now);
  const { cage } = own;
  const chosen = chosenPart(now, own, cage, 'edge');
  const mask = CATMULL_CLARK.edgeMask(cage, chosen.part.index);
  const [e, f1, f2] = [nameOf(now, 'edge', 'e'), nameOf(now, 'face', 'f_1'), nameOf(now, 'face', 'f_2')];
  return {
    ...withTheRest(maskSlide(now, cage, chosen, mask, CATMULL_CLARK), now, cage, 'edge'),
    ...(mask.length === 2 ? middleOfEdge(now) : { formulas: [`${e} = \\frac{a + b + ${f1} + ${f2}}{4}`] }),
  };
}

export function vertexPointSlide(now: SlideContext): Slide {
  const own = ownCage(now);
  const { cage } = own;
  const chosen = chosenPart(now, own, cage, 'vertex');
  const { index } = chosen.part;
  const mask = CATMULL_CLARK.vertexMask(cage, index);
  const n = adjacencyOf(cage).rings[index].neighbours.length;
  const [moved, f] = [nameOf(now, 'vertex', "v'"), nameOf(now, 'face', 'f')];
  const rule = aligned(
    `${moved} &= \\frac{n(n-2)\\,v + \\sum a + \\sum ${f}}{n^2}`,
    `[5pt] &= \\frac{${n * (n - 2)}\\,v + \\sum a + \\sum ${f}}{${n * n}} \\quad (n = ${n})`,
  );
  return {
    ...withTheRest(maskSlide(now, cage, chosen, mask, CATMULL_CLARK), now, cage, 'vertex'),
    ...(isOnBorder(cage, index) ? alongBorder(moved, mask) : { formulas: [rule] }),
  };
}

const SPLIT_ONLY: Scheme = {
  ...CATMULL_CLARK,
  edgeMask: (cage, edge) => weighted(adjacencyOf(cage).edges[edge].ends, 1),
  vertexMask: (_, vertex) => [[vertex, 1]],
};

/** The round's new faces, on their way from the old faces to where the masks put them. */
export function joiningSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const { cage } = ownCage(now);
  const round = afterRounds(cage, 1);
  const split = subdivide(cage, SPLIT_ONLY);
  const moving = { ...round, points: round.points.map((point, i) => lerp(split.points[i], point, t)) };
  const byKind = verticesByKind(cage);
  const kinds = ['vertex', 'edge', 'face'] as const;
  const [v, e, f] = kinds.map((kind) => nameOf(now, kind, String(byKind[kind].length)));
  const dotted = kinds.flatMap((kind) =>
    atVertices(moving, byKind[kind], (point) => [newPoints(kind, [point], palette, 9)]),
  );
  return {
    marks: [],
    slider: evenSlider('moved', t, 0, 100, '%'),
    formulas: [`${v} + ${e} + ${f} = ${round.points.length} \\text{ vertices}`],
    surface: { meshes: [backdrop(moving)], keepInSight: cage.points, facingMarks: dotted },
  };
}

export function limitPointSlide(now: SlideContext): Slide {
  const own = ownCage(now);
  const { cage } = own;
  const chosen = chosenPart(now, own, cage, 'vertex');
  const { index } = chosen.part;
  const mask = limitMask(cage, index);
  const n = adjacencyOf(cage).rings[index].neighbours.length;
  const [limit, f] = [nameOf(now, 'vertex', 'v_\\infty'), nameOf(now, 'face', 'f')];
  const rule = aligned(
    `${limit} &= \\frac{n(n-1)\\,v + 2\\sum a + 4\\sum ${f}}{n(n+5)}`,
    `[5pt] &= \\frac{${n * (n - 1)}\\,v + 2\\sum a + 4\\sum ${f}}{${n * (n + 5)}} \\quad (n = ${n})`,
  );
  const slide = maskSlide(now, cage, chosen, mask, CATMULL_CLARK);
  const isRegular =
    n === 4 && facesAt(cage, chosen.part).filter((face) => cage.faces[face].length === 4).length === 4;
  const onBorder = {
    ...alongBorder(limit, mask),
    ...(mask.length > 1 && {
      text: 'A border ends up as a cubic B-spline of its own. Where a round weighs three of its vertices 1, 6, 1, all the rounds together weigh them 1, 4, 1.',
    }),
  };
  return {
    ...slide,
    surface: {
      meshes: [{ ...limitSurface(cage), isBackdrop: true, isSoftlyLit: true }, wireCage(cage)],
      marks: slide.surface?.marks?.filter(({ kind }) => kind !== 'fill'),
    },
    note: isRegular ? 'With the face points multiplied out, the weights are 16, 4 and 1.' : undefined,
    ...(isOnBorder(cage, index) ? onBorder : { formulas: [rule] }),
  };
}

export function loopMaskSlide(now: SlideContext): Slide {
  const own = ownCage(now);
  const cage = inTriangles(own.cage);
  const kind = now.choice('mask') === 'vertex' ? 'vertex' : 'edge';
  const chosen = chosenPart(now, own, cage, kind);
  const { index } = chosen.part;
  const mask = (kind === 'edge' ? LOOP.edgeMask : LOOP.vertexMask)(cage, index);
  const slide = maskSlide(now, cage, chosen, mask, LOOP);
  const [e, moved] = [nameOf(now, 'edge', 'e'), nameOf(now, 'vertex', "v'")];
  if (kind === 'edge')
    return {
      ...slide,
      ...(mask.length === 2 ? middleOfEdge(now) : { formulas: [`${e} = \\frac{3a + 3b + c + d}{8}`] }),
    };
  if (isOnBorder(cage, index)) return { ...slide, ...alongBorder(moved, mask) };
  const n = mask.length - 1;
  return {
    ...slide,
    text: 'A vertex moves towards its n neighbours, and gives each the share β. Among triangles the usual valence is 6. Loop chose β so that the limit is smooth at any other too.',
    formulas: [
      aligned(
        `${moved} &= (1 - n\\beta)\\,v + \\beta \\textstyle\\sum a`,
        '\\beta &= \\tfrac1n \\left[\\tfrac58 - \\left(\\tfrac38 + \\tfrac14 \\cos\\tfrac{2\\pi}{n}\\right)^2\\right]',
        `&= 1/${texNumber(mask[0][1] + n, 4)} \\quad (n = ${n})`,
      ),
    ],
  };
}
