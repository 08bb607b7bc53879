// Measures an exported STL file by its triangles alone, with manifold-3d for the layers. It shares no code with the print check.
import loadManifold from 'manifold-3d';
import { NEW_DESIGN } from '../../../shared/document/document';
import { joinChunks } from '../../../shared/formats/common/chunks';
import { exportMesh } from '../../../shared/formats/export';

const manifold = await loadManifold();
manifold.setup();

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const boxOf = (a, b, c) =>
  [Math.min, Math.max].flatMap((pick) => [0, 1, 2].map((i) => pick(a[i], b[i], c[i])));
const most = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);

export const stlOf = async (shape) => joinChunks(await exportMesh('stl', { shape }, NEW_DESIGN.material));

export class Stl {
  readonly faces;
  readonly corners: number[][];
  readonly height: number;

  constructor(bytes: Uint8Array) {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    this.faces = Array.from({ length: view.getUint32(80, true) }, (_, i) => {
      const [a, b, c] = [1, 2, 3].map((k) =>
        [0, 4, 8].map((at) => view.getFloat32(84 + 50 * i + 12 * k + at, true)),
      );
      const normal = cross(minus(b, a), minus(c, a));
      const area = Math.hypot(...normal) / 2;
      return {
        a,
        b,
        c,
        area,
        normal: normal.map((part) => part / (2 * area)),
        top: Math.max(a[2], b[2], c[2]),
      };
    });
    this.corners = this.faces.flatMap(({ a, b, c }) => [a, b, c]);
    this.height = most(this.faces.map(({ top }) => top));
  }

  get diameter() {
    return 2 * most(this.corners.map(([x, y]) => Math.hypot(x, y)));
  }

  get volume() {
    return this.faces.reduce((sum, { a, b, c }) => sum + dot(a, cross(b, c)) / 6, 0);
  }

  baseWithin(height: number) {
    return this.faces.reduce((sum, { top, area }) => sum + (top < height ? area : 0), 0);
  }

  /** Slivers are left out, as 32-bit numbers do not give their slope. */
  get overhang() {
    const isSliver = ({ a, b, c, area }) =>
      area < 0.002 * most([minus(a, b), minus(b, c), minus(c, a)].map((side) => Math.hypot(...side)));
    const down = most(
      this.faces.filter((face) => face.top >= 1e-4 && !isSliver(face)).map(({ normal }) => -normal[2]),
    );
    return (Math.asin(Math.max(0, Math.min(down, 1))) * 180) / Math.PI;
  }

  /** The first face that a ray meets, by Möller and Trumbore's test. */
  cast(origin: number[], direction: number[], faces = this.faces, reach = Infinity) {
    let found = { distance: reach, normal: [0, 0, 0] };
    for (const { a, b, c, normal } of faces) {
      const s = minus(origin, a);
      // Most faces' planes are met behind the ray, or further on.
      const ahead = -dot(s, normal) / dot(direction, normal);
      if (!(ahead > 0 && ahead < found.distance)) continue;
      const [u, v] = [minus(b, a), minus(c, a)];
      const p = cross(direction, v);
      const over = 1 / dot(u, p);
      const first = dot(s, p) * over;
      if (!(first >= 0 && first <= 1)) continue;
      const q = cross(s, u);
      const [second, distance] = [dot(direction, q) * over, dot(v, q) * over];
      if (second >= 0 && first + second <= 1 && distance > 1e-4 && distance < found.distance)
        found = { distance, normal };
    }
    return found;
  }

  /** What a caliper finds at the middles of about `count` faces, where the other side is within 24° of parallel. */
  walls(count: number) {
    return this.sample(count).flatMap(({ a, b, c, normal }) => {
      const hit = this.cast(
        a.map((_, i) => (a[i] + b[i] + c[i]) / 3),
        normal.map((part) => -part),
      );
      return dot(hit.normal, normal) < -0.915 ? [hit.distance] : [];
    });
  }

  /** Each face with its box, under every whole height that it reaches. */
  private shelves?: { face: unknown; box: number[] }[][];

