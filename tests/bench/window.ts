// Measurements of the real window.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, scratchFolder } from '../../scripts/drive/app';
import { boxOf } from '../../shared/curve/box';
import type { ClassroomDocument } from '../../shared/document/document';
import { positionOf } from '../../shared/document/points';
import { cameraFitting, planeView } from '../../shared/figure/plane-view';
import { writeDocument } from '../../shared/formats/bezier/bezier-file';

export async function withDocument<T>(
  document: ClassroomDocument,
  use: (app: App) => Promise<T>,
): Promise<T> {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'bench.bezier'), writeDocument(document));
  const app = await App.launch({ folder, args: ['bench.bezier'], size: [1280, 760] });
  try {
    await app.page.getByText('Opened bench.bezier').waitFor({ timeout: 120_000 });
    await app.page.waitForSelector('#counts[aria-busy=false]', { state: 'attached', timeout: 120_000 });
    await app.settle();
    return await use(app);
  } finally {
    await app.dispose();
  }
}

/** The mean time of a frame, in ms, as composited, while the middle point is dragged. */
export async function dragFrame(app: App, { profile }: ClassroomDocument): Promise<number> {
  const pane = await app.page.locator('#profile-pane').boundingBox();
  const points = profile.points.map(positionOf);
  const view = planeView(cameraFitting(boxOf([...points, [0, points[0][1]]])), pane.width, pane.height);
  const [across, down] = view.toScreen(points[(points.length - 1) >> 1]);
  const [x, y] = [pane.x + across, pane.y + down];
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  // The first frames compile what the others use, and are left out.
  const time = await app.page.evaluate<number>(`(async () => {
    let begun;
    for (let i = -30; i < 100; i++) {
      if (i === 0) begun = performance.now();
      const at = { pointerId: 1, clientX: ${x} - 10 - 20 * Math.sin(i / 5) ** 2, clientY: ${y} + (i & 1) };
      document.querySelector('#profile-pane canvas').dispatchEvent(new PointerEvent('pointermove', at));
      await new Promise(requestAnimationFrame);
    }
    return (performance.now() - begun) / 100;
  })()`);
  await app.page.keyboard.press('Escape');
  await app.page.mouse.up();
  return time;
}

/** The longest that the window's thread is busy at a stretch, in ms, during `act`. The browser reports none under 50. */
export async function longestPause(app: App, act: () => Promise<unknown>): Promise<number> {
  await app.page.evaluate(`longest = 0; globalThis.observer ??= new PerformanceObserver((list) =>
    list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration))),
  ); observer.observe({ type: 'longtask' })`);
  await act();
  await app.settle();
  return app.page.evaluate('longest');
}
