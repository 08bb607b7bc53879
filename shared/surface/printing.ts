// What decides whether a solid prints, worked out on its section.
import { extentOf } from './extent';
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
  readonly outline: number;
  readonly row: number;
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
  return outlines.flatMap(({ count, points }, outline) =>
    Array.from({ length: count }, (_, i) => {
      const [x, y, next] = [points[2 * i], points[2 * i + 1], 2 * ((i + 1) % count)];
      const [dx, dy] = [points[next] - x, points[next + 1] - y];
      const length = Math.hypot(dx, dy);
      return { outline, row: i, x, y, dx, dy, nx: dy / length, ny: -dx / length };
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

/** Each face's own figures, with the area that it lays on the bed. */
function measuredFaces(shape: Shape): (Printing & { face: Face })[] {
  const faces = facesOf(shape);
  const { height, diameter } = extentOf(shape);
  const low = faces.reduce((least, { y, dy }) => Math.min(least, y, y + dy), Infinity);
  // A stem's other side is the section's mirror image.
  const both = faces.concat(faces.map((face) => ({ ...face, x: -face.x, dx: -face.dx, nx: -face.nx })));
  const stride = Math.ceil(faces.length / MOST_RAYS);
  let thinnest = Infinity;
  return faces.map((face, i) => {
    const { x, y, dx, dy, ny } = face;
    const isOnBed = Math.max(y, y + dy) - low <= 1e-6 * Math.max(height, diameter);
    if (i % stride === 0) thinnest = Math.min(thicknessAt(face, both), height, diameter);
    return {
      face,
      thinnest,
      overhang: isOnBed ? 0 : (Math.asin(Math.max(0, Math.min(-ny, 1))) * 180) / Math.PI,
      base: isOnBed ? (Math.PI * dx * (2 * x + dx) * Math.abs(shape.angle)) / 360 : 0,
    };
  });
}

const overall = (faces: readonly Printing[]): Printing =>
  faces.reduce(
    (all, { overhang, thinnest, base }) => ({
      overhang: Math.max(all.overhang, overhang),
      thinnest: Math.min(all.thinnest, thinnest),
      base: all.base + base,
    }),
    { overhang: 0, thinnest: Infinity, base: 0 },
  );

export const printingOf = (shape: Shape): Printing => overall(measuredFaces(shape));

export interface PrintProblems {
  readonly figures: Printing;
  readonly failed: readonly (keyof Printing)[];
  /** The shape, with a tone on the faces that are past a limit. */
  readonly marked: Shape;
}

/** So that a wall of just the limit passes, though its inside follows a simpler profile. */
const SLACK = 0.99;

export function printProblemsOf(shape: Shape, limits: Printing): PrintProblems {
  const faces = measuredFaces(shape);
  const figures = overall(faces);
  const isSteep = ({ overhang }: Printing): boolean => overhang * SLACK > limits.overhang;
  const isThin = ({ thinnest }: Printing): boolean => thinnest < limits.thinnest * SLACK;
  const fails = { overhang: isSteep(figures), thinnest: isThin(figures), base: figures.base < limits.base };
  const outlines = shape.outlines.map((outline) => ({ ...outline, tone: new Uint8Array(outline.count) }));
  for (const each of faces)
    outlines[each.face.outline].tone[each.face.row] = Number(
      isSteep(each) || isThin(each) || (fails.base && each.base > 0),
    );
  const failed = (['overhang', 'thinnest', 'base'] as const).filter((key) => fails[key]);
  return { figures, failed, marked: { ...shape, outlines } };
}
