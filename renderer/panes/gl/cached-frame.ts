import { ProgressiveRender } from './progressive-render';
import { Multisampling } from './multisampling';

/** All that a picture depends on, as values to compare. */
export type FrameKey = readonly unknown[];

const isSame = (a: FrameKey | undefined, b: FrameKey): boolean =>
  a?.length === b.length && a.every((part, i) => part === b[i]);

/** A multisampled picture off screen, which is drawn at once or progressively, and again only when its key changes. */
export class CachedFrame {
  private readonly multisampling: Multisampling;
  private key?: FrameKey;
  private inProgress?: { key: FrameKey; render: ProgressiveRender };

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.multisampling = new Multisampling(gl);
  }

  holds(key: FrameKey): boolean {
    return isSame(this.key, key);
  }

  get isUnfinished(): boolean {
    return this.inProgress !== undefined;
  }

  /** Puts the picture on the canvas, and draws it first if need be. False if that has been left to `advance`. */
  show(key: FrameKey, parts: number, drawPart: (index: number) => void): boolean {
    if (this.multisampling.begin()) [this.key, this.inProgress] = [undefined, undefined];
    if (!this.holds(key) && parts === 1) {
      drawPart(0);
      [this.key, this.inProgress] = [key, undefined];
    }
    if (this.holds(key)) {
      this.multisampling.resolve();
      return true;
    }
    if (!isSame(this.inProgress?.key, key)) {
      const render = new ProgressiveRender(this.gl, parts, (index) => {
        this.multisampling.begin();
        drawPart(index);
      });
      [this.key, this.inProgress] = [undefined, { key, render }];
    }
    return false;
  }

  advance(): void {
    if (this.inProgress?.render.advance() === 'done')
      [this.key, this.inProgress] = [this.inProgress.key, undefined];
  }

  /** Stops work on a picture that is no longer wanted. */
  abandon(): void {
    this.inProgress = undefined;
  }
}
