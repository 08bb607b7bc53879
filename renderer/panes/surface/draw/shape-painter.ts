import { hasCutFaces, type VisibleColumns } from '../../../../shared/picking/pick-shape';
import { stepAngle } from '../../../../shared/surface/surface-point';
import { cutFace } from '../../../../shared/surface/cut-face';
import { directionOfShape } from '../../../../shared/surface/plain';
import { isFullTurn } from '../../../../shared/surface/settings';
import type { Shape } from '../../../../shared/surface/types';
import { InputError, orRefusal } from '../../../../shared/errors';
import { memoised } from '../../../../shared/memoised';
import { Geometry } from '../../gl/geometry';
import { Programs } from '../../gl/program';
import type { SpaceView } from '../camera';
import gouraudFragment from './gouraud.frag';
import { linearColour, type Pass } from './look';
import { crestCutVertices, periodVertices } from './pattern-vertices';
import {
  FLOATS_PER_VERTEX,
  pointCount,
  stepVertices,
  thinnedShape,
  type StepVertices,
  type VertexData,
} from './shape-vertices';
import vertex from './shape.vert';
import lights from './studio-lights.glsl';
import fragment from './surface.frag';

const CUT_COLOUR = '#fff6e0';
/** Glass both filters and adds, so a middle tone shows against black and against white. */
const GLASS_CUT_COLOUR = '#8899a8';
/** A solid has no back to be seen, so its second colour is free to mark faces. */
const TONE_COLOUR = '#ff9d2e';
/** Finer steps than this are narrower than a pixel, and each one costs the driver a draw. */
const MOST_STEPS = 4096;
/** Where triangles are counted, no more of an outline's points than this are drawn. */
export const MOST_POINTS = 3000;
const FEWEST_STEPS = 14;
/** Up to this size, the whole turn in one buffer is quicker than one step drawn many times. */
const MOST_UPLOADED_VERTICES = 5000;
/** From this many triangles, a matte surface in motion looks the same when it is lit only at their corners. */
const GOURAUD_TRIANGLES = 2000;

function cutVertices(shape: Shape): VertexData {
  const { points, triangles } = cutFace(shape);
  const vertices = new Float32Array((FLOATS_PER_VERTEX * points.length) / 2);
  for (let i = 0; 2 * i < points.length; i++)
    vertices.set(points.subarray(2 * i, 2 * i + 2), FLOATS_PER_VERTEX * i);
  // A loop that is toned all round is a marked part, and its cut face has that tone too.
  let vertex = 0;
  for (const { count, tone: tones } of shape.outlines) {
    const tone = Number(tones?.every(Boolean) ?? false);
    for (let i = 0; i < count; i++) vertices[FLOATS_PER_VERTEX * ++vertex - 1] = tone;
  }
  return { vertices, indices: triangles };
}

/** How many steps and outline points are drawn. */
function detailWithin(
  triangleBudget: number,
  shape: Shape,
  columns: VisibleColumns,
): { count: number; mostPoints: number } {
  const points = Math.min(pointCount(shape), triangleBudget < Infinity ? MOST_POINTS : Infinity);
  if (2 * (points - 1) * columns.count <= triangleBudget)
    return { count: Math.min(columns.count, MOST_STEPS), mostPoints: points };
  // No loop can be thinned below four points, so many loops leave less for the steps.
  const affordable = Math.min(
    Math.sqrt(triangleBudget / 4),
    Math.max(FEWEST_STEPS, triangleBudget / (8 * shape.outlines.length)),
  );
  const count = Math.min(columns.count, Math.round(affordable));
  return { count, mostPoints: Math.round(triangleBudget / (2 * count)) };
}

/** What is uploaded for a shape, and how it is repeated. */
interface Drawn {
  readonly faces: Geometry;
  readonly cut: Geometry;
  readonly defines: readonly string[];
  /** The steps that are drawn, and how many of them the turn advances from one instance to the next. */
  readonly count: number;
  readonly span: number;
  readonly instances: number;
  readonly triangles: number;
}

const directionOf = memoised(directionOfShape);

