// An opened mesh is checked, and is read again whenever its program writes it.
import { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Report, Told } from '../../shared/check/check-file';
import { polylineProfile } from '../../shared/document/profile';
import { describeError } from '../../shared/errors';
import type { DisplayMesh } from '../jobs/display-mesh';
import type { Core, OpenedMesh } from './core';

export interface Inspection {
  /** Null while it is being made. */
  readonly report: ReadonlySignal<Report | null>;
  /** Why there is no report on the file as it is now. */
  readonly problem: ReadonlySignal<string | null>;
  readonly chosen: Signal<Told | null>;
  /** Holds the mesh to the curve that is shown. */
  readonly isComparing: Signal<boolean>;
  /** While comparing, the mesh coloured by its distance from that curve's surface. */
  readonly coloured: ReadonlySignal<DisplayMesh | null>;
  /** Makes the mesh's profile the curve, in one undo step. */
  readonly takeProfile: () => void;
}

/** Looking is cheap, and unlike watching it also works on network drives and across a file's replacement. */
const LOOK_EVERY_MS = 500;

export function createInspection({ host, editor, messages, openedMesh }: Core): Inspection {
  const result = signal<{ report: Report; coloured?: DisplayMesh } | null>(null);
  const problem = signal<string | null>(null);
  const chosen = signal<Told | null>(null);
  const isComparing = signal(false);

  effect(() => {
    const mesh = openedMesh.value;
    const against = mesh && isComparing.value ? editor.settled.value : undefined;
    [result.value, problem.value, chosen.value] = [null, null, null];
    if (!mesh) return undefined;
    const job = new AbortController();
    host.runJob('check', { name: mesh.name, bytes: mesh.bytes, against }, job.signal).then(
      (checked) => void (!job.signal.aborted && (result.value = checked)),
      (error: unknown) => void (!job.signal.aborted && (problem.value = describeError(error))),
    );
    return () => job.abort();
  });

  /** A file that cannot be read, perhaps only half written, leaves the last good mesh on screen. */
  async function follow(mesh: OpenedMesh, stop: AbortSignal): Promise<void> {
    for (let { fileId } = mesh; !stop.aborted;) {
      await new Promise((resolve) => setTimeout(() => resolve(undefined), LOOK_EVERY_MS));
      try {
        const file = stop.aborted ? null : await host.call('reloadIfChanged', fileId);
        if (!file || stop.aborted) continue;
        fileId = file.id;
        const opened = await host.runJob('open', file, stop);
        if (!opened || stop.aborted) return;
        if (opened.kind !== 'mesh') throw new Error(`${file.name} is no longer a mesh`);
        openedMesh.value = { ...mesh, fileId, bytes: file.bytes, display: opened.display };
        messages.say(`Read ${file.name} again.`);
      } catch (error) {
        if (!stop.aborted) problem.value = describeError(error);
      }
    }
  }

  effect(() => {
    if (!openedMesh.value) return undefined;
    const stop = new AbortController();
    void follow(openedMesh.value, stop.signal);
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
      openedMesh.value = null;
    });
    messages.say('The mesh’s profile is now the curve. Undo brings the old one back.');
  }

  return {
    report: computed(() => result.value?.report ?? null),
    coloured: computed(() => result.value?.coloured ?? null),
    problem,
    chosen,
    isComparing,
    takeProfile,
  };
}
