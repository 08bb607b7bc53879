// A file's result as it is handed on: printed, or saved as marks.
import type { Assessment } from './class/assessment';
import type { Verdict } from './finding';

interface Remark {
  readonly kind: string;
  readonly message: string;
}

export interface FileResult {
  readonly file: string;
  /** False just when there is a fault. */
  readonly ok: boolean;
  readonly verdict: Verdict;
  readonly basis: string;
  readonly summary: string;
  readonly faults: readonly Remark[];
  readonly notes: readonly Remark[];
}

export function resultOf(file: string, { verdict, basis, summary, ...report }: Assessment): FileResult {
  const [faults, notes] = [report.faults, report.notes].map((all) =>
    all.map(({ kind, message }) => ({ kind, message })),
  );
  return { file, ok: verdict !== 'faulty', verdict, basis, summary, faults, notes };
}

export const kindsOf = (remarks: readonly Remark[]): string => remarks.map(({ kind }) => kind).join(', ');

/** Worst first. */
export const VERDICTS: readonly Verdict[] = ['faulty', 'unproven', 'right'];

/** "2 faulty, 0 unproven, 28 right". */
export const tallyOf = (results: readonly Pick<FileResult, 'verdict'>[]): string =>
  VERDICTS.map((wanted) => `${results.filter(({ verdict }) => verdict === wanted).length} ${wanted}`).join(
    ', ',
  );

/** A spreadsheet would run a cell that starts like a formula, and make a number or a date of one that looks like it. */
function cell(text: string): string {
  const safe = /^[\s=+\-@]|^[\d.,:/eE -]+$/.test(text) ? `'${text}` : text;
  return `"${safe.replaceAll('"', '""')}"`;
}

/** With a byte-order mark, by which Excel knows UTF-8. Results that name their student start with that column. */
export function asCsv(results: readonly (FileResult & { readonly student?: string })[]): string {
  const rows = results.map(({ student, file, ok, verdict, basis, summary, faults, notes }) =>
    [
      ...(student === undefined ? [] : [student]),
      file,
      ok ? 'yes' : 'no',
      summary,
      kindsOf(faults),
      kindsOf(notes),
      faults.map(({ message }) => message).join(' '),
      verdict,
      verdict === 'unproven' ? `${notes[0].message} ${basis}` : basis,
    ]
      .map(cell)
      .join(),
  );
  const head = `${results.at(0)?.student === undefined ? '' : 'student,'}file,ok,found,faults,notes,message,verdict,basis`;
  return `\ufeff${[head, ...rows].join('\r\n')}\r\n`;
}
