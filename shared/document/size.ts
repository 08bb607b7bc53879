// A design's size by its purpose.
import { InputError, orRefusal } from '../errors';
import { fromUpright, toUpright } from '../surface/axis';
import { extentOf } from '../surface/extent';
import { axisOf, isFullTurn, isSolid, withAxis } from '../surface/settings';
import { shapeOfDesign } from './design-shape';
import type { Design } from './document';
import { heightsOf } from './edit/transform';
import type { Photo } from './photo';
import { kindOf } from './profile';

/** Of the finished shape, in mm and ml. */
export interface Size {
  readonly height?: number;
  readonly diameter?: number;
  readonly capacity?: number;
}

const MOST_ROUNDS = 60;
/** The sampling may change with the size, so that the last digits never settle. */
const MISS = { wanted: 1e-9, settled: 1e-6, allowed: 1e-3 };

/** It stays under the profile that was drawn over it. */
function scaledPhoto({ profile, surface }: Design, photo: Photo, across: number, along: number): Photo {
  const axis = axisOf(surface);
  const { foot } = heightsOf(profile, axis);
  const corners = photo.corners.map((corner) => toUpright(axis, corner));
  return {
    ...photo,
    corners: corners.map(([x, y]) => fromUpright(axis, [x * across, foot + (y - foot) * along])),
  };
}

export function scaled(design: Design, across: number, along: number): Design {
  const { profile, axis } = kindOf(design.profile).scaled(
    design.profile,
    axisOf(design.surface),
    across,
    along,
  );
  return {
    ...design,
    profile,
    ...(design.photo && { photo: scaledPhoto(design, design.photo, across, along) }),
    surface: axis ? withAxis(design.surface, axis) : design.surface,
  };
}

/** Why no size would hold anything, where the settings alone say so. */
function whyItLeaks({ surface }: Design): string | undefined {
  const { wall, hole, open } = surface;
  if (!isSolid(surface)) return 'it is a surface with no thickness; give it a wall';
  if (!isFullTurn(surface)) return 'it is only part of a turn';
  return wall !== null && (hole ?? open) ? `it has ${hole ? 'a hole' : 'no floor'}` : undefined;
}

/** A fault of the profile itself is named where the user drew it, and not where it would be at some other size. */
function refusalAtSize(design: Design, refusal: InputError): InputError {
  const asDrawn = orRefusal(() =>
    shapeOfDesign({ ...design, surface: { ...design.surface, fits: undefined, hole: undefined } }),
  );
  const wordsOf = ({ message }: InputError): string => message.replace(/\(.*?\)/g, '');
  return asDrawn instanceof InputError && wordsOf(asDrawn) === wordsOf(refusal)
    ? asDrawn
    : new InputError(`at that size, ${refusal.message}`);
}

/** A drawing of a few millimetres has no room for its wall, its hole or its fits until it has grown for so many rounds. */
const GROWING_ROUNDS = 12;

/**
 * Scales the profile, and never the wall, floor, hole or fits. One measure alone keeps the proportions, and two fix both
 * directions. Each round measures the finished shape and corrects the scale by what is left.
 */
export function resized(design: Design, { height, diameter, capacity }: Size): Design {
  if ([height, diameter, capacity].some((value) => value !== undefined && !(value > 0)))
    throw new InputError('a size must be more than 0');
  const leak = capacity && whyItLeaks(design);
  if (leak) throw new InputError(`it holds nothing, as ${leak}`);
  const fits = isSolid(design.surface) ? (design.surface.fits ?? []) : [];
  const spigots = fits.reduce((sum, { kind, length }) => sum + (kind === 'spigot' ? length : 0), 0);
  if (height && height <= spigots)
    throw new InputError(`the height must be more than the ${spigots} mm that its spigots take`);

  let [across, along] = [1, 1];
  let best = { miss: Infinity, design };
  let isKnownEmpty = false;
  for (let round = 0; round < MOST_ROUNDS && best.miss > MISS.wanted; round++) {
    const tried = scaled(design, across, along);
    const built = orRefusal(() => shapeOfDesign(tried));
    const isRefused = built instanceof InputError;
    if (!isRefused) isKnownEmpty = capacity !== undefined && !built.capacity;
    if (isKnownEmpty && (isRefused || round > GROWING_ROUNDS))
      throw new InputError('it holds nothing at that size; it needs a hollow with an open top');
    if (isRefused && round > GROWING_ROUNDS) throw refusalAtSize(design, built);
    const shape = isRefused
      ? shapeOfDesign({ ...tried, surface: { ...tried.surface, solid: false, wall: null } })
      : built;
    const got = extentOf(shape);
    if ((height && !got.height) || !got.diameter)
      throw new InputError(`the shape has no ${got.height ? 'width' : 'height'} to scale`);

    const byHeight = height && (height - spigots) / (got.height - (isRefused ? 0 : spigots));
    const byDiameter = diameter && diameter / got.diameter;
    const byCapacity = capacity && (shape.capacity ? Math.min(capacity / shape.capacity, 27) : 4);
    const miss = Math.max(...[byHeight, byDiameter, byCapacity].map((by) => Math.abs((by ?? 1) - 1)));
    if (best.miss < MISS.settled && miss >= best.miss) break;
    if (!isRefused && miss < best.miss) best = { miss, design: tried };
    // Capacity grows with the square of the width. A wall makes it grow faster still, so the step is held back.
    const power = (height ? 1 / 2 : diameter && shape.capacity ? 1 : 1 / 3) * (round < 20 ? 0.8 : 0.4);
    const free = byCapacity ? byCapacity ** power : (byHeight ?? byDiameter ?? 1);
    across *= byDiameter ?? free;
    along *= byHeight ?? free;
  }
  if (best.miss > MISS.allowed) throw new InputError('no scale gives that size with this wall and floor');
  return best.design;
}
