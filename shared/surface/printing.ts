// What decides whether a solid prints, worked out on its section.
import type { Shape } from './types';

export interface Printing {
  /** The steepest face that looks down and is not on the bed, in degrees from upright. */
  readonly overhang: number;
  /** In mm. */
  readonly thinnest: number;
  /** The area on the bed, in mm². */
  readonly base: number;
}

interface Face {
  readonly x: number;
  readonly y: number;
  /** To its other end. */
  readonly dx: number;
  readonly dy: number;
  /** The unit normal, out of the material. */
  readonly nx: number;
  readonly ny: number;
}

/** Two faces are the sides of a wall if they are within about 25° of parallel. Otherwise they make a corner. */
const OPPOSITE = -0.9;
const MOST_RAYS = 1000;

function facesOf({ outlines }: Shape): Face[] {
  return outlines.flatMap(({ count, points }) =>
    Array.from({ length: count }, (_, i) => {
      const [x, y, next] = [points[2 * i], points[2 * i + 1], 2 * ((i + 1) % count)];
      const [dx, dy] = [points[next] - x, points[next + 1] - y];
      const length = Math.hypot(dx, dy);
      return { x, y, dx, dy, nx: dy / length, ny: -dx / length };
    }).filter(({ x, dx }) => x > 0 || dx !== 0),
  );
}

/** How far it is from the middle of a face through the material, if that leads to a face opposite. */
function thicknessAt(from: Face, faces: readonly Face[]): number {
  const [x, y] = [from.x + from.dx / 2, from.y + from.dy / 2];
  let [nearest, facing] = [Infinity, 0];
  for (const face of faces) {
    const lean = from.nx * face.nx + from.ny * face.ny;
    if (lean >= 0) continue;
    const distance = ((x - face.x) * face.nx + (y - face.y) * face.ny) / lean;
    const along = (x - distance * from.nx - face.x) * face.dx + (y - distance * from.ny - face.y) * face.dy;
    if (distance > 0 && distance < nearest && along >= 0 && along <= face.dx ** 2 + face.dy ** 2)
      [nearest, facing] = [distance, lean];
  }
  return facing < OPPOSITE ? nearest : Infinity;
}

export function printingOf(shape: Shape): Printing {
  const faces = facesOf(shape);
  let [low, high, radius] = [Infinity, -Infinity, 0];
  for (const { x, y, dy } of faces)
    [low, high, radius] = [Math.min(low, y, y + dy), Math.max(high, y, y + dy), Math.max(radius, x)];
  const slack = 1e-6 * Math.max(high - low, radius);
  let [overhang, base] = [0, 0];
  for (const { x, y, dx, dy, ny } of faces) {
    if (Math.max(y, y + dy) - low <= slack) base += Math.PI * dx * (2 * x + dx);
    else overhang = Math.max(overhang, (Math.asin(Math.min(-ny, 1)) * 180) / Math.PI);
  }
  // A stem's other side is the section's mirror image.
  const both = faces.concat(faces.map((face) => ({ ...face, x: -face.x, dx: -face.dx, nx: -face.nx })));
  const stride = Math.ceil(faces.length / MOST_RAYS);
  const thinnest = faces.reduce(
    (least, face, i) => (i % stride ? least : Math.min(least, thicknessAt(face, both))),
    Math.min(high - low, 2 * radius),
  );
  return { overhang, thinnest, base: (base * Math.abs(shape.angle)) / 360 };
}
