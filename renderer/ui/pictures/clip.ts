// The playing of t, or the sweep of an exercise, as a GIF.
import { deflateSync } from 'fflate';
import type { ClipChoice } from '../../commands/behaviour';
import { twinOf } from '../../commands/slide-taking';
import type { Studio } from '../../commands/studio';
import type { ClipFrame } from '../../host/jobs/clip';
import { pause } from './sheet-holder';
import { withPainter } from './pictures';

const MOST_STEPS = 100;
/** Some programs slow shorter frames down to a tenth of a second. */
const LEAST_STEP_MS = 40;
/** The last frame stays, so that the result can be seen before the loop starts again. */
const HOLD_MS = 1000;

function deflatedPixelsOf(canvas: HTMLCanvasElement): Uint8Array {
  const image = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
  if (!image) throw new Error('there is not enough memory for the clip');
  return deflateSync(new Uint8Array(image.data.buffer), { level: 1 });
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
    const frames: ClipFrame[] = [];
    await withPainter(twin, request, async (paint) => {
      for (let step = 0; step <= steps && !job.signal.aborted; step++) {
        if (twin.lecture.isOpen.value) twin.lecture.setT(step / steps);
        else twin.lecture.exercise.swept.value = step < steps ? step / steps : null;
        frames.push({
          pixels: deflatedPixelsOf(await paint()),
          milliseconds: step < steps ? stepMs : HOLD_MS,
        });
        // The rest of the bar is the encoding.
        progress.report((0.6 * step) / steps);
        await pause();
      }
    });
    const { width, height } = request;
    return job.signal.aborted ? null : host.runJob('clip', { width, height, frames }, job.signal);
  });
}
