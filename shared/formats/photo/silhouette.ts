// The pixels of an object that stands before a plain background.
import { InputError } from '../../errors';

/** Red, green, blue and alpha, row by row from the top. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** Of 255: how far an object must be from its background. */
const LEAST_CONTRAST = 12;
/** A shadow only darkens, so a change of hue counts for more, and a darkening for less. */
const WEIGHTS = { hue: 2.5, darker: 0.4, lighter: 0.6 };

export const median = (values: readonly number[]): number =>
  Float64Array.from(values).sort()[values.length >> 1];

/** Each channel, as the mean of 3 × 3 pixels. */
function smoothed({ width, height, data }: Pixels): Float32Array[] {
  return [0, 1, 2].map((channel) => {
    const means = new Float32Array(width * height);
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) {
        let sum = 0;
        for (let dy = -1; dy <= 1; dy++)
          for (let dx = -1; dx <= 1; dx++)
            sum +=
              data[
                4 *
                  (Math.min(Math.max(y + dy, 0), height - 1) * width +
                    Math.min(Math.max(x + dx, 0), width - 1)) +
                  channel
              ];
        means[y * width + x] = sum / 9;
      }
    return means;
  });
}

/** The light may fall off across the picture, so the background is a plane through the middle values of its four edges. */
function backgroundOf(
  channel: Float32Array,
  width: number,
  height: number,
): (x: number, y: number) => number {
  const along = (first: number, step: number, count: number): number =>
    median(Array.from({ length: count }, (_, i) => channel[first + i * step]));
  const [top, bottom] = [0, (height - 1) * width].map((first) => along(first, 1, width));
  const [left, right] = [0, width - 1].map((first) => along(first, width, height));
  return (x, y) =>
    (top + bottom + left + right) / 4 +
    (right - left) * (x / width - 0.5) +
    (bottom - top) * (y / height - 0.5);
}

/** How unlike the background each pixel is, from 0 to 255. */
function contrastsOf(pixels: Pixels): Uint8ClampedArray {
  const { width, height } = pixels;
  const channels = smoothed(pixels);
  const [redAt, greenAt, blueAt] = channels.map((channel) => backgroundOf(channel, width, height));
  const contrasts = new Uint8ClampedArray(width * height);
  for (let y = 0, i = 0; y < height; y++)
    for (let x = 0; x < width; x++, i++) {
      // One is added so that black has a hue too.
      const [r, g, b] = [redAt(x, y) + 1, greenAt(x, y) + 1, blueAt(x, y) + 1];
      const [dr, dg, db] = [channels[0][i] + 1 - r, channels[1][i] + 1 - g, channels[2][i] + 1 - b];
      const light = (dr * r + dg * g + db * b) / Math.sqrt(r * r + g * g + b * b);
      const hue = Math.max(dr * dr + dg * dg + db * db - light * light, 0);
      contrasts[i] = Math.sqrt(
        WEIGHTS.hue ** 2 * hue + (light * WEIGHTS[light < 0 ? 'darker' : 'lighter']) ** 2,
      );
    }
  return contrasts;
}

/** Otsu's threshold, which best parts the values into two groups, and the mean of the upper one. */
function thresholdOf(values: Uint8ClampedArray): { threshold: number; upper: number } {
  const counts = new Float64Array(256);
  for (const value of values) counts[value]++;
  const total = counts.reduce((sum, count, value) => sum + count * value, 0);
  let [below, sum, best] = [0, 0, { spread: 0, threshold: 255, upper: 0 }];
  counts.forEach((count, value) => {
    [below, sum] = [below + count, sum + count * value];
    const [lower, upper] = [sum / below, (total - sum) / (values.length - below)];
    const spread = below * (values.length - below) * (upper - lower) ** 2;
    if (spread > best.spread) best = { spread, threshold: (lower + upper) / 2, upper };
  });
  return best;
}

