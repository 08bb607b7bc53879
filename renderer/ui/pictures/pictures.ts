import type { JSX } from 'preact';
import { figureToSvg } from '../../../shared/figure/svg';
import type { HandoutChoice, PictureRequest } from '../../commands/behaviour';
import { slidesOfLesson } from '../../commands/slide-taking';
import type { Studio } from '../../commands/studio';
import { encode } from '../../workspace/save';
import { paintElement } from './element-picture';
import { paintPanes } from './pane-picture';
import { PAGE, PRINT_SCALE, sheetOf } from './sheet';
import { pause, withHolder } from './sheet-holder';

/** A sheet has at least this much room, in CSS pixels. */
const LEAST_SHEET = { width: 1100, height: 720 };

function paintSlide(studio: Studio, width: number, height: number): Promise<HTMLCanvasElement> {
  const scale = Math.min(width / LEAST_SHEET.width, height / LEAST_SHEET.height);
  const size = { width: width / scale, height: height / scale };
  return withHolder(async (holder) => {
    await holder.show([sheetOf(studio, size, scale)]);
    return paintElement(holder.element.children[0], size, scale);
  });
}

export async function makePicture(
  studio: Studio,
  { format, of, width, height }: PictureRequest,
): Promise<Uint8Array> {
  if (format === 'svg') {
    const { marks, view } = studio.profile.figure.scene(studio.profile.size.value);
    return encode(figureToSvg(marks, view, studio.view.palette.value.background));
  }
  const canvas =
    of === 'slide'
      ? await paintSlide(studio, width, height)
      : paintPanes(studio, of === 'both' ? ['profile', 'surface'] : [of], width, height);
  const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!blob) throw new Error('there is not enough memory for the picture');
  return new Uint8Array(await blob.arrayBuffer());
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
