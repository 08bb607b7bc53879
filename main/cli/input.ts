import { sampleChain } from '../../shared/curve/sample';
import type { Chain, Samples } from '../../shared/curve/types';
import type { Design } from '../../shared/document/document';
import { chainOf, isSampled, sampleProfile } from '../../shared/document/profile';
import { InputError, type Notice } from '../../shared/errors';
import {
  flagsFor,
  type ImportChoice,
  type Imported,
  type ImportNotice,
} from '../../shared/formats/import/choice';
import {
  importTable,
  importTyped,
  inMillimetres,
  type ImportedPoints,
} from '../../shared/formats/import/from-table';
import type { MeshFile } from '../../shared/formats/common/mesh/mesh-file';
import { parsePointList } from '../../shared/formats/points/point-list';
import type { Opened } from '../../shared/formats/format';
import { asProfileIfFlat, readFile } from '../../shared/formats/read-file';
import { namesOpeningAs } from '../../shared/formats/registry';
import { withAxis } from '../../shared/surface/settings';
import { formulaDesign, noticesOfFormula } from './formula';
import { readInput } from './input-files';
import { about, badUsage, notify } from './messages';
import {
  DRAWING_FLAGS,
  SAMPLING_FLAGS,
  samplingFrom,
  SHAPING_FLAGS,
  givenAmong,
  TABLE_FLAGS,
  withoutEffect,
  type Flags,
} from './options';

export interface CurveInput extends Partial<Pick<ImportedPoints, 'inSpace' | 'onTurning'>> {
  readonly document: Design;
  /** It was scaled to --height as it was read. */
  readonly isSized?: boolean;
}

export type Input = CurveInput | MeshFile;

export const withFlags = (notices: readonly ImportNotice[] = []): Notice[] =>
  notices.map(({ otherwise, ...notice }) =>
    otherwise ? { ...notice, message: `${notice.message}, give ${flagsFor(otherwise)}` } : notice,
  );

function asCurve(
  { design, notices, ...rest }: Imported & Partial<ImportedPoints>,
  name?: string,
): CurveInput {
  notify(withFlags(notices), name);
  return { document: design, inSpace: rest.inSpace, onTurning: rest.onTurning };
}

async function interpret(opened: Opened, choice: ImportChoice, name?: string): Promise<Input> {
  const { about: axis, unit } = choice;
  switch (opened.kind) {
    case 'points':
      return asCurve(importTable(opened.table, choice), name);
    case 'drawing': {
      const { importDrawing } = await import('../../shared/formats/import/from-drawing');
      return { ...asCurve(importDrawing(opened.drawing, choice)), isSized: true };
    }
    case 'mesh': {
      const { mesh } = opened;
      return {
        ...opened,
        mesh: unit ? { ...mesh, positions: mesh.positions.map((value) => inMillimetres(value, unit)) } : mesh,
      };
    }
    case 'document': {
      const { document } = opened;
      if (!axis) return { document };
      return {
        document: {
          ...document,
          surface: withAxis(document.surface, { ...axis, at: inMillimetres(axis.at ?? 0) }),
        },
      };
    }
  }
}

function noteUnusedFlags(flags: Flags, kind: Opened['kind'] | 'formula', input: Input): void {
  if (kind !== 'drawing')
    notify(withoutEffect(flags, DRAWING_FLAGS, `unless the file is an ${namesOpeningAs('drawing')} drawing`));
  if (kind !== 'points') notify(withoutEffect(flags, TABLE_FLAGS, 'unless the file is a list of points'));
  if (!flags.formula) notify(withoutEffect(flags, ['from', 'to', 'let', 'inside'], 'without --formula'));
  if ('document' in input && input.document.profile.kind !== 'formula')
    notify(
      withoutEffect(
        flags,
        ['washers', 'shells', 'crossSection', 'across'],
        'unless the profile is a formula',
      ),
    );
  if (kind === 'document') notify(withoutEffect(flags, ['unit'], 'on a document, which is always in mm'));
  if ('mesh' in input) notify(withoutEffect(flags, SHAPING_FLAGS, 'on a finished mesh'));
  else if (!isSampled(input.document.profile)) {
    const fix = kind === 'points' ? '; --control reads them as control points' : '';
    notify(withoutEffect(flags, SAMPLING_FLAGS, `on points that are used as they are${fix}`));
  }
}

/**
 * Reads FILE, --points or --formula, and hands it to `use`. Whatever goes wrong in either is put down to that input.
 * With `control`, a points file is control points. With `needsCurve`, a mesh that may be a profile is one.
 * Unless the command itself `showsReading`, a notice says how typed formulas were read.
 */
export async function withInput(
  file: string | undefined,
  flags: Flags,
  {
    control = false,
    needsCurve = false,
    showsReading = false,
    takesSlides = false,
  }: { control?: boolean; needsCurve?: boolean; showsReading?: boolean; takesSlides?: boolean },
  use: (input: Input) => Promise<void>,
): Promise<void> {
  const { points, formula } = flags;
  if (formula && (file ?? points) !== undefined)
    throw badUsage('give a file, --points or --formula, and only one of them');
  if (file !== undefined && points !== undefined) throw badUsage('give a file or --points, not both');
  if (!file && points === undefined && !formula)
    throw badUsage(
      'give a file, - for standard input, or control points such as --points "0,0 10,20 30,-20 40,0"',
    );
  const name = file === '-' ? 'standard input' : file;

  if (flags.axis !== undefined && flags.about?.at !== undefined)
    throw badUsage('--axis and --about both place the axis; give one of them');
  const choice: ImportChoice = { ...flags, meaning: control ? 'control' : undefined };

  const input = await about(name ?? (formula ? '--formula' : '--points'), async () => {
    if (formula) {
      const typed = { document: formulaDesign(flags, !control) };
      noteUnusedFlags(flags, 'formula', typed);
      return typed;
    }
    if (!file) {
      const typed = asCurve(importTyped(parsePointList(points ?? ''), choice));
      noteUnusedFlags(flags, 'points', typed);
      return typed;
    }
    const read = await readFile(file, await readInput(file));
    const opened =
      needsCurve || control || givenAmong(flags, SHAPING_FLAGS).length > 0 ? asProfileIfFlat(read) : read;
    notify(opened.notices, name);
    if (opened.kind === 'document' && opened.document.slides && !takesSlides)
      notify(
        [{ message: "this is of the document's own curve; its slides are exported from the window" }],
        name,
      );
    const result = await interpret(opened, choice, name);
    noteUnusedFlags(flags, opened.kind, result);
    return result;
  });
  if ('document' in input) notify(noticesOfFormula(input.document, flags, showsReading));
  await about(name, () => use(input));
}

export const chainOfInput = ({ document, inSpace }: CurveInput): Chain =>
  inSpace?.chain ?? chainOf(document.profile);

export function samplesOf({ document, inSpace }: CurveInput, flags: Flags): Samples {
  const sampling = samplingFrom(flags, document.sampling);
  return inSpace ? sampleChain(inSpace.chain, sampling) : sampleProfile(document.profile, sampling);
}

/** The input in its own plane, which it must have. `purpose` completes "only a flat curve can …". */
export function flattened({ document, inSpace }: CurveInput, purpose: string): CurveInput {
  if (inSpace?.isFlat === false)
    throw new InputError(`only a flat curve can ${purpose}; give each point as x,y, or choose two --columns`);
  return { document };
}
