// A solid upside down, and a lid as it lies on the bed.
import { InputError } from '../errors';
import { memoised } from '../memoised';
import { heightsOf } from './extent';
import type { Outline, Shape } from './types';

/** A mirror image would twist the other way. A true half turn also takes the columns in the other order. */
function turnedRelief({ radii, twists }: NonNullable<Outline['relief']>, count: number): Outline['relief'] {
  const columns = radii.length / count;
  return {
    radii: radii.map(
      (_, i) =>
        radii[(count - 1 - Math.floor(i / columns)) * columns + ((columns - (i % columns)) % columns)],
    ),
    twists: twists.toReversed().map((twist) => 0 - twist),
  };
}

/** The loop with each height y moved to `sum` less y. It runs the other way, so that the material stays on its left. */
function upsideDown(
  { count, points, normalsIn, normalsOut, t, inner, tone, relief }: Outline,
  sum: number,
): Outline {
  const mirrored = (pairs: Float64Array, about: number): Float64Array =>
    pairs.map((_, i) => (i % 2 ? about - pairs[2 * count - i] : pairs[2 * count - 2 - i]));
  const byEdge = (flags: Uint8Array): Uint8Array => flags.map((_, i) => flags[(2 * count - 2 - i) % count]);
  return {
    count,
    points: mirrored(points, sum),
    normalsIn: mirrored(normalsOut, 0),
    normalsOut: mirrored(normalsIn, 0),
    t: t.toReversed(),
    inner: byEdge(inner),
    ...(tone && { tone: byEdge(tone) }),
    ...(relief && { relief: turnedRelief(relief, count) }),
  };
}

/** The solid on its other end, between the same heights. Doing it twice gives it back as it was drawn. */
export const turnedOver = memoised((shape: Shape): Shape => {
  const { outlines, lid, turnedFrom } = shape;
  const { low, high } = heightsOf(shape);
  const sum = turnedFrom ?? low + high;
  return {
    ...shape,
    outlines: outlines.map((outline) => upsideDown(outline, sum)),
    lid: lid && { ...lid, outline: upsideDown(lid.outline, sum), isOnTop: !lid.isOnTop },
    turnedFrom: turnedFrom === undefined ? sum : undefined,
  };
});

export const asDrawn = (shape: Shape): Shape => (shape.turnedFrom === undefined ? shape : turnedOver(shape));

/** A vessel's lid as an object of its own, lying on its flat side at height 0. */
export const lidOf = memoised(({ lid, steps, angle, notices }: Shape): Shape => {
  if (!lid) {
    const { message = 'only a vessel can have a lid', at } = notices.find(({ mend }) => mend === 'lid') ?? {};
    throw new InputError(message, { at });
  }
  const { outline, isOnTop } = lid;
  const { low, high } = heightsOf({ outlines: [outline] });
  const lying = isOnTop
    ? upsideDown(outline, high)
    : { ...outline, points: outline.points.map((value, i) => (i % 2 ? value - low : value)) };
  return { solid: true, outlines: [lying], steps, angle, capacity: null, notices: [] };
});

/** For drawing only: the vessel with its lid on. */
export const withLidOn = memoised((shape: Shape): Shape =>
  shape.lid ? { ...shape, outlines: [...shape.outlines, shape.lid.outline] } : shape,
);
