import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { drag, expectNear, launch, plus, redDots, savedPoints, vaseOnScreen, type Point } from './helpers';

async function touchScreen(app: App) {
  const session = await app.page.context().newCDPSession(app.page);
  return async (type: 'touchStart' | 'touchMove' | 'touchEnd', ...fingers: Point[]) => {
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
    });
    await app.settle();
  };
}

test('the wheel zooms, the right button pans, a finger drags from further off, and a pinch edits nothing', async () => {
  const app = await launch();
  const { dots, scale } = await vaseOnScreen(app);
  await app.page.mouse.move(...dots[0]);
  await app.page.mouse.wheel(0, 300);
  await expect.poll(async () => (await redDots(app))[3][1]).toBeGreaterThan(dots[3][1] + 100);
  const zoomed = await redDots(app);
  expectNear(zoomed[0], dots[0], 1.2);

  await drag(app, [400, 150], [430, 110], { button: 'right' });
  (await redDots(app)).forEach((dot, i) => expectNear(dot, plus(zoomed[i], 30, -40), 1));
  await app.page.keyboard.press('f');
  expect(await redDots(app)).toEqual(dots);

  const touch = await touchScreen(app);
  await touch('touchStart', plus(dots[1], 0, 18));
  await touch('touchMove', plus(dots[1], -30, 18));
  await touch('touchMove', plus(dots[1], -60, 18));
  await touch('touchEnd');
  const edited = await savedPoints(app);
  expectNear(edited[1], [70 - 60 / scale, 35], 0.2);

  await touch('touchStart', dots[0], dots[3]);
  await touch('touchMove', plus(dots[0], 0, -100), plus(dots[3], 0, 100));
  await touch('touchEnd');
  const pinched = await redDots(app);
  expectNear([pinched[0][1], pinched[3][1]], [dots[0][1] - 100, dots[3][1] + 100], 3);
  expect(await savedPoints(app)).toEqual(edited);
});

test('a pen drags a point at display scale 2', async () => {
  const app = await launch({ switches: ['--force-device-scale-factor=2'] });
  expect(
    await app.page.evaluate(
      () => document.querySelector('canvas')!.width / document.querySelector('canvas')!.clientWidth,
    ),
  ).toBeCloseTo(2, 1);
  const { dots, scale } = await vaseOnScreen(app);
  const session = await app.page.context().newCDPSession(app.page);
  for (const [type, dx] of [
    ['mousePressed', 0],
    ['mouseMoved', -20],
    ['mouseMoved', -50],
    ['mouseReleased', -50],
  ] as const) {
    await session.send('Input.dispatchMouseEvent', {
      type,
      x: dots[1][0] + dx,
      y: dots[1][1],
      button: 'left',
      buttons: Number(type !== 'mouseReleased'),
      clickCount: 1,
      pointerType: 'pen',
    });
  }
  expectNear((await savedPoints(app))[1], [70 - 50 / scale, 35], 0.2);
});
