import { cross3, unit, type Vec } from '../../../../shared/curve/vector';
import { memoised } from '../../../../shared/memoised';
import type { Mesh } from '../../../../shared/mesh/types';
import { channels } from '../../gl/context';
import { Geometry } from '../../gl/geometry';
import { Programs } from '../../gl/program';
import { PHONG, type TextbookMesh, type Texture } from '../../overlay';
import type { SpaceView } from '../camera';
import lighting from './textbook-lighting.glsl';
import fragment from './textbook.frag';
import vertex from './textbook.vert';
import { pictureOf } from './texture-picture';

const BACKDROP_FADE = 0.45;
const SOFT_LIGHT = { ...PHONG, ambient: 0.48, diffuse: 0.52, specular: 0.15 };
const DEFAULT_COLOUR = [0.62, 0.7, 0.82];
/** For each corner, how far it is from each side of its face: 0 on that side. A triangle has no fourth side. */
// prettier-ignore
const SIDES: Record<number, Vec[]> = {
  3: [[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1]],
  4: [[0, 1, 0, 1], [1, 0, 0, 1], [1, 0, 1, 0], [0, 1, 1, 0]],
};
const TRIANGLE_CORNERS: Record<number, number[]> = { 3: [0, 1, 2], 4: [0, 1, 2, 0, 2, 3] };

const FLOATS_PER_VERTEX = 15;

/** From the diagonals, which give a normal even where two corners meet at a pole. */
function faceNormal({ positions, indices }: Mesh, start: number, end: number): Vec {
  const diagonal = (from: number, to: number): Vec =>
    [0, 1, 2].map((axis) => positions[3 * indices[to] + axis] - positions[3 * indices[from] + axis]);
  return unit(cross3(diagonal(start, start + 2), diagonal(start + 1, end - 1)));
}

/** Separate vertices for each triangle, in the layout of textbook.vert. A drag makes these for every frame. */
const verticesOf = memoised((mesh: Mesh): Float32Array => {
  const { positions, faceStarts, indices, normals, uvs, faceColours } = mesh;
  const faces = faceStarts.length - 1;
  const floats = new Float32Array(FLOATS_PER_VERTEX * 3 * (indices.length - 2 * faces));
  for (let face = 0, at = 0; face < faces; face++) {
    const start = faceStarts[face];
    const corners = faceStarts[face + 1] - start;
    const ownNormal = normals ? [] : faceNormal(mesh, start, start + corners);
    for (const k of TRIANGLE_CORNERS[corners]) {
      const vertex = indices[start + k];
      for (let i = 0; i < 3; i++) floats[at++] = positions[3 * vertex + i];
      for (let i = 0; i < 3; i++) floats[at++] = normals ? normals[3 * vertex + i] : ownNormal[i];
      for (let i = 0; i < 2; i++) floats[at++] = uvs ? uvs[2 * vertex + i] : 0;
      for (let i = 0; i < 3; i++)
        floats[at++] = faceColours?.[4 * face + 3] ? faceColours[4 * face + i] / 255 : DEFAULT_COLOUR[i];
      for (let i = 0; i < 4; i++) floats[at++] = SIDES[corners][k][i];
    }
  }
  return floats;
});

/** Draws a lesson's meshes under Phong's reflection model, so that the picture is that of the slide's formula. */
export class TextbookPainter {
  private readonly programs: Programs;
  private readonly geometry: Geometry;
  private readonly picture: WebGLTexture;
  private uploaded?: Texture;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.programs = new Programs(gl, {
      vertex: lighting + vertex,
      fragment: lighting + fragment,
      attributes: ['position', 'normal', 'uv', 'colour', 'sides'],
    });
    this.geometry = new Geometry(gl, [3, 3, 2, 3, 4]);
    this.picture = gl.createTexture();
  }

  private bind(texture: Texture): void {
    const { gl } = this;
    gl.bindTexture(gl.TEXTURE_2D, this.picture);
    if (this.uploaded === texture) return;
    this.uploaded = texture;
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, pictureOf(texture));
    gl.generateMipmap(gl.TEXTURE_2D);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  }

  draw(meshes: readonly TextbookMesh[], view: SpaceView, background: string): void {
    const { gl } = this;
    gl.enable(gl.DEPTH_TEST);
    gl.cullFace(gl.BACK);
    for (const { mesh, litAt, wireframe, texture, cullsBackFaces, isBackdrop, isSoftlyLit } of meshes) {
      const { ambient, diffuse, specular, shininess } = isSoftlyLit ? SOFT_LIGHT : PHONG;
      const switches = { LIT_AT_PIXELS: litAt === 'pixels', WIREFRAME: wireframe, TEXTURED: texture };
      if (texture) this.bind(texture);
      this.programs.use(
        Object.entries(switches).flatMap(([name, isOn]) => (isOn ? name : [])),
        {
          view: view.view,
          projection: view.projection,
          phong: [ambient, diffuse, isBackdrop ? 0 : specular, shininess],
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
