// Lettering on an export reads forwards and upright. The files are taken apart here, with none of our readers.
import { describe, expect, test } from 'vitest';
import { polyline, shapeOf } from '../surface/shapes';
import { bytesOf, gltfOf } from './files';

/** Each corner is [x, y, z, u, v], with v counted up from the foot of the picture. */
const TRIANGLES_OF = {
  obj(file: Buffer) {
    const lines = file.toString().split('\n');
    const records = (keyword) =>
      lines.filter((line) => line.startsWith(`${keyword} `)).map((line) => line.split(' ').slice(1));
    const [places, uvs] = ['v', 'vt'].map((keyword) => records(keyword).map((words) => words.map(Number)));
    return records('f').map((corners) =>
      corners.slice(0, 3).map((corner) => {
        const [v, vt] = corner.split('/');
        return [...places[v - 1], ...uvs[vt - 1]];
      }),
    );
  },
  glb(file: Buffer) {
    const { meshes, accessors, bufferViews } = gltfOf(file);
    const { attributes, indices } = meshes[0].primitives[0];
    const numbers = (accessor, Kind) => {
      const { byteOffset, byteLength } = bufferViews[accessors[accessor].bufferView];
      const start = 28 + file.readUInt32LE(12) + byteOffset;
      return new Kind(new Uint8Array(file.subarray(start, start + byteLength)).buffer);
    };
    const [places, uvs] = [attributes.POSITION, attributes.TEXCOORD_0].map((each) =>
      numbers(each, Float32Array),
    );
    const corners = Array.from(numbers(indices, Uint32Array), (i: number) => [
      ...[0, 1, 2].map((axis) => 1000 * places[3 * i + axis]),
      uvs[2 * i],
      1 - uvs[2 * i + 1],
    ]);
    return Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(3 * i, 3 * i + 3));
  },
};

describe.each(['obj', 'glb'])('%s', (format) => {
  const drawings = ['20,0 30,20 30,60', '30,60 30,20 20,0', '-20,0 -30,20 -30,60', '-30,60 -30,20 -20,0'];
  const settings = [
    {},
    { angle: -360 },
    { solid: true },
    { wall: 2, angle: 200 },
    { solid: true, angle: -90 },
  ];
  test.each(drawings.flatMap((points) => settings.map((each) => [points, each])))(
    '%s, %j',
    async (points, each) => {
      const triangles = TRIANGLES_OF[format](
        await bytesOf(format, { shape: shapeOf(polyline(points), each) }),
      );
      // A face runs anticlockwise from outside, so it is not mirrored if it does in the picture too.
      const areas = triangles.map(
        ([a, b, c]) => (b[3] - a[3]) * (c[4] - a[4]) - (b[4] - a[4]) * (c[3] - a[3]),
      );
      expect(Math.min(...areas)).toBeGreaterThan(0);
      const wall = triangles.filter((corners) => corners.every(([x, , z]) => Math.hypot(x, z) > 29.9));
      expect(wall.length).toBeGreaterThanOrEqual(36);
      for (const corners of wall) {
        const [low, , high] = corners.toSorted((a, b) => a[1] - b[1]);
        expect(high[4]).toBeGreaterThan(low[4]);
      }
    },
  );
});
