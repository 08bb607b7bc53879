import type { Mark } from '../../../shared/figure/marks';
import type { Columns } from '../../../shared/picking/pick-shape';
import type { Shape } from '../../../shared/surface/types';
import { clear, drawsInSoftware } from '../../gl/context';
import { MarkPainter } from '../../gl/mark-painter';
import { RenderTarget } from '../../gl/render-target';
import type { Painter } from '../../pane/painter';
import type { SpaceView } from '../camera';
import type { DisplayMesh } from '../opened/display-mesh';
import { drawWithLook, type Look } from './look';
import { MeshPainter } from './mesh-painter';
import { ShapePainter } from './shape-painter';

export type Subject = { shape: Shape; columns: Columns } | { mesh: DisplayMesh; cutAway: number | null };

export interface SurfaceScene {
  readonly subject: Subject | null;
  readonly look: Look;
  readonly view: SpaceView;
  /** Drawn over the subject, with no depth test. */
  readonly marks: readonly Mark[];
  readonly moving: boolean;
}

/** What a frame may cost while something moves. Without a GPU, these keep it within a thirtieth of a second. */
const MOVING = {
  software: { triangles: 5000, pixels: 400_000 },
  hardware: { triangles: 2_000_000, pixels: Infinity },
};

export class SurfacePainter implements Painter<SurfaceScene> {
  private readonly software: boolean;
  private readonly smoothTarget: RenderTarget;
  private readonly quickTarget: RenderTarget;
  private readonly shapes: ShapePainter;
  private readonly meshes: MeshPainter;
  private readonly marks: MarkPainter;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.software = drawsInSoftware(gl);
    this.smoothTarget = new RenderTarget(gl, 4);
    this.quickTarget = new RenderTarget(gl, 0);
    this.shapes = new ShapePainter(gl);
    this.meshes = new MeshPainter(gl);
    this.marks = new MarkPainter(gl);
  }

  draw({ subject, look, view, marks, moving }: SurfaceScene): void {
    const { gl } = this;
    const budget = moving
      ? MOVING[this.software ? 'software' : 'hardware']
      : { triangles: Infinity, pixels: Infinity };
    const layers = look.material.finish === 'glass' ? 4 : look.material.finish === 'matte' ? 1 : 1.5;
    const resolution = Math.min(
      1,
      Math.sqrt(budget.pixels / layers / (gl.drawingBufferWidth * gl.drawingBufferHeight)),
    );
    const [width, height] = [gl.drawingBufferWidth, gl.drawingBufferHeight].map((side) =>
      Math.ceil(side * resolution),
    );
    const target = moving && this.software ? this.quickTarget : this.smoothTarget;

    target.begin(width, height);
    clear(gl, look.palette.background);
    if (subject) {
      const pass =
        'shape' in subject
          ? this.shapes.passFor(subject.shape, subject.columns, budget.triangles)
          : this.meshes.passFor(subject.mesh, view, subject.cutAway, budget.triangles);
      drawWithLook(gl, look, view, width / view.width, pass);
      if ('mesh' in subject) this.meshes.drawSticks(subject.mesh, view, look.palette.ink, budget.triangles);
    }
    target.finish();
    this.marks.draw(marks, view);
  }
}
