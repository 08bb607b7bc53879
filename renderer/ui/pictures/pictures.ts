import type { JSX } from 'preact';
import { figureToSvg } from '../../../shared/figure/svg';
import type { Framing, HandoutChoice, PictureRequest } from '../../commands/behaviour';
import { slidesOfLesson } from '../../commands/slide-taking';
import type { Studio } from '../../commands/studio';
import { encode } from '../../workspace/save';
import { pageStyles, paintElement } from './element-picture';
import { paintPanes } from './pane-picture';
import { PAGE, PRINT_SCALE, sheetOf } from './sheet';
import { pause, withHolder } from './sheet-holder';

/** A sheet has at least this much room, in CSS pixels. */
const LEAST_SHEET = { width: 1100, height: 720 };

/** Gives `use` a function that paints what the studio shows at that moment. */
export async function withPainter<T>(
  studio: Studio,
  { of, width, height }: Framing,
  use: (paint: () => HTMLCanvasElement | Promise<HTMLCanvasElement>) => Promise<T>,
): Promise<T> {
  if (of !== 'slide')
    return use(() => paintPanes(studio, of === 'both' ? ['profile', 'surface'] : [of], width, height));
  const scale = Math.min(width / LEAST_SHEET.width, height / LEAST_SHEET.height);
  const [size, styles] = [{ width: width / scale, height: height / scale }, await pageStyles()];
  return withHolder((holder) =>
    use(async () => {
      await holder.show([sheetOf(studio, size, scale)]);
      return paintElement(holder.element.children[0], styles, size, scale);
    }),
  );
}

async function pngOf(canvas: HTMLCanvasElement): Promise<Uint8Array> {
  const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!blob) throw new Error('there is not enough memory for the picture');
  return new Uint8Array(await blob.arrayBuffer());
}

export async function makePicture(studio: Studio, request: PictureRequest): Promise<Uint8Array> {
  if (request.format === 'svg') {
    const { marks, view } = studio.profile.figure.scene(studio.profile.size.value);
    return encode(figureToSvg(marks, view, studio.view.palette.value.background));
  }
  return withPainter(studio, request, async (paint) => pngOf(await paint()));
}

/** The open lesson as a PDF. Null if the user cancels. */
export async function makeHandout(
  studio: Studio,
  { withAnswers, isOwnWork }: HandoutChoice,
): Promise<Uint8Array | null> {
  const { progress, host } = studio.workspace;
  const { lesson, count } = studio.lecture.position.value;
  let isCancelled = false;
  const job = { label: `Laying out ${lesson}`, fraction: 0, cancel: () => (isCancelled = true) };
  return progress.during(job, async () => {
    const sheets: JSX.Element[] = [];
    for await (const slide of slidesOfLesson(
      studio,
      isOwnWork ? studio.lecture.practice.attempts.value : [],
    )) {
      if (isOwnWork && !slide.lecture.isAsking.value) continue;
      slide.view.chosenTheme.value = 'light';
      slide.lecture.reveal(withAnswers ? Infinity : 0);
      sheets.push(sheetOf(slide, PAGE, PRINT_SCALE));
      progress.report(sheets.length / (count + 1));
      await pause();
      if (isCancelled) return null;
    }
    const pdf = await withHolder((holder) => holder.show(sheets).then(() => host.call('printToPdf')));
    return isCancelled ? null : pdf;
  });
}
