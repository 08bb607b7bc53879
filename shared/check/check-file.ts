// From a file's bytes to findings in words, with their places as the file itself counts them.
import type { Vec } from '../curve/vector';
import { chainOf } from '../document/profile';
import { describeError, describeNotice, InputError } from '../errors';
import type { MeshFile, SourceMetadata } from '../formats/common/mesh/mesh-file';
import { pickPoints } from '../formats/points/columns';
import type { Table } from '../formats/points/types';
import { readFile } from '../formats/read-file';
import { decodeText, placeAt } from '../formats/common/text';
import { asSentence, counted } from '../words';
import { checkMeshFile, type Examined } from './check-mesh';
import type { Finding } from './finding';
import { comparePoints, countFault, type Reference } from './reference';

export interface Line {
  readonly number: number;
  readonly text: string;
}

export interface ReportedFinding extends Finding {
  readonly message: string;
  /** Those of its first few faces or vertices. A points file's are numbered by point, as a line may hold several. */
  readonly lines: readonly Line[];
}

export interface Report extends Omit<Examined, 'faults' | 'notes'> {
  /** What the file was found to be. */
  readonly summary: string;
  readonly faults: readonly ReportedFinding[];
  readonly notes: readonly ReportedFinding[];
  /** Those of a points file, as they were read. Its findings call them vertices. */
  readonly points?: readonly Vec[];
}

const LINES_SHOWN = 4;
const LONGEST_LINE = 120;
/** The checks keep several small objects for each. */
const MOST_CORNERS = 6_000_000;

function reported(finding: Finding, where = '', lines: Line[] = []): ReportedFinding {
  const { what, why } = finding;
  return { ...finding, lines, message: asSentence(what + where) + (why ? ` ${why}.` : '') };
}

function reportedInMesh(finding: Finding, { format, lines }: SourceMetadata): ReportedFinding {
  const kind = finding.faces?.length ? 'faces' : 'vertices';
  const items = (finding[kind] ?? []).slice(0, LINES_SHOWN);
  const shown = items.flatMap((item) => {
    if (!lines) return [];
    const offset = lines[kind][item];
    const [text] = decodeText(lines.text.subarray(offset, offset + LONGEST_LINE)).split(/[\r\n]/);
    return { number: placeAt(lines.text, offset).line ?? 0, text };
  });
  if (!items.length || !finding.why) return reported(finding, '', shown);
  // STL gives its vertices no numbers.
  const name =
    kind === 'vertices' && format === 'stl'
      ? []
      : [`${kind === 'faces' ? 'face' : 'vertex'} ${items[0] + Number(format === 'obj')}`];
  const line = shown.at(0)?.number;
  const place = [...name, ...(line ? [`line ${line}`] : [])].join(', ');
  return reported(finding, place && ` (first at ${place})`, shown);
}

export function reportOnMesh(file: MeshFile, reference: Reference = {}): Report {
  if (file.mesh.indices.length > MOST_CORNERS)
    throw new InputError(`the faces are past the limit of ${counted(MOST_CORNERS, 'corner')} for a check`);
  const { surplus } = file.metadata;
  const { faults, notes, ...rest } = checkMeshFile(file, reference);
  const { revolution } = rest;
  const summary = revolution
    ? `${counted(revolution.samples, 'sample')} in ${counted(revolution.steps, 'step')} about ${revolution.axis}`
    : file.mesh.faceStarts.length > 1
      ? 'not a surface of revolution about x, y or z'
      : 'vertices with no faces';
  const tell = (finding: Finding): ReportedFinding => reportedInMesh(finding, file.metadata);
  if (!surplus) return { ...rest, summary, faults: faults.map(tell), notes: notes.map(tell) };
  // What is missing for that reason would only show as other faults.
  const what = describeNotice({ ...surplus, message: 'more follows than the header counts' });
  return {
    ...rest,
    summary,
    faults: [reported({ kind: 'unreadable', what, why: 'Check the counts against the loops' })],
    notes: [],
  };
}

export function reportOnPoints(table: Table, { design, inSpace, samples }: Reference): Report {
  const { points } = pickPoints(table, { firstRow: table.countRow?.isLikely ? 'counts' : 'point' }, false);
  const faults = design
    ? comparePoints(points, inSpace ?? chainOf(design.profile), samples)
    : countFault('sample', points.length, samples);
  return {
    points,
    summary: counted(points.length, 'point'),
    faults: faults.map((fault) =>
      reported(
        fault,
        fault.vertices && ` (first at point ${fault.vertices[0] + 1} of the file)`,
        fault.vertices?.slice(0, LINES_SHOWN).map((i) => ({ number: i + 1, text: points[i].join(' ') })),
      ),
    ),
    notes: design
      ? []
      : [
          reported({
            kind: 'no-reference',
            what: 'points can only be checked against their curve; give --points or --against',
          }),
        ],
  };
}

export function unreadable(cause: string): Report {
  return { summary: 'not read', faults: [reported({ kind: 'unreadable', what: cause })], notes: [] };
}

export async function checkFile(name: string, bytes: Uint8Array, reference: Reference): Promise<Report> {
  try {
    const opened = await readFile(name, bytes);
    if (opened.kind === 'mesh') return reportOnMesh(opened, reference);
    if (opened.kind === 'points') return reportOnPoints(opened.table, reference);
    return unreadable(`this is a ${opened.kind}, and only a mesh or a list of points can be checked`);
  } catch (error) {
    if (error instanceof InputError) return unreadable(describeError(error));
    throw error;
  }
}
