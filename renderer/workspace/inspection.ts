// An inspected file is checked, and is read again whenever its program writes it.
import { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Report, ReportedFinding } from '../../shared/check/check-file';
import { decidingFinding } from '../../shared/check/class/assessment';
import { isMeshName } from '../../shared/check/class/roster';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { describeError } from '../../shared/errors';
import type { Checked } from '../host/jobs/check';
import type { DisplayMesh } from '../host/jobs/display-mesh';
import type { Core, InspectedFile } from './core';
import { createTask, type Task } from './task';

export interface Inspection {
  readonly task: Task;
  /** Changes when another file is opened, and not when the same one is read again. */
  readonly opening: ReadonlySignal<symbol | undefined>;
  /** Null while it is being made. */
  readonly report: ReadonlySignal<Report | null>;
  /** Why the file could not be read again, or could not be checked. */
  readonly problem: ReadonlySignal<string | null>;
  readonly chosen: Signal<ReportedFinding | null>;
  /** While the task has a curve, the mesh coloured by its distance from that curve's surface. */
  readonly coloured: ReadonlySignal<DisplayMesh | null>;
  readonly plotted: ReadonlySignal<Checked['plotted']>;
  /** Shows and checks a file, whether or not it can be read. What `before` shows stays on screen if it cannot. */
  readonly inspect: (
    file: { name: string; bytes: Uint8Array; id?: number },
    before: Partial<InspectedFile> & Pick<InspectedFile, 'opening'>,
    stop: AbortSignal,
  ) => Promise<void>;
  /** Makes the mesh's profile the curve, in one undo step. */
  readonly takeProfile: () => void;
}

/** Looking is cheap, and unlike watching it also works on network drives and across a file's replacement. */
const LOOK_EVERY_MS = 500;

export function createInspection({ host, editor, messages, inspected }: Core): Inspection {
  const task = createTask(editor);
  const result = signal<Checked | null>(null);
  const problem = signal<string | null>(null);
  const chosen = signal<ReportedFinding | null>(null);
  const opening = computed(() => inspected.value?.opening);
  // Kept while the next check runs, or the points would blink at every edit.
  const plotted = signal<Checked['plotted']>();
  opening.subscribe(() => (plotted.value = undefined));

  effect(() => {
    const file = inspected.value;
    [result.value, problem.value, chosen.value] = [null, null, null];
    if (!file) return undefined;
    const { name, bytes, kind, startsAtFinding } = file;
    const reference = task.reference.value;
    const guess =
      kind === 'points' && !reference.design && !startsAtFinding ? editor.settled.value : undefined;
    const job = new AbortController();
    host.runJob('check', { name, bytes, reference, guess }, job.signal).then(
      (checked) => {
        if (!checked || job.signal.aborted) return;
        const first = decidingFinding(checked.report) ?? null;
        batch(() => {
          [result.value, plotted.value] = [checked, checked.plotted ?? plotted.value];
          chosen.value = startsAtFinding || first?.kind === 'unreadable' ? first : null;
        });
      },
      (error: unknown) => void (!job.signal.aborted && (problem.value = describeError(error))),
    );
    return () => job.abort();
  });

  const inspect: Inspection['inspect'] = async ({ name, bytes, id }, before, stop) => {
    // The check reads it again, and makes a finding of any failure.
    const opened = await host
      .runJob('open', { id: 0, name, bytes, check: true }, stop)
      .catch(() => undefined);
    if (stop.aborted) return;
    const unread = { kind: isMeshName(name) ? 'mesh' : 'points', display: null, ...before } as const;
    const read =
      opened?.kind === 'mesh' || opened?.kind === 'points'
        ? { kind: opened.kind, display: opened.kind === 'mesh' ? opened.display : null }
        : {};
    inspected.value = { ...unread, ...read, name, bytes, fileId: id };
  };

  async function follow(shown: InspectedFile, fileId: number, stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      await new Promise((resolve) => setTimeout(() => resolve(undefined), LOOK_EVERY_MS));
      try {
        const file = stop.aborted ? null : await host.call('reloadIfChanged', fileId);
        if (!file || stop.aborted) continue;
        await inspect(file, shown, stop);
        if (inspected.value?.fileId === file.id) messages.say(`Read ${file.name} again.`);
      } catch (error) {
        if (!stop.aborted) problem.value = describeError(error);
      }
    }
  }

  effect(() => {
    const file = inspected.value;
    if (file?.fileId === undefined) return undefined;
    const stop = new AbortController();
    void follow(file, file.fileId, stop.signal);
    return () => stop.abort();
  });

  function takeProfile(): void {
    const found = result.value?.report.revolution;
    if (!found?.profile) return;
    const profile = polylineProfile(
      found.profile.map((point) => point.map((value) => Number(value.toPrecision(7)))),
    );
    const surface = {
      steps: found.steps,
      angle: Number(found.angle.toPrecision(4)),
      solid: false,
      wall: null,
    };
    batch(() => {
      editor.replaceAndFit(profile, { surface });
      inspected.value = null;
    });
    messages.say('The mesh’s profile is now the curve. Undo brings the old one back.');
  }

  return {
    task,
    report: computed(() => result.value?.report ?? null),
    coloured: computed(() => result.value?.coloured ?? null),
    opening,
    plotted,
    problem,
    chosen,
    inspect,
    takeProfile,
  };
}
