import type { Mark } from '../../../shared/figure/marks';
import type { Columns } from '../../../shared/picking/pick-shape';
import type { Shape } from '../../../shared/surface/types';
import { clear, drawsInSoftware } from '../../gl/context';
import { MarkPainter } from '../../gl/mark-painter';
import { Multisampling } from '../../gl/multisampling';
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
const MOVING_TRIANGLES = { software: 4000, hardware: 2_000_000 };
const MOVING_SOFTWARE_PIXELS = { matte: 360_000, glazed: 200_000, metal: 200_000, glass: 90_000 };

export class SurfacePainter implements Painter<SurfaceScene> {
  private readonly software: boolean;
  private readonly multisampling: Multisampling;
  private readonly shapes: ShapePainter;
  private readonly meshes: MeshPainter;
  private readonly marks: MarkPainter;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.software = drawsInSoftware(gl);
    this.multisampling = new Multisampling(gl);
    this.shapes = new ShapePainter(gl);
    this.meshes = new MeshPainter(gl);
    this.marks = new MarkPainter(gl);
  }

  pixelBudget({ moving, look }: SurfaceScene): number {
    return moving && this.software ? MOVING_SOFTWARE_PIXELS[look.zebra ? 'glazed' : look.material.finish] : Infinity;
  }

  draw({ subject, look, view, marks, moving }: SurfaceScene): void {
    const { gl } = this;
    const passes = look.material.finish === 'glass' ? 2 : 1;
    const budget = moving ? MOVING_TRIANGLES[this.software ? 'software' : 'hardware'] / passes : Infinity;
    const smooth = !(moving && this.software);
    if (smooth) this.multisampling.begin();
    clear(gl, look.palette.background);
    if (subject) {
      const pass =
        'shape' in subject
          ? this.shapes.passFor(subject.shape, subject.columns, budget, look.depthTest ? view.towardsEye([0, 0, 0]) : null)
          : this.meshes.passFor(subject.mesh, view, subject.cutAway, budget);
      drawWithLook(gl, look, view, pass);
      if ('mesh' in subject) this.meshes.drawSticks(subject.mesh, view, look.palette.ink, budget);
    }
    if (smooth) this.multisampling.resolve();
    this.marks.draw(marks, view);
  }
}
