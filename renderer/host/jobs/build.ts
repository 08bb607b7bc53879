// Document → samples → shape, by the same functions as the command line.
import { selfCrossings } from '../../../shared/curve/crossings';
import { axisCrossings } from '../../../shared/curve/line-crossings';
import type { Samples } from '../../../shared/curve/types';
import { shapeOfDesign, standingMeshOf } from '../../../shared/document/design-shape';
import type { ShapeDesign } from '../../../shared/document/document';
import { chainOf, isSampled, kindOf, sampleProfile, type Profile } from '../../../shared/document/profile';
import { asMeshed } from '../../../shared/document/smooth';
import { InputError, orRefusal, type Notice } from '../../../shared/errors';
import { fromUpright, uprightChain, type Axis } from '../../../shared/surface/axis';
import { axisOf } from '../../../shared/surface/settings';
import type { Shape } from '../../../shared/surface/types';

export interface BuildResult {
  readonly samples: Samples | null;
  /** Those that a smooth solid is made of, in place of the document's own. */
  readonly smoothSamples?: Samples;
  readonly shape: Shape | null;
  /** Why there is no shape. */
  readonly refusal: Notice | null;
}

/** Past this many points, the window leaves out what needs the whole exact curve: crossings, lengths and snapping. */
export const ANALYSED_POINTS = 20_000;

const asNotice = ({ message, place }: InputError): Notice => ({ message, at: place.at });

export function build(design: ShapeDesign): BuildResult {
  const samples = orRefusal(() => sampleProfile(design.profile, design.sampling));
  if (samples instanceof InputError) return { samples: null, shape: null, refusal: asNotice(samples) };
  if (standingMeshOf(design)) return { samples, shape: null, refusal: null };
  const made = orRefusal(() => {
    const meshed = asMeshed(design);
    const smoothSamples =
      meshed.sampling === design.sampling || !isSampled(design.profile)
        ? undefined
        : sampleProfile(design.profile, meshed.sampling);
    return { smoothSamples, shape: shapeOfDesign(meshed, smoothSamples ?? samples) };
  });
  return made instanceof InputError
    ? { samples, shape: null, refusal: asNotice(made) }
    : { samples, ...made, refusal: null };
}

/** A region may lie across the axis, and the curves round it may cross. */
export function crossingNotices(profile: Profile, axis: Axis): Notice[] {
  if (kindOf(profile).region) return [];
  const chain = chainOf(profile);
  const { crossings, overlaps } = selfCrossings(chain);
  return [
    ...crossings.map(({ point }) => ({ message: 'the profile crosses itself', at: point })),
    ...overlaps.map(() => ({ message: 'the profile runs back over itself' })),
    ...axisCrossings(uprightChain(chain, axis)).map(({ point }) => ({
      message: 'the profile crosses the axis',
      at: fromUpright(axis, point),
    })),
  ];
}

export function buildWithCrossings(
  design: ShapeDesign,
): BuildResult & { readonly crossings: readonly Notice[] } {
  const { profile, surface } = design;
  return {
    ...build(design),
    crossings: profile.points.length <= ANALYSED_POINTS ? crossingNotices(profile, axisOf(surface)) : [],
  };
}
