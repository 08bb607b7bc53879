import type { Mark } from '../../../shared/figure/marks';
import type { Columns } from '../../../shared/picking/pick-shape';
import type { Shape } from '../../../shared/surface/types';
import { clear, drawsInSoftware } from '../../gl/context';
import { MarkPainter } from '../../gl/mark-painter';
import { Multisampling } from '../../gl/multisampling';
import type { Painter } from '../../pane/painter';
import type { TextbookMesh } from '../../view/overlay';
import type { SpaceView } from '../camera';
import type { DisplayMesh } from '../../jobs/display-mesh';
import { drawWithLook, type Look } from './look';
import { MeshPainter } from './mesh-painter';
import { ShadowPainter } from './shadow-painter';
import { ShapePainter } from './shape-painter';
import { TextbookPainter } from './textbook-painter';

export type Subject =
  | { meshes: readonly TextbookMesh[] }
  | { shape: Shape; columns: Columns }
  | { mesh: DisplayMesh; cutAway: number | null };

export interface SurfaceScene {
  readonly subject: Subject | null;
  readonly look: Look;
  readonly view: SpaceView;
  /** Drawn over the subject, with no depth test. */
  readonly marks: readonly Mark[];
}

/**
 * Without a GPU the window waits for each frame. The budget for motion keeps that within a thirtieth of a second, and
 * that for rest within a tenth. An exported picture may take a second, and by then the triangles are smaller than a pixel.
 */
const TRIANGLE_BUDGETS = {
  software: { moving: 4000, resting: 60_000, exported: 1_000_000 },
  hardware: { moving: 2_000_000, resting: Infinity, exported: Infinity },
};
const MOVING_SOFTWARE_PIXELS = { matte: 360_000, glazed: 200_000, metal: 200_000, glass: 90_000 };

/** A stack of more slices than this covers each pixel many times over, and so gets fewer. */
const FEW_LOOPS = 10;

/** All that the lit picture depends on, as values to compare. */
function backdropOf({ subject, look, view }: SurfaceScene): unknown[] {
  const shown = !subject
    ? []
    : 'shape' in subject
      ? [subject.shape, subject.columns.first, subject.columns.count]
      : 'mesh' in subject
        ? [subject.mesh, subject.cutAway]
        : subject.meshes.flatMap((part) => Object.entries<unknown>({ ...part }).flat());
  return [...shown, ...Object.values<unknown>({ ...look }), ...view.view, ...view.projection, view.emphasis];
}

export class SurfacePainter implements Painter<SurfaceScene> {
  private kept: unknown[] = [];
  private readonly software: boolean;
  private readonly multisampling: Multisampling;
  private readonly shapes: ShapePainter;
  private readonly shadow: ShadowPainter;
  private readonly meshes: MeshPainter;
  private readonly textbook: TextbookPainter;
  private readonly marks: MarkPainter;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.software = drawsInSoftware(gl);
    this.multisampling = new Multisampling(gl);
    this.shapes = new ShapePainter(gl);
    this.shadow = new ShadowPainter(gl);
    this.meshes = new MeshPainter(gl);
    this.textbook = new TextbookPainter(gl);
    this.marks = new MarkPainter(gl);
  }

  /** Whether the multisampled picture is of this very scene, apart from its marks. Pointing changes only those. */
  private isKept(scene: SurfaceScene): boolean {
    const [kept, wanted] = [this.kept, backdropOf(scene)];
    return kept.length === wanted.length && wanted.every((part, i) => part === kept[i]);
  }

  movingPixels(scene: SurfaceScene): number {
    if (!this.software || this.isKept(scene)) return Infinity;
    const { look, subject } = scene;
    const loops = subject && 'shape' in subject ? subject.shape.outlines.length : 1;
    const pixels = MOVING_SOFTWARE_PIXELS[look.zebra ? 'glazed' : look.material.finish];
    return Math.max(pixels * Math.min(1, FEW_LOOPS / loops), MOVING_SOFTWARE_PIXELS.glass);
  }

  private drawSubject({ subject, look, view }: SurfaceScene, budget: number): void {
    clear(this.gl, look.palette.background);
    if (!subject) return;
    if ('meshes' in subject) return this.textbook.draw(subject.meshes, view, look.palette.background);
    if ('shape' in subject && look.grounded) this.shadow.draw(subject.shape, view, look.palette.background);
    const pass =
      'shape' in subject
        ? this.shapes.passFor(
            subject.shape,
            subject.columns,
            budget,
            look.depthTest ? view.towardsEye([0, 0, 0]) : null,
          )
        : this.meshes.passFor(subject.mesh, view, subject.cutAway, budget);
    drawWithLook(this.gl, look, view, pass);
    if ('mesh' in subject) this.meshes.drawSticks(subject.mesh, view, look.palette.ink, budget);
  }

  draw(scene: SurfaceScene, moving: boolean): void {
    const budgets = TRIANGLE_BUDGETS[this.software ? 'software' : 'hardware'];
    const passes = scene.look.material.finish === 'glass' ? 2 : 1;
    const movingBudget = budgets.moving / passes;
    const stillBudget =
      this.gl.canvas instanceof OffscreenCanvas ? budgets.exported : budgets.resting / passes;
    if (moving && this.software && !this.isKept(scene)) {
      this.drawSubject(scene, movingBudget);
    } else {
      const wasResized = this.multisampling.begin();
      if (wasResized || !this.isKept(scene)) {
        // A mesh has one stand-in only, too rough for a picture at rest.
        const restingBudget = scene.subject && 'mesh' in scene.subject ? Infinity : stillBudget;
        this.drawSubject(scene, moving ? movingBudget : restingBudget);
        this.kept = moving ? [] : backdropOf(scene);
      }
      this.multisampling.resolve();
    }
    this.marks.draw(scene.marks, scene.view);
  }
}
