import { LABEL_FONT, placeLabels } from '../../../shared/figure/labels';
import type { Studio } from '../../commands/studio';
import type { PaneName } from '../../panes/overlay';
import { createContext } from '../../panes/gl/context';
import { ProgressiveRender } from '../../panes/gl/progressive-render';
import { NO_WEBGL } from '../../panes/pane/canvas';
import type { Painter, PaneDrawing, PaneSize, Scene } from '../../panes/pane/painter';

const LABEL_BACKING_ALPHA = 'c7';

export function blankPicture(width: number, height: number): CanvasRenderingContext2D {
  const picture = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!picture) throw new Error('there is not enough memory for the picture');
  return picture;
}

interface Easel {
  readonly gl: WebGL2RenderingContext;
  readonly painter: Painter<Scene>;
}

/**
 * One for each kind of painter, off screen. A page may hold only a few contexts, and Safari counts even those that were
 * given up, so one for each picture would soon cost the panes theirs.
 */
const easels = new Map<PaneDrawing['painter'], Easel>();

/** A larger canvas holds too much memory to keep. */
const MOST_KEPT_PIXELS = 2_500_000;

function easelFor(drawing: PaneDrawing, size: PaneSize, scale: number): Easel {
  let easel = easels.get(drawing.painter);
  if (!easel || easel.gl.isContextLost()) {
    // Not an OffscreenCanvas, to which some builds of Safari's engine give no WebGL.
    const gl = createContext(document.createElement('canvas'), false);
    if (!gl) throw new Error(NO_WEBGL);
    easel = { gl, painter: drawing.painter(gl) };
    easels.set(drawing.painter, easel);
  }
  const { canvas } = easel.gl;
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * scale));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  return easel;
}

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
  const { gl, painter } = easelFor(drawing, size, scale);
  try {
    const scene = drawing.scene(size);
    painter.draw(scene, false);
    return withLabels(gl, scene, scale, background);
  } finally {
    if (gl.canvas.width * gl.canvas.height > MOST_KEPT_PIXELS)
      gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** As `paintPane`, without blocking the window while the driver works. */
export async function paintPaneMeanwhile(
  drawing: PaneDrawing,
  size: PaneSize,
  scale: number,
  background: string,
): Promise<HTMLCanvasElement> {
  const { gl, painter } = easelFor(drawing, size, scale);
  const scene = drawing.scene(size);
  const work = new ProgressiveRender(gl, 1, () => painter.draw(scene, false));
  while (work.advance() === 'busy') await new Promise(requestAnimationFrame);
  // The painter still holds the lit picture, unless the easel has been used for another meanwhile.
  return paintPane({ ...drawing, scene: () => scene }, size, scale, background);
}

/** Side by side, with lines and labels in the proportion that they have on screen. */
export function paintPanes(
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
    const size = { width: own / scale, height: height / scale };
    picture.drawImage(
      paintPane(studio[name].figure, size, scale, studio.view.palette.value.background),
      edge(i),
      0,
    );
  });
  return picture.canvas;
}
