import { kindsOf, tallyOf, type FileResult } from '../../shared/check/results';

export const asJson = (results: readonly FileResult[]): string => `${JSON.stringify({ results })}\n`;

/** A name may hold line breaks and terminal codes. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** One file in full; a class as a table, and then each fault. */
export function asText(results: readonly FileResult[]): string {
  const inFull = ({ file, ok, verdict, basis, summary, faults, notes }: FileResult): string[] => [
    `${printable(file)}: ${verdict === 'right' ? 'no fault' : ok ? verdict : kindsOf(faults)} (${summary})`,
    `  Verdict: ${verdict}. ${basis}`.trimEnd(),
    ...faults.map(({ message }) => `  Fault: ${printable(message)}`),
    // In a class, only the first note of an unproven file matters, which is its doubt.
    ...notes.slice(0, results.length > 1 ? Number(ok) : undefined).map(({ message }) => `  Note: ${message}`),
  ];
  if (results.length === 1) return `${inFull(results[0]).join('\n')}\n`;
  const rows = [
    ['File', 'Result', 'Found'],
    ...results.map(({ file, ok, verdict, faults, summary }) => [
      printable(file),
      ok ? verdict : `faulty: ${kindsOf(faults)}`,
      summary,
    ]),
  ];
  const widths = [0, 1].map((i) => Math.max(...rows.map((row) => row[i].length)) + 2);
  const table = rows.map((row) => row.map((text, i) => text.padEnd(widths[i] ?? 0)).join(''));
  const total = `${results.filter(({ ok }) => ok).length} of ${results.length} have no fault: ${tallyOf(results)}.`;
  const explained = results
    .filter(({ verdict }) => verdict !== 'right')
    .flatMap((result) => ['', ...inFull(result)]);
  return `${[...table, '', total, ...explained].join('\n')}\n`;
}
