// A small picture of a student's work, with its first fault marked. It is drawn without WebGL, so that a whole class can
// be done off the window's thread.
import { add, cross3, dot, norm, scale, subtract, unit, type Vec } from '../../curve/vector';
import { pngAddress } from '../../formats/pictures/png';
import { boundsOf } from '../../mesh/bounds';
import type { Mesh } from '../../mesh/types';
import type { Culprits } from '../finding';

const SIDE = 320;
/** It is drawn this much larger and then averaged, to smooth its edges. */
const OVERSAMPLING = 2;
const WIDE = SIDE * OVERSAMPLING;
const [BACKGROUND, FRONT, BACK, MARK] = [
  [22, 24, 28],
  [200, 204, 210],
  [95, 125, 175],
  [255, 170, 40],
];
/** How far above level the work is seen from, in radians. */
const PITCH = 0.35;

const BLANK_ROW = Uint8Array.from({ length: 3 * WIDE }, (_, i) => BACKGROUND[i % 3]);

class Raster {
  private readonly colours = new Uint8Array(3 * WIDE * WIDE);
  private readonly depths = new Float32Array(WIDE * WIDE).fill(-Infinity);

  constructor() {
    for (let y = 0; y < WIDE; y++) this.colours.set(BLANK_ROW, 3 * WIDE * y);
  }

  /** Each corner is x and y in pixels, and a depth that grows towards the eye. */
  triangle(a: Vec, b: Vec, c: Vec, [red, green, blue]: Vec): void {
    const { colours, depths } = this;
    const normal = cross3(subtract(b, a), subtract(c, a));
    const [perX, perY] = [-normal[0] / normal[2], -normal[1] / normal[2]];
    const [top, middle, bottom] = [a, b, c].sort((p, q) => p[1] - q[1]);
    const xAt = (from: Vec, to: Vec, y: number): number =>
      from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);
    for (let y = Math.max(0, Math.ceil(top[1])); y < bottom[1] && y < WIDE; y++) {
      const long = xAt(top, bottom, y);
      const short = y < middle[1] ? xAt(top, middle, y) : xAt(middle, bottom, y);
      const right = Math.min(WIDE, Math.max(long, short));
      const atLeft = a[2] + perY * (y - a[1]) - perX * a[0];
      for (
        let x = Math.max(0, Math.ceil(Math.min(long, short))), pixel = y * WIDE + x;
        x < right;
        x++, pixel++
      ) {
        if (!(atLeft + perX * x > depths[pixel])) continue;
        depths[pixel] = atLeft + perX * x;
        colours[3 * pixel] = red;
        colours[3 * pixel + 1] = green;
        colours[3 * pixel + 2] = blue;
      }
    }
  }

  /** With square ends, so that one of no length is a dot. It shows through whatever is less than `lift` before it. */
  line(from: Vec, to: Vec, width: number, colour: Vec, lift: number): void {
    const [x, y] =
      from[0] === to[0] && from[1] === to[1]
        ? [width / 2, 0]
        : scale(unit(subtract(to, from).slice(0, 2)), width / 2);
    const [a, b, c, d] = [
      add(from, [y - x, -x - y, lift]),
      add(from, [-x - y, x - y, lift]),
      add(to, [x - y, x + y, lift]),
      add(to, [x + y, y - x, lift]),
    ];
    this.triangle(a, b, c, colour);
    this.triangle(a, c, d, colour);
  }

  get address(): string {
    const { colours } = this;
    const pixels = new Uint8Array(3 * SIDE * SIDE);
    for (let y = 0, at = 0; y < SIDE; y++)
      for (let x = 0; x < SIDE; x++)
        for (let i = 6 * (y * WIDE + x), end = i + 3; i < end; i++)
          pixels[at++] =
            (colours[i] + colours[i + 3] + colours[i + 3 * WIDE] + colours[i + 3 * WIDE + 3]) >> 2;
    return pngAddress(pixels, SIDE);
  }
}

/** From a vertex to its pixel, seen from one direction with the whole in sight. */
function viewOf(positions: Float64Array, towardsEye: Vec): (vertex: number) => Vec {
  const across = unit(cross3([0, 1, 0], towardsEye));
  const frame = [across, cross3(across, towardsEye), towardsEye];
  const turned = positions.map((_, i) => {
    const [[x, y, z], at] = [frame[i % 3], i - (i % 3)];
    return x * positions[at] + y * positions[at + 1] + z * positions[at + 2];
  });
  const { min, max } = boundsOf(turned);
  const zoom = (0.88 * WIDE) / (Math.max(max[0] - min[0], max[1] - min[1]) || 1);
  const [x, y, z] = add(min, max).map((sum) => sum / 2);
  return (vertex) => [
    WIDE / 2 + zoom * (turned[3 * vertex] - x),
    WIDE / 2 + zoom * (turned[3 * vertex + 1] - y),
    zoom * (turned[3 * vertex + 2] - z),
  ];
}

