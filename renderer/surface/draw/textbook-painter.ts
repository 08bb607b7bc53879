import { cross3, subtract, unit, type Vec } from '../../../shared/curve/vector';
import { memoised } from '../../../shared/memoised';
import type { Mesh } from '../../../shared/mesh/types';
import { channels } from '../../gl/context';
import { Geometry } from '../../gl/geometry';
import { Programs } from '../../gl/program';
import { PHONG, type TextbookMesh } from '../../view/overlay';
import type { SpaceView } from '../camera';
import lighting from './textbook-lighting.glsl';
import fragment from './textbook.frag';
import vertex from './textbook.vert';

const BACKDROP_FADE = 0.45;
const PLAIN_COLOUR = [0.62, 0.7, 0.82];
/** For each corner, how far it is from each side of its face: 0 on that side. A triangle has no fourth side. */
// prettier-ignore
const SIDES: Record<number, Vec[]> = {
  3: [[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1]],
  4: [[0, 1, 0, 1], [1, 0, 0, 1], [1, 0, 1, 0], [0, 1, 1, 0]],
};
const TRIANGLE_CORNERS: Record<number, number[]> = { 3: [0, 1, 2], 4: [0, 1, 2, 0, 2, 3] };

const itemOf = (values: ArrayLike<number>, size: number, index: number): Vec =>
  Array.from({ length: size }, (_, k) => values[size * index + k]);

/** Separate vertices for each triangle, in the layout of textbook.vert. */
const verticesOf = memoised(
  ({ positions, faceStarts, indices, normals, uvs, faceColours }: Mesh): Float32Array => {
    const floats: number[] = [];
    for (let face = 0; face + 1 < faceStarts.length; face++) {
      const corners = [...indices.subarray(faceStarts[face], faceStarts[face + 1])];
      const points = corners.map((i) => itemOf(positions, 3, i));
      // The diagonals give a normal even where two corners meet at a pole.
      const ownNormal = unit(
        cross3(subtract(points[2], points[0]), subtract(points[points.length - 1], points[1])),
      );
      const colour = faceColours?.[4 * face + 3]
        ? itemOf(faceColours, 4, face)
            .slice(0, 3)
            .map((byte) => byte / 255)
        : PLAIN_COLOUR;
      for (const k of TRIANGLE_CORNERS[corners.length]) {
        const normal = normals ? itemOf(normals, 3, corners[k]) : ownNormal;
        floats.push(
          ...points[k],
          ...normal,
          ...(uvs ? itemOf(uvs, 2, corners[k]) : [0, 0]),
          ...colour,
          ...SIDES[corners.length][k],
        );
      }
    }
    return Float32Array.from(floats);
  },
);

/** Draws a lesson's meshes under Phong's reflection model, so that the picture is that of the slide's formula. */
export class TextbookPainter {
  private readonly programs: Programs;
  private readonly geometry: Geometry;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.programs = new Programs(gl, {
      vertex: lighting + vertex,
      fragment: lighting + fragment,
      attributes: ['position', 'normal', 'uv', 'colour', 'sides'],
    });
    this.geometry = new Geometry(gl, [3, 3, 2, 3, 4]);
  }

  draw(meshes: readonly TextbookMesh[], view: SpaceView, background: string): void {
    const { gl } = this;
    gl.enable(gl.DEPTH_TEST);
    gl.cullFace(gl.BACK);
    for (const { mesh, litAt, wireframe, chequered, cullsBackFaces, isBackdrop } of meshes) {
      const switches = { LIT_AT_PIXELS: litAt === 'pixels', WIREFRAME: wireframe, CHEQUERED: chequered };
      this.programs.use(
        Object.entries(switches).flatMap(([name, isOn]) => (isOn ? name : [])),
        {
          view: view.view,
          projection: view.projection,
          phong: [PHONG.ambient, PHONG.diffuse, isBackdrop ? 0 : PHONG.specular, PHONG.shininess],
          fade: [...channels(background), isBackdrop ? BACKDROP_FADE : 0],
          toLight: PHONG.toLight,
          wireRadius: (0.55 * view.emphasis * gl.drawingBufferWidth) / view.width,
        },
      );
      if (cullsBackFaces) gl.enable(gl.CULL_FACE);
      this.geometry.fill(verticesOf(mesh));
      this.geometry.draw();
      gl.disable(gl.CULL_FACE);
    }
    gl.disable(gl.DEPTH_TEST);
  }
}
