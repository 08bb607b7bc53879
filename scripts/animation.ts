// Films a real drag of a control point, as a GIF.
import { PNG } from 'pngjs';
import { encodeGif, frameOf, type GifFrame } from '../shared/figure/gif';
import type { App } from './drive/app';

const FRAMES = 36;
const FRAME_MS = 70;

const screenshot = async (app: App): Promise<PNG> => PNG.sync.read(await app.page.screenshot());

/** The red point that lies furthest to the right. */
function outermostPoint({ data, width }: PNG): [number, number] {
  let best: [number, number] = [0, 0];
  for (let pixel = 0; 4 * pixel < data.length; pixel++) {
    const isRed = data[4 * pixel] > 200 && data[4 * pixel + 1] < 30 && data[4 * pixel + 2] < 30;
    if (isRed && pixel % width > best[0]) best = [pixel % width, Math.floor(pixel / width)];
  }
  return [best[0] - 3, best[1] + 1];
}

/** The point goes once round a loop, so that the film has no join. */
export async function filmDrag(app: App): Promise<Uint8Array> {
  await app.settle();
  const first = await screenshot(app);
  const [x, y] = outermostPoint(first);
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  const frames: GifFrame[] = [];
  let before: Uint8Array | null = null;
  for (let frame = 1; frame <= FRAMES; frame++) {
    const angle = (2 * Math.PI * frame) / FRAMES;
    await app.page.mouse.move(x - 105 * (1 - Math.cos(angle)), y - 120 * Math.sin(angle));
    // Long enough for the smooth picture that follows a rest.
    await app.page.waitForTimeout(350);
    await app.settle();
    const pixels = new Uint8Array((await screenshot(app)).data);
    frames.push(frameOf(pixels, before, FRAME_MS));
    before = pixels;
  }
  return encodeGif({ width: first.width, height: first.height, frames });
}
