import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { launch, openTab, redDots, text } from '../e2e/helpers';

/** Counts what the page asks of WebGL and of the frame clock. */
const watch = (app: App) =>
  app.page.evaluate(() => {
    window.calls = { frames: 0, created: 0, draws: 0 };
    window.bufferBytes = new Map();
    window.nextFrame = requestAnimationFrame.bind(window);
    const wrap = (owner, name, note) => {
      const original = owner[name];
      owner[name] = function (...args) {
        note(this, ...args);
        return original.apply(this, args);
      };
    };
    const gl = WebGL2RenderingContext.prototype;
    wrap(window, 'requestAnimationFrame', () => calls.frames++);
    for (const name of Object.keys(gl)) {
      if (name.startsWith('create')) wrap(gl, name, () => calls.created++);
      if (/^draw[A-Z]/.test(name)) wrap(gl, name, () => calls.draws++);
    }
    wrap(gl, 'bufferData', (context, target, data) => {
      const binding =
        target === context.ARRAY_BUFFER ? context.ARRAY_BUFFER_BINDING : context.ELEMENT_ARRAY_BUFFER_BINDING;
      bufferBytes.set(context.getParameter(binding), data.byteLength);
    });
  });

test('an idle window draws no frames', async () => {
  const app = await launch({ args: ['--lesson', 'volume'] });
  await app.page.waitForSelector('.formula');
  await openTab(app, 'Surface');
  await text(app, '.verdict').toContain('watertight');
  await app.settle();
  await watch(app);
  const calls = await app.page.evaluate(async () => {
    for (let frame = 0; frame < 60; frame++) await new Promise(nextFrame);
    return calls;
  });
  expect(calls).toEqual({ frames: 0, created: 0, draws: 0 });
});

test('ten thousand drag moves leave the heap and the GPU’s buffers flat', async () => {
  const app = await launch();
  const [, [x, y]] = await redDots(app);
  await watch(app);
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  const session = await app.page.context().newCDPSession(app.page);
  async function after(moves: number) {
    const gpu = await app.page.evaluate(
      async ([x, y, moves]) => {
        for (let i = 1; i <= moves; i++) {
          const clientX = x - 10 - ((7 * i) % 100);
          document
            .querySelector('canvas')
            .dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY: y }));
          await (i % 25 === 0 ? new Promise(nextFrame) : null);
        }
        return {
          created: calls.created,
          draws: calls.draws,
          bytes: [...bufferBytes.values()].reduce((sum, bytes) => sum + bytes),
        };
      },
      [x, y, moves],
    );
    await session.send('HeapProfiler.collectGarbage');
    return { ...gpu, heap: (await session.send('Runtime.getHeapUsage')).usedSize };
  }
  const warm = await after(2000);
  const later = await after(10_000);
  expect(later.draws - warm.draws).toBeGreaterThanOrEqual(800);
  expect([later.created, later.bytes]).toEqual([warm.created, warm.bytes]);
  // Fifty bytes a move, which leaves room for compiled code and for nothing that is kept.
  expect(later.heap - warm.heap).toBeLessThan(500_000);
});
