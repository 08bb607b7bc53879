import earcut from 'earcut';
import type { Vec } from '../../../shared/curve/vector';
import {
  DOT_SHAPES,
  type DotsMark,
  type FillMark,
  type LineMark,
  type Mark,
  type Projection,
} from '../../../shared/figure/marks';
import { isOnCanvas, strokesOf } from '../../../shared/figure/strokes';
import { channels } from './context';
import { Geometry } from './geometry';
import fragment from './marks.frag';
import vertex from './marks.vert';
import { Programs } from './program';

const FLOATS_PER_VERTEX = 12;
/** The fewest places within a pixel that WebGL lets a driver tell apart. */
const SUBPIXELS = 16;
/** The corners of a quad's two triangles, as signs along and across it. */
const ALONG = [-1, 1, 1, -1, 1, -1];
const ACROSS = [-1, -1, 1, -1, 1, 1];

/** Draws a figure's lines, dots and fills in one call. Instancing would be slower without a GPU. */
export class MarkPainter {
  private readonly programs: Programs;
  private readonly geometry: Geometry;
  private data = new Float32Array(1 << 14);
  private length = 0;
  /** The form and colour that the next vertices get. */
  private readonly brush = new Float32Array(8);
  /** Device pixels in a CSS pixel. */
  private ratio = 1;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.programs = new Programs(gl, {
      vertex,
      fragment,
      attributes: ['position', 'local', 'form', 'colour'],
    });
    this.geometry = new Geometry(gl, [2, 2, 4, 4]);
  }

  private addVertex(x: number, y: number, along: number, across: number): void {
    if (this.length + FLOATS_PER_VERTEX > this.data.length) {
      const larger = new Float32Array(2 * this.data.length);
      larger.set(this.data);
      this.data = larger;
    }
    const { data, brush, length } = this;
    data[length] = x;
    data[length + 1] = y;
    data[length + 2] = along;
    data[length + 3] = across;
    for (let i = 0; i < brush.length; i++) data[length + 4 + i] = brush[i];
    this.length += FLOATS_PER_VERTEX;
  }

  /** A quad round the segment from a to b, with `reach` to spare on every side. */
  private addQuad(ax: number, ay: number, bx: number, by: number, reach: number): void {
    const half = Math.sqrt((bx - ax) ** 2 + (by - ay) ** 2) / 2;
    const cos = half ? (bx - ax) / (2 * half) : 1;
    const sin = half ? (by - ay) / (2 * half) : 0;
    this.brush[0] = half;
    for (let corner = 0; corner < 6; corner++) {
      const along = ALONG[corner] * (half + reach);
      const across = ACROSS[corner] * reach;
      this.addVertex(
        (ax + bx) / 2 + along * cos - across * sin,
        (ay + by) / 2 + along * sin + across * cos,
        along,
        across,
      );
    }
  }

  private addLine(mark: LineMark, projection: Projection): void {
    const { ratio } = this;
    const radius = (mark.width * projection.emphasis * ratio) / 2;
    this.brush.set([0, radius, 0, 0, ...channels(mark.colour), 1]);
    for (const stroke of strokesOf(mark, projection)) {
      for (let i = 1; i < stroke.length; i++) {
        const [a, b] = [stroke[i - 1], stroke[i]];
        this.addQuad(a[0] * ratio, a[1] * ratio, b[0] * ratio, b[1] * ratio, radius + 0.5);
      }
    }
  }

  private addDots({ points, colour, size, shape }: DotsMark, projection: Projection): void {
    const scale = projection.emphasis * this.ratio;
    const radius = Math.round(size * scale) / 2;
    this.brush.set([0, radius, DOT_SHAPES.indexOf(shape), scale, ...channels(colour), 1]);
    // A square lies on whole pixels, as the original's points did.
    const place = (value: number): number =>
      shape === 'square' ? Math.round(value * this.ratio - radius) + radius : value * this.ratio;
    for (const point of points) {
      const screen = projection.toScreen(point);
      const [x, y] = [place(screen[0]), place(screen[1])];
      if (isOnCanvas(screen, projection)) this.addQuad(x, y, x, y, 1.3 * radius + scale);
    }
  }

  private addFill({ points, colour, opacity }: FillMark, projection: Projection): void {
    // The driver snaps corners so too, which would turn a sliver over and shade its pixels twice.
    const snap = (value: number): number => Math.round(value * this.ratio * SUBPIXELS) / SUBPIXELS;
    const screen: Vec[] = points.map((point) => projection.toScreen(point).map(snap));
    this.brush.set([0, 1, 0, 0, ...channels(colour), opacity]);
    for (const i of earcut(screen.flat())) this.addVertex(screen[i][0], screen[i][1], 0, 0);
  }

  /** Draws over whatever is on the canvas. Labels are not drawn here. */
  draw(marks: readonly Mark[], projection: Projection): void {
    const { gl } = this;
    this.ratio = gl.drawingBufferWidth / projection.width;
    this.length = 0;
    for (const mark of marks) {
      if (mark.kind === 'line') this.addLine(mark, projection);
      else if (mark.kind === 'dots') this.addDots(mark, projection);
      else if (mark.kind === 'fill') this.addFill(mark, projection);
    }
    if (this.length === 0) return;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.programs.use([], { canvasSize: [gl.drawingBufferWidth, gl.drawingBufferHeight] });
    this.geometry.fill(this.data.subarray(0, this.length));
    this.geometry.draw();
    gl.disable(gl.BLEND);
  }
}
