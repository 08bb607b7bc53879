import type { Samples } from '../curve/types';
import { InputError } from '../errors';
import { checkLimit } from '../limits';
import { uprightSamples } from './axis';
import { countShape } from './count';
import { heightsOf } from './extent';
import { columnsFor, toleranceFor } from './pattern/field';
import { withPattern } from './pattern/relief';
import { plainOutline } from './plain';
import { buildSection, buildSweptSection, type SolidSection } from './section/section';
import { axisOf, checkSurfaceSettings, isSolid } from './settings';
import { turnedOver } from './turn-over';
import type { Shape, SurfaceSettings } from './types';

/** `sectionOf` is given the steps that the mesh will have, which a pattern raises. */
function shapeOf(
  loops: readonly Samples[],
  settings: SurfaceSettings,
  sectionOf: (settings: SurfaceSettings) => SolidSection,
): Shape {
  const { pattern, angle } = settings;
  let { steps } = settings;
  if (pattern) {
    const { radius } = heightsOf({ outlines: loops });
    steps =
      pattern.count *
      columnsFor(pattern, radius, toleranceFor(radius, settings), settings.isDraft ? 0 : steps);
  }
  const { drawn = {}, ...section } = sectionOf({ ...settings, steps });
  const round = { solid: isSolid(settings), steps, angle, ...section };
  checkLimit('triangles', countShape(round).triangles);
  const shape = pattern
    ? { ...withPattern(round, { ...settings, pattern }, drawn), round: { ...round, steps: settings.steps } }
    : round;
  return shape.solid && settings.turnedOver ? turnedOver(shape) : shape;
}

/**
 * Works out what to turn. A profile whose last sample is its first is closed. The shape stands on its axis,
 * wherever that lies in the drawing.
 */
export function buildShape(samples: Samples, settings: SurfaceSettings): Shape {
  checkSurfaceSettings(settings);
  if (samples.dimension !== 2)
    throw new InputError('only a plane profile can be revolved; give each point as x,y');
  const upright = uprightSamples(samples, axisOf(settings));
  return shapeOf([upright], settings, (meshed) =>
    isSolid(meshed)
      ? buildSection(upright, meshed)
      : { outlines: [plainOutline(upright)], capacity: null, notices: [] },
  );
}

/** The solid that closed loops sweep, on whichever side of the axis they lie. */
export function buildSweptShape(loops: readonly Samples[], settings: SurfaceSettings): Shape {
  checkSurfaceSettings(settings);
  if (!loops.length) throw new InputError('the region is empty, so it sweeps nothing');
  const upright = loops.map((loop) => uprightSamples(loop, axisOf(settings)));
  return shapeOf(upright, { ...settings, solid: true }, (meshed) => buildSweptSection(upright, meshed));
}
