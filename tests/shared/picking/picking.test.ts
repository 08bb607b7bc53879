import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Mesh,
  MeshBasicMaterial,
  Raycaster,
  Vector3,
} from 'three';
import { expect, test } from 'vitest';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { sampleProfile } from '../../../shared/document/profile';
import { boundsOf } from '../../../shared/mesh/bounds';
import { triangulate } from '../../../shared/mesh/triangulate';
import { clusterTriangles, pickMesh } from '../../../shared/picking/pick-mesh';
import { pickShape } from '../../../shared/picking/pick-shape';
import { revolve } from '../../../shared/surface/revolve';
import { buildShape } from '../../../shared/surface/shape';

const samples = sampleProfile(NEW_DOCUMENT.profile, NEW_DOCUMENT.sampling);

const rays = [...Array(300).keys()].map((i) => {
  const origin = new Vector3(Math.sin(i), Math.sin(2.3 * i), Math.cos(i)).multiplyScalar(200);
  const target = new Vector3(40 * Math.sin(5.1 * i), 50 + 55 * Math.sin(7.7 * i), 40 * Math.cos(3.9 * i));
  return new Raycaster(origin, target.sub(origin).normalize());
});

test.each([
  { steps: 36, angle: 360, solid: false, wall: null },
  { steps: 3, angle: 360, solid: false, wall: null },
  { steps: 7, angle: -200, solid: true, wall: null },
  { steps: 12, angle: 120, solid: true, wall: 6 },
])('rays meet %o where three.js says', (settings) => {
  const shape = buildShape(samples, settings);
  const triangles = triangulate(revolve(shape));
  const clusters = clusterTriangles(triangles, boundsOf(triangles.positions));
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(triangles.positions, 3))
    .setIndex([...triangles.indices]);
  const peer = new Mesh(geometry, new MeshBasicMaterial({ side: DoubleSide }));
  let hits = 0;
  for (const caster of rays) {
    const [expected] = caster.intersectObject(peer);
    const ray = { origin: caster.ray.origin.toArray(), direction: caster.ray.direction.toArray() };
    const hit = pickShape(shape, { first: 0, count: shape.steps }, ray);
    expect(hit?.distance ?? 0).toBeCloseTo(expected?.distance ?? 0, 8);
    expect(pickMesh(triangles, clusters, ray)).toBe(expected ? triangles.faces[expected.faceIndex] : null);
    if (hit && !shape.solid) expect(hit.column * 10 + hit.row).toBe(triangles.faces[expected.faceIndex]);
    hits += Number(hit !== null);
  }
  expect(hits).toBeGreaterThan(30);
});
