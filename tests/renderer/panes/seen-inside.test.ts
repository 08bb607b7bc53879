import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spaceView, sphereOfShape, STANDARD_VIEWS } from '../../../renderer/panes/surface/camera';
import { shareSeenInside } from '../../../renderer/panes/surface/draw/seen-inside';
import { dot } from '../../../shared/curve/vector';
import { outlinePoint, pickShape } from '../../../shared/picking/pick-shape';
import { surfacePoint } from '../../../shared/surface/surface-point';
import { curve, polyline, shapeOf, VASE } from '../../shared/surface/shapes';

const PANE = { width: 24, height: 24, emphasis: 1 };

function viewOf(shape, { zoom = 1, ...camera }) {
  const sphere = sphereOfShape(shape);
  const lens = { fieldOfView: 30, orthographic: false, ...STANDARD_VIEWS.home, ...camera };
  return spaceView({ ...sphere, radius: sphere.radius / zoom, ...lens }, sphere, PANE, false);
}

/** The edges on whose inside a ray through some pixel first lands. */
function edgesHitInside(shape, view) {
  const edges = new Set<number>();
  for (let pixel = 0; pixel < PANE.width * PANE.height; pixel++) {
    const ray = view.rayThrough([0.37 + (pixel % PANE.width), 0.41 + Math.floor(pixel / PANE.width)]);
    const hit = pickShape(shape, { first: 0, count: shape.steps }, ray);
    if (!hit) continue;
    const [[x0, y0], [x1, y1]] = [hit.row, hit.row + 1].map((i) => outlinePoint(shape.outlines[0], i));
    const halfStep = Math.PI / shape.steps;
    const slope = (Math.cos(halfStep) * (x1 - x0)) / (y1 - y0);
    if (dot(surfacePoint([1, -slope], (2 * hit.column + 1) * halfStep), ray.direction) > 0)
      edges.add(hit.row);
  }
  return [...edges];
}

const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);

test('no ray meets the inside of an edge that is left out', () => {
  let tested = 0;
  fc.assert(
    fc.property(
      fc.array(between(1, 40), { minLength: 2, maxLength: 14 }),
      fc.constantFrom(8, -8),
      fc.record({
        yaw: between(-3, 3),
        pitch: between(-1.5, 1.5),
        fieldOfView: between(10, 90),
        zoom: between(1, 4),
        orthographic: fc.boolean(),
        lying: fc.boolean(),
      }),
      (radii, rise, camera) => {
        const shape = shapeOf(polyline(radii.map((radius, i) => [radius, rise * i])), { steps: 9 });
        const view = viewOf(shape, camera);
        const [from, to] = shareSeenInside(shape.outlines[0], view);
        if (to - from === 1) return;
        for (const edge of edgesHitInside(shape, view)) {
          const middle = (edge + 0.5) / (radii.length - 1);
          expect(middle > from && middle < to, `edge ${edge}`).toBe(true);
          tested++;
        }
      },
    ),
    { numRuns: 400, seed: 1 },
  );
  expect(tested).toBeGreaterThan(50);
});

test('one sees into a cylinder as far as its diameter times the tangent of the pitch', () => {
  const shape = shapeOf(polyline(Array.from({ length: 101 }, (_, y) => [10, y])));
  const seen = (pitch) => shareSeenInside(shape.outlines[0], viewOf(shape, { pitch, orthographic: true }));
  const depth = Math.ceil(20 * Math.tan(0.5)) / 100;
  expect([seen(0.5), seen(-0.5), seen(0)]).toEqual([
    [1 - depth, 1],
    [0, depth],
    [0, 0],
  ]);
});

test.each([
  ['turns back', '20,0 60,150 60,-50 20,100'],
  ['crosses the axis', VASE.replace('20,0', '-20,0')],
])('all of the inside is drawn if the profile %s', (_, points) => {
  const shape = shapeOf(curve(points, 30));
  expect(shareSeenInside(shape.outlines[0], viewOf(shape, {}))).toEqual([0, 1]);
});
