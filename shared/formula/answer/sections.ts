// Solids of known cross-section. The region is their base, and lies on the ground.
import type { Vec } from '../../curve/vector';
import type { Mesh } from '../../mesh/types';
import { pointFrom } from '../region/edge';
import type { Coordinate } from '../statements';

export interface Sections {
  readonly shape: keyof typeof SECTION_SHAPES;
  /** A rectangle's height over its width. */
  readonly ratio?: number;
  /** The axis to which they are perpendicular. */
  readonly across: Coordinate;
  /** This many slices stand in for the solid. */
  readonly slices?: number;
}

interface SectionShape {
  readonly name: string;
  /** Its area on a base of 1, as a formula in the ratio k. */
  readonly area: string;
  /** Its corners on the base from (0, 0) to (1, 0), anticlockwise. */
  readonly corners: (k: number, sides: number) => Vec[];
}

const onBase = (...above: Vec[]): Vec[] => [[0, 0], [1, 0], ...above];

// prettier-ignore
export const SECTION_SHAPES = {
  square: { name: 'squares', area: '1', corners: () => onBase([1, 1], [0, 1]) },
  semicircle: {
    name: 'semicircles', area: 'pi/8',
    corners: (_k, sides) => onBase(...Array.from({ length: sides - 1 }, (_, i) => [(1 + Math.cos((Math.PI * (i + 1)) / sides)) / 2, Math.sin((Math.PI * (i + 1)) / sides) / 2])),
  },
  equilateral: { name: 'equilateral triangles', area: '√3/4', corners: () => onBase([1 / 2, Math.sqrt(3) / 2]) },
  'isosceles-leg': { name: 'right isosceles triangles on a leg', area: '1/2', corners: () => onBase([0, 1]) },
  'isosceles-hypotenuse': { name: 'right isosceles triangles on the hypotenuse', area: '1/4', corners: () => onBase([1 / 2, 1 / 2]) },
  rectangle: { name: 'rectangles', area: 'k', corners: (k) => onBase([1, k], [0, k]) },
} satisfies Record<string, SectionShape>;

export const SECTION_NAMES = Object.keys(SECTION_SHAPES) as Sections['shape'][];

/** The ground is the plane y = 0, with the drawing's y running away from the eye. */
export const onGround = ([x, y]: Vec, height = 0): Vec => [x, height, 0 - y];

export interface Slice {
  readonly value: number;
  readonly stretch: Vec;
}

export function cornersOfSlice(
  { shape, ratio = 1, across }: Sections,
  { value, stretch: [low, high] }: Slice,
  sides: number,
): Vec[] {
  return SECTION_SHAPES[shape]
    .corners(ratio, sides)
    .map(([part, height]) =>
      onGround(pointFrom(Number(across === 'y'), value, low + part * (high - low)), height * (high - low)),
    );
}

/** Closed tubes of triangles, each through a list of slices in ascending order. */
export function meshOfTubes(sections: Sections, tubes: readonly (readonly Slice[])[], sides: number): Mesh {
  const [positions, indices]: number[][] = [[], []];
  const triangle = (a: number, b: number, c: number): number =>
    indices.push(...(sections.across === 'x' ? [a, b, c] : [a, c, b]));
  for (const tube of tubes) {
    const start = positions.length / 3;
    for (const slice of tube) positions.push(...cornersOfSlice(sections, slice, sides).flat());
    const count = (positions.length / 3 - start) / tube.length;
    const at = (slice: number, corner: number): number => start + slice * count + (corner % count);
    for (let corner = 0; corner < count; corner++) {
      for (let i = 1; i < tube.length; i++) {
        triangle(at(i - 1, corner), at(i - 1, corner + 1), at(i, corner + 1));
        triangle(at(i - 1, corner), at(i, corner + 1), at(i, corner));
      }
      if (corner < 2) continue;
      triangle(at(0, 0), at(0, corner), at(0, corner - 1));
      triangle(at(tube.length - 1, 0), at(tube.length - 1, corner - 1), at(tube.length - 1, corner));
    }
  }
  return {
    positions: Float64Array.from(positions),
    faceStarts: Uint32Array.from({ length: indices.length / 3 + 1 }, (_, i) => 3 * i),
    indices: Uint32Array.from(indices),
  };
}
