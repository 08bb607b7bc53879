interface Remark {
  readonly kind: string;
  readonly message: string;
}

export interface Result {
  readonly file: string;
  readonly ok: boolean;
  readonly summary: string;
  readonly faults: readonly Remark[];
  readonly notes: readonly Remark[];
}

const kindsOf = (remarks: readonly Remark[]): string => remarks.map(({ kind }) => kind).join(', ');

export const asJson = (results: readonly Result[]): string => `${JSON.stringify({ results })}\n`;

/** A spreadsheet would run a cell that starts like a formula, and make a number or a date of one that looks like it. */
function cell(text: string): string {
  const safe = /^[\s=+\-@]|^[\d.,:/eE -]+$/.test(text) ? `'${text}` : text;
  return `"${safe.replaceAll('"', '""')}"`;
}

/** With a byte-order mark, by which Excel knows UTF-8. */
export function asCsv(results: readonly Result[]): string {
  const rows = results.map(({ file, ok, summary, faults, notes }) =>
    [
      file,
      ok ? 'yes' : 'no',
      summary,
      kindsOf(faults),
      kindsOf(notes),
      faults.map(({ message }) => message).join(' '),
    ]
      .map(cell)
      .join(),
  );
  return `\ufeff${['file,ok,found,faults,notes,message', ...rows].join('\r\n')}\r\n`;
}

/** A name may hold line breaks and terminal codes. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** One file in full; a class as a table, and then each fault. */
export function asText(results: readonly Result[]): string {
  const inFull = ({ file, ok, summary, faults, notes }: Result): string[] => [
    `${printable(file)}: ${ok ? 'no fault' : kindsOf(faults)} (${summary})`,
    ...faults.map(({ message }) => `  Fault: ${message}`),
    ...(results.length > 1 ? [] : notes.map(({ message }) => `  Note: ${message}`)),
  ];
  if (results.length === 1) return `${inFull(results[0]).join('\n')}\n`;
  const rows = [
    ['File', 'Result', 'Found'],
    ...results.map(({ file, ok, faults, summary }) => [
      printable(file),
      ok ? 'ok' : kindsOf(faults),
      summary,
    ]),
  ];
  const widths = [0, 1].map((i) => Math.max(...rows.map((row) => row[i].length)) + 2);
  const table = rows.map((row) => row.map((text, i) => text.padEnd(widths[i] ?? 0)).join(''));
  const faulty = results.filter(({ ok }) => !ok);
  const total = `${results.length - faulty.length} of ${results.length} have no fault.`;
  return `${[...table, '', total, ...faulty.flatMap((result) => ['', ...inFull(result)])].join('\n')}\n`;
}
