// The flags that subcommands share, and how they override a document's settings.

import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Sampling } from '../../shared/curve/types';
import type { Notice } from '../../shared/errors';
import { isDecimal, plainMinus } from '../../shared/formats/read/numbers';
import { checkSurfaceSettings } from '../../shared/surface/settings';
import type { SurfaceSettings } from '../../shared/surface/types';
import { EXIT, Failure } from './messages';

export interface Flags extends Partial<Sampling>, Partial<SurfaceSettings> {
  readonly points?: string;
  readonly control?: boolean;
  readonly shape?: number;
  readonly axis?: number;
  readonly height?: number;
  readonly output?: string;
}

export const SAMPLING_FLAGS = ['samples', 'tolerance', 'spacing'] as const;
export const SURFACE_FLAGS = ['steps', 'angle', 'solid', 'wall'] as const;
export const DRAWING_FLAGS = ['shape', 'axis', 'height'] as const;

export function numberThatIs(
  wanted: string,
  isAllowed: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    const plain = plainMinus(text).trim();
    const value = Number(plain);
    if (isDecimal(plain) && Number.isFinite(value) && isAllowed(value)) return value;
    throw new InvalidArgumentError(`Give ${wanted}.`);
  };
}

const wholeFrom = (least: number): ((text: string) => number) =>
  numberThatIs(`a whole number, at least ${least}`, (value) => Number.isInteger(value) && value >= least);
const length = numberThatIs('a length in mm, more than 0', (value) => value > 0);
const position = numberThatIs('a position in mm', () => true);
const angle = numberThatIs(
  'degrees from -360 to 360, not 0',
  (value) => value !== 0 && Math.abs(value) <= 360,
);

export function addProfileOptions(command: Command): Command {
  return command
    .optionsGroup('Sampling:')
    .option('--samples <N>', 'samples on each curved segment, ends included (default: 11)', wholeFrom(2))
    .addOption(
      new Option('--tolerance <MM>', 'instead, as many as keep this close to the curve')
        .argParser(length)
        .conflicts('samples'),
    )
    .addOption(
      new Option('--spacing <by>', 'space them by t (the default) or length').choices(['t', 'length']),
    )
    .optionsGroup('For an SVG:')
    .option('--shape <N>', 'which shape, from 1 (default: the largest)', wholeFrom(1))
    .option(
      '--axis <X>',
      "the axis, in mm from the page's left edge (default: the centre line of a symmetric shape, else its left edge)",
      position,
    )
    .option('--height <MM>', 'scale the profile to this height', length);
}

export function addSurfaceOptions(command: Command): Command {
  return command
    .optionsGroup('Surface:')
    .option('--steps <D>', 'steps over the whole angle (default: 36)', wholeFrom(1))
    .option('--angle <DEGREES>', 'how far to turn, either way (default: 360)', angle)
    .option('--solid', 'close the surface into a filled solid')
    .option('--wall <MM>', 'make a vessel with a wall this thick', length)
    .option('--no-solid', 'the plain surface, even if the document is a solid');
}

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  3d-classroom ${line}`).join('\n')}`;

export const givenAmong = (flags: Flags, names: readonly (keyof Flags)[]): string[] =>
  names
    .filter((name) => flags[name] !== undefined)
    .map((name) => `--${flags[name] === false ? 'no-' : ''}${name}`);

/** A notice if any of these flags was given. */
export function withoutEffect(flags: Flags, names: readonly (keyof Flags)[], reason: string): Notice[] {
  const given = givenAmong(flags, names);
  return given.length
    ? [{ message: `${given.join(' and ')} ${given.length > 1 ? 'have' : 'has'} no effect ${reason}` }]
    : [];
}

export function samplingFrom(flags: Flags, saved: Sampling): Sampling {
  return {
    samples: flags.samples ?? saved.samples,
    tolerance: flags.tolerance ?? (flags.samples === undefined ? saved.tolerance : null),
    spacing: flags.spacing ?? saved.spacing,
  };
}

export function surfaceFrom(flags: Flags, saved: SurfaceSettings): SurfaceSettings {
  const settings = {
    steps: flags.steps ?? saved.steps,
    angle: flags.angle ?? saved.angle,
    solid: flags.solid ?? saved.solid,
    wall: flags.wall ?? (flags.solid === undefined ? saved.wall : null),
  };
  try {
    checkSurfaceSettings(settings);
  } catch (error) {
    // The saved settings were checked on reading, so the flags are at fault.
    throw Failure.from(error, undefined, EXIT.badUsage);
  }
  return settings;
}
