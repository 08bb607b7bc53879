// The figure that an integral describes, beside the one that was asked for.
import { boxOf } from '../../../../shared/curve/box';
import type { Bounds } from '../../../../shared/curve/types';
import { add, dot, lerp, subtract, unit, type Vec } from '../../../../shared/curve/vector';
import { fill, label, line, type Mark } from '../../../../shared/figure/marks';
import type { Question } from '../../../../shared/formula/answer/answer';
import { meshOfTubes, type Sections } from '../../../../shared/formula/answer/sections';
import { COORDINATES, pointFrom } from '../../../../shared/formula/region/edge';
import { stretched } from '../../../../shared/formula/region/outline';
import { boundsOf } from '../../../../shared/mesh/bounds';
import type { Mesh } from '../../../../shared/mesh/types';
import type { Sliced } from '../../../../shared/practice/described';
import { toUpright } from '../../../../shared/surface/axis';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import type { Palette } from '../../../kit/palette';
import type { SurfaceOverlay } from '../../../panes/overlay';
import { inColour, SEMICIRCLE_SIDES } from '../calculus/picture';
import { sampled } from '../kit/drawing';
import { faceAt, gridMesh, quadNormal, type Grid } from '../kit/grid-mesh';

/** Each is the colour of the outside, and then of a cut. */
const COLOURS = { asked: ['#9fcfff', '#3d8fe0'], described: ['#ffd699', '#e08a00'] };
/** The quarter towards the eye is left out, so that a hole can be seen. */
const ANGLES = sampled(36, (part) => (Math.PI / 2) * (1 + 3 * part));

/** The low ends of a run's slices, and their high ends. */
const edgesOf = (run: readonly Vec[], coordinate: number): Vec[][] =>
  [1, 2].map((end) => run.map((slice) => pointFrom(coordinate, slice[0], slice[end])));

function facing(points: Grid, normals: Grid): Mesh {
  const isReversed = (i: number, j: number): boolean =>
    dot(quadNormal(faceAt(points, i, j)), add(normals[j][i], normals[j + 1][i + 1])) < 0;
  return gridMesh({ points, normals, isReversed });
}

/** About an axis through the origin, which lies as the question's does. */
function turnedMeshes({ runs, coordinate, axis }: Sliced, [outside, cut]: readonly string[]): Mesh[] {
  const laid = ([x, y, z]: Vec): Vec => (axis.along === 'y' ? [x, y, z] : [y, x, z]);
  const turned = (points: readonly Vec[], angle: number): Vec[] =>
    points.map((point) => laid(surfacePoint(point, angle)));
  return runs.flatMap((run) => {
    const [low, high] = edgesOf(run, coordinate).map((edge) =>
      edge.map((point) => toUpright(axis, point)).map(([radius, height]) => [Math.abs(radius), height]),
    );
    const back = high.toReversed();
    const loop = [...low, ...back, low[0]];
    const sense = Math.sign(
      loop.slice(1).reduce((sum, [x, y], i) => sum + loop[i][0] * y - x * loop[i][1], 0),
    );
    const walls = [low, [low[low.length - 1], back[0]], back, [high[0], low[0]]].map((side) => {
      const normals = side.map((point, i) => {
        const [dx, dy] = subtract(side[i + 1] ?? point, side[i - 1] ?? point);
        return dx || dy ? unit([sense * dy, -sense * dx]) : [1, 0];
      });
      const [points, outward] = [side, normals].map((row) => ANGLES.map((angle) => turned(row, angle)));
      return inColour(facing(points, outward), outside);
    });
    const cuts = [0, Math.PI / 2].map((angle) => {
      const points = [low, high].map((edge) => turned(edge, angle));
      const [normal] = turned([[1, 0]], Math.PI / 2 - angle);
      const normals = points.map((row) => row.map(() => normal));
      return inColour(facing(points, normals), cut);
    });
    return [...walls, ...cuts];
  });
}

function standingMeshes(
  { runs, coordinate }: Sliced,
  sections: Sections,
  [colour]: readonly string[],
): Mesh[] {
  const tubes = runs.map((run) => run.map(([value, ...stretch]) => ({ value, stretch })));
  const mesh = meshOfTubes({ ...sections, across: COORDINATES[coordinate] }, tubes, SEMICIRCLE_SIDES);
  return [inColour(mesh, colour)];
}

const meshesOf = (sliced: Sliced, question: Question, colours: readonly string[]): Mesh[] =>
  question.asks === 'sections'
    ? standingMeshes(sliced, question.sections, colours)
    : turnedMeshes(sliced, colours);

const boxOfMeshes = (meshes: readonly Mesh[]): Bounds =>
  boxOf(meshes.map(({ positions }) => boundsOf(positions, 3)).flatMap(({ min, max }) => [min, max]));

const shifted = (mesh: Mesh, by: Vec): Mesh => ({
  ...mesh,
  positions: mesh.positions.map((value, i) => value + by[i % 3]),
});

const lit = (meshes: readonly Mesh[]): SurfaceOverlay['meshes'] =>
  meshes.map((mesh) => ({ mesh, litAt: 'vertices', isSoftlyLit: true, cullsBackFaces: true }));

export const askedSolid = (asked: Sliced, question: Question): SurfaceOverlay => ({
  meshes: lit(meshesOf(asked, question, COLOURS.asked)),
});

/** To one scale, one above the other or, if they are tall, side by side. Along the axis they keep their places. */
export function comparedSolids(
  [asked, described]: readonly Sliced[],
  question: Question,
  { ink }: Palette,
): SurfaceOverlay {
  const solids = [meshesOf(asked, question, COLOURS.asked), meshesOf(described, question, COLOURS.described)];
  const boxes = solids.map(boxOfMeshes);
  const both = boxOf(boxes.flatMap(({ min, max }) => [min, max]));
  const [width, height, depth] = subtract(both.max, both.min);
  const room = 0.16 * Math.max(width, height);
  const shift =
    asked.axis.along === 'y' && height > 1.3 * width
      ? [boxes[0].max[0] - boxes[1].min[0] + room, 0, 0]
      : [0, boxes[0].min[1] - boxes[1].max[1] - room - depth / 3, 0];
  const [first, second] = boxes.map(({ min, max }) =>
    lerp(min, max, 0.5).with(1, max[1] + room / 2 + depth / 10),
  );
  const captions = [first, add(second, shift)];
  return {
    meshes: lit([...solids[0], ...solids[1].map((mesh) => shifted(mesh, shift))]),
    marks: [
      label(captions[0], asked.isCut ? 'Asked for, cut short' : 'Asked for', ink, 'on'),
      label(captions[1], described.isCut ? 'Yours, cut short' : 'Yours', ink, 'on'),
    ],
    keepInSight: captions,
  };
}

/** The region whose slices the integral adds up, to lie over the question's own. `scale` is the formula's size. */
export function describedRegion({ runs, coordinate }: Sliced, scale: Vec, { warning }: Palette): Mark[] {
  return runs.flatMap((run) => {
    const [low, high] = edgesOf(run, coordinate);
    const loop = [...low, ...high.toReversed()].map((point) => stretched(point, scale));
    return [fill(loop, warning, 0.2), line([...loop, loop[0]], warning, 1.75, 'dashed')];
  });
}
