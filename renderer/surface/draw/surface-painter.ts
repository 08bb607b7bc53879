import type { Mark } from '../../../shared/figure/marks';
import type { Columns } from '../../../shared/picking/pick-shape';
import type { Shape } from '../../../shared/surface/types';
import { clear, drawsInSoftware } from '../../gl/context';
import { Instalments } from '../../gl/instalments';
import { MarkPainter } from '../../gl/mark-painter';
import { Multisampling } from '../../gl/multisampling';
import type { Painter } from '../../pane/painter';
import type { TextbookMesh } from '../../view/overlay';
import type { SpaceView } from '../camera';
import { TRIANGLE_BYTES, type DisplayMesh } from '../../jobs/display-mesh';
import { drawWithLook, type Look } from './look';
import { MeshPainter } from './mesh-painter';
import { ShadowPainter } from './shadow-painter';
import { MOST_POINTS, ShapePainter } from './shape-painter';
import { pointCount } from './shape-vertices';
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
 * Without a GPU the window waits for each frame, and the budget for motion keeps that within a thirtieth of a second.
 * By the budget for rest, the triangles are smaller than a pixel.
 */
const TRIANGLE_BUDGETS = {
  software: { moving: 4000, resting: 1_000_000 },
  hardware: { moving: 2_000_000, resting: Infinity },
};
/** With no GPU, a picture of more triangles than this is drawn unseen in instalments, while a draft is shown. */
const INSTALMENTS = { from: 16_000, triangles: 12_000 };
const MOVING_SOFTWARE_PIXELS = { matte: 360_000, glazed: 200_000, metal: 200_000, glass: 90_000 };

/** A stack of more slices than this covers each pixel many times over, and so gets fewer. */
const FEW_LOOPS = 6;
const FEWEST_PIXELS = 60_000;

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

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((part, i) => part === b[i]);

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

export class SurfacePainter implements Painter<SurfaceScene> {
  private kept: unknown[] = [];
  private underWay: { backdrop: unknown[]; instalments: Instalments } | null = null;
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
    return isSame(this.kept, backdropOf(scene));
  }

  movingPixels(scene: SurfaceScene): number {
    if (!this.software || this.isKept(scene)) return Infinity;
    const { look, subject } = scene;
    const loops = subject && 'shape' in subject ? subject.shape.outlines.length : 1;
    const pixels = MOVING_SOFTWARE_PIXELS[look.zebra ? 'glazed' : look.material.finish];
    return Math.max(pixels * Math.min(1, FEW_LOOPS / loops), FEWEST_PIXELS);
  }

  /** Draws the `index`th of `count` equal shares of each pass, one pass after the other. */
  private drawSubject(scene: SurfaceScene, triangles: number, index = 0, count = 1): void {
    const { subject, look, view } = scene;
    const budget = triangles / passesOf(scene);
    const isWhole = count === 1;
    if (index === 0) clear(this.gl, look.palette.background);
    if (!subject) return;
    if ('meshes' in subject) return this.textbook.draw(subject.meshes, view, look.palette.background);
    if (index === 0 && 'shape' in subject && look.grounded)
      this.shadow.draw(subject.shape, view, look.palette.background);
    const pass =
      'shape' in subject
        ? this.shapes.passFor(
            subject.shape,
            subject.columns,
            budget,
            look.depthTest ? view.towardsEye([0, 0, 0]) : null,
            triangles === TRIANGLE_BUDGETS.software.moving,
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

  /** Brings the multisampled picture up to date. False if that has been left to `carryOn`. */
  private drawInFull(scene: SurfaceScene, moving: boolean): boolean {
    if (this.multisampling.begin()) [this.kept, this.underWay] = [[], null];
    if (this.isKept(scene)) return true;
    const budgets = TRIANGLE_BUDGETS[this.software ? 'software' : 'hardware'];
    // A mesh has one stand-in only, too rough for a picture at rest.
    const resting = scene.subject && 'mesh' in scene.subject ? Infinity : budgets.resting;
    const backdrop = backdropOf(scene);
    const isOnScreen = !(this.gl.canvas instanceof OffscreenCanvas);
    if (!this.software || !isOnScreen || trianglesOf(scene) <= INSTALMENTS.from) {
      this.drawSubject(scene, moving ? budgets.moving : resting);
      [this.kept, this.underWay] = [moving ? [] : backdrop, null];
      return true;
    }
    if (!this.underWay || !isSame(this.underWay.backdrop, backdrop)) {
      const count = Math.ceil(trianglesOf(scene) / INSTALMENTS.triangles);
      const instalments = new Instalments(this.gl, passesOf(scene) * count, (index) => {
        this.multisampling.begin();
        this.drawSubject(scene, resting, index, count);
      });
      [this.kept, this.underWay] = [[], { backdrop, instalments }];
    }
    return false;
  }

  get isUnfinished(): boolean {
    return this.underWay !== null;
  }

  carryOn(): void {
    if (this.underWay?.instalments.carryOn() === 'done')
      [this.kept, this.underWay] = [this.underWay.backdrop, null];
  }

  draw(scene: SurfaceScene, moving: boolean): void {
    const isHurried = moving && this.software && !this.isKept(scene);
    if (isHurried) this.underWay = null;
    if (!isHurried && this.drawInFull(scene, moving)) this.multisampling.resolve();
    else {
      this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, null);
      this.drawSubject(scene, TRIANGLE_BUDGETS.software.moving);
    }
    this.marks.draw(scene.marks, scene.view);
  }
}