  /** The faces that may meet a short line. */
  near(from: number[], to: number[]) {
    if (!this.shelves) {
      this.shelves = [];
      for (const face of this.faces) {
        const box = boxOf(face.a, face.b, face.c);
        for (let z = Math.floor(box[2]); z <= box[5]; z++) (this.shelves[z] ??= []).push({ face, box });
      }
    }
    const [x0, y0, z0, x1, y1, z1] = boxOf(from, to, to);
    const found = [];
    for (let z = Math.floor(z0); z <= z1; z++)
      for (const { face, box } of this.shelves[z] ?? [])
        if (box[0] <= x1 && box[3] >= x0 && box[1] <= y1 && box[4] >= y0 && box[2] <= z1 && box[5] >= z0)
          found.push(face);
    return found;
  }

  private sample(count: number) {
    const stride = Math.ceil(this.faces.length / count) | 1;
    return this.faces.filter((_, i) => i % stride === 0);
  }

  /** Square to about `count` faces, the depth of the material where that is under `reach`, thinnest first. */
  depths(count: number, reach: number) {
    return this.sample(count)
      .flatMap(({ a, b, c, normal }) => {
        const at = a.map((_, i) => (a[i] + b[i] + c[i]) / 3);
        const hit = this.cast(
          at,
          normal.map((part) => -part),
          this.near(
            at,
            at.map((value, i) => value - reach * normal[i]),
          ),
        );
        return hit.distance < reach ? [{ at, depth: hit.distance, facing: -dot(hit.normal, normal) }] : [];
      })
      .sort((first, second) => first.depth - second.depth);
  }

  /** The corners of those of about `count` faces that have an edge through another face. */
  piercings(count: number) {
    const isSame = (first, second) => first.every((value, i) => value === second[i]);
    return this.sample(count).flatMap(({ a, b, c }) =>
      [
        [a, b],
        [b, c],
        [c, a],
      ].flatMap(([from, to]) => {
        if (Math.hypot(...minus(to, from)) > 6) return [];
        const others = this.near(from, to).filter(
          (face) => ![face.a, face.b, face.c].some((corner) => isSame(corner, from) || isSame(corner, to)),
        );
        const along = minus(to, from);
        const { distance, normal } = this.cast(from, along, others, 1);
        return distance < 1 - 1e-4 && Math.abs(dot(normal, along)) > 1e-4 ? [from] : [];
      }),
    );
  }

  /** The caller deletes it. It throws unless the mesh is closed. */
  solid() {
    const vertProperties = Float32Array.from(this.corners.flat());
    const mesh = new manifold.Mesh({
      numProp: 3,
      vertProperties,
      triVerts: Uint32Array.from(this.corners.keys()),
    });
    mesh.merge();
    return new manifold.Manifold(mesh);
  }

  /** Slices between each two heights that have a corner, and counts the patches that touch nothing just below. */
  layers() {
    const solid = this.solid();
    const heights = [...new Set(this.corners.map(([, , z]) => z))]
      .sort((a, b) => a - b)
      .filter((z, i, all) => !i || z - all[i - 1] > 2e-4);
    let islands = 0;
    // A patch can start only where a face that looks down does.
    const starts = new Set(
      this.faces
        .filter(({ normal }) => normal[2] < 0)
        .map(({ a, b, c }) => Math.round(1e3 * Math.min(a[2], b[2], c[2]))),
    );
    heights.slice(1, -1).forEach((z, i) => {
      if (![-1, 0, 1].some((near) => starts.has(Math.round(1e3 * z) + near))) return;
      const gap = 0.01 * Math.min(z - heights[i], heights[i + 2] - z, 0.1);
      const [below, above] = [solid.slice(z - gap - 1e-5), solid.slice(z + gap + 1e-5)];
      const reach = below.offset(0.02, 'Miter');
      for (const patch of above.decompose()) {
        const held = patch.intersect(reach);
        islands += Number(held.isEmpty());
        [patch, held].forEach((each) => each.delete());
      }
      [below, above, reach].forEach((each) => each.delete());
    });
    const shells = solid.decompose();
    const parts = shells.filter((shell) => shell.volume() > 0).length;
    [solid, ...shells].forEach((each) => each.delete());
    return { islands, parts };
  }
}

export const measured = async (shape) => new Stl(await stlOf(shape));
