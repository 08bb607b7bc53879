export type Uniforms = Readonly<Record<string, number | readonly number[]>>;

/** A shader pair's source, and its attributes in the order of their locations. */
export interface ProgramSource {
  readonly vertex: string;
  readonly fragment: string;
  readonly attributes: readonly string[];
}

class Program {
  private readonly handle: WebGLProgram;
  private readonly locations = new Map<string, WebGLUniformLocation | null>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    { vertex, fragment, attributes }: ProgramSource,
    defines: readonly string[],
  ) {
    const header = [
      '#version 300 es',
      ...defines.map((name) => `#define ${name}`),
      'precision highp float;\n',
    ].join('\n');
    this.handle = gl.createProgram();
    const stages = [
      [gl.VERTEX_SHADER, vertex],
      [gl.FRAGMENT_SHADER, fragment],
    ] as const;
    const shaders = stages.flatMap(([type, source]) => {
      const shader = gl.createShader(type);
      if (!shader) return [];
      gl.shaderSource(shader, header + source);
      gl.compileShader(shader);
      gl.attachShader(this.handle, shader);
      return shader;
    });
    attributes.forEach((name, location) => gl.bindAttribLocation(this.handle, location, name));
    gl.linkProgram(this.handle);
    if (!gl.getProgramParameter(this.handle, gl.LINK_STATUS) && !gl.isContextLost()) {
      const logs = [
        ...shaders.map((shader) => gl.getShaderInfoLog(shader)),
        gl.getProgramInfoLog(this.handle),
      ];
      throw new Error(`the graphics driver refused a shader: ${logs.join(' ')}`);
    }
  }

  /** Every uniform is a float, a vector of floats or a mat4, told apart by its length. */
  use(uniforms: Uniforms): void {
    const { gl, locations } = this;
    gl.useProgram(this.handle);
    for (const [name, value] of Object.entries(uniforms)) {
      if (!locations.has(name)) locations.set(name, gl.getUniformLocation(this.handle, name));
      const location = locations.get(name);
      if (!location) continue;
      if (typeof value === 'number') gl.uniform1f(location, value);
      else if (value.length === 16) gl.uniformMatrix4fv(location, false, value);
      else gl[`uniform${value.length as 2 | 3 | 4}fv`](location, value);
    }
  }
}

/** The variants of one shader pair. Each is compiled when first used, and holds no branch that it does not need. */
export class Programs {
  private readonly variants = new Map<string, Program>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly source: ProgramSource,
  ) {}

  use(defines: readonly string[], uniforms: Uniforms): void {
    const program = this.variants.get(defines.join()) ?? new Program(this.gl, this.source, defines);
    this.variants.set(defines.join(), program);
    program.use(uniforms);
  }
}
