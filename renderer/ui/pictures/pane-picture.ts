import { LABEL_FONT, placeLabels } from '../../../shared/figure/labels';
import { createContext } from '../../panes/gl/context';
import { ProgressiveRender } from '../../panes/gl/progressive-render';
import { NO_WEBGL } from '../../panes/pane/canvas';
import type { PaneDrawing, PaneSize, Scene } from '../../panes/pane/painter';

const LABEL_BACKING_ALPHA = 'c7';

export function blankPicture(width: number, height: number): CanvasRenderingContext2D {
  const picture = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!picture) throw new Error('there is not enough memory for the picture');
  return picture;
}

/** Its context must be handed to `release`. */
function contextFor(size: PaneSize, scale: number): WebGL2RenderingContext {
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * scale));
  const gl = createContext(new OffscreenCanvas(width, height), false);
  if (!gl) throw new Error(NO_WEBGL);
  return gl;
}

/** A page may hold only a few contexts, and the oldest would be taken away. */
const release = (gl: WebGL2RenderingContext): void => gl.getExtension('WEBGL_lose_context')?.loseContext();

function withLabels(
  gl: WebGL2RenderingContext,
  scene: Scene,
  scale: number,
  background: string,
): HTMLCanvasElement {
  const { width, height } = gl.canvas;
  if (gl.drawingBufferWidth < width || gl.drawingBufferHeight < height || gl.getError() !== gl.NO_ERROR)
    throw new Error('the graphics driver cannot draw a picture that large; choose a smaller size');
  const picture = blankPicture(width, height);
  picture.drawImage(gl.canvas, 0, 0);
  for (const { text, colour, size: letterSize, x, y } of placeLabels(scene.marks, scene.view)) {
    const em = letterSize * scale;
    Object.assign(picture, { font: `${em}px ${LABEL_FONT}`, textAlign: 'center', textBaseline: 'middle' });
    const halfWidth = picture.measureText(text).width / 2 + 0.1 * em;
    picture.fillStyle = background + LABEL_BACKING_ALPHA;
    picture.fillRect(x * scale - halfWidth, y * scale - 0.6 * em, 2 * halfWidth, 1.2 * em);
    picture.fillStyle = colour;
    picture.fillText(text, x * scale, y * scale);
  }
  return picture.canvas;
}

/** Draws a pane afresh with its labels, `scale` pixels to each of its CSS pixels. */
export function paintPane(
  drawing: PaneDrawing,
  size: PaneSize,
  scale: number,
  background: string,
): HTMLCanvasElement {
  const gl = contextFor(size, scale);
  try {
    const scene = drawing.scene(size);
    drawing.painter(gl).draw(scene, false);
    return withLabels(gl, scene, scale, background);
  } finally {
    release(gl);
  }
}

/** As `paintPane`, without blocking the window while the driver works. */
export async function paintPaneMeanwhile(
  drawing: PaneDrawing,
  size: PaneSize,
  scale: number,
  background: string,
): Promise<HTMLCanvasElement> {
  const gl = contextFor(size, scale);
  try {
    const scene = drawing.scene(size);
    const work = new ProgressiveRender(gl, 1, () => drawing.painter(gl).draw(scene, false));
    while (work.advance() === 'busy') await new Promise(requestAnimationFrame);
    return withLabels(gl, scene, scale, background);
  } finally {
    release(gl);
  }
}
