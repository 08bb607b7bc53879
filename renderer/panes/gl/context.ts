/**
 * Multisampling is done in a buffer of our own, so that it can be left out while something moves.
 * With no alpha, the browser copies the canvas into the page, which takes half as long as blending it.
 */
export function createContext(canvas: HTMLCanvasElement, depth: boolean): WebGL2RenderingContext | null {
  return canvas.getContext('webgl2', { alpha: false, antialias: false, depth });
}

export function drawsInSoftware(gl: WebGL2RenderingContext): boolean {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  return /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);
}

/** Red, green and blue from 0 to 1. */
export function channels(colour: string): number[] {
  const value = parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255].map((channel) => channel / 255);
}

export function clear(gl: WebGL2RenderingContext, colour: string): void {
  const [red, green, blue] = channels(colour);
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
  gl.clearColor(red, green, blue, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
}
