// What is kept of one file's check, for a class's table and its feedback.
import { asSentence } from '../../words';
import type { Report, ReportedFinding } from '../check-file';

type Remark = Pick<ReportedFinding, 'severity' | 'kind' | 'what' | 'message' | 'lines'>;

export interface Assessment extends Pick<Report, 'verdict' | 'basis' | 'summary'> {
  readonly faults: readonly Remark[];
  readonly notes: readonly Remark[];
  /** A data address. A file that could not be read has none. */
  readonly picture?: string;
}

/** For a file whose bytes could not be had. */
export const unreadAssessment = (cause: string): Assessment => ({
  verdict: 'faulty',
  basis: '',
  summary: 'not read',
  faults: [{ severity: 'fault', kind: 'unreadable', what: cause, message: asSentence(cause), lines: [] }],
  notes: [],
});

type Judged<Kept> = Pick<Report, 'verdict'> & Record<'faults' | 'notes', readonly Kept[]>;

export const decidingFinding = <Kept>({ verdict, faults, notes }: Judged<Kept>): Kept | undefined =>
  verdict === 'right' ? undefined : (faults.at(0) ?? notes[0]);
