// The menu commands that no workflow in the other tests passes through.
import { expect, test } from 'vitest';
import {
  documentText,
  drag,
  expectNear,
  launch,
  openTab,
  Picture,
  plus,
  savedDocument,
  savedPoints,
  text,
  valueOf,
  vaseOnScreen,
} from './helpers';

const ZIGZAG = documentText({
  profile: {
    kind: 'polyline',
    points: [
      [10, 0],
      [40, 30],
      [10, 60],
      [40, 90],
    ],
  },
});

test('joins, straightening, closing, mirroring and sections', async () => {
  const app = await launch({ args: ['zigzag.bezier'], files: { 'zigzag.bezier': ZIGZAG } });
  await text(app, '#status').toContain('Opened');
  const joins = async () =>
    (await savedDocument(app)).profile.points.map(({ join }) => join ?? '-').join(' ');
  await app.menu('edit.selectAll');
  await app.menu('join.smooth');
  expect(await joins()).toBe('corner - - smooth - - smooth - - corner');
  await app.menu('join.symmetric');
  expect(await joins()).toBe('corner - - symmetric - - symmetric - - corner');
  await app.menu('edit.selectAll');
  await app.menu('curve.straighten');
  expect(await joins()).toBe('corner corner corner corner');

  await app.menu('curve.mirrorY');
  expect(await savedPoints(app)).toEqual([
    [10, 90],
    [40, 60],
    [10, 30],
    [40, 0],
  ]);
  await app.menu('curve.closed');
  expect((await savedDocument(app)).profile.closed).toBe(true);
  await app.menu('edit.selectAll');
  await app.menu('curve.section');
  expect((await savedDocument(app)).profile.closed).toBe(false);
});

test('reducing the degree, refining for printing, and converting to a polyline', async () => {
  const app = await launch({ args: ['--points', '30,0 30,50 30,100'] });
  await app.menu('curve.reduce');
  expect(await savedPoints(app)).toEqual([
    [30, 0],
    [30, 100],
  ]);
  await app.menu('curve.toPolyline');
  expectNear(
    (await savedPoints(app)).map(([, y]) => y),
    [...Array(11).keys()].map((i) => 10 * i),
    1e-12,
  );

  await app.menu('surface.fine');
  const { sampling, surface } = await savedDocument(app);
  expect(sampling.tolerance).toBe(0.02);
  expect(30 * (1 - Math.cos(Math.PI / surface.steps))).toBeLessThanOrEqual(0.02);
});

test('snapping to the axis and to points can be switched off', async () => {
  const app = await launch();
  const { dots, toScreen } = await vaseOnScreen(app);
  await app.menu('snap.axis');
  await app.menu('snap.points');
  await drag(app, dots[0], toScreen([0.7, 3]));
  expect(await valueOf(app, 'x')).toBeCloseTo(0.7, 0);
  await drag(app, dots[3], toScreen([70.7, 35]));
  expect(await valueOf(app, 'x')).toBeCloseTo(70.7, 0);
});

test('the top and the bottom are seen, and the field of view sets the perspective', async () => {
  const app = await launch({ args: ['--points', '30,0 0,40'] });
  const redness = async () => {
    const picture = await Picture.of(app, 'surface');
    const [red, , blue] = picture.at(plus(picture.middle, -40, -40));
    return red / blue;
  };
  // An open cone shows its grey outside from above, and its terracotta inside from below.
  await app.menu('view.top');
  expect(await redness()).toBeLessThan(1.1);
  await app.menu('view.bottom');
  expect(await redness()).toBeGreaterThan(1.25);

  const area = async () => (await Picture.of(app, 'surface')).count((r) => r > 25);
  await app.menu('view.top');
  const narrow = await area();
  await openTab(app, 'Surface');
  await app.page.getByText('Camera and shading').click();
  await app.page.getByRole('slider', { name: 'Field of view' }).fill('90');
  // The rim is 20 mm beyond the middle of a sphere that just fills the view.
  const rim = (halfAngle) =>
    1 / (((1.06 * Math.hypot(30, 20)) / Math.sin(halfAngle) + 20) * Math.tan(halfAngle));
  await expect
    .poll(async () => (await area()) / narrow)
    .toBeCloseTo((rim(Math.PI / 4) / rim(Math.PI / 12)) ** 2, 1);
});

test('every example opens from the menu', async () => {
  const app = await launch();
  for (const name of ['cubic', 'vase', 'wine-glass', 'pawn', 'sphere', 'torus'] as const) {
    await app.menu(`example.${name}`);
    await expect.poll(() => app.title()).toBe(`${name} – 3D Classroom`);
    expect(
      (await Picture.of(app, 'surface')).count((r, g, b) => r + g + b > 100),
      name,
    ).toBeGreaterThan(2000);
  }
});
