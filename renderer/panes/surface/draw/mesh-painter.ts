import { mat4 } from 'gl-matrix';
import { channels } from '../../gl/context';
import { Geometry } from '../../gl/geometry';
import { Programs } from '../../gl/program';
import type { SpaceView } from '../camera';
import { STICK_BYTES, TRIANGLE_BYTES, type DisplayMesh } from '../../../host/jobs/display-mesh';
import type { Pass } from './look';
import vertex from './mesh.vert';
import sticksFragment from './sticks.frag';
import sticksVertex from './sticks.vert';
import lights from './studio-lights.glsl';
import fragment from './surface.frag';

/** Points and lines shrink as their number passes this, so that a cloud does not become a blot. */
const FEW_STICKS = 500;

/** Draws an opened mesh: its faces, and its points and lines. */
export class MeshPainter {
  private readonly programs: Programs;
  private readonly stickPrograms: Programs;
  private readonly levels: Record<'full' | 'coarse', { triangles: Geometry; sticks: Geometry }>;
  private uploaded?: DisplayMesh;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.programs = new Programs(gl, {
      vertex,
      fragment: lights + fragment,
      attributes: ['position', 'normal', 'colour', 'sides'],
    });
    this.stickPrograms = new Programs(gl, {
      vertex: sticksVertex,
      fragment: sticksFragment,
      attributes: ['start', 'end', 'colour'],
    });
    const level = (): { triangles: Geometry; sticks: Geometry } => ({
      triangles: new Geometry(gl, [3, 'signed bytes', 'unsigned bytes', 'unsigned bytes']),
      sticks: new Geometry(gl, [3, 3, 'unsigned bytes'], true),
    });
    this.levels = { full: level(), coarse: level() };
  }

  private levelFor(mesh: DisplayMesh, triangleBudget: number): (typeof this.levels)['full'] {
    if (this.uploaded !== mesh) {
      this.uploaded = mesh;
      for (const name of ['full', 'coarse'] as const) {
        this.levels[name].triangles.fill(mesh[name].triangles);
        this.levels[name].sticks.fill(mesh[name].sticks);
      }
    }
    const size = mesh.full.triangles.length / TRIANGLE_BYTES + (8 * mesh.full.sticks.length) / STICK_BYTES;
    return this.levels[size > triangleBudget ? 'coarse' : 'full'];
  }

  /** The vertices count from the mesh's centre, which keeps their precision far from the origin. */
  private viewOf({ sphere }: DisplayMesh, { view }: SpaceView): number[] {
    return mat4.translate([...view], view, [...sphere.centre]) as number[];
  }

  /** `cutAway` removes the half that lies in that direction of the turn. */
  passFor(mesh: DisplayMesh, spaceView: SpaceView, cutAway: number | null, triangleBudget: number): Pass {
    const { triangles } = this.levelFor(mesh, triangleBudget);
    const view = this.viewOf(mesh, spaceView);
    const normal = [0, 1, 2].map(
      (i) => view[i] * Math.cos(cutAway ?? 0) + view[8 + i] * Math.sin(cutAway ?? 0),
    );
    const clipPlane = [...normal, -normal.reduce((sum, part, i) => sum + part * view[12 + i], 0)];
    return (defines, uniforms, range) => {
      this.programs.use([...defines, 'MESH', ...(cutAway === null ? [] : ['CLIPPED'])], {
        ...uniforms,
        view,
        clipPlane,
      });
      triangles.drawRange(range);
    };
  }

  drawSticks(mesh: DisplayMesh, view: SpaceView, colour: string, triangleBudget: number): void {
    const { gl } = this;
    const count = mesh.full.sticks.length / STICK_BYTES;
    if (count === 0) return;
    const scale =
      (gl.drawingBufferWidth / view.width) *
      view.emphasis *
      Math.max(0.35, Math.min(1, FEW_STICKS / count) ** 0.3);
    this.stickPrograms.use([], {
      view: this.viewOf(mesh, view),
      projection: view.projection,
      canvasSize: [gl.drawingBufferWidth, gl.drawingBufferHeight],
      radii: [1.5 * scale, 3.5 * scale],
      defaultColour: channels(colour),
    });
    for (const feature of [gl.DEPTH_TEST, gl.BLEND]) gl.enable(feature);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.levelFor(mesh, triangleBudget).sticks.draw();
    for (const feature of [gl.DEPTH_TEST, gl.BLEND]) gl.disable(feature);
  }
}
