// What is kept of one file's check, for a class's table and its feedback.
import { asSentence } from '../../words';
import type { Report, ReportedFinding } from '../check-file';

type Remark = Pick<ReportedFinding, 'severity' | 'kind' | 'what' | 'message' | 'lines'>;

export interface Mark extends Pick<Report, 'verdict' | 'basis' | 'summary'> {
  readonly faults: readonly Remark[];
  readonly notes: readonly Remark[];
  /** A data address. A file that could not be read has none. */
  readonly picture?: string;
}

/** For a file whose bytes could not be had. */
export const unreadMark = (cause: string): Mark => ({
  verdict: 'faulty',
  basis: '',
  summary: 'not read',
  faults: [{ severity: 'fault', kind: 'unreadable', what: cause, message: asSentence(cause), lines: [] }],
  notes: [],
});

type Judged<Found> = Pick<Report, 'verdict'> & Record<'faults' | 'notes', readonly Found[]>;

export const decidingFinding = <Found>({ verdict, faults, notes }: Judged<Found>): Found | undefined =>
  verdict === 'right' ? undefined : (faults.at(0) ?? notes[0]);
