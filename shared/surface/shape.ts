import type { Samples } from '../curve/types';
import { InputError } from '../errors';
import { checkLimit } from '../limits';
import { uprightSamples } from './axis';
import { countShape } from './count';
import { plainOutline } from './plain';
import { buildSection, buildSweptSection } from './section/section';
import { axisOf, checkSurfaceSettings, isSolid } from './settings';
import { turnedOver } from './turn-over';
import type { Shape, SurfaceSettings } from './types';

function shapeOf(section: Omit<Shape, 'solid' | 'steps' | 'angle'>, settings: SurfaceSettings): Shape {
  const shape = { solid: isSolid(settings), steps: settings.steps, angle: settings.angle, ...section };
  checkLimit('triangles', countShape(shape).triangles);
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
  const section = isSolid(settings)
    ? buildSection(upright, settings)
    : { outlines: [plainOutline(upright)], capacity: null, notices: [] };
  return shapeOf(section, settings);
}

/** The solid that closed loops sweep, on whichever side of the axis they lie. */
export function buildSweptShape(loops: readonly Samples[], settings: SurfaceSettings): Shape {
  checkSurfaceSettings(settings);
  if (!loops.length) throw new InputError('the region is empty, so it sweeps nothing');
  const upright = loops.map((loop) => uprightSamples(loop, axisOf(settings)));
  return shapeOf(buildSweptSection(upright, settings), { ...settings, solid: true });
}
