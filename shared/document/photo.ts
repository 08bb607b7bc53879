// A photograph that lies under the profile, to draw over.
import { add, cross2, distance, scale, subtract, type Vec } from '../curve/vector';

export interface Photo {
  /** A JPEG file in base 64, the right way up and with no metadata. */
  readonly jpeg: string;
  /** Where its top left, top right and bottom left corners lie in the drawing. */
  readonly corners: readonly Vec[];
  readonly opacity: number;
  /** It goes into a shared page or a link. */
  readonly isShared?: boolean;
}

/** Two places on the object's axis, as fractions of the picture's width from its top left corner, and the mm between them. */
export interface Placing {
  readonly foot: Vec;
  readonly top: Vec;
  readonly length: number;
}

/** The foot comes to the origin, and the top onto the y axis. `aspect` is the picture's height over its width. */
export function cornersFor({ foot, top, length }: Placing, aspect: number): Vec[] {
  const [ux, uy] = scale(subtract(top, foot), length / distance(foot, top) ** 2);
  return [
    [0, 0],
    [1, 0],
    [0, aspect],
  ].map((corner) => {
    const [x, y] = subtract(corner, foot);
    return [ux * y - uy * x, ux * x + uy * y].map((value) => Number(value.toPrecision(9)));
  });
}

/** A place in the drawing as fractions of the picture's width. */
export function placeInPicture([origin, right, below]: readonly Vec[], aspect: number, place: Vec): Vec {
  const [across, down, offset] = [right, below, place].map((each) => subtract(each, origin));
  return scale([cross2(offset, down), aspect * cross2(across, offset)], 1 / cross2(across, down));
}

export const allCornersOf = ({ corners: [origin, right, below] }: Photo): Vec[] => [
  origin,
  right,
  below,
  add(right, subtract(below, origin)),
];
