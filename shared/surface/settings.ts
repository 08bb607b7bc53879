import { InputError } from '../errors';
import { isYAxis, Y_AXIS, type Axis } from './axis';
import { cosineAndSine } from './direction';
import type { Fit, Pattern, SurfaceSettings } from './types';

/** In degrees. Two columns of vertices any closer would merge in the 32-bit floats of an STL file. */
const SMALLEST_GAP = 0.0001;

export const isFullTurn = ({ angle }: { readonly angle: number }): boolean => Math.abs(angle) === 360;

export const isSolid = ({ solid, wall }: SurfaceSettings): boolean => solid || wall !== null;

/** In mm across the diameter: a push fit from a filament printer. */
export const USUAL_CLEARANCE = 0.2;

/** Up to this many steps in a turn make a polygon on purpose. More stand for a circle. */
export const isPolygon = ({ steps, angle }: Pick<SurfaceSettings, 'steps' | 'angle'>): boolean =>
  Math.abs(angle) / steps >= 15;

/** How far the middle of a face lies from the axis, as a fraction of how far its corners do. */
export const flatsOf = ({ steps, angle }: Pick<SurfaceSettings, 'steps' | 'angle'>): number =>
  cosineAndSine(angle / steps / 2)[0];

export const axisOf = ({ axis }: SurfaceSettings): Axis => axis ?? Y_AXIS;

/** The y axis is left unsaid, so that such a document still opens where no other is known. */
export function withAxis(settings: SurfaceSettings, axis: Axis): SurfaceSettings {
  const changed: Omit<SurfaceSettings, 'axis'> & { axis?: Axis } = { ...settings, axis };
  if (isYAxis(axis)) delete changed.axis;
  return changed;
}

function checkFits(fits: readonly Fit[], clearance: number): void {
  if (!(clearance >= 0)) throw new InputError(`the clearance must be 0 mm or more, but is ${clearance}`);
  fits.forEach(({ kind, end, diameter, length }, i) => {
    if (!(diameter > 0 && length > 0))
      throw new InputError(
        `a ${kind} must be more than 0 mm wide and ${kind === 'socket' ? 'deep' : 'long'}`,
      );
    if (kind === 'spigot' && diameter <= clearance)
      throw new InputError(`a clearance of ${clearance} mm leaves nothing of a spigot of ${diameter} mm`);
    if (fits.findIndex((other) => other.kind === kind && other.end === end) < i)
      throw new InputError(`the ${end} can have only one ${kind}`);
  });
}

const MOST_CRESTS = 200;

export const usualPattern = (kind: Pattern['kind']): Pattern => ({
  kind,
  count: kind === 'polygon' ? 6 : 12,
  depth: 2,
});

function checkPattern({ kind, count, depth, twist = 0, fade = 0 }: Pattern, settings: SurfaceSettings): void {
  const least = kind === 'polygon' ? 3 : 2;
  if (!Number.isInteger(count) || count < least || count > MOST_CRESTS)
    throw new InputError(
      `the pattern's count must be a whole number from ${least} to ${MOST_CRESTS}, but is ${count}`,
    );
  if (!(depth > 0)) throw new InputError(`the pattern must be more than 0 mm deep, but is ${depth}`);
  if (!(Math.abs(twist) <= 3600))
    throw new InputError(`the twist must be from -3600 to 3600 degrees, but is ${twist}`);
  if (!(fade >= 0)) throw new InputError(`the fade must be 0 mm or more, but is ${fade}`);
  if (!isFullTurn(settings))
    throw new InputError(`a pattern needs a full turn, but the angle is ${settings.angle}`);
}

export function checkSurfaceSettings(settings: SurfaceSettings): void {
  const { steps, angle, wall, floor, hole, open, lid, fits = [], clearance = USUAL_CLEARANCE } = settings;
  const turn = Math.abs(angle);
  if (!(turn > 0 && turn <= 360))
    throw new InputError(`the angle must be from -360 to 360 degrees and not 0, but is ${angle}`);
  if (!Number.isInteger(steps) || steps < 1)
    throw new InputError(`the number of steps must be a whole number of at least 1, but is ${steps}`);
  if (turn === 360 && steps < 3) throw new InputError(`a full turn needs at least 3 steps, but has ${steps}`);
  if (wall !== null && !(wall > 0 && wall < Infinity))
    throw new InputError(`the wall must be more than 0 mm thick, but is ${wall}`);
  if (floor !== undefined && !(floor > 0))
    throw new InputError(`the floor must be more than 0 mm high, but is ${floor}`);
  if (hole !== undefined && !(hole > 0))
    throw new InputError(`the hole must be more than 0 mm wide, but is ${hole}`);
  if (open && (floor ?? hole)) throw new InputError('an open bottom has no floor, and so no hole either');
  if (lid?.depth !== undefined && !(lid.depth > 0))
    throw new InputError(`the lid must be more than 0 mm deep, but is ${lid.depth}`);
  checkFits(fits, clearance);
  if (settings.pattern) checkPattern(settings.pattern, settings);
  if (!isSolid(settings)) return;

  if (turn / steps >= 180)
    throw new InputError(`each step of a solid must be under 180 degrees; use at least 2 steps for ${angle}`);
  if (turn / steps < SMALLEST_GAP)
    throw new InputError(
      `each step of a solid must be at least ${SMALLEST_GAP} degrees; use fewer steps or a wider angle`,
    );
  if (turn < 360 && turn > 360 - SMALLEST_GAP)
    throw new InputError(`at ${angle} degrees the cut faces of a solid would touch; use a full turn`);
}
