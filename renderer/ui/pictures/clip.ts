// The playing of t, or the sweep of an exercise, as a GIF.
import { frameOf, type GifFrame } from '../../../shared/figure/gif';
import type { ClipChoice } from '../../commands/behaviour';
import { twinOf } from '../../commands/slide-taking';
import type { Studio } from '../../commands/studio';
import { pause } from './sheet-holder';
import { withPainter } from './pictures';

const MOST_STEPS = 100;
/** Some programs slow shorter frames down to a tenth of a second. */
const LEAST_STEP_MS = 40;
/** The last frame stays, so that the result can be seen before the loop starts again. */
const HOLD_MS = 1000;

/** The part of the progress bar that painting takes. The rest is the encoding. */
const PAINTING = 0.85;

function pixelsOf(canvas: HTMLCanvasElement): Uint8ClampedArray {
  const image = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
  if (!image) throw new Error('there is not enough memory for the clip');
  return image.data;
}

/** Null if the user cancels. */
export async function makeClip(
  studio: Studio,
  { seconds, ...request }: ClipChoice,
): Promise<Uint8Array | null> {
  const { progress, host } = studio.workspace;
  const stepMs = Math.max(LEAST_STEP_MS, 10 * Math.ceil((100 * seconds) / MOST_STEPS));
  const steps = Math.round((1000 * seconds) / stepMs);
  const job = new AbortController();
  return progress.during({ label: 'Making the clip', fraction: 0, cancel: () => job.abort() }, async () => {
    const twin = await twinOf(studio);
    const frames: GifFrame[] = [];
    await withPainter(twin, request, async (paint) => {
      let before: Uint8ClampedArray | null = null;
      for (let step = 0; step <= steps && !job.signal.aborted; step++) {
        if (twin.lecture.isOpen.value) twin.lecture.setT(step / steps);
        else twin.lecture.exercise.swept.value = step < steps ? step / steps : null;
        const pixels = pixelsOf(await paint());
        frames.push(frameOf(pixels, before, step < steps ? stepMs : HOLD_MS));
        before = pixels;
        progress.report((PAINTING * step) / steps);
        await pause();
      }
    });
    const { width, height } = request;
    const report = (fraction: number): void => progress.report(PAINTING + (1 - PAINTING) * fraction);
    return job.signal.aborted ? null : host.runJob('clip', { width, height, frames }, job.signal, report);
  });
}
