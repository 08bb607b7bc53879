import type { Mark } from '../../../../shared/figure/marks';
import type { VisibleColumns } from '../../../../shared/picking/pick-shape';
import type { Shape } from '../../../../shared/surface/types';
import { clear, drawsInSoftware } from '../../gl/context';
import { CachedFrame, type FrameKey } from '../../gl/cached-frame';
import { MarkPainter } from '../../gl/mark-painter';
import type { Painter } from '../../pane/painter';
import type { TextbookMesh } from '../../overlay';
import type { SpaceView } from '../camera';
import { TRIANGLE_BYTES, type DisplayMesh } from '../../../host/jobs/display-mesh';
import { drawWithLook, type Look } from './look';
import { MeshPainter } from './mesh-painter';
import { ShadowPainter } from './shadow-painter';
import { MOST_POINTS, ShapePainter } from './shape-painter';
import { pointCount } from './shape-vertices';
import { TextbookPainter } from './textbook-painter';

export type SceneObject =
  | { meshes: readonly TextbookMesh[]; behind?: readonly Mark[] }
  | { shape: Shape; columns: VisibleColumns }
  | { mesh: DisplayMesh; cutAway: number | null };

export interface SurfaceScene {
  readonly subject: SceneObject | null;
  readonly look: Look;
  readonly view: SpaceView;
  /** Drawn over the subject, with no depth test. */
  readonly marks: readonly Mark[];
}

/**
 * Without a GPU the window waits for each frame, and the budget for motion keeps that within a thirtieth of a second.
 * By the budget for rest, the triangles are smaller than a pixel.
 */
const TRIANGLE_BUDGETS = {
  software: { moving: 4000, resting: 1_000_000 },
  hardware: { moving: 2_000_000, resting: Infinity },
};
type Detail = 'moving' | 'resting';

/** With no GPU, a picture of more triangles than this is drawn progressively, off screen, while a draft is shown. */
const PROGRESSIVE = { from: 16_000, triangles: 12_000 };
const MOVING_SOFTWARE_PIXELS = { matte: 360_000, glazed: 200_000, metal: 200_000, glass: 90_000 };

/** A stack of more slices than this covers each pixel many times over, and so gets fewer. */
const FEW_LOOPS = 6;
const FEWEST_PIXELS = 60_000;

/** The lit picture, which is the scene apart from its marks. Pointing changes only those. */
function backdropOf({ subject, look, view }: SurfaceScene): FrameKey {
  const shown = !subject
    ? []
    : 'shape' in subject
      ? [subject.shape, subject.columns.first, subject.columns.count]
      : 'mesh' in subject
        ? [subject.mesh, subject.cutAway]
        : [subject.behind, ...subject.meshes.flatMap((part) => Object.entries<unknown>({ ...part }).flat())];
  return [...shown, ...Object.values<unknown>({ ...look }), ...view.view, ...view.projection, view.emphasis];
}

const passesOf = ({ look }: SurfaceScene): number =>
  look.material.finish === 'glass' && !look.zebra ? 2 : 1;

function trianglesOf({ subject }: SurfaceScene): number {
  if (!subject || 'meshes' in subject) return 0;
  if ('mesh' in subject) return subject.mesh.full.triangles.length / TRIANGLE_BYTES;
  return Math.min(
    TRIANGLE_BUDGETS.software.resting,
    2 * Math.min(pointCount(subject.shape), MOST_POINTS) * subject.columns.count,
  );
}

