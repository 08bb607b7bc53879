// The flags that subcommands share, and how they override a document's settings.

import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Sampling } from '../../shared/curve/types';
import { MOST_SLICES } from '../../shared/document/kinds/formula/profile';
import { orRefusal, type Notice } from '../../shared/errors';
import { readQuantity } from '../../shared/formula/quantity';
import { UNITS, type ImportChoice } from '../../shared/formats/import/choice';
import { SECTION_NAMES, type Sections } from '../../shared/formula/answer/sections';
import { isDecimal, withAsciiMinus } from '../../shared/formats/common/numbers';
import { namesOpeningAs } from '../../shared/formats/registry';
import { checkSurfaceSettings, usualPattern } from '../../shared/surface/settings';
import {
  ENDS,
  PATTERN_KINDS,
  type Fit,
  type Pattern,
  type SurfaceSettings,
} from '../../shared/surface/types';
import { EXIT, Failure } from './messages';

export interface Flags
  extends
    Partial<Sampling>,
    Partial<Omit<SurfaceSettings, 'axis' | 'lid' | 'pattern'>>,
    Omit<ImportChoice, 'meaning'> {
  readonly points?: string;
  readonly formula?: readonly string[];
  readonly from?: string;
  readonly to?: string;
  readonly let?: Readonly<Record<string, number>>;
  readonly inside?: readonly (readonly number[])[];
  readonly crossSection?: Pick<Sections, 'shape' | 'ratio'>;
  readonly across?: Sections['across'];
  readonly washers?: number;
  readonly shells?: number;
  readonly control?: boolean;
  readonly diameter?: number;
  readonly capacity?: number;
  readonly fine?: boolean;
  readonly socket?: readonly Fit[];
  readonly spigot?: readonly Fit[];
  readonly lid?: boolean;
  readonly lidDepth?: number;
  readonly turnOver?: boolean;
  readonly pattern?: Pattern['kind'];
  readonly count?: number;
  readonly depth?: number;
  readonly twist?: number;
  readonly fade?: number;
  readonly output?: string;
}

export const SAMPLING_FLAGS = ['samples', 'tolerance', 'spacing'] as const;
export const VESSEL_FLAGS = ['floor', 'hole', 'open', 'rim', 'closedEnd'] as const;
export const SOLID_FLAGS = ['socket', 'spigot', 'turnOver'] as const;
export const PATTERN_FLAGS = ['count', 'depth', 'twist', 'fade'] as const;
export const SURFACE_FLAGS = [
  'pattern',
  ...PATTERN_FLAGS,
  'steps',
  'angle',
  'solid',
  'wall',
  'about',
  ...VESSEL_FLAGS,
  ...SOLID_FLAGS,
  'clearance',
  'lid',
  'lidDepth',
  'diameter',
  'capacity',
  'fine',
  'washers',
  'shells',
  'crossSection',
] as const;
export const SHAPING_FLAGS = [...SAMPLING_FLAGS, ...SURFACE_FLAGS, 'height'] as const;
export const TABLE_FLAGS = ['control', 'columns', 'firstRow'] as const;
export const DRAWING_FLAGS = ['shape', 'axis'] as const;

export function numberThatIs(
  wanted: string,
  isAllowed: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    // A comma is a decimal mark, unless it could group thousands.
    const decimal = withAsciiMinus(text)
      .trim()
      .replace(/(?<=^-?0),|(?<=\d),(?!\d{3}$)/, '.');
    const value = Number(decimal);
    if (isDecimal(decimal) && Number.isFinite(value) && isAllowed(value)) return value;
    throw new InvalidArgumentError(`Give ${wanted}.`);
  };
}

export const wholeFrom = (least: number): ((text: string) => number) =>
  numberThatIs(`a whole number, at least ${least}`, (value) => Number.isInteger(value) && value >= least);
export const length = numberThatIs('a length in mm, more than 0', (value) => value > 0);
const position = numberThatIs('a position in mm', () => true);
export const angleOfTurn = numberThatIs(
  'degrees from -360 to 360, not 0',
  (value) => value !== 0 && Math.abs(value) <= 360,
);

function about(text: string): Flags['about'] {
  const [, letter = '', at] = /^\s*([xy])\s*(?:=\s*(\S+)\s*)?$/i.exec(text) ?? [];
  const line = numberThatIs('x, y, or a line such as x=10 or y=-2', () => letter !== '');
  const isX = letter.toLowerCase() === 'x';
  if (letter && at === undefined) return { along: isX ? 'x' : 'y' };
  // An exercise may turn about x = pi, or y = 1/2.
  const worked = /pi|[π/√]|sqrt|^-?e$/.test(at ?? '') ? orRefusal(() => readQuantity(at ?? '')) : undefined;
  return { along: isX ? 'y' : 'x', at: line(typeof worked === 'number' ? String(worked) : (at ?? '')) };
}

function columns(text: string): number[] {
  const numbers = text.split(',').map(Number);
  const areSound = numbers.every(
    (number, i) => Number.isInteger(number) && number > 0 && numbers.indexOf(number) === i,
  );
  if (areSound && (numbers.length === 2 || numbers.length === 3)) return numbers;
  throw new InvalidArgumentError('Give the numbers of two or three columns, from 1, such as 2,3.');
}