function largestPatch(isSet: Uint8Array, width: number): number[] {
  let largest: number[] = [];
  for (let start = 0; start < isSet.length; start++) {
    if (!isSet[start]) continue;
    const patch = [start];
    isSet[start] = 0;
    for (const i of patch)
      for (const next of [i - width, i + width, i % width ? i - 1 : -1, (i + 1) % width ? i + 1 : -1]) {
        if (!isSet[next]) continue;
        isSet[next] = 0;
        patch.push(next);
      }
    if (patch.length > largest.length) largest = patch;
  }
  return largest;
}

/** How much the contrast changes across each pixel, from two before it to two after. */
const changesOf = (contrasts: Uint8ClampedArray, width: number): Uint8ClampedArray =>
  contrasts.map((_, i) =>
    Math.hypot(contrasts[i + 2] - contrasts[i - 2], contrasts[i + 2 * width] - contrasts[i - 2 * width]),
  );

/** The first and the last pixel of a patch in each row and each column. */
function outermostOf(patch: readonly number[], width: number): number[] {
  const ends = new Map<number, [number, number]>();
  for (const i of patch)
    for (const line of [i % width, width + Math.floor(i / width)]) {
      const [first, last] = ends.get(line) ?? [i, i];
      ends.set(line, [Math.min(first, i), Math.max(last, i)]);
    }
  return [...ends.values()].flat();
}

/** As fractions of the threshold. An object's edge changes by more than this, and a shadow's by less. */
const SHARP = [0.6, 0.45];
/** The share of an outline that may be soft. */
const MOST_SOFT = 0.02;

/** The middles of the pixels on its edge, as x and y. */
export function silhouetteOf(pixels: Pixels): [number, number][] {
  const { width, height } = pixels;
  const contrasts = contrastsOf(pixels);
  const { threshold, upper } = thresholdOf(contrasts);
  const isOnFrame = (i: number): boolean => i < width || i >= width * (height - 1) || (i + 1) % width < 2;
  const frame = [...contrasts.filter((_, i) => isOnFrame(i))];
  if (upper < LEAST_CONTRAST) throw new InputError('nothing stands out from the background');
  if (median(frame) > threshold / 2 || frame.filter((value) => value > threshold).length > frame.length / 4)
    throw new InputError('the background is not plain');
  const changes = changesOf(contrasts, width);
  const sharpPatch = (isSet: Uint8Array, least: number): number[] | undefined => {
    const found = largestPatch(isSet, width);
    const outline = outermostOf(found, width);
    return outline.filter((i) => changes[i] < least).length <= MOST_SOFT * outline.length ? found : undefined;
  };
  const isAbove = Uint8Array.from(contrasts, (value) => Number(value > threshold));
  const whole = largestPatch(isAbove.slice(), width);
  if (whole.length < (width * height) / 500) throw new InputError('the object is too small in the picture');
  /** A shadow is what can be reached from the background without crossing a sharp edge. */
  const withoutShadow = (least: number): number[] | undefined => {
    const left = isAbove.slice();
    const reached = largestPatch(
      isAbove.map((above, i) => Number(!above || changes[i] < least)),
      width,
    );
    for (const i of reached) left[i] = 0;
    const found = sharpPatch(left, least);
    // Through a gap in its edge, the object itself would be reached.
    return found && found.length > 0.7 * whole.length ? found : undefined;
  };
  const patch =
    sharpPatch(isAbove.slice(), SHARP[0] * threshold) ??
    withoutShadow(SHARP[0] * threshold) ??
    withoutShadow(SHARP[1] * threshold);
  if ((patch ?? whole).some(isOnFrame)) throw new InputError('the object or its shadow runs off the picture');
  if (!patch) throw new InputError('its edge is blurred, or cannot be told from its shadow');
  const isIn = new Uint8Array(width * height);
  for (const i of patch) isIn[i] = 1;
  return patch
    .filter((i) => !(isIn[i - 1] && isIn[i + 1] && isIn[i - width] && isIn[i + width]))
    .map((i) => [(i % width) + 0.5, Math.floor(i / width) + 0.5]);
}
