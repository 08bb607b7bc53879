// Small pictures of a teacher's slides. Each is shown in a studio of its own, so none can differ from its slide.
import { NEW_DOCUMENT, type OwnSlide } from '../../../shared/document/document';
import { plotView } from '../../../shared/figure/plot-view';
import type { Theme } from '../../../shared/ipc';
import { copyOf } from '../../commands/slide-taking';
import type { Studio } from '../../commands/studio';
import { clear, createContext } from '../../panes/gl/context';
import { MarkPainter } from '../../panes/gl/mark-painter';
import { ProgressiveRender } from '../../panes/gl/progressive-render';
import type { StagePart } from '../../panes/overlay';
import { NO_WEBGL } from '../../panes/pane/canvas';
import type { PaneSize, Scene } from '../../panes/pane/painter';
import { blankPicture } from './pane-picture';

/** In pixels, twice what the filmstrip shows. */
const SIZE = { width: 224, height: 112 };
/** The panes are laid out this much larger, so that their lines and points come out fine. */
const SHRINK = 1.5;

type Paint = (size: PaneSize, draw: (gl: WebGL2RenderingContext) => void) => Promise<OffscreenCanvas>;

/** One context for all, as compiling the shaders takes far longer than drawing. */
function createCanvas(): { gl: WebGL2RenderingContext; paint: Paint } {
  const canvas = new OffscreenCanvas(SIZE.width, SIZE.height);
  const gl = createContext(canvas, false);
  if (!gl) throw new Error(NO_WEBGL);
  return {
    gl,
    async paint(size, draw) {
      Object.assign(canvas, size);
      const work = new ProgressiveRender(gl, 1, () => draw(gl));
      while (work.advance() === 'busy') await new Promise(requestAnimationFrame);
      return canvas;
    },
  };
}

export interface ThumbnailPainter {
  /** One at a time. Gives a data URL. */
  readonly draw: (slide: OwnSlide, theme: Theme) => Promise<string>;
  readonly isLost: () => boolean;
}

export async function createThumbnailPainter(shown: Studio): Promise<ThumbnailPainter> {
  const studio = await copyOf(shown, NEW_DOCUMENT);
  const [flat, solid] = [createCanvas(), createCanvas()];
  const [marks, surface] = [new MarkPainter(flat.gl), studio.surface.drawing.painter(solid.gl)];

  /** A table or a listing would be too small to read. */
  function flatScene(part: StagePart, size: PaneSize): Scene | null {
    if (part === 'profile') return studio.profile.figure.scene(size);
    const board = studio.lecture.page.value?.slide?.board;
    if (board?.kind !== 'plots') return null;
    return { marks: board.plots[0].marks, view: { ...plotView(board.plots[0], size, 0.25), emphasis: 1 } };
  }

  return {
    isLost: () => flat.gl.isContextLost() || solid.gl.isContextLost(),
    async draw(slide, theme) {
      studio.view.chosenTheme.value = theme;
      studio.workspace.documents.load({ document: { ...NEW_DOCUMENT, slides: [slide] }, name: '' });
      const { background } = studio.view.palette.value;
      const parts = studio.lecture.stage.value.filter((part) => part === 'surface' || flatScene(part, SIZE));
      const picture = Object.assign(blankPicture(SIZE.width, SIZE.height), { fillStyle: background });
      picture.fillRect(0, 0, SIZE.width, SIZE.height);
      const size = { width: SIZE.width / parts.length, height: SIZE.height };
      const laidOut = { width: SHRINK * size.width, height: SHRINK * size.height };
      for (const [i, part] of parts.entries()) {
        const scene = part === 'surface' ? null : flatScene(part, laidOut);
        const drawn = await (scene
          ? flat.paint(size, (gl) => {
              clear(gl, background);
              marks.draw(scene.marks, scene.view);
            })
          : solid.paint(size, () => surface.draw(studio.surface.drawing.scene(laidOut), false)));
        picture.drawImage(drawn, i * size.width, 0);
      }
      return picture.canvas.toDataURL();
    },
  };
}
