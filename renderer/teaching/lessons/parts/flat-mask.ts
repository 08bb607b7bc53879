// A mask as textbooks draw it: the faces that it reaches, laid flat, with a weight on each of its points.
import { boxOf } from '../../../../shared/curve/box';
import type { Bounds } from '../../../../shared/curve/types';
import { add, scale, type Vec } from '../../../../shared/curve/vector';
import { dots, fill, line, type Mark } from '../../../../shared/figure/marks';
import {
  adjacencyOf,
  totalOf,
  type Cage,
  type Mask,
  type Scheme,
} from '../../../../shared/mesh/subdivision/cage';
import { formatNumber } from '../../../kit/numbers';
import type { Palette } from '../../../kit/palette';
import { badgeMarks, figureOf } from '../kit/figure';
import type { Board } from '../types';
import { cornersOf, kindColours, newPoints, type PointKind } from './cage-marks';

/** A face, an edge or a vertex of a cage. */
export interface CagePart {
  readonly kind: PointKind;
  readonly index: number;
}

export function facesAt(cage: Cage, { kind, index }: CagePart): readonly number[] {
  const { edges, rings } = adjacencyOf(cage);
  return kind === 'face' ? [index] : (kind === 'edge' ? edges : rings)[index].faces;
}

const startingAt = (face: readonly number[], vertex: number): number[] => {
  const k = face.indexOf(vertex);
  return [...face.slice(k), ...face.slice(0, k)];
};

/** Those faces in anticlockwise order round a vertex that they share, each starting at it. */
function fanOf(faces: readonly (readonly number[])[], hub: number): number[][] {
  const turned = faces.map((face) => startingAt(face, hub));
  const fan = [turned.find((face) => !turned.some((other) => other.at(-1) === face[1])) ?? turned[0]];
  for (let k = 1; k < turned.length; k++)
    fan.push(...turned.filter((face) => face[1] === fan[fan.length - 1].at(-1)));
  return fan;
}

/** The cage with the faces at one part spread out in the plane, round the origin. Its other points mean nothing. */
function laidFlat(cage: Cage, part: CagePart): Cage {
  const faces = facesAt(cage, part).map((face) => cage.faces[face]);
  const { edges, rings } = adjacencyOf(cage);
  const hub =
    part.kind === 'vertex' ? part.index : part.kind === 'edge' ? edges[part.index].ends[0] : faces[0][0];
  const fan = fanOf(faces, hub);
  const isWhole = part.kind === 'vertex' && rings[hub].alongBorder.length === 0;
  const spanOf = (face: readonly number[]): number =>
    isWhole ? (2 * Math.PI) / fan.length : Math.PI / Math.max(fan.length, face.length === 3 ? 3 : 2);
  const spoke = (angle: number): Vec => [Math.cos(angle), Math.sin(angle)];
  const points = cage.points.map((): Vec => [0, 0]);
  // An edge between two faces stands upright.
  let angle = part.kind === 'edge' && fan.length === 2 ? Math.PI / 2 - spanOf(fan[0]) : 0;
  for (const face of fan) {
    const [from, to] = [spoke(angle), spoke((angle += spanOf(face)))];
    [points[face[1]], points[face[face.length - 1]]] = [from, to];
    if (face.length === 4) points[face[2]] = scale(add(from, to), Math.SQRT2 / Math.hypot(...add(from, to)));
  }
  return { ...cage, points };
}

function roomRound(points: readonly Vec[]): Bounds {
  const { min, max } = boxOf(points);
  const half = Math.max(1, ...max.map((value, axis) => (value - min[axis]) / 2)) + 0.1;
  const middle = scale(add(min, max), 0.5);
  return { min: add(middle, [-half, -half]), max: add(middle, [half, half]) };
}

export function maskBoard(
  cage: Cage,
  part: CagePart,
  mask: Mask,
  { sourcesOf }: Scheme,
  palette: Palette,
): Board {
  const flat = laidFlat(cage, part);
  const sources = sourcesOf(flat);
  const colours = kindColours(palette);
  const outlines = facesAt(cage, part).map((face) => cornersOf(flat, cage.faces[face]));
  const { edges } = adjacencyOf(cage);
  const isOwn = (point: number): boolean => part.kind === 'vertex' && point === part.index;
  const border = edges.filter(
    ({ faces, ends }) =>
      faces.length === 1 &&
      facesAt(cage, part).includes(faces[0]) &&
      ends.every((end) => mask.some(([point]) => point === end)),
  );
  const around =
    part.kind === 'face' ? outlines[0] : part.kind === 'edge' ? cornersOf(flat, edges[part.index].ends) : [];
  const middle = around.length > 0 ? [scale(around.reduce(add), 1 / around.length)] : [];
  const marks: Mark[] = [
    ...outlines.flatMap((corners) => [
      fill(corners, palette.series[0], 0.12),
      line([...corners, corners[0]], palette.muted, 1.5),
    ]),
    ...(part.kind === 'face' ? [] : border.map(({ ends }) => line(cornersOf(flat, ends), palette.ink, 4))),
    dots(middle, palette.background, 24),
    newPoints(part.kind, middle, palette, 17),
    ...badgeMarks(
      mask.map(([point, weight]) => ({
        at: sources[point],
        text: formatNumber(weight, 3),
        colour: isOwn(point) ? colours.vertex : point < cage.points.length ? palette.ink : colours.face,
        size: isOwn(point) ? 40 : 27,
      })),
      palette,
    ),
  ];
  return figureOf(
    `The mask: weights out of ${formatNumber(totalOf(mask), 4)}`,
    marks,
    [],
    roomRound(outlines.flat()),
  );
}
