import { figureToSvg } from '../../../shared/figure/svg';
import { LESSONS } from '../../../shared/lessons';
import type { PictureRequest } from '../../commands/behaviour';
import { createStudio, type Studio } from '../../commands/studio';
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

/** A studio of its own that shows what this one does, so that the window stays as it is. */
function copyOf({ workspace, lecture }: Studio): Studio {
  const copy = createStudio(workspace.host);
  copy.view.chosenTheme.value = 'light';
  copy.view.tab.value = 'lesson';
  copy.lecture.course.value = lecture.course.value;
  copy.workspace.documents.load({ document: workspace.documents.ownDocument.value, name: '' });
  return copy;
}

/** Gives the open lesson from start to end, with the slide that is on the screen just as it is there. Null if the user cancels. */
export async function makeHandout(studio: Studio): Promise<Uint8Array | null> {
  const { workspace, lecture } = studio;
  const name = lecture.name.value;
  if (!name) throw new Error('no lesson is open');
  const [shown, copy] = [copyOf(studio), copyOf(studio)];
  shown.profile.camera.value = studio.profile.camera.value;
  shown.surface.camera.value = studio.surface.camera.value;
  let isCancelled = false;
  const job = { label: `Laying out ${LESSONS[name].title}`, fraction: 0, cancel: () => (isCancelled = true) };
  return workspace.progress.during(job, async () => {
    if (lecture.prefersExample()) copy.lecture.chooseExample(true);
    // At an end, t is not carried on to the next slide.
    copy.lecture.setT(0);
    await copy.lecture.open(name, 0);
    const sheets = [];
    for (
      ;
      copy.lecture.name.value === name && sheets.length < copy.lecture.steps.value.length;
      copy.lecture.turnPage(1)
    ) {
      const isShown: boolean =
        sheets.length === shown.lecture.stepIndex.value && Boolean(shown.lecture.page.value?.slide);
      sheets.push(sheetOf(isShown ? shown : copy, PAGE, PRINT_SCALE));
      workspace.progress.report(sheets.length / (copy.lecture.steps.value.length + 1));
      await pause();
      if (isCancelled) return null;
    }
    const pdf = await withSheets(sheets, () => workspace.host.call('printToPdf'));
    return isCancelled ? null : pdf;
  });
}
