import type { Vec } from '../../../shared/curve/vector';
import type { Projection } from '../../../shared/figure/marks';
import { Geometry } from './geometry';
import fragment from './picture.frag';
import vertex from './picture.vert';
import { Programs } from './program';

export interface PlacedPicture {
  readonly bitmap: ImageBitmap;
  /** Top left, top right, bottom left and bottom right. */
  readonly corners: readonly Vec[];
  readonly opacity: number;
}

export class PicturePainter {
  private readonly programs: Programs;
  private readonly geometry: Geometry;
  private readonly texture: WebGLTexture;
  private uploaded?: ImageBitmap;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.programs = new Programs(gl, { vertex, fragment, attributes: ['corner'] });
    this.geometry = new Geometry(gl, [4]);
    this.texture = gl.createTexture();
  }

  draw({ bitmap, corners, opacity }: PlacedPicture, view: Projection): void {
    const { gl } = this;
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    if (this.uploaded !== bitmap) {
      this.uploaded = bitmap;
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
      gl.generateMipmap(gl.TEXTURE_2D);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_NEAREST);
      for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
        gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
    }
    const vertices = corners.flatMap((corner, i) => {
      const [x, y] = view.toScreen(corner) ?? [0, 0];
      return [(2 * x) / view.width - 1, 1 - (2 * y) / view.height, i % 2, i >> 1];
    });
    this.geometry.fill(new Float32Array(vertices));
    this.programs.use([], { opacity });
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.geometry.draw(1, gl.TRIANGLE_STRIP);
    gl.disable(gl.BLEND);
  }
}
