// A design's size by its purpose, and its fineness for printing.
import { InputError, orRefusal } from '../errors';
import { boundsOf, longestSide } from '../mesh/bounds';
import { toUpright } from '../surface/axis';
import { extentOf } from '../surface/extent';
import { axisOf, withAxis } from '../surface/settings';
import { shapeOfDesign } from './design-shape';
import type { Design } from './document';
import { kindOf } from './profile';

/** Of the finished shape, in mm and ml. */
export interface Size {
  readonly height?: number;
  readonly diameter?: number;
  readonly capacity?: number;
}

const MOST_ROUNDS = 60;
/** The sampling may change with the size, so that the last digits never settle. */
const MISS = { wanted: 1e-9, allowed: 1e-3 };

export function scaled(design: Design, across: number, along: number): Design {
  const { profile, axis } = kindOf(design.profile).scaled(
    design.profile,
    axisOf(design.surface),
    across,
    along,
  );
  return { ...design, profile, surface: axis ? withAxis(design.surface, axis) : design.surface };
}

/**
 * Scales the profile, and never the wall, floor or hole. One measure alone keeps the proportions, and two fix both
 * directions. Each round measures the finished shape and corrects the scale by what is left.
 */
export function resized(design: Design, { height, diameter, capacity }: Size): Design {
  if ([height, diameter, capacity].some((value) => value !== undefined && !(value > 0)))
    throw new InputError('a size must be more than 0');
  let [across, along] = [1, 1];
  let best = { miss: Infinity, design };
  for (let round = 0; round < MOST_ROUNDS && best.miss > MISS.wanted; round++) {
    const tried = scaled(design, across, along);
    // A drawing of a few millimetres has no room for its wall or its hole until it has grown.
    const built = orRefusal(() => shapeOfDesign(tried));
    const isRefused = built instanceof InputError;
    if (isRefused && round > 12) throw built;
    const shape = isRefused
      ? shapeOfDesign({ ...tried, surface: { ...tried.surface, solid: false, wall: null } })
      : built;
    const got = extentOf(shape);
    if ((height && !got.height) || !got.diameter)
      throw new InputError(`the shape has no ${got.height ? 'width' : 'height'} to scale`);
    if (capacity && !shape.capacity && round > 12)
      throw new InputError(
        'the shape holds nothing at that size; it needs a closed floor, an open top and a full turn',
      );

    const [byHeight, byDiameter] = [height && height / got.height, diameter && diameter / got.diameter];
    const byCapacity = capacity && (shape.capacity ? Math.min(capacity / shape.capacity, 27) : 4);
    const miss = Math.max(...[byHeight, byDiameter, byCapacity].map((by) => Math.abs((by ?? 1) - 1)));
    if (!isRefused && miss < best.miss) best = { miss, design: tried };
    // Capacity grows with the square of the width. A wall makes it grow faster still, so the step is held back.
    const power = (height ? 1 / 2 : diameter ? 1 : 1 / 3) * (round < 20 ? 0.8 : 0.4);
    const free = byCapacity ? byCapacity ** power : (byHeight ?? byDiameter ?? 1);
    across *= byDiameter ?? free;
    along *= byHeight ?? free;
  }
  if (best.miss > MISS.allowed) throw new InputError('no scale gives that size with this wall and floor');
  return best.design;
}

/** In mm: well under what a filament printer can show. */
const PRINT_TOLERANCE = 0.02;
/** As fractions of the size. A tiny model still gets a round outline, and a huge one no more facets than it needs. */
const RELATIVE_TOLERANCE = { least: 2e-5, most: 5e-4 };

/** So many control points lie close enough to their curve to give its size. */
const MANY_POINTS = 5000;

/** With samples and steps enough that the facets cannot be seen in a print. */
export function refined(design: Design): Design {
  const { profile, sampling, surface } = design;
  const kind = kindOf(profile);
  const bounds =
    kind.region || profile.points.length > MANY_POINTS
      ? kind.bounds(profile)
      : boundsOf(kind.sample(profile, { samples: 11, tolerance: null, spacing: 't' }).points, 2);
  const size = longestSide(bounds) || 1;
  const radius = Math.max(
    ...[bounds.min, bounds.max].map((corner) => Math.abs(toUpright(axisOf(surface), corner)[0])),
  );
  const wanted = Math.min(
    Math.max(PRINT_TOLERANCE, RELATIVE_TOLERANCE.least * size),
    RELATIVE_TOLERANCE.most * size,
  );
  const tolerance = Number(wanted.toPrecision(1));
  // A chord of angle a strays from its circle by r (1 − cos(a / 2)).
  const stepDegrees = (360 / Math.PI) * Math.acos(Math.max(0.9, 1 - tolerance / radius));
  const steps = Math.max(surface.steps, 4 * Math.ceil(Math.abs(surface.angle) / stepDegrees / 4));
  return { ...design, sampling: { ...sampling, tolerance, spacing: 't' }, surface: { ...surface, steps } };
}
