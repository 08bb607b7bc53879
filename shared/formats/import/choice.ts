// What a user can say about a file that does not say it all itself. The flags and the import preview both fill this in.
import type { Design } from '../../document/document';
import type { Notice } from '../../errors';
import type { Axis } from '../../surface/axis';

export const MM_PER_UNIT = { mm: 1, cm: 10, m: 1000, in: 25.4 } as const;
export type Unit = keyof typeof MM_PER_UNIT;
export const UNITS = Object.keys(MM_PER_UNIT) as Unit[];

/** The points lie on the profile, a smooth curve passes through them, or they are its control points. */
export type Meaning = 'on' | 'through' | 'control';

export interface ImportChoice {
  /** What the file's numbers are in. */
  readonly unit?: Unit;
  /** In the file's own coordinates. */
  readonly about?: Pick<Axis, 'along'> & Partial<Axis>;

  /** For a table. Columns count from 1. */
  readonly columns?: readonly number[];
  readonly firstRow?: 'point' | 'counts';
  readonly meaning?: Meaning;

  /** For a drawing. Shapes count from 1. */
  readonly shape?: number | 'all';
  /** Where the axis is, in mm from the page's left edge, or for a level one from its lower edge. */
  readonly axis?: number;
  /** The profile's length along the axis, in mm. */
  readonly height?: number;
}

export interface ImportNotice extends Notice {
  /** What to choose if the doubt is right. It completes the message: "…; if it is in metres". */
  readonly otherwise?: ImportChoice;
}

export interface Imported {
  readonly design: Design;
  readonly notices: readonly ImportNotice[];
}

const spellAxis = ({ along, at }: NonNullable<ImportChoice['about']>): string =>
  at === undefined ? along : `${along === 'y' ? 'x' : 'y'}=${at}`;

/** As they would be typed: "--unit m". */
export function flagsFor({ about, columns, firstRow, ...plain }: ImportChoice): string {
  const values = {
    about: about && spellAxis(about),
    columns: columns?.join(),
    'first-row': firstRow,
    ...plain,
  };
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${value}`]))
    .join(' ');
}
