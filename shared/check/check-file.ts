// From a file's bytes to findings in words, with their places as the file itself counts them.
import type { Vec } from '../curve/vector';
import { describeError, describeNotice, InputError } from '../errors';
import type { MeshFile, SourceMetadata } from '../formats/common/mesh/mesh-file';
import { pickPoints } from '../formats/points/columns';
import type { Table } from '../formats/points/types';
import { readFile } from '../formats/read-file';
import { decodeText, placeAt } from '../formats/common/text';
import { asSentence, counted } from '../words';
import { checkMeshFile, type Examined } from './check-mesh';
import { comparePoints } from './curve/compare-points';
import { targetOf } from './curve/target';
import { doubt, fault, isFault, verdictOn, type Finding, type Verdict } from './finding';
import { countFault, type Reference } from './reference';

export interface Line {
  readonly number: number;
  readonly text: string;
}

export interface ReportedFinding extends Finding {
  readonly message: string;
  /** Those of its first few faces or vertices. A points file's are numbered by point, as a line may hold several. */
  readonly lines: readonly Line[];
}

export interface Report extends Omit<Examined, 'findings'> {
  readonly verdict: Verdict;
  /** What the file was found to be. */
  readonly summary: string;
  readonly faults: readonly ReportedFinding[];
  /** Those that are doubts come first. */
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
  const inOrder = [...shown].sort((a, b) => a.number - b.number);
  if (!items.length || finding.severity === 'note') return reported(finding, '', inOrder);
  // STL gives its vertices no numbers.
  const name =
    kind === 'vertices' && format === 'stl'
      ? []
      : [`${kind === 'faces' ? 'face' : 'vertex'} ${items[0] + Number(format === 'obj')}`];
  const line = shown.at(0)?.number;
  const place = [...name, ...(line ? [`line ${line}`] : [])].join(', ');
  return reported(finding, place && ` (first at ${place})`, inOrder);
}

function reportOf(summary: string, basis: string, findings: readonly ReportedFinding[]): Report {
  const verdict = verdictOn(findings);
  const notes = ['doubt', 'note'].flatMap((wanted) => findings.filter(({ severity }) => severity === wanted));
  return {
    verdict,
    summary,
    basis: verdict === 'faulty' ? '' : basis,
    faults: findings.filter(isFault),
    notes,
  };
}

export function reportOnMesh(file: MeshFile, reference: Reference = {}): Report {
  if (file.mesh.indices.length > MOST_CORNERS) {
    const what = `the faces are past the limit of ${counted(MOST_CORNERS, 'corner')} for a check`;
    return reportOf('not checked', 'Nothing was checked.', [reported(doubt('too-large', what))]);
  }
  const { surplus } = file.metadata;
  const { findings, basis, ...rest } = checkMeshFile(file, reference);
  const { revolution } = rest;
  const summary = revolution
    ? `${counted(revolution.samples, 'sample')} in ${counted(revolution.steps, 'step')} about ${revolution.axis ?? 'a slanted line'}`
    : findings.some(({ kind }) => kind === 'too-fine')
      ? 'too fine to tell'
      : file.mesh.faceStarts.length > 1
        ? 'not a surface of revolution'
        : 'vertices with no faces';
  // What is missing for that reason would only show as other faults.
  const all = surplus
    ? [
        reported(
          fault(
            'unreadable',
            describeNotice({ ...surplus, message: 'more follows than the header counts' }),
            { why: 'Check the counts against the loops' },
          ),
        ),
      ]
    : findings.map((finding) => reportedInMesh(finding, file.metadata));
  return { ...rest, ...reportOf(summary, basis, all) };
}

function reportOnPoints(table: Table, { design, inSpace, samples }: Reference): Report {
  const { points } = pickPoints(table, { firstRow: table.countRow?.isLikely ? 'counts' : 'point' }, false);
  const findings = design
    ? comparePoints(
        points,
        targetOf(design, (point) => point, inSpace),
        samples,
      )
    : [
        ...countFault('sample', points.length, samples),
        doubt('no-reference', 'points can only be checked against the curve that they should lie on'),
      ];
  const basis = design
    ? `The points are the curve’s samples, in order from end to end.${samples === undefined ? ' Any number of them passes.' : ''}`
    : 'The points were only counted.';
  const placed = findings.map((finding) =>
    reported(
      finding,
      finding.vertices && ` (first at point ${finding.vertices[0] + 1} of the file)`,
      finding.vertices?.slice(0, LINES_SHOWN).map((i) => ({ number: i + 1, text: points[i].join(' ') })),
    ),
  );
  return { points, ...reportOf(counted(points.length, 'point'), basis, placed) };
}

/** With the line at which the reader stopped, if `bytes` are text. */
function unreadable(cause: string, bytes?: Uint8Array, number?: number): Report {
  const text =
    bytes &&
    number &&
    decodeText(bytes)
      .split(/\r\n|\r|\n/, number)
      .at(number - 1);
  const lines = number && text ? [{ number, text: text.slice(0, LONGEST_LINE) }] : [];
  return reportOf('not read', '', [reported(fault('unreadable', cause), '', lines)]);
}

/** The report on a file, and the mesh that it is about, if it is one. */
export async function examine(
  name: string,
  bytes: Uint8Array,
  reference: Reference,
): Promise<{ report: Report; mesh?: MeshFile }> {
  try {
    const opened = await readFile(name, bytes);
    if (opened.kind === 'mesh') return { report: reportOnMesh(opened, reference), mesh: opened };
    if (opened.kind === 'points') return { report: reportOnPoints(opened.table, reference) };
    return {
      report: unreadable(`this is a ${opened.kind}, and only a mesh or a list of points can be checked`),
    };
  } catch (error) {
    if (error instanceof InputError)
      return { report: unreadable(describeError(error), bytes, error.place.line) };
    throw error;
  }
}

export const checkFile = async (name: string, bytes: Uint8Array, reference: Reference): Promise<Report> =>
  (await examine(name, bytes, reference)).report;
