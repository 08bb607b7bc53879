/** Drawing that is handed to the driver a part at a time, so that no other frame ever waits long behind it. */
export class ProgressiveRender {
  private next = 0;
  private fence: WebGLSync | null = null;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly count: number,
    private readonly drawPart: (index: number) => void,
  ) {}

  /** Starts the next part if the last has been drawn. It never waits. */
  advance(): 'busy' | 'done' {
    const { gl, fence } = this;
    if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return 'busy';
    gl.deleteSync(fence);
    if (this.next === this.count) return 'done';
    this.drawPart(this.next++);
    this.fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    return 'busy';
  }
}
