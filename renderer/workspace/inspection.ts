// An inspected file is checked, and is read again whenever its program writes it.
import { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Report, ReportedFinding } from '../../shared/check/check-file';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { describeError } from '../../shared/errors';
import type { Checked } from '../host/jobs/check';
import type { DisplayMesh } from '../host/jobs/display-mesh';
import type { Core, InspectedFile } from './core';

export interface Inspection {
  /** Changes when another file is opened, and not when the same one is read again. */
  readonly opening: ReadonlySignal<symbol | undefined>;
  /** Null while it is being made. */
  readonly report: ReadonlySignal<Report | null>;
  /** Why there is no report on the file as it is now. */
  readonly problem: ReadonlySignal<string | null>;
  readonly chosen: Signal<ReportedFinding | null>;
  /** Holds a mesh to the curve that is shown, as points always are. */
  readonly isComparing: Signal<boolean>;
  /** While comparing, the mesh coloured by its distance from that curve's surface. */
  readonly coloured: ReadonlySignal<DisplayMesh | null>;
  readonly plotted: ReadonlySignal<Checked['plotted']>;
  /** Makes the mesh's profile the curve, in one undo step. */
  readonly takeProfile: () => void;
}

/** Looking is cheap, and unlike watching it also works on network drives and across a file's replacement. */
const LOOK_EVERY_MS = 500;

export function createInspection({ host, editor, messages, inspected }: Core): Inspection {
  const result = signal<Checked | null>(null);
  const problem = signal<string | null>(null);
  const chosen = signal<ReportedFinding | null>(null);
  const isComparing = signal(false);
  const opening = computed(() => inspected.value?.opening);
  // Kept while the next check runs, or the points would blink at every edit.
  const plotted = signal<Checked['plotted']>();
  opening.subscribe(() => (plotted.value = undefined));

  effect(() => {
    const file = inspected.value;
    const against = file && (!file.display || isComparing.value) ? editor.settled.value : undefined;
    [result.value, problem.value, chosen.value] = [null, null, null];
    if (!file) return undefined;
    const job = new AbortController();
    host.runJob('check', { name: file.name, bytes: file.bytes, against }, job.signal).then(
      (checked) =>
        void (!job.signal.aborted && ([result.value, plotted.value] = [checked, checked?.plotted])),
      (error: unknown) => void (!job.signal.aborted && (problem.value = describeError(error))),
    );
    return () => job.abort();
  });

  /** A file that cannot be read, perhaps only half written, leaves what was last read on screen. */
  async function follow(shown: InspectedFile, stop: AbortSignal): Promise<void> {
    for (let { fileId } = shown; !stop.aborted;) {
      await new Promise((resolve) => setTimeout(() => resolve(undefined), LOOK_EVERY_MS));
      try {
        const file = stop.aborted ? null : await host.call('reloadIfChanged', fileId);
        if (!file || stop.aborted) continue;
        fileId = file.id;
        const opened = await host.runJob('open', { ...file, check: true }, stop);
        if (!opened || stop.aborted) return;
        if (opened.kind !== (shown.display ? 'mesh' : 'points'))
          throw new Error(`${file.name} is no longer a ${shown.display ? 'mesh' : 'list of points'}`);
        const display = opened.kind === 'mesh' ? opened.display : null;
        inspected.value = { ...shown, fileId, bytes: file.bytes, display };
        messages.say(`Read ${file.name} again.`);
      } catch (error) {
        if (!stop.aborted) problem.value = describeError(error);
      }
    }
  }

  effect(() => {
    if (!inspected.value) return undefined;
    const stop = new AbortController();
    void follow(inspected.value, stop.signal);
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
    report: computed(() => result.value?.report ?? null),
    coloured: computed(() => result.value?.coloured ?? null),
    opening,
    plotted,
    problem,
    chosen,
    isComparing,
    takeProfile,
  };
}