/** Draws a shape straight from its outlines, and more coarsely if it has more triangles than a budget allows. */
export class ShapePainter {
  private readonly programs: Programs;
  private readonly gouraud: Programs;
  private readonly step: Geometry;
  private readonly cut: Geometry;
  private readonly period: Geometry;
  private readonly crestCut: Geometry;
  private uploadedPeriod?: { shape: Shape; triangleBudget: number; hasCut: boolean };
  private stepData?: StepVertices;
  private thinning?: { shape: Shape; mostPoints: number; drawn: Shape };
  private uploaded?: { drawn: Shape; steps: number; hasCut: boolean };

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly software: boolean,
  ) {
    const attributes = ['outline', 'place', 'twist'];
    this.programs = new Programs(gl, { vertex, fragment: lights + fragment, attributes });
    this.gouraud = new Programs(gl, { vertex: lights + vertex, fragment: gouraudFragment, attributes });
    this.step = new Geometry(gl, [4, 3]);
    this.cut = new Geometry(gl, [4, 3]);
    this.period = new Geometry(gl, [4, 3, 2]);
    this.crestCut = new Geometry(gl, [4, 3, 2]);
  }

  private thinned(shape: Shape, mostPoints: number): Shape {
    if (this.thinning?.shape !== shape || this.thinning.mostPoints !== mostPoints)
      this.thinning = { shape, mostPoints, drawn: thinnedShape(shape, mostPoints) };
    return this.thinning.drawn;
  }

  private upload(shape: Shape, drawn: Shape, steps: number, needsCut: boolean): void {
    if (this.uploaded?.drawn !== drawn || this.uploaded.steps !== steps) {
      this.uploaded = { drawn, steps, hasCut: false };
      this.stepData = stepVertices(drawn, steps, this.stepData);
      this.step.fill(this.stepData.vertices, this.stepData.indices);
    }
    if (!needsCut || this.uploaded.hasCut) return;
    const thinned = orRefusal(() => cutVertices(drawn));
    // Thinning can make a thin wall cross itself. The whole outline never does.
    const data = thinned instanceof InputError ? cutVertices(shape) : thinned;
    this.cut.fill(data.vertices, data.indices);
    this.uploaded.hasCut = true;
  }

  private roundFor(shape: Shape, columns: VisibleColumns, triangleBudget: number): Drawn {
    const { count, mostPoints } = detailWithin(triangleBudget, shape, columns);
    const instances = mostPoints * count > MOST_UPLOADED_VERTICES ? count : 1;
    this.upload(shape, this.thinned(shape, mostPoints), count / instances, hasCutFaces(shape, columns));
    return {
      faces: this.step,
      cut: this.cut,
      defines: [],
      count,
      span: 1,
      instances,
      triangles: 2 * mostPoints * count,
    };
  }

  /** A budget takes steps and rows alike, but leaves every crest and trough. */
  private patternedFor(shape: Shape, span: number, columns: VisibleColumns, triangleBudget: number): Drawn {
    const triangles = 2 * pointCount(shape) * shape.steps;
    if (this.uploadedPeriod?.shape !== shape || this.uploadedPeriod.triangleBudget !== triangleBudget) {
      const share = Math.min(triangleBudget / triangles, 1);
      const steps = Math.max(2, 2 * Math.round((span * Math.sqrt(share)) / 2));
      const { vertices, indices } = periodVertices(shape, steps, (share * span) / steps);
      this.period.fill(vertices, indices);
      this.uploadedPeriod = { shape, triangleBudget, hasCut: false };
    }
    if (hasCutFaces(shape, columns) && !this.uploadedPeriod.hasCut) {
      const { vertices, indices } = crestCutVertices(shape);
      this.crestCut.fill(vertices, indices);
      this.uploadedPeriod.hasCut = true;
    }
    const { count } = columns;
    return {
      faces: this.period,
      cut: this.crestCut,
      defines: ['PATTERN'],
      count,
      span,
      instances: count / span,
      triangles,
    };
  }

  /** Given the `view`, the near half comes first, and the depth test saves shading what it hides. */
  passFor(
    shape: Shape,
    columns: VisibleColumns,
    triangleBudget: number,
    view: SpaceView | null,
    isMoving: boolean,
  ): Pass {
    const { gl } = this;
    const drawn = shape.pattern
      ? this.patternedFor(shape, shape.pattern.columns, columns, triangleBudget)
      : this.roundFor(shape, columns, triangleBudget);
    const { count, span, instances, triangles } = drawn;
    const needsCut = hasCutFaces(shape, columns);
    const isWhole = isFullTurn(shape) && columns.count === shape.steps;

    const widening = count > 0 ? columns.count / count : 1;
    const angle = stepAngle(shape) * widening;
    const period = isWhole ? count : Number.MAX_SAFE_INTEGER;
    const towardsEye = view?.towardsEye([0, 0, 0]);
    const nearest = isWhole && towardsEye && Math.atan2(towardsEye[2], towardsEye[0]) / angle;
    const first =
      typeof nearest === 'number'
        ? (span * Math.round((nearest + 0.75 * count) / span)) % count
        : columns.first / widening;
    const winding = Math.sign(angle) * directionOf(shape);
    return (defines, given, range) => {
      const [from, to] = range.map((fraction) => Math.round(fraction * instances));
      const isGlass = defines[0].startsWith('GLASS');
      const uniforms =
        shape.solid && !isGlass ? { ...given, insideColour: linearColour(TONE_COLOUR) } : given;
      const turned = { ...uniforms, turn: [first + span * from, angle, period], span, cut: 0 };
      if (this.software && isMoving && defines.join() === 'MATTE' && triangles >= GOURAUD_TRIANGLES)
        this.gouraud.use(['GOURAUD', ...drawn.defines], { ...turned, winding });
      else this.programs.use([...defines, ...drawn.defines], turned);
      // The back of a solid's face is only ever seen through glass.
      if (shape.solid && !isGlass) gl.enable(gl.CULL_FACE);
      gl.cullFace(winding > 0 ? gl.BACK : gl.FRONT);
      drawn.faces.draw(to - from);
      gl.disable(gl.CULL_FACE);
      if (!needsCut || range[1] < 1) return;
      for (const end of [0, 1]) {
        this.programs.use(['MATTE', ...drawn.defines], {
          ...uniforms,
          baseColour: linearColour(isGlass ? GLASS_CUT_COLOUR : CUT_COLOUR),
          turn: [first + end * count, angle, period],
          cut: Math.sign(angle) * (2 * end - 1),
        });
        drawn.cut.draw();
      }
    };
  }
}
