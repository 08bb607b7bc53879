import { sampleChain } from '../../shared/curve/sample';
import type { Chain, Samples } from '../../shared/curve/types';
import type { Vec } from '../../shared/curve/vector';
import { NEW_DOCUMENT, type ClassroomDocument } from '../../shared/document/document';
import { bezierProfile, polylineProfile } from '../../shared/document/profile';
import { chainOf, sampleProfile } from '../../shared/document/profile-curve';
import { InputError } from '../../shared/errors';
import { parsePointList } from '../../shared/formats/read/point-list';
import { readFile, type Opened } from '../../shared/formats/read/read-file';
import type { Mesh } from '../../shared/mesh/types';
import type { Shape } from '../../shared/surface/types';
import { readStreamWithinLimit, readWithinLimit } from '../disk/read';
import { about, badUsage, notify } from './messages';
import {
  DRAWING_FLAGS,
  SAMPLING_FLAGS,
  SURFACE_FLAGS,
  samplingFrom,
  surfaceFrom,
  withoutEffect,
  type Flags,
} from './options';

export interface CurveInput {
  readonly document: ClassroomDocument;
  /** A curve given with z. The document, being flat, then holds only its shadow. */
  readonly inSpace?: Chain;
}

export type Input = CurveInput | { readonly mesh: Mesh };

function fromPoints(points: readonly Vec[], areControlPoints: boolean): CurveInput {
  const document = { ...NEW_DOCUMENT, profile: (areControlPoints ? bezierProfile : polylineProfile)(points) };
  if (points[0].length === 2) return { document };
  const inSpace = areControlPoints
    ? [{ points }]
    : points.slice(1).map((point, i) => ({ points: [points[i], point] }));
  return { document, inSpace };
}

async function interpret(opened: Opened, flags: Flags, areControlPoints: boolean): Promise<Input> {
  if (opened.kind === 'points') return fromPoints(opened.points, areControlPoints);
  if (opened.kind !== 'drawing') return opened;
  const { profileFromDrawing } = await import('../../shared/formats/read/svg/profile');
  const { profile, sampling, notices } = profileFromDrawing(opened.drawing, flags);
  notify(notices);
  return { document: { ...NEW_DOCUMENT, profile, sampling } };
}

function noteUnusedFlags(flags: Flags, { kind }: Opened, input: Input): void {
  if (kind !== 'drawing') notify(withoutEffect(flags, DRAWING_FLAGS, 'unless the file is an SVG'));
  if (kind !== 'points') notify(withoutEffect(flags, ['control'], 'unless the file is a list of points'));
  if ('mesh' in input)
    notify(withoutEffect(flags, [...SAMPLING_FLAGS, ...SURFACE_FLAGS], 'on a finished mesh'));
  else if (input.document.profile.kind === 'polyline') {
    const fix = kind === 'points' ? '; --control reads them as control points' : '';
    notify(withoutEffect(flags, SAMPLING_FLAGS, `on points that are used as they are${fix}`));
  }
}

/**
 * Reads FILE or --points, and hands it to `use`. Whatever goes wrong in either is put down to that input.
 * `areControlPoints` says how to take a points file.
 */
export async function withInput(
  file: string | undefined,
  flags: Flags,
  areControlPoints: boolean,
  use: (input: Input) => Promise<void>,
): Promise<void> {
  const { points } = flags;
  if (file !== undefined && points !== undefined) throw badUsage('give a file or --points, not both');
  if (!file && points === undefined)
    throw badUsage(
      'give a file, - for standard input, or control points such as --points "0,0 10,20 30,-20 40,0"',
    );
  const name = file === '-' ? 'standard input' : file;

  const input = await about(name ?? '--points', async () => {
    const opened: Opened = file
      ? await readFile(
          file,
          await (file === '-' ? readStreamWithinLimit(process.stdin) : readWithinLimit(file)),
        )
      : { kind: 'points', points: parsePointList(points ?? ''), notices: [] };
    notify(opened.notices, name);
    const result = await interpret(opened, flags, areControlPoints || !file);
    noteUnusedFlags(flags, opened, result);
    return result;
  });
  await about(name, () => use(input));
}

export const chainOfInput = ({ document, inSpace }: CurveInput): Chain =>
  inSpace ?? chainOf(document.profile);

export function samplesOf({ document, inSpace }: CurveInput, flags: Flags): Samples {
  const sampling = samplingFrom(flags, document.sampling);
  return inSpace ? sampleChain(inSpace, sampling) : sampleProfile(document.profile, sampling);
}

/** The input without its z, which must be 0 throughout. `purpose` completes "only a flat curve can …". */
export function flattened({ document, inSpace }: CurveInput, purpose: string): CurveInput {
  if (inSpace?.some(({ points }) => points.some((point) => point[2] !== 0)))
    throw new InputError(`only a flat curve can ${purpose}; give each point as x,y`);
  return { document };
}

export async function shapeOf(input: CurveInput, flags: Flags): Promise<Shape> {
  const settings = surfaceFrom(flags, input.document.surface);
  const { buildShape } = await import('../../shared/surface/shape');
  const shape = buildShape(samplesOf(flattened(input, 'be revolved'), flags), settings);
  notify(shape.notices);
  return shape;
}
