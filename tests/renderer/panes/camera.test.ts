import { expect, test } from 'vitest';
import { spaceView, STANDARD_VIEWS } from '../../../renderer/panes/surface/camera';

const size = { width: 400, height: 600, emphasis: 1 };

test.each([1e-6, 1, 1e6])(
  'a ray through a point’s pixel passes through the point, at a size of %s',
  (radius) => {
    const sphere = { centre: [0, radius, 0], radius };
    const point = [0.3, 1.4, -0.2].map((value) => value * radius);
    for (const orthographic of [false, true]) {
      const view = spaceView(
        { ...sphere, ...STANDARD_VIEWS.home, fieldOfView: 50, orthographic },
        sphere,
        size,
        false,
      );
      const { origin, direction } = view.rayThrough(view.toScreen(point));
      const away = point.map((value, i) => value - origin[i]);
      away.forEach((value, i) => expect(value / Math.hypot(...away)).toBeCloseTo(direction[i], 8));
    }
  },
);

test('the field of view spans the shorter side', () => {
  const sphere = { centre: [0, 0, 0], radius: 1 };
  const view = spaceView(
    { ...sphere, ...STANDARD_VIEWS.front, fieldOfView: 60, orthographic: false },
    sphere,
    size,
    false,
  );
  expect(view.rayThrough([400, 300]).direction[0]).toBeCloseTo(Math.sin(Math.PI / 6), 10);
});
