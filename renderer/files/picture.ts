import { LABEL_FONT, placeLabels } from '../../shared/figure/labels';
import { figureToSvg } from '../../shared/figure/svg';
import { createContext } from '../gl/context';
import { NO_WEBGL } from '../pane/canvas';
import type { Drawing } from '../pane/painter';
import { paneSizes } from '../pane/sizes';
import { profileView } from '../profile/camera';
import { profileDrawing, profileMarks } from '../profile/scene';
import { palette, type PaneName } from '../state/view';
import { surfaceDrawing } from '../surface/surface-pane';
import { encode, saveFile } from './save';
import { baseName } from './session';

const DRAWINGS: Record<PaneName, Drawing> = { profile: profileDrawing(false), surface: surfaceDrawing };

const LABEL_BACKING_ALPHA = 'c7';

/** Draws a pane afresh at the picture's resolution, with lines and labels in the proportion that they have on screen. */
function drawPane(
  picture: OffscreenCanvasRenderingContext2D,
  name: PaneName,
  left: number,
  width: number,
): void {
  const { height } = picture.canvas;
  const onScreen = paneSizes[name].value;
  const scale = Math.min(width, height) / Math.min(onScreen.width, onScreen.height);
  const canvas = new OffscreenCanvas(width, height);
  const gl = createContext(canvas, false);
  if (!gl) throw new Error(NO_WEBGL);
  try {
    const scene = DRAWINGS[name].scene({ width: width / scale, height: height / scale });
    DRAWINGS[name].painter(gl).draw(scene, false);
    if (gl.drawingBufferWidth < width || gl.drawingBufferHeight < height || gl.getError() !== gl.NO_ERROR) {
      throw new Error('the graphics driver cannot draw a picture that large; choose a smaller size');
    }
    picture.drawImage(canvas, left, 0);
    for (const { text, colour, size, x, y } of placeLabels(scene.marks, scene.view)) {
      const em = size * scale;
      Object.assign(picture, { font: `${em}px ${LABEL_FONT}`, textAlign: 'center', textBaseline: 'middle' });
      const halfWidth = picture.measureText(text).width / 2 + 0.1 * em;
      picture.fillStyle = palette.value.background + LABEL_BACKING_ALPHA;
      picture.fillRect(left + x * scale - halfWidth, y * scale - 0.6 * em, 2 * halfWidth, 1.2 * em);
      picture.fillStyle = colour;
      picture.fillText(text, left + x * scale, y * scale);
    }
  } finally {
    // A page may hold only a few contexts, and the oldest would be taken away.
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

export function exportPng(panes: readonly PaneName[], width: number, height: number): Promise<void> {
  return saveFile({ title: 'Export Picture', name: `${baseName()}.png`, formats: ['png'] }, async () => {
    const picture = new OffscreenCanvas(width, height).getContext('2d');
    if (!picture) throw new Error('there is not enough memory for the picture');
    const edge = (i: number): number => Math.round((i * width) / panes.length);
    panes.forEach((name, i) => drawPane(picture, name, edge(i), edge(i + 1) - edge(i)));
    return new Uint8Array(await (await picture.canvas.convertToBlob()).arrayBuffer());
  });
}

/** The profile pane with its overlays, as vectors. */
export function exportFigure(): Promise<void> {
  return saveFile({ title: 'Export Picture', name: `${baseName()}-figure.svg`, formats: ['svg'] }, () => {
    const view = profileView();
    return encode(figureToSvg(profileMarks(view, false), view, palette.value.background));
  });
}
