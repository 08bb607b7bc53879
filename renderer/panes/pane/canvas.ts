import { computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { createContext } from '../gl/context';
import { showLabels } from './labels';
import type { PaneDrawing, PaneSize, Scene } from './painter';

export const NO_WEBGL =
  'This computer gives no WebGL 2, so nothing can be drawn. Updating the graphics driver may help. The tabs, the figures and the exports still work.';

/**
 * Keeps a canvas and its labels showing the current scene, with one frame for each change and none when idle.
 * False if there is no WebGL.
 */
export function keepDrawn<S extends Scene>(
  canvas: HTMLCanvasElement,
  labels: HTMLElement,
  drawing: PaneDrawing<S>,
  size: Signal<PaneSize>,
  { moving, attempt }: { moving: ReadonlySignal<boolean>; attempt: (task: () => unknown) => void },
): boolean {
  const gl = createContext(canvas, drawing.hasDepth);
  if (!gl) return false;
  let painter = drawing.painter(gl);
  const shown = signal(false);
  const scene = computed(() => (shown.value ? drawing.scene(size.value) : null));
  let pendingFrame = 0;
  let laterFrame = 0;
  let drewInMotion = false;
  let devicePixels = [0, 0];

  function draw(): void {
    cancelAnimationFrame(pendingFrame);
    cancelAnimationFrame(laterFrame);
    pendingFrame = 0;
    const current = scene.peek();
    if (!current || gl?.isContextLost()) return canvas.removeAttribute('data-unfinished');
    drewInMotion = moving.peek();
    const budget = drewInMotion ? painter.movingPixels(current) : Infinity;
    const resolution = Math.min(1, Math.sqrt(budget / (devicePixels[0] * devicePixels[1])));
    const [width, height] = devicePixels.map((side) => Math.ceil(side * resolution));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    painter.draw(current, drewInMotion);
    // Without a GPU, the other cores can then draw this pane while the page gets on with the next.
    gl?.flush();
    showLabels(labels, current);
    canvas.toggleAttribute('data-unfinished', painter.isUnfinished === true);
    if (painter.isUnfinished) laterFrame = requestAnimationFrame(() => attempt(advance));
  }

  function advance(): void {
    painter.advance?.();
    if (painter.isUnfinished) laterFrame = requestAnimationFrame(() => attempt(advance));
    else draw();
  }
  const schedule = (): number => (pendingFrame ||= requestAnimationFrame(() => attempt(draw)));

  effect(() => attempt(() => scene.value && schedule()));

  effect(() => void (!moving.value && drewInMotion && schedule()));

  // Safari does not tell the size in device pixels.
  const knowsPixels = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  new ResizeObserver(([{ contentRect, devicePixelContentBoxSize }]) => {
    const { width, height } = contentRect;
    if (width > 0 && height > 0) size.value = { width, height };
    shown.value = width > 0 && height > 0;
    if (!shown.value) return;
    devicePixels = knowsPixels
      ? [devicePixelContentBoxSize[0].inlineSize, devicePixelContentBoxSize[0].blockSize]
      : [width, height].map((side) => Math.round(side * devicePixelRatio));
    // At once, or the old picture would be shown stretched for a frame.
    attempt(draw);
  }).observe(canvas, { box: knowsPixels ? 'device-pixel-content-box' : 'content-box' });

  // Preventing the default is what asks for the context back.
  canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
  canvas.addEventListener('webglcontextrestored', () => {
    painter = drawing.painter(gl);
    schedule();
  });
  return true;
}