const fitOf =
  (kind: Fit['kind']) =>
  (text: string, before: readonly Fit[] = []): Fit[] => {
    const [name, ...sizes] = text.split(':');
    const end = ENDS.find((each) => each === name.trim().toLowerCase());
    const wanted = `top or bottom, a diameter and a ${kind === 'socket' ? 'depth' : 'length'} in mm, such as bottom:6:10`;
    if (!end || sizes.length !== 2) throw new InvalidArgumentError(`Give ${wanted}.`);
    const [diameter, along] = sizes.map(numberThatIs(wanted, (value) => value > 0));
    return [...before, { kind, end, diameter, length: along }];
  };

const shape = (text: string): number | 'all' =>
  text === 'all'
    ? text
    : numberThatIs(
        'a whole number, at least 1, or all',
        (value) => Number.isInteger(value) && value >= 1,
      )(text);

function letterValue(text: string, before: Flags['let']): Flags['let'] {
  const [, name, value = ''] = /^\s*([a-z])\s*=(.*)$/i.exec(text) ?? [];
  return { ...before, [name]: numberThatIs('a letter and its value, such as a=2', () => true)(value) };
}

function insidePoint(text: string, before: Flags['inside'] = []): Flags['inside'] {
  const parts = text.replace(/^\s*\(|\)\s*$/g, '').split(',');
  return [...before, parts.map(numberThatIs('a point such as 1,0.5', () => parts.length === 2))];
}

function crossSection(text: string): Flags['crossSection'] {
  const [name, ratio] = text.split(/=(.*)/);
  const shape = SECTION_NAMES.find((each) => each === name);
  const wanted = `one of ${SECTION_NAMES.join(', ')}=K, where K is the height over the width, from 0.001 to 1000`;
  if (!shape || (shape !== 'rectangle' && ratio !== undefined))
    throw new InvalidArgumentError(`Give ${wanted}.`);
  return shape === 'rectangle'
    ? { shape, ratio: numberThatIs(wanted, (k) => k >= 1e-3 && k <= 1e3)(ratio ?? '') }
    : { shape };
}

const slices = numberThatIs(
  `a whole number from 1 to ${MOST_SLICES}`,
  (value) => Number.isInteger(value) && value >= 1 && value <= MOST_SLICES,
);

export function addProfileOptions(command: Command): Command {
  return command
    .optionsGroup('Input:')
    .option(
      '--about <AXIS>',
      "turn about x, y (the default, but for a formula in x), x=K or y=K, in the input's coordinates",
      about,
    )
    .addOption(new Option('--unit <unit>', "what the input's numbers are in; output is in mm").choices(UNITS))
    .option('--height <MM>', 'scale the profile to this height', length)
    .option('--columns <X,Y>', "a table's columns for x and y, from 1", columns)
    .addOption(
      new Option('--first-row <is>', "what a table's doubtful first row is").choices(['point', 'counts']),
    )
    .optionsGroup('Instead of a file:')
    .option(
      '--formula <F>',
      'a curve round the region, up to 8 times: "y = f(x)", any equation or inequality in x and y, "x = f(t), y = g(t)" or "r = f(θ)"',
      (text: string, before: string[] = []) => [...before, text],
    )
    .option(
      '--from <A>',
      'where the variable starts, such as 0, -pi/2 or -inf (default: where the curves cross)',
    )
    .option('--to <B>', 'where it ends')
    .option('--let <a=2>', 'the value of a letter in a formula', letterValue)
    .option(
      '--inside <X,Y>',
      'choose the piece of the plane that holds this point; may be repeated',
      insidePoint,
    )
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
    .optionsGroup(`For a drawing (${namesOpeningAs('drawing')}):`)
    .option(
      '--shape <N>',
      'which shape, from 1, or all (default: all if they make one object, else the largest)',
      shape,
    )
    .option(
      '--axis <X>',
      "the axis, in mm from the page's left edge (default: the centre line of a whole outline, or the straight edge of a half)",
      position,
    );
}

