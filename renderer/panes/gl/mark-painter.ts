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

/**
 * From the joint b to where the two segments' quads can meet, along the line that halves their angle. Quads that overlap
 * would blend a smooth edge twice, and bead the line. Null at a sharp turn, or if a segment is too short for that.
 */
function mitreAt(a: Vec, b: Vec, c: Vec, reach: number): Vec | null {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]];
  const [before, after] = [Math.sqrt(ux * ux + uy * uy), Math.sqrt(vx * vx + vy * vy)];
  const cos = (ux * vx + uy * vy) / (before * after);
  const overhang = reach * Math.sqrt(Math.max(0, 1 - cos) / (1 + cos));
  if (!(cos > 0 && 2 * overhang <= Math.min(before, after))) return null;
  return [
    (-uy / before - vy / after) * (reach / (1 + cos)),
    (ux / before + vx / after) * (reach / (1 + cos)),
  ];
}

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

  /** A quad round the segment from a to b, with `reach` to spare on every side but an end that has a mitre. */
  private addQuad(a: Vec, b: Vec, reach: number, mitreA: Vec | null = null, mitreB: Vec | null = null): void {
    const half = Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2) / 2;
    const cos = half ? (b[0] - a[0]) / (2 * half) : 1;
    const sin = half ? (b[1] - a[1]) / (2 * half) : 0;
    this.brush[0] = half;
    for (let corner = 0; corner < 6; corner++) {
      const along = ALONG[corner];
      const across = ACROSS[corner];
      const end = along < 0 ? a : b;
      const mitre = along < 0 ? mitreA : mitreB;
      const dx = mitre ? across * mitre[0] : reach * (along * cos - across * sin);
      const dy = mitre ? across * mitre[1] : reach * (along * sin + across * cos);
      this.addVertex(end[0] + dx, end[1] + dy, along * half + dx * cos + dy * sin, across * reach);
    }
  }

  private addLine(mark: LineMark, projection: Projection): void {
    const { ratio } = this;
    const radius = (mark.width * projection.emphasis * ratio) / 2;
    this.brush.set([0, radius, 0, 0, ...channels(mark.colour), 1]);
    for (const stroke of strokesOf(mark, projection)) {
      const points = ratio === 1 ? stroke : stroke.map((point) => [point[0] * ratio, point[1] * ratio]);
      for (let i = 1, start: Vec | null = null; i < points.length; i++) {
        const end =
          i + 1 < points.length ? mitreAt(points[i - 1], points[i], points[i + 1], radius + 0.5) : null;
        this.addQuad(points[i - 1], points[i], radius + 0.5, start, end);
        start = end;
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
      const centre = [place(screen[0]), place(screen[1])];
      if (isOnCanvas(screen, projection)) this.addQuad(centre, centre, 1.3 * radius + scale);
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
