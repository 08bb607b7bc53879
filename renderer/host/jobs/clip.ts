import { inflateSync } from 'fflate';

export interface ClipFrame {
  /** RGBA, deflated to spare memory. Not a PNG, which a worker in Safari's engine cannot read in a page from disk. */
  readonly pixels: Uint8Array;
  /** A multiple of 10, as GIF counts in hundredths of a second. */
  readonly milliseconds: number;
}

/** A GIF that loops for ever, with one palette for all of its frames so that no colour flickers. */
export async function encodeClip({
  width,
  height,
  frames,
}: {
  width: number;
  height: number;
  frames: readonly ClipFrame[];
}): Promise<Uint8Array> {
  const { Encoder } = await import('modern-gif');
  const encoder = new Encoder({ width, height, looped: true, loopCount: 0 });
  for (const { pixels, milliseconds } of frames) {
    const data = new Uint8Array(4 * width * height);
    inflateSync(pixels, { out: data });
    await encoder.encode({ data, delay: milliseconds });
  }
  return new Uint8Array(await encoder.flush());
}
