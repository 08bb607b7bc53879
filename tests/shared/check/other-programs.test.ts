// Right meshes from a library that we did not write.
import * as three from 'three';
import { OBJExporter } from 'three/addons/exporters/OBJExporter.js';
import { STLExporter } from 'three/addons/exporters/STLExporter.js';
import { expect, test } from 'vitest';
import { checkFile } from '../../../shared/check/check-file';
import { utf8 } from '../formats/support';

const vase = Array.from({ length: 12 }, (_, i) => new three.Vector2(10 + 4 * Math.sin(i * 0.7), 3 * i));

async function verdictsOn(geometry) {
  const mesh = new three.Mesh(geometry);
  const files = { 'a.obj': new OBJExporter().parse(mesh), 'a.stl': new STLExporter().parse(mesh) };
  const reports = await Promise.all(
    Object.entries(files).map(([name, text]) => checkFile(name, utf8(text), {})),
  );
  return reports.map(({ verdict, faults }) => [verdict, ...faults.map(({ message }) => message)].join(' '));
}

test.each([
  ['lathe', () => new three.LatheGeometry(vase, 17)],
  ['sphere', () => new three.SphereGeometry(2, 32, 16)],
  ['coarse sphere', () => new three.SphereGeometry(2, 5, 3)],
  ['dome', () => new three.SphereGeometry(2, 12, 6, 1, 2 * Math.PI, 0, 1.2)],
  ['cylinder', () => new three.CylinderGeometry(1, 2, 5, 20, 3)],
  ['cone', () => new three.ConeGeometry(1, 2, 9, 4)],
  ['capsule', () => new three.CapsuleGeometry(1, 2, 5, 12)],
  ['torus', () => new three.TorusGeometry(3, 1, 9, 25)],
  ['ring', () => new three.RingGeometry(1, 2, 16, 3)],
  ['disc', () => new three.CircleGeometry(1, 16)],
  [
    'tilted and moved cone',
    () => new three.ConeGeometry(1, 3, 24).rotateX(0.4).rotateY(1).translate(5, -2, 1),
  ],
])('three.js’s %s is right', async (_, make) => expect(await verdictsOn(make())).toEqual(['right', 'right']));

test.each([
  ['cube', () => new three.BoxGeometry(1, 1, 1)],
  ['box', () => new three.BoxGeometry(1, 2, 3, 2, 2, 2)],
  ['icosahedron', () => new three.IcosahedronGeometry(1)],
  ['icosphere', () => new three.IcosahedronGeometry(1, 3)],
  ['dodecahedron', () => new three.DodecahedronGeometry(1)],
  ['tetrahedron', () => new three.TetrahedronGeometry(1)],
  ['knot', () => new three.TorusKnotGeometry()],
  ['plane', () => new three.PlaneGeometry(2, 2, 5, 5)],
  ['half lathe', () => new three.LatheGeometry(vase, 9, 0, Math.PI)],
  ['squashed sphere', () => new three.SphereGeometry(2, 12, 6).scale(1, 1, 0.5)],
])('three.js’s %s is unproven', async (_, make) =>
  expect(await verdictsOn(make())).toEqual(['unproven', 'unproven']),
);
