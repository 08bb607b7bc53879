// The shells of a solid, and beside them the marked one, slit down its back and unrolled into a sheet.
import { slabCorners, type Slab } from '../../../../shared/curve/slices';
import { add, lerp, subtract, type Vec } from '../../../../shared/curve/vector';
import { label, line, type Mark } from '../../../../shared/figure/marks';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import type { FacingMarks, SurfaceOverlay, TextbookMesh } from '../../../panes/overlay';
import { sampled } from '../kit/drawing';
import { gridMesh } from '../kit/grid-mesh';
import { lettersOf } from '../kit/upright';
import type { Control, SlideContext } from '../types';
import { slabLengths, thinned } from './slicing';

export const UNROLL_CONTROL: Control = {
  name: 'unroll',
  label: 'Unroll, %',
  range: () => ({ min: 0, max: 100, step: 1 }),
};

const PIECES = 40;
/** Of the stack's turn. The rest, which faces the eye, is cut away. */
const SHOWN_TURN = 0.6;
/** Each is the colour of a shell, and then of its cut ends. */
const PLAIN = [
  [170, 176, 188],
  [255, 244, 220],
];
const MARKED = [
  [255, 160, 40],
  [255, 176, 70],
];

/** Takes a radius and a height, and how far round the shell from 0 to 1, to a place in space. */
type Bending = (point: Vec, round: number) => Vec;

/** The shell's middle surface keeps its length, while its curvature falls to 0. */
function unrolling(radius: number, fraction: number): Bending {
  const curvature = (1 - fraction) / radius;
  return ([x, y], round) => {
    const along = 2 * Math.PI * radius * (0.5 - round);
    const [sin, cos] = [Math.sin(curvature * along), Math.cos(curvature * along)];
    const [aside, back] = curvature > 0 ? [sin / curvature, (1 - cos) / curvature] : [along, 0];
    return [aside + (x - radius) * sin, y, (1 - fraction) * radius - back + (x - radius) * cos];
  };
}

/** The slab's rectangle is carried round, and shrinks to a point at either end, which closes it. */
function meshOf(slab: Slab, bend: Bending, [colour, cut]: readonly Vec[], isMirrored: boolean): TextbookMesh {
  const corners = slabCorners(slab);
  const loop = [...corners, corners[0]];
  const middle = [(slab.inner + slab.outer) / 2, (slab.bottom + slab.top) / 2];
  const [start, end] = [0, 1].map((round) => loop.map(() => bend(middle, round)));
  const points = [start, ...sampled(PIECES, (round) => loop.map((corner) => bend(corner, round))), end];
  return {
    mesh: gridMesh({
      points,
      colourOf: (_, j) => (j === 0 || j > PIECES ? cut : colour),
      isReversed: () => isMirrored,
    }),
    litAt: 'vertices',
    isSoftlyLit: true,
    cullsBackFaces: true,
  };
}

export function unrolledShell(now: SlideContext, slabs: readonly Slab[], marked: number): SurfaceOverlay {
  const { ink } = now.palette;
  const { across, radius } = lettersOf(now.axis);
  const isLying = now.axis.along === 'x';
  const laid = ([x, y, z]: Vec): Vec => (isLying ? [y, x, z] : [x, y, z]);
  const most = (of: (slab: Slab) => number): number => Math.max(...slabs.map(of));
  const gap = (isLying ? 0.5 : 0.9) * most(({ outer }) => outer);
  const [lowest, highest] = [-most(({ bottom }) => -bottom), most(({ top }) => top)];
  // The sheet lies under an upright stack, and right of one that lies down.
  const shiftOf = ({ bottom, top }: Slab): Vec => [
    0,
    isLying ? highest + gap - bottom : lowest - gap - top,
    0,
  ];
  const sheetCorners = (each: Slab): Vec[] =>
    slabCorners(each).flatMap((corner) =>
      [0, 1].map((round) => laid(add(unrolling(each.at, 1)(corner, round), shiftOf(each)))),
    );

  const slab = slabs[marked];
  const { inner, outer, bottom, top, at } = slab;
  const bend = unrolling(at, now.value(UNROLL_CONTROL.name) / 100);
  const onSheet: Bending = (point, round) => laid(add(bend(point, round), shiftOf(slab)));
  const inStack: Bending = (point, round) =>
    laid(surfacePoint(point, 2 * Math.PI * (1 - SHOWN_TURN * (1 - round))));
  const edge = isLying ? top : bottom;
  const whileSeen = (round: number, ...marks: Mark[]): FacingMarks => {
    const [behind, point] = [inner, outer].map((x) => onSheet([x, edge], round));
    return { point, normal: subtract(point, behind), marks };
  };
  const rim = sampled(PIECES, (round) => onSheet([outer, edge], round));
  const [height, thickness] = [
    [bottom, top].map((y) => onSheet([outer, y], 1)),
    [inner, outer].map((x) => onSheet([x, top], 0)),
  ];
  return {
    meshes: [
      ...slabs.map((each, i) => meshOf(thinned(each, true), inStack, i === marked ? MARKED : PLAIN, isLying)),
      meshOf(slab, onSheet, MARKED, isLying),
    ],
    // There is room for the sheet of any shell, so that the scale stays as another is marked.
    keepInSight: slabs.flatMap(sheetCorners),
    marks: slabLengths(slab, true, (point) => inStack(point, 1), ink, radius),
    facingMarks: [
      ...rim.slice(1).map((end, k) => whileSeen((k + 0.5) / PIECES, line([rim[k], end], ink, 2))),
      whileSeen(0.5, label(rim[PIECES / 2], `2π${radius}`, ink)),
      whileSeen(1, line(height, ink, 2), label(lerp(height[0], height[1], 0.5), 'h', ink)),
      whileSeen(0, line(thickness, ink, 2), label(thickness[0], `Δ${across}`, ink)),
    ],
  };
}
