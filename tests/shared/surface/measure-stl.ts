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
const most = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);

export const stlOf = async (shape) => joinChunks(await exportMesh('stl', { shape }, NEW_DESIGN.material));

export class Stl {
  readonly faces;
  readonly corners: number[][];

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
  }

  get height() {
    return most(this.corners.map(([, , z]) => z));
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
  cast(origin: number[], direction: number[]) {
    let found = { distance: Infinity, normal: [0, 0, 0] };
    for (const { a, b, c, normal } of this.faces) {
      const [u, v, s] = [minus(b, a), minus(c, a), minus(origin, a)];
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
    const stride = Math.ceil(this.faces.length / count) | 1;
    return this.faces
      .filter((_, i) => i % stride === 0)
      .flatMap(({ a, b, c, normal }) => {
        const hit = this.cast(
          a.map((_, i) => (a[i] + b[i] + c[i]) / 3),
          normal.map((part) => -part),
        );
        return dot(hit.normal, normal) < -0.915 ? [hit.distance] : [];
      });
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
