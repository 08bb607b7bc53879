// A class's files, each checked against one task. The table fills as it goes, and any row can be opened.
import {
  batch,
  computed,
  effect,
  signal,
  untracked,
  type ReadonlySignal,
  type Signal,
} from '@preact/signals';
import { decidingFinding, unreadAssessment, type Assessment } from '../../shared/check/class/assessment';
import { rosterOf, type Submission } from '../../shared/check/class/roster';
import { asCsv, resultOf, VERDICTS } from '../../shared/check/results';
import { describeError } from '../../shared/errors';
import { isZipName } from '../../shared/formats/zip/format';
import { counted } from '../../shared/words';
import type { Core } from './core';
import type { Exporting } from './export';
import type { Inspection } from './inspection';
import { encode } from './save';

/** A file that was chosen or dropped. It is read only when it is needed. */
export interface HandedIn {
  /** With its folders, as far as they are known. */
  readonly path: string;
  readonly read: () => Promise<Uint8Array>;
}

export interface ClassRow extends Submission<HandedIn> {
  /** Null until it has been checked against the task as it is now. */
  readonly mark: Signal<Assessment | null>;
}

export interface Marking {
  /** In order of name. Null while no class is open, and empty until its files have been chosen. */
  readonly roster: ReadonlySignal<readonly ClassRow[] | null>;
  /** The same, worst first, with those that are still to be checked last. */
  readonly rows: ReadonlySignal<readonly ClassRow[]>;
  readonly unchecked: ReadonlySignal<number>;
  readonly isStopped: Signal<boolean>;
  readonly selected: ReadonlySignal<ClassRow | null>;
  /** With no files, it only offers to choose them. */
  readonly open: (files: readonly HandedIn[]) => Promise<void>;
  readonly close: () => void;
  /** Shows a row's file at its first finding. */
  readonly select: (row: ClassRow) => Promise<void>;
  readonly saveMarks: () => Promise<void>;
  readonly saveFeedback: () => Promise<void>;
}

const NOTHING_HANDED_IN = 'there is no mesh and no test.txt in this folder';

/** An unreadable file is worst of all, and then the one with more faults. */
function rankOf({ mark: { value: mark } }: ClassRow): number {
  if (!mark) return VERDICTS.length;
  return (
    VERDICTS.indexOf(mark.verdict) -
    (decidingFinding(mark)?.kind === 'unreadable' ? 0.9 : Math.min(mark.faults.length, 8) / 10)
  );
}