class SurfacePainter implements Painter<SurfaceScene> {
  private readonly software: boolean;
  private readonly picture: CachedFrame;
  private readonly shapes: ShapePainter;
  private readonly shadow: ShadowPainter;
  private readonly meshes: MeshPainter;
  private readonly textbook: TextbookPainter;
  private readonly marks: MarkPainter;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.software = drawsInSoftware(gl);
    this.picture = new CachedFrame(gl);
    this.shapes = new ShapePainter(gl, this.software);
    this.shadow = new ShadowPainter(gl);
    this.meshes = new MeshPainter(gl);
    this.textbook = new TextbookPainter(gl);
    this.marks = new MarkPainter(gl);
  }

  movingPixels(scene: SurfaceScene): number {
    if (!this.software || this.picture.holds(backdropOf(scene))) return Infinity;
    const { look, subject } = scene;
    const loops = subject && 'shape' in subject ? subject.shape.outlines.length : 1;
    const pixels = MOVING_SOFTWARE_PIXELS[look.zebra ? 'glazed' : look.material.finish];
    return Math.max(pixels * Math.min(1, FEW_LOOPS / loops), FEWEST_PIXELS);
  }

  /** Draws the `index`th of `count` equal ranges of each pass, one pass after the other. */
  private drawSubject(scene: SurfaceScene, detail: Detail, index = 0, count = 1): void {
    const { subject, look, view } = scene;
    const budgets = TRIANGLE_BUDGETS[this.software ? 'software' : 'hardware'];
    // An opened mesh has only one coarse level of detail, which is too rough for a picture at rest.
    const isUnlimited = detail === 'resting' && subject && 'mesh' in subject;
    const budget = isUnlimited ? Infinity : budgets[detail] / passesOf(scene);
    const isWhole = count === 1;
    if (index === 0) clear(this.gl, look.palette.background);
    if (!subject) return;
    if ('meshes' in subject && subject.behind) this.marks.draw(subject.behind, view);
    if ('meshes' in subject) return this.textbook.draw(subject.meshes, view, look.palette.background);
    if (index === 0 && 'shape' in subject && look.grounded)
      this.shadow.draw(subject.shape, view, look.palette.background);
    const pass =
      'shape' in subject
        ? this.shapes.passFor(
            subject.shape,
            subject.columns,
            budget,
            look.depthTest ? view : null,
            detail === 'moving',
          )
        : this.meshes.passFor(subject.mesh, view, subject.cutAway, budget);
    let passes = 0;
    drawWithLook(this.gl, look, view, (defines, uniforms) => {
      if (isWhole || passes++ === Math.floor(index / count))
        pass(defines, uniforms, [(index % count) / count, ((index % count) + 1) / count]);
    });
    if ('mesh' in subject && (isWhole || index === passesOf(scene) * count - 1))
      this.meshes.drawSticks(subject.mesh, view, look.palette.ink, budget);
  }

  /** False if the picture is not ready yet. */
  private showInFull(scene: SurfaceScene, detail: Detail): boolean {
    const isOnScreen = 'isConnected' in this.gl.canvas && this.gl.canvas.isConnected;
    const isAtOnce = !this.software || !isOnScreen || trianglesOf(scene) <= PROGRESSIVE.from;
    const count = isAtOnce ? 1 : Math.ceil(trianglesOf(scene) / PROGRESSIVE.triangles);
    // One that was drawn in motion may be coarse, and so must not pass for the one at rest.
    const key = [...backdropOf(scene), ...(detail === 'moving' ? [detail] : [])];
    return this.picture.show(key, isAtOnce ? 1 : passesOf(scene) * count, (index) =>
      this.drawSubject(scene, detail, index, count),
    );
  }

  get isUnfinished(): boolean {
    return this.picture.isUnfinished;
  }

  advance(): void {
    this.picture.advance();
  }

  draw(scene: SurfaceScene, moving: boolean): void {
    const detail = moving && !this.picture.holds(backdropOf(scene)) ? 'moving' : 'resting';
    const isHurried = this.software && detail === 'moving';
    if (isHurried) this.picture.abandon();
    if (isHurried || !this.showInFull(scene, detail)) {
      this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, null);
      this.drawSubject(scene, 'moving');
    }
    this.marks.draw(scene.marks, scene.view);
  }
}

export const surfacePainter = (gl: WebGL2RenderingContext): Painter<SurfaceScene> => new SurfacePainter(gl);
