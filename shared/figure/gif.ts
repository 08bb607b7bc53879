// A looping GIF. Little of a picture moves, so a frame holds only the pixels that changed.
import { endToEnd } from '../mesh/parts';

export interface GifFrame {
  /** The numbers of the pixels that differ from the frame before, in order, and the RGBA of each. */
  readonly places: Uint32Array;
  readonly colours: Uint32Array;
  /** A multiple of 10, as GIF counts in hundredths of a second. */
  readonly milliseconds: number;
}

export interface Film {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly GifFrame[];
}

/** The palette's last index, which lets the frame before show through. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;
const MOST_SAMPLED_PIXELS = 2_000_000;
/** Room for a frame's header, and for the file's with its palette. */
const HEADER_BYTES = 1024;

const pixelsIn = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint32Array =>
  new Uint32Array(buffer, byteOffset, byteLength / 4);

/** From an opaque picture's RGBA bytes, and those of the picture before it if there is one. */
export function frameOf(
  bytes: ArrayBufferView,
  before: ArrayBufferView | null,
  milliseconds: number,
): GifFrame {
  const [now, last] = [pixelsIn(bytes), before && pixelsIn(before)];
  const changed = new Uint32Array(now.length);
  let count = 0;
  for (let i = 0; i < now.length; i++) if (!last || now[i] !== last[i]) changed[count++] = i;
  const places = changed.slice(0, count);
  return { places, colours: places.map((place) => now[place]), milliseconds };
}

function sampleOf(frames: readonly GifFrame[]): Uint8ClampedArray {
  const stride = Math.ceil(
    frames.reduce((sum, { colours }) => sum + colours.length, 0) / MOST_SAMPLED_PIXELS,
  );
  // The first picture counts whole, as what never moves is in no other.
  const sampled = frames.flatMap(({ colours }, i) =>
    Array.from(i === 0 ? colours : colours.filter((_, k) => k % stride === 0)),
  );
  return new Uint8ClampedArray(Uint32Array.from(sampled).buffer);
}

/** One palette serves all frames, so that no colour flickers. */
export async function encodeGif(
  { width, height, frames }: Film,
  onProgress?: (fraction: number) => void,
): Promise<Uint8Array> {
  const [{ Finder, Palette }, { GifWriter }] = await Promise.all([
    import('modern-palette'),
    import('omggif'),
  ]);
  const chosen = await new Palette({ maxColors: UNCHANGED, samples: [sampleOf(frames)] }).generate();
  const finder = new Finder(chosen);
  const palette = Array.from({ length: UNCHANGED + 1 }, (_, i) => {
    const { r = 0, g = 0, b = 0 } = chosen.at(i)?.rgb ?? {};
    return (r << 16) | (g << 8) | b;
  });

  // A pixel takes at most 12 bits.
  const buffer = new Uint8Array(2 * width * height + HEADER_BYTES);
  const writer = new GifWriter(buffer, width, height, { palette, loop: 0 });
  const parts: Uint8Array[] = [];
  const takeWritten = (end: number): void => {
    parts.push(buffer.slice(0, end));
    writer.setOutputBufferPosition(0);
  };
  const shown = new Uint8Array(width * height).fill(UNCHANGED);
  for (const [number, { places, colours, milliseconds }] of frames.entries()) {
    const [top, bottom] = [places.at(0), places.at(-1)].map((place = 0) => Math.floor(place / width));
    const rows = new Array<number>((bottom + 1 - top) * width).fill(UNCHANGED);
    const rgba = new Uint8Array(colours.buffer);
    places.forEach((place, i) => {
      const index = finder.findNearestIndex(rgba[4 * i], rgba[4 * i + 1], rgba[4 * i + 2]);
      if (index !== shown[place]) shown[place] = rows[place - top * width] = index;
    });
    const options = { delay: milliseconds / 10, transparent: UNCHANGED, disposal: KEEP_FRAME };
    takeWritten(writer.addFrame(0, top, width, bottom + 1 - top, rows, options));
    onProgress?.((number + 1) / frames.length);
  }
  takeWritten(writer.end());
  return endToEnd(new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0)), parts);
}
