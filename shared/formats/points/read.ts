import type { Vec } from '../../curve/vector';
import type { Notice } from '../../errors';
import { checkLimit } from '../../limits';
import { pickPoints } from './columns';
import { Source } from './source';
import { tableOf } from './table';
import type { Table } from './types';

export function readTable(text: string): { table: Table; notices: Notice[] } {
  checkLimit('fileBytes', text.length);
  const source = new Source(text);
  return { table: tableOf(source), notices: source.notices };
}

/** The name .bzc says that they are the control points of one Bézier curve. */
export function readPointsFile(text: string, fileName: string): { table: Table; notices: Notice[] } {
  const { table, notices } = readTable(text);
  const curve = table.curve ?? (/\.bzc$/i.test(fileName) ? { kind: 'bezier' } : undefined);
  return { table: { ...table, curve }, notices };
}

/** Pasted text, of which nothing can be asked. */
export function readPoints(text: string): { points: Vec[]; weights?: number[]; notices: Notice[] } {
  const { table, notices: onReading } = readTable(text);
  const { points, weights, units, notices: onPicking } = pickPoints(table, {}, true);
  const remarks = [
    ...units
      .filter(({ unit }) => unit !== 'mm')
      .map(({ words }) => `took ${words} as millimetres, unconverted`),
    ...(table.curve ? ['left out the knots'] : []),
  ];
  const notices = [
    ...onReading,
    ...onPicking.map(({ message, line, otherwise }) => ({
      message: otherwise ? `${message}, open it as a file` : message,
      line,
    })),
    ...remarks.map((message) => ({ message })),
  ];
  return { points, notices, ...(weights && { weights }) };
}
