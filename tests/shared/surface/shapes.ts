import { expect } from 'vitest';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { sampleProfile } from '../../../shared/document/profile';
import { checkMesh } from '../../../shared/mesh/check';
import { countShape } from '../../../shared/surface/count';
import { revolve } from '../../../shared/surface/revolve';
import { buildShape } from '../../../shared/surface/shape';
import type { Shape, SurfaceSettings } from '../../../shared/surface/types';

const pointsOf = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number));

export const polyline = (points: string | number[][]) =>
  sampleProfile(polylineProfile(typeof points === 'string' ? pointsOf(points) : points), {
    samples: 2,
    tolerance: null,
    spacing: 't',
  });

export const curve = (points: string | number[][], samples = 11) =>
  sampleProfile(bezierProfile(typeof points === 'string' ? pointsOf(points) : points), {
    samples,
    tolerance: null,
    spacing: 't',
  });

export const VASE = '20,0 70,35 -5,70 22,100';

export const shapeOf = (samples, settings: Partial<SurfaceSettings> = {}) =>
  buildShape(samples, { steps: 36, angle: 360, solid: false, wall: null, ...settings });

/** Points on a circle, between two angles in degrees. */
export const arc = (x, y, radius, from, to, count = 24) =>
  Array.from({ length: count + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / count) * Math.PI) / 180;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });

export const cornersOf = ({ count, points }) =>
  Array.from({ length: count }, (_, i) => [points[2 * i], points[2 * i + 1]]);

/** What the mesh of a section with this first moment, area × centroid radius, must hold. */
export const pappus = (moment, steps, angle = 360) =>
  moment * steps * Math.sin((Math.abs(angle) * Math.PI) / 180 / steps);

/** Expects a watertight mesh with the counts that were promised, and returns its check. */
export function expectSound(shape: Shape) {
  const mesh = revolve(shape);
  const check = checkMesh(mesh);
  expect(check.problems).toEqual([]);
  const { vertices, faces, edges, triangles } = countShape(shape);
  expect([vertices, faces, vertices - edges + faces, triangles]).toEqual([
    mesh.positions.length / 3,
    mesh.faceStarts.length - 1,
    check.euler,
    mesh.indices.length - 2 * faces,
  ]);
  return check;
}

/** Whether a point of the half-plane is in the material, by counting the edges to its right. */
export function isInside({ outlines }: Shape, x, y) {
  let inside = false;
  for (const corners of outlines.map(cornersOf)) {
    corners.forEach(([ax, ay], i) => {
      const [bx, by] = corners[(i + 1) % corners.length];
      if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
    });
  }
  return inside;
}

export function distanceToStrip(corners, x, y) {
  let least = Infinity;
  for (let i = 1; i < corners.length; i++) {
    const [[ax, ay], [bx, by]] = [corners[i - 1], corners[i]];
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
    const share = Math.min(Math.max(along, 0), 1);
    least = Math.min(least, Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay)));
  }
  return least;
}
