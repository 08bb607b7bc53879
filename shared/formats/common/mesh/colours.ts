/** For colour-map indices, since a file does not carry its map. Neighbouring entries differ clearly. */
const PALETTE = [
  0xd9534a, 0x4a86d9, 0xe8b63c, 0x4fae72, 0x9a6bd0, 0xe8873c, 0x45bcc4, 0xdb79ae, 0x9cb84a, 0x8c6f58,
  0xb8bec8,
];

/** The colours of a mesh's vertices or faces. It takes no memory until the first is set. */
export class Colours {
  private bytes: Uint8Array | undefined;
  private hasOpacity = false;
  private isColour = true;

  constructor(private readonly count: number) {}

  /** From `size` numbers at `start`: a colour-map index, or 3 or 4 components. */
  set(item: number, numbers: Float64Array, start: number, size: number): void {
    const bytes = (this.bytes ??= new Uint8Array(4 * this.count));
    const at = 4 * item;
    if (size === 1) {
      const colour = PALETTE[Math.floor(Math.abs(numbers[start])) % PALETTE.length];
      bytes.set([colour >> 16, colour >> 8, colour, 255], at);
      this.hasOpacity = true;
      return;
    }
    let largest = 0;
    for (let i = start; i < start + size; i++) {
      largest = Math.max(largest, numbers[i]);
      if (!(numbers[i] >= 0 && numbers[i] <= 255)) this.isColour = false;
    }
    const scale = largest > 1 ? 1 : 255;
    for (let i = 0; i < 3; i++) bytes[at + i] = numbers[start + i] * scale + 0.5;
    const alpha = size === 4 ? numbers[start + 3] * scale : 255;
    if (alpha > 0) this.hasOpacity = true;
    // In a mesh, alpha 0 would mean that there is no colour.
    bytes[at + 3] = Math.max(1, alpha + 0.5);
  }

  /** True when some component was outside 0 to 255, so that the numbers must mean something else. */
  get areImplausible(): boolean {
    return !this.isColour;
  }

  finish(): Uint8Array | undefined {
    const { bytes } = this;
    if (!bytes || !this.isColour) return undefined;
    // Programs that write alpha 0 throughout mean an opaque mesh.
    if (!this.hasOpacity) for (let i = 3; i < bytes.length; i += 4) if (bytes[i]) bytes[i] = 255;
    return bytes;
  }
}

export const isColourSize = (size: number): boolean => size === 1 || size === 3 || size === 4;
