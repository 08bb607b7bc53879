import { boundsOf } from '../../../../shared/mesh/bounds';
import { extentOf } from '../../../../shared/surface/extent';
import type { Shape } from '../../../../shared/surface/types';
import { channels } from '../../gl/context';
import { Geometry } from '../../gl/geometry';
import { Programs } from '../../gl/program';
import type { SpaceView } from '../camera';
import fragment from './shadow.frag';
import vertex from './shadow.vert';

const SQUARE = Float32Array.of(-1.5, -1.5, 1.5, -1.5, -1.5, 1.5, 1.5, 1.5);

/** Draws the ground under a solid, before the solid itself. */
export class ShadowPainter {
  private readonly programs: Programs;
  private readonly square: Geometry;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.programs = new Programs(gl, { vertex, fragment, attributes: ['corner'] });
    this.square = new Geometry(gl, [2]);
    this.square.fill(SQUARE);
  }

  draw(shape: Shape, { view, projection, towardsEye }: SpaceView, background: string): void {
    const ground = Math.min(...shape.outlines.map(({ points }) => boundsOf(points, 2).min[1]));
    if (towardsEye([0, ground, 0])[1] <= 0) return;
    const footing = [extentOf(shape).diameter / 2, ground];
    this.programs.use([], { view, projection, footing, background: channels(background) });
    this.square.draw(1, this.gl.TRIANGLE_STRIP);
  }
}
