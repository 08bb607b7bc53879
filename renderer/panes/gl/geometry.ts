/** Four bytes that the shader sees as 0 … 1 or −1 … 1, or that many floats. */
export type AttributeType = 'unsigned bytes' | 'signed bytes' | 1 | 2 | 3 | 4;

/** The start and end of what is drawn, as fractions of the whole. */
export type DrawRange = readonly [number, number];

/** One interleaved vertex buffer, and an index buffer, that are refilled in place and never multiply. */
export class Geometry {
  private readonly array: WebGLVertexArrayObject;
  private readonly vertices: WebGLBuffer;
  private readonly stride: number;
  private indices?: Uint32Array;
  private count = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    layout: readonly AttributeType[],
    private readonly perInstance = false,
  ) {
    const bytesOf = (type: AttributeType): number => (typeof type === 'number' ? 4 * type : 4);
    this.stride = layout.reduce<number>((sum, type) => sum + bytesOf(type), 0);
    this.array = gl.createVertexArray();
    this.vertices = gl.createBuffer();
    gl.bindVertexArray(this.array);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.vertices);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    let offset = 0;
    layout.forEach((type, location) => {
      gl.enableVertexAttribArray(location);
      if (typeof type === 'number')
        gl.vertexAttribPointer(location, type, gl.FLOAT, false, this.stride, offset);
      else
        gl.vertexAttribPointer(
          location,
          4,
          type === 'signed bytes' ? gl.BYTE : gl.UNSIGNED_BYTE,
          true,
          this.stride,
          offset,
        );
      gl.vertexAttribDivisor(location, Number(perInstance));
      offset += bytesOf(type);
    });
  }

  /** Indices that were given last time are taken to be unchanged. */
  fill(vertices: ArrayBufferView, indices?: Uint32Array): void {
    const { gl } = this;
    gl.bindVertexArray(this.array);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.vertices);
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.DYNAMIC_DRAW);
    if (indices && indices !== this.indices) gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.DYNAMIC_DRAW);
    this.indices = indices;
    this.count = indices?.length ?? vertices.byteLength / this.stride;
  }

  /** For a buffer of triangles. */
  drawRange(range: DrawRange): void {
    const { gl } = this;
    const [first, end] = range.map((fraction) => 3 * Math.round((fraction * this.count) / 3));
    if (end <= first) return;
    gl.bindVertexArray(this.array);
    if (this.indices) gl.drawElements(gl.TRIANGLES, end - first, gl.UNSIGNED_INT, 4 * first);
    else gl.drawArrays(gl.TRIANGLES, first, end - first);
  }

  /** A per-instance buffer draws a quad, as a strip of four vertices, for each of its records. */
  draw(instances = 1, primitive: GLenum = this.gl.TRIANGLES): void {
    const { gl, count } = this;
    if (count === 0) return;
    gl.bindVertexArray(this.array);
    if (this.perInstance) gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, count);
    else if (this.indices) gl.drawElementsInstanced(primitive, count, gl.UNSIGNED_INT, 0, instances);
    else gl.drawArraysInstanced(primitive, 0, count, instances);
  }
}
