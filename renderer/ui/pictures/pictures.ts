import { figureToSvg } from '../../../shared/figure/svg';
import type { HandoutChoice, PictureRequest } from '../../commands/behaviour';
import { slidesOfLesson } from '../../commands/slide-taking';
import type { Studio } from '../../commands/studio';
import type { PaneName } from '../../panes/overlay';
import { encode } from '../../workspace/save';
import { paintElement } from './element-picture';
import { blankPicture, paintPane } from './pane-picture';
import { pause, sheetOf, withSheets } from './sheet';

/** A sheet has at least this much room, in CSS pixels. */
const LEAST_SHEET = { width: 1100, height: 720 };
/** The size of a handout's page, as in styles/sheet.css. */
const PAGE = { width: 1280, height: 720 };
const PRINT_SCALE = 2;

/** Side by side, with lines and labels in the proportion that they have on screen. */
function paintPanes(
  studio: Studio,
  names: readonly PaneName[],
  width: number,
  height: number,
): HTMLCanvasElement {
  const picture = blankPicture(width, height);
  const edge = (i: number): number => Math.round((i * width) / names.length);
  names.forEach((name, i) => {
    const own = edge(i + 1) - edge(i);
    const onScreen = studio[name].size.value;
    const scale = Math.min(own, height) / Math.min(onScreen.width, onScreen.height);
    const drawing = name === 'profile' ? studio.profile.figure : studio.surface.drawing;
    const size = { width: own / scale, height: height / scale };
    picture.drawImage(paintPane(drawing, size, scale, studio.view.palette.value.background), edge(i), 0);
  });
  return picture.canvas;
}

function paintSlide(studio: Studio, width: number, height: number): Promise<HTMLCanvasElement> {
  const scale = Math.min(width / LEAST_SHEET.width, height / LEAST_SHEET.height);
  const size = { width: width / scale, height: height / scale };
  return withSheets([sheetOf(studio, size, scale)], ({ children }) => paintElement(children[0], size, scale));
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
  { withAnswers }: HandoutChoice,
): Promise<Uint8Array | null> {
  const { progress, host } = studio.workspace;
  const { lesson, count } = studio.lecture.position.value;
  let isCancelled = false;
  const job = { label: `Laying out ${lesson}`, fraction: 0, cancel: () => (isCancelled = true) };
  return progress.during(job, async () => {
    const sheets = [];
    for await (const slide of slidesOfLesson(studio)) {
      slide.view.chosenTheme.value = 'light';
      slide.lecture.reveal(withAnswers ? Infinity : 0);
      sheets.push(sheetOf(slide, PAGE, PRINT_SCALE));
      progress.report(sheets.length / (count + 1));
      await pause();
      if (isCancelled) return null;
    }
    const pdf = await withSheets(sheets, () => host.call('printToPdf'));
    return isCancelled ? null : pdf;
  });
}
