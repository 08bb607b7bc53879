// Ribbons and tubes along a row of frames.
import type { MovingFrame } from '../../../../shared/curve/rotation-minimising';
import { subtract, unit, type Vec } from '../../../../shared/curve/vector';
import { acrossPath, sweptPoint } from '../../../../shared/surface/along-path';
import type { TextbookMesh } from '../../../panes/overlay';
import { sampled } from '../kit/drawing';
import { gridMesh } from '../kit/grid-mesh';

/** A smooth stretch of a profile, with the outside on its right. It sweeps one stripe. */
export interface Side {
  readonly points: readonly Vec[];
  readonly normals: readonly Vec[];
  readonly colour: Vec;
}

export const PAINTS = {
  blue: [70, 160, 240],
  pale: [214, 224, 238],
  slate: [140, 150, 168],
  gold: [255, 200, 60],
  green: [60, 214, 168],
} as const;

function straightSide(from: Vec, to: Vec, colour: Vec): Side {
  const [x, y] = unit(subtract(to, from));
  return { points: [from, to], normals: [from, to].map(() => [y, -x]), colour };
}

const polar = (radius: number, turn: number): Vec => [
  radius * Math.cos(2 * Math.PI * turn),
  radius * Math.sin(2 * Math.PI * turn),
];

const sidesOf = (corners: readonly Vec[], colours: readonly Vec[]): Side[] =>
  corners.slice(1).map((corner, i) => straightSide(corners[i], corner, colours[i % colours.length]));

export const roundProfile = (radius: number, colours: readonly Vec[], stripes: number): Side[] =>
  Array.from({ length: stripes }, (_, k) => {
    const turns = sampled(Math.ceil(16 / stripes), (fraction) => (k + fraction) / stripes);
    return {
      points: turns.map((turn) => polar(radius, turn)),
      normals: turns.map((turn) => polar(1, turn)),
      colour: colours[k % colours.length],
    };
  });

/** The width of a swept profile's shadow, in pixels. */
export const TUBE_SHADOW = 9;

export const PROFILES: Readonly<Record<string, readonly Side[]>> = {
  star: sidesOf(
    sampled(10, (turn) => polar(Math.round(10 * turn) % 2 ? 7 : 14, turn)),
    [PAINTS.blue, PAINTS.pale],
  ),
  square: sidesOf(
    sampled(4, (turn) => polar(11, turn - 1 / 8)),
    [PAINTS.blue, PAINTS.gold, PAINTS.green, PAINTS.pale],
  ),
  circle: roundProfile(11, [PAINTS.blue, PAINTS.pale], 8),
};

export const sweptMeshes = (frames: readonly MovingFrame[], profile: readonly Side[]): TextbookMesh[] =>
  profile.map(({ points, normals, colour }) => ({
    mesh: gridMesh({
      points: frames.map((frame) => points.map((point) => sweptPoint(frame, point))),
      normals: frames.map((frame) => normals.map((normal) => acrossPath(frame, normal))),
      colourOf: () => colour,
    }),
    litAt: 'vertices',
    isSoftlyLit: true,
  }));

/** The profile where it stands in one frame. */
export const outlineIn = (frame: MovingFrame, profile: readonly Side[]): Vec[] =>
  profile.flatMap(({ points }) => points.map((point) => sweptPoint(frame, point)));

export const RIBBON_WIDTH = 15;

/** A strip from the path out along each frame's `u`. Its other side is terracotta, like any inside. */
export const ribbon = (frames: readonly MovingFrame[]): TextbookMesh[] =>
  sweptMeshes(frames, [straightSide([RIBBON_WIDTH, 0], [0, 0], PAINTS.blue)]).map((mesh) => ({
    ...mesh,
    isBackdrop: true,
  }));
