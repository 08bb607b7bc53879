import { Instalments } from './instalments';
import { Multisampling } from './multisampling';

/** All that a picture depends on, as values to compare. */
export type PictureKey = readonly unknown[];

const isSame = (a: PictureKey | undefined, b: PictureKey): boolean =>
  a?.length === b.length && a.every((part, i) => part === b[i]);

/** A multisampled picture off screen, which is drawn at once or in instalments, and again only when its key changes. */
export class KeptPicture {
  private readonly multisampling: Multisampling;
  private key?: PictureKey;
  private underWay?: { key: PictureKey; instalments: Instalments };

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.multisampling = new Multisampling(gl);
  }

  holds(key: PictureKey): boolean {
    return isSame(this.key, key);
  }

  get isUnfinished(): boolean {
    return this.underWay !== undefined;
  }

  /** Puts the picture on the canvas, and draws it first if need be. False if that has been left to `carryOn`. */
  show(key: PictureKey, parts: number, drawPart: (index: number) => void): boolean {
    if (this.multisampling.begin()) [this.key, this.underWay] = [undefined, undefined];
    if (!this.holds(key) && parts === 1) {
      drawPart(0);
      [this.key, this.underWay] = [key, undefined];
    }
    if (this.holds(key)) {
      this.multisampling.resolve();
      return true;
    }
    if (!isSame(this.underWay?.key, key)) {
      const instalments = new Instalments(this.gl, parts, (index) => {
        this.multisampling.begin();
        drawPart(index);
      });
      [this.key, this.underWay] = [undefined, { key, instalments }];
    }
    return false;
  }

  carryOn(): void {
    if (this.underWay?.instalments.carryOn() === 'done')
      [this.key, this.underWay] = [this.underWay.key, undefined];
  }

  /** Stops work on a picture that is no longer wanted. */
  abandon(): void {
    this.underWay = undefined;
  }
}