const MOST_MARKS = 2000;
const MOST_FACES_OUTLINED = 3000;
/** In the picture's own frame, where y is down. */
const LIGHT = unit([-0.4, -0.5, 1]);

/** The side from which the marks face the eye. Those that go all the way round are seen from where they start. */
function eyeFor(positions: Float64Array, marked: readonly number[]): Vec {
  const { min, max } = boundsOf(positions);
  const offsets = marked
    .slice(0, MOST_MARKS)
    .map((vertex) =>
      subtract([...positions.subarray(3 * vertex, 3 * vertex + 3)], scale(add(min, max), 0.5)),
    );
  const mean = scale(offsets.reduce(add, [0, 0, 0]), 1 / (offsets.length || 1));
  const [x, y, z] = norm(mean) > 0.05 * norm(subtract(max, min)) ? mean : (offsets.at(0) ?? [1, 0, 2]);
  const pitch = y < -Math.hypot(x, z) ? -PITCH : PITCH;
  const yaw = Math.atan2(x, z) + 0.25;
  return [Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch)];
}

/** The backs of faces are blue, so that a hole or a reversed face shows. The mesh has y up. */
export function meshPicture(
  { positions, faceStarts, indices }: Mesh,
  { faces = [], edges = [], vertices = [] }: Culprits = {},
): string {
  const cornersOf = (face: number): number[] => [...indices.subarray(faceStarts[face], faceStarts[face + 1])];
  const pixelOf = viewOf(
    positions,
    eyeFor(positions, [
      ...faces.slice(0, MOST_MARKS).flatMap(cornersOf),
      ...edges.flat(),
      ...vertices.slice(0, MOST_MARKS),
    ]),
  );
  const [raster, marked] = [new Raster(), new Set(faces)];
  for (let face = 0; face + 1 < faceStarts.length; face++) {
    const corners = cornersOf(face).map(pixelOf);
    for (let i = 2; i < corners.length; i++) {
      const [a, b, c] = [corners[0], corners[i - 1], corners[i]];
      // With y down, a face that runs anticlockwise has its cross product away from the eye.
      const normal = unit(cross3(subtract(c, a), subtract(b, a)));
      const colour = marked.has(face) ? MARK : normal[2] > 0 ? FRONT : BACK;
      const lift = (corner: Vec): Vec => (marked.has(face) ? add(corner, [0, 0, 0.5]) : corner);
      raster.triangle(
        lift(a),
        lift(b),
        lift(c),
        scale(colour, 0.35 + 0.65 * Math.abs(dot(normal, LIGHT))).map(Math.round),
      );
    }
    if (faceStarts.length < MOST_FACES_OUTLINED)
      corners.forEach((corner, i) =>
        raster.line(
          corner,
          corners[(i + 1) % corners.length],
          1,
          corners.length < 3 ? FRONT : [70, 74, 82],
          1.5,
        ),
      );
  }
  for (const [from, to] of edges.slice(0, MOST_MARKS)) raster.line(pixelOf(from), pixelOf(to), 9, MARK, 20);
  for (const pixel of edges.length || faces.length ? [] : vertices.slice(0, MOST_MARKS).map(pixelOf))
    raster.line(pixel, pixel, 14, MARK, vertices.length > 100 ? 20 : WIDE);
  return raster.address;
}

/** The points joined in the file's order. */
export function pointsPicture(points: readonly Vec[], { vertices = [] }: Culprits = {}): string {
  const pixelOf = viewOf(Float64Array.from(points.flatMap(([x, y]) => [x, y, 0])), [0, 0, 1]);
  const [raster, stride] = [new Raster(), Math.ceil(points.length / MOST_MARKS)];
  for (let i = 0; i < points.length; i += stride) {
    raster.line(pixelOf(Math.max(0, i - stride)), pixelOf(i), 4, BACK, 0);
    raster.line(pixelOf(i), pixelOf(i), 14, FRONT, 1);
  }
  for (const pixel of vertices.slice(0, MOST_MARKS).map(pixelOf)) raster.line(pixel, pixel, 22, MARK, 2);
  return raster.address;
}
