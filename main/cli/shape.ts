// From an input and the flags to the one shape that revolve writes and info measures.
import { shapeOfDesign } from '../../shared/document/design-shape';
import type { Design } from '../../shared/document/document';
import { resized } from '../../shared/document/size';
import { finenessOf } from '../../shared/document/smooth';
import type { Notice } from '../../shared/errors';
import { isSolid } from '../../shared/surface/settings';
import { lidOf } from '../../shared/surface/turn-over';
import type { Shape } from '../../shared/surface/types';
import { resampledForSize, withStack } from './formula';
import { flattened, withFlags, type CurveInput } from './input';
import { badUsage, notify } from './messages';
import {
  PATTERN_FLAGS,
  samplingFrom,
  SOLID_FLAGS,
  surfaceFrom,
  VESSEL_FLAGS,
  withoutEffect,
  type Flags,
} from './options';

function refined(design: Design): Design {
  const { sampling, surface } = design;
  const { tolerance, steps } = finenessOf(design);
  return {
    ...design,
    sampling: { ...sampling, tolerance, spacing: 't' },
    surface: { ...surface, steps: Math.max(surface.steps, steps) },
  };
}

function unusedFlags({ surface }: Design, { steps }: Shape, flags: Flags): Notice[] {
  const hasLid = surface.wall !== null && surface.lid !== undefined;
  const hasFit = hasLid || (isSolid(surface) && Boolean(surface.fits?.length));
  return [
    ...(surface.wall === null ? withoutEffect(flags, [...VESSEL_FLAGS, 'lidDepth'], 'without --wall') : []),
    ...(isSolid(surface) ? [] : withoutEffect(flags, SOLID_FLAGS, 'without --solid or --wall')),
    ...(hasFit ? [] : withoutEffect(flags, ['clearance'], 'without a socket, a spigot or a lid')),
    ...(flags.lid ? withoutEffect(flags, ['turnOver'], 'on a lid, which always lies as it prints') : []),
    ...(surface.pattern ? [] : withoutEffect(flags, PATTERN_FLAGS, 'without --pattern')),
    ...(surface.pattern?.kind === 'polygon' ? withoutEffect(flags, ['depth'], 'on a polygon') : []),
    ...(flags.steps && flags.steps !== steps
      ? [{ message: `the pattern needs ${steps} steps, and not ${flags.steps}` }]
      : []),
    ...(flags.lid && flags.pattern && !flags.lidDepth
      ? [{ message: 'the lid is round; give the vessel --lid-depth for a round seat under it' }]
      : []),
    ...(hasLid && !flags.lid ? [{ message: 'this is the vessel alone; --lid gives its lid' }] : []),
  ];
}

/** The design as the flags leave it, and its shape. */
export function shapeOf(input: CurveInput, flags: Flags): { design: Design; shape: Shape } {
  const document = withStack(flattened(input, 'be revolved').document, flags);
  const { diameter, capacity } = flags;
  const surface = surfaceFrom(flags, document.surface);
  // A drawing's profile has been given its height already, but a fit changes that of the object.
  const isHighEnough = input.isSized && !(diameter ?? capacity) && !surface.fits?.length;
  const height = isHighEnough ? undefined : flags.height;
  if (height && diameter && capacity)
    throw badUsage('give at most two of --height, --diameter and --capacity');
  if (flags.lid && surface.wall === null) throw badUsage('only a vessel has a lid; give --wall too');
  const isResized = (height ?? diameter ?? capacity) !== undefined;
  const sized = (base: Design): Design => {
    const sampling = samplingFrom(flags, base.sampling);
    const meshed = {
      ...base,
      sampling,
      surface: { ...base.surface, steps: flags.steps ?? base.surface.steps },
    };
    return isResized ? resized(meshed, { height, diameter, capacity }) : meshed;
  };
  let design = sized({ ...document, surface });
  // How fine it must be depends on the size, and what a mesh holds depends a little on how fine it is.
  if (flags.fine) design = sized(refined(design));
  else if (flags.formula && isResized) design = sized(resampledForSize(design));
  const whole = shapeOfDesign(design);
  const shape = flags.lid ? lidOf(whole) : whole;
  notify([...unusedFlags(design, whole, flags), ...withFlags(input.onTurning), ...whole.notices]);
  return { design, shape };
}