export function addSurfaceOptions(command: Command): Command {
  return command
    .optionsGroup('Surface:')
    .option('--steps <D>', 'steps over the whole angle (default: 36)', wholeFrom(1))
    .option('--angle <DEGREES>', 'how far to turn, either way (default: 360)', angleOfTurn)
    .option('--solid', 'close the surface into a filled solid')
    .option('--wall <MM>', 'make a vessel with a wall this thick', length)
    .option('--floor <MM>', "the height of a vessel's inside floor (default: the wall)", length)
    .option('--hole <MM>', 'the diameter of a drain through the floor', length)
    .addOption(
      new Option('--open', 'no floor: the wall follows the profile and nothing else').conflicts([
        'floor',
        'hole',
      ]),
    )
    .addOption(new Option('--rim <form>', 'flat (the default) or round').choices(['flat', 'round']))
    .addOption(new Option('--closed-end <end>', "where a vessel's floor is (default: bottom)").choices(ENDS))
    .option(
      '--socket <END:D:DEPTH>',
      'a blind hole for a rod of diameter D, at the top or bottom',
      fitOf('socket'),
    )
    .option(
      '--spigot <END:D:LENGTH>',
      'a shoulder that goes into a tube of inside diameter D',
      fitOf('spigot'),
    )
    .option('--lid', 'in place of the vessel, the cap that slips over its mouth')
    .option('--lid-depth <MM>', 'how far that reaches down (default: as the neck allows, 3 to 10)', length)
    .option(
      '--clearance <MM>',
      "added to a socket's or lid's diameter, and taken from a spigot's (default: 0.2)",
      numberThatIs('a length in mm, 0 or more', (value) => value >= 0),
    )
    .option('--turn-over', 'stand the solid on its other end')
    .option(
      '--diameter <MM>',
      'scale the profile to this diameter; any two sizes fix both directions',
      length,
    )
    .option(
      '--capacity <ML>',
      'scale the profile to hold this much',
      numberThatIs('millilitres, more than 0', (value) => value > 0),
    )
    .option('--washers <N>', "a stack of N washers in place of a formula's solid", slices)
    .addOption(new Option('--shells <N>', 'the same with shells').argParser(slices).conflicts('washers'))
    .addOption(
      new Option(
        '--cross-section <S>',
        `in place of turning, stand these on a formula's region: ${SECTION_NAMES.join(', ')}=K`,
      )
        .argParser(crossSection)
        .conflicts(['washers', 'shells', 'wall']),
    )
    .addOption(
      new Option(
        '--across <axis>',
        'the axis that the cross-sections are perpendicular to (default: x)',
      ).choices(['x', 'y']),
    )
    .option('--fine', 'samples and steps enough to print')
    .option('--no-solid', 'the plain surface, even if the document is a solid')
    .optionsGroup('Pattern:')
    .addOption(
      new Option('--pattern <kind>', 'the shape of the section seen from above').choices(PATTERN_KINDS),
    )
    .option('--count <N>', 'its sides or crests (default: 6 for a polygon, else 12)', wholeFrom(2))
    .option('--depth <MM>', 'from crest to trough (default: 2)', length)
    .option(
      '--twist <DEGREES>',
      'how far the top is turned from the bottom',
      numberThatIs('degrees', () => true),
    )
    .option(
      '--fade <MM>',
      'the height over which it grows from round at each end',
      numberThatIs('a length in mm, 0 or more', (value) => value >= 0),
    );
}

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  3d-classroom ${line}`).join('\n')}`;

export const givenAmong = (flags: Flags, names: readonly (keyof Flags)[]): string[] =>
  names
    .filter((name) => flags[name] !== undefined)
    .map(
      (name) =>
        `--${flags[name] === false ? 'no-' : ''}${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
    );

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

function patternFrom(
  { pattern: kind, count, depth, twist, fade }: Flags,
  saved?: Pattern,
): Pattern | undefined {
  const base = saved ?? (kind && usualPattern(kind));
  return (
    base && {
      kind: kind ?? base.kind,
      count: count ?? base.count,
      depth: depth ?? base.depth,
      twist: twist ?? base.twist,
      fade: fade ?? base.fade,
    }
  );
}

export function surfaceFrom(flags: Flags, saved: SurfaceSettings): SurfaceSettings {
  const fits = [...(flags.socket ?? []), ...(flags.spigot ?? [])];
  const isReplaced = (fit: Fit): boolean =>
    fits.some(({ kind, end }) => kind === fit.kind && end === fit.end);
  const settings = {
    ...saved,
    steps: flags.steps ?? saved.steps,
    angle: flags.angle ?? saved.angle,
    solid: flags.solid ?? saved.solid,
    wall: flags.wall ?? (flags.solid === undefined ? saved.wall : null),
    floor: flags.floor ?? (flags.open ? undefined : saved.floor),
    hole: flags.hole ?? (flags.open ? undefined : saved.hole),
    open: flags.open ?? ((flags.floor ?? flags.hole) ? undefined : saved.open),
    rim: flags.rim ?? saved.rim,
    closedEnd: flags.closedEnd ?? saved.closedEnd,
    pattern: patternFrom(flags, saved.pattern),
    lid: (flags.lid ?? flags.lidDepth) ? { depth: flags.lidDepth ?? saved.lid?.depth } : saved.lid,
    fits: [...(saved.fits ?? []).filter((fit) => !isReplaced(fit)), ...fits],
    clearance: flags.clearance ?? saved.clearance,
    turnedOver: flags.turnOver ? !saved.turnedOver : saved.turnedOver,
    smoothAlong: saved.smoothAlong && !givenAmong(flags, SAMPLING_FLAGS).length,
    smoothAround: saved.smoothAround && flags.steps === undefined,
  };
  try {
    checkSurfaceSettings(settings);
  } catch (error) {
    // The saved settings were checked on reading, so the flags are at fault.
    throw Failure.from(error, undefined, EXIT.badUsage);
  }
  return settings;
}
