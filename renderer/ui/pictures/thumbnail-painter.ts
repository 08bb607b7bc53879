// Small pictures of a teacher's slides. Each is shown in a studio of its own, so none can differ from its slide.
import { NEW_DOCUMENT, type OwnSlide } from '../../../shared/document/document';
import { plotView } from '../../../shared/figure/plot-view';
import type { Theme } from '../../../shared/ipc';
import { copyOf } from '../../commands/slide-taking';
import type { Studio } from '../../commands/studio';
import type { StagePart } from '../../panes/overlay';
import type { PaneDrawing, PaneSize, Scene } from '../../panes/pane/painter';
import { blankPicture, paintPaneMeanwhile } from './pane-picture';

/** In pixels, twice what the filmstrip shows. */
const SIZE = { width: 224, height: 112 };
/** The panes are laid out this much larger, so that their lines and points come out fine. */
const SHRINK = 1.5;

/** Gives a data URL, for one slide at a time. */
export type ThumbnailPainter = (slide: OwnSlide, theme: Theme) => Promise<string>;

const withoutLabels = (scene: Scene): Scene => ({
  ...scene,
  marks: scene.marks.filter(({ kind }) => kind !== 'label'),
});

/** A table or a listing would be too small to read, and has none. */
function drawingsOf({ profile, surface, lecture }: Studio, part: StagePart): PaneDrawing[] {
  if (part !== 'board') return [{ profile, surface }[part].figure];
  const board = lecture.page.value?.slide?.board;
  if (board?.kind !== 'plots') return [];
  const [plot] = board.plots;
  const scene = (size: PaneSize): Scene => ({
    ...profile.figure.scene(size),
    marks: plot.marks,
    view: { ...plotView(plot, size, 0.25), emphasis: 1 },
  });
  return [{ ...profile.figure, scene }];
}

export async function createThumbnailPainter(shown: Studio): Promise<ThumbnailPainter> {
  const studio = await copyOf(shown, NEW_DOCUMENT);
  return async (slide, theme) => {
    studio.view.chosenTheme.value = theme;
    studio.workspace.documents.load({ document: { ...NEW_DOCUMENT, slides: [slide] }, name: '' });
    const { background } = studio.view.palette.value;
    const drawings = studio.lecture.stage.value.flatMap((part) => drawingsOf(studio, part));
    const picture = Object.assign(blankPicture(SIZE.width, SIZE.height), { fillStyle: background });
    picture.fillRect(0, 0, SIZE.width, SIZE.height);
    const width = SIZE.width / drawings.length;
    const laidOut = { width: SHRINK * width, height: SHRINK * SIZE.height };
    for (const [i, drawing] of drawings.entries()) {
      const bare = { ...drawing, scene: (size: PaneSize) => withoutLabels(drawing.scene(size)) };
      picture.drawImage(await paintPaneMeanwhile(bare, laidOut, 1 / SHRINK, background), i * width, 0);
    }
    return picture.canvas.toDataURL();
  };
}
