import type { Material } from '../../../../shared/document/document';
import { channels } from '../../gl/context';
import type { DrawRange } from '../../gl/geometry';
import type { Uniforms } from '../../gl/program';
import type { Palette } from '../../../kit/palette';
import type { SpaceView } from '../camera';

export interface Look {
  readonly material: Material;
  readonly palette: Palette;
  readonly wireframe: boolean;
  readonly flat: boolean;
  /** Stripes that make the smoothness of a join easy to see. */
  readonly zebra: boolean;
  readonly depthTest: boolean;
  /** It stands on the ground, and casts a shadow there. */
  readonly grounded?: boolean;
  /** Its glass mirrors nothing, as a reflection would be taken for a part of the solid. */
  readonly isDiagram?: boolean;
}

/** Draws a range of the scene's triangles, with these shader switches and values. */
export type Pass = (defines: readonly string[], uniforms: Uniforms, range: DrawRange) => void;

/** A terracotta, to which the inside leans whatever the outside's colour. */
const INSIDE_COLOUR = [0.85, 0.42, 0.17];

/** A gamma of 2 stands in for sRGB's, because the shader can undo it with a square root. */
export const linearColour = (colour: string): number[] => channels(colour).map((channel) => channel ** 2);

function uniformsFor({ material, palette }: Look, view: SpaceView, pixelRatio: number): Uniforms {
  const base = linearColour(material.colour);
  const isGlass = material.finish === 'glass';
  const isDark = 0.2 * base[0] + 0.7 * base[1] + 0.1 * base[2] < 0.08;
  return {
    view: view.view,
    projection: view.projection,
    perspective: Number(!view.orthographic),
    // A white room throws more light back into the shadows.
    ambient: 0.075 + 0.11 * channels(palette.background)[0],
    baseColour: base,
    insideColour: isGlass ? base : base.map((channel, i) => 0.15 * channel + 0.8 * INSIDE_COLOUR[i]),
    wireColour: channels(isGlass ? palette.muted : isDark ? '#c8d0dc' : '#10161f'),
    wireRadius: 0.55 * view.emphasis * pixelRatio,
  };
}

/** Sets up depth and blending for the material, and calls `pass` as often as it needs. */
export function drawWithLook(
  gl: WebGL2RenderingContext,
  look: Look,
  view: SpaceView,
  pass: (defines: readonly string[], uniforms: Uniforms) => void,
): void {
  const finish = look.zebra ? 'ZEBRA' : look.material.finish.toUpperCase();
  const switches = [...(look.flat ? ['FLAT'] : []), ...(look.wireframe ? ['WIREFRAME'] : [])];
  const uniforms = uniformsFor(look, view, gl.drawingBufferWidth / view.width);
  if (finish !== 'GLASS') {
    if (look.depthTest) gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LESS);
    pass([finish, ...switches], uniforms);
    gl.disable(gl.DEPTH_TEST);
    return;
  }
  // Every layer first filters what is behind it, and then adds its own light. Neither needs the layers sorted.
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ZERO, gl.SRC_COLOR);
  pass(['GLASS_FILTER', ...switches], uniforms);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_COLOR);
  pass(['GLASS', ...(look.isDiagram ? ['DIAGRAM'] : []), ...switches], uniforms);
  gl.disable(gl.BLEND);
}