export function createMarking(core: Core, { task, inspect }: Inspection, exporting: Exporting): Marking {
  const { host, editor, messages, progress, inspected } = core;
  const roster = signal<readonly ClassRow[] | null>(null);
  const selected = signal<ClassRow | null>(null);
  const isStopped = signal(false);
  const unchecked = computed(() => roster.value?.filter(({ mark }) => !mark.value).length ?? 0);
  // A row is selected only for as long as its file is the one that is shown.
  let shown: symbol | undefined;
  inspected.subscribe((file) => void (file && file.opening !== shown && (selected.value = null)));

  // To change the curve under a list of points is to say that it is theirs. With nothing being checked, it is other work.
  editor.settledProfile.subscribe(() => {
    const kind = inspected.peek()?.kind;
    if (kind !== 'mesh' && !roster.peek()) task.hasCurve.value = kind === 'points';
  });

  async function markAll(rows: readonly ClassRow[], stop: AbortSignal): Promise<void> {
    const reference = task.reference.value;
    for (const { path, file, mark } of rows.filter((row) => !row.mark.value)) {
      const made = await (file?.read() ?? Promise.reject(new Error(NOTHING_HANDED_IN)))
        .then((bytes) => (stop.aborted ? null : host.runJob('mark', { name: path, bytes, reference }, stop)))
        .catch((error: unknown) => unreadAssessment(describeError(error)));
      if (stop.aborted) return;
      mark.value = made;
    }
  }

  effect(() => {
    void task.reference.value;
    untracked(() =>
      batch(() => {
        for (const { mark } of roster.value ?? []) mark.value = null;
        isStopped.value = false;
      }),
    );
  });
  effect(() => {
    const [rows, stop] = [roster.value, new AbortController()];
    void task.reference.value;
    // After the marks of an earlier task have been cleared.
    if (rows && !isStopped.value) void Promise.resolve().then(() => markAll(rows, stop.signal));
    return () => stop.abort();
  });

  /** A zip's files take its place. One that cannot be unpacked is a row of its own, unless it is all that there is. */
  async function withZipsUnpacked(files: readonly HandedIn[], stop: AbortSignal): Promise<HandedIn[]> {
    const all: HandedIn[][] = [];
    for (const file of files) {
      const failing = (cause: string) => () => Promise.reject(new Error(cause));
      try {
        const entries =
          isZipName(file.path) && !stop.aborted ? await host.runJob('unpack', await file.read(), stop) : null;
        all.push(
          entries?.map(({ path, bytes, problem = '' }) => ({
            path: `${file.path.slice(0, -4)}/${path}`,
            read: bytes ? () => Promise.resolve(bytes) : failing(problem),
          })) ?? [file],
        );
      } catch (error) {
        if (files.length === 1) throw new Error(describeError(error, file.path), { cause: error });
        all.push([{ path: file.path, read: failing(describeError(error)) }]);
      }
    }
    return all.flat();
  }

  async function open(files: readonly HandedIn[]): Promise<void> {
    if (!files.length) return batch(() => void (close(), (roster.value = [])));
    const job = new AbortController();
    const all = await progress.during({ label: 'Opening the class', cancel: () => job.abort() }, () =>
      withZipsUnpacked(files, job.signal),
    );
    if (job.signal.aborted) return;
    const { submissions, leftOut } = rosterOf(all);
    if (!submissions.length)
      throw new Error(`there is no mesh and no list of points among ${counted(all.length, 'file')}`);
    batch(() => {
      close();
      roster.value = submissions.map((submission) => ({ ...submission, mark: signal(null) }));
    });
    const taken = counted(submissions.filter(({ file }) => file).length, 'file');
    messages.say(`Opened ${taken}${leftOut ? `, and left out ${counted(leftOut, 'other')}` : ''}.`);
  }

  function close(): void {
    batch(() => {
      if (selected.value) inspected.value = null;
      [roster.value, selected.value, isStopped.value] = [null, null, false];
    });
  }

  let opening = new AbortController();
  async function select(row: ClassRow): Promise<void> {
    opening.abort();
    const { signal: stop } = (opening = new AbortController());
    selected.value = row;
    // The row itself says why there are no bytes.
    const bytes = await row.file?.read().catch(() => undefined);
    if (stop.aborted) return;
    if (!bytes) inspected.value = null;
    else
      await inspect({ name: row.path, bytes }, { opening: (shown = Symbol()), startsAtFinding: true }, stop);
  }

  function marked(): (ClassRow & { readonly made: Assessment })[] {
    if (unchecked.value)
      throw new Error(`${counted(unchecked.value, 'file is', 'files are')} still to be checked`);
    return (roster.value ?? []).flatMap((row) => (row.mark.value ? [{ ...row, made: row.mark.value }] : []));
  }

  function saveMarks(): Promise<void> {
    const results = marked().map(({ student, path, made }) => ({ student, ...resultOf(path, made) }));
    return exporting.file({ title: 'Save Marks', name: 'marks.csv', formats: ['csv'] }, () =>
      encode(asCsv(results)),
    );
  }

  function saveFeedback(): Promise<void> {
    const request = {
      marked: marked().map(({ student, path, made }) => ({ student, path, mark: made })),
      task: task.describe(),
    };
    return exporting.file({ title: 'Save Feedback', name: 'feedback.zip', formats: ['zip'] }, () => {
      const job = new AbortController();
      return progress.during({ label: 'Writing the feedback', cancel: () => job.abort() }, () =>
        host.runJob('feedback', request, job.signal),
      );
    });
  }

  const rows = computed(() => [...(roster.value ?? [])].sort((a, b) => rankOf(a) - rankOf(b)));
  return { roster, rows, unchecked, isStopped, selected, open, close, select, saveMarks, saveFeedback };
}
