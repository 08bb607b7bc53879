import type { Notice } from '../../errors';
import type { Unit } from '../import/choice';

export interface TableColumn {
  readonly name: string | undefined;
  /** One for each row; NaN where the row has no number here. */
  readonly values: readonly number[];
  /** The unit that a row's cell has after its number, if any has one. */
  readonly units?: readonly (Unit | undefined)[];
  /** Why it cannot be a coordinate. */
  readonly fault?: Notice;
  /** The fault is only that some rows leave it empty. */
  readonly hasOnlyGaps?: boolean;
}

/** A first row that may count the others. */
export interface CountRow {
  readonly text: string;
  /** Whether it is left out unless the user says otherwise. */
  readonly isLikely: boolean;
  /** In Lednicer's layout of an airfoil, how many rows belong to the first of its two sides. */
  readonly firstSide?: number;
}

/** What curve a file says that its points control. */
export type CurveForm =
  | { readonly kind: 'bezier' | 'cubics' }
  | { readonly kind: 'spline'; readonly degree: number; readonly knots: readonly number[] };

/** A points file as it is written, before anything has been chosen about it. */
export interface Table {
  readonly columns: readonly TableColumn[];
  /** Of the first row. */
  readonly line?: number;
  /** The text above the first row, where a unit may be named. */
  readonly heading?: string;
  readonly countRow?: CountRow;
  readonly curve?: CurveForm;
  /** Samples on each segment, and steps of the turn, where the file gives them. */
  readonly samples?: number;
  readonly steps?: number;
}
