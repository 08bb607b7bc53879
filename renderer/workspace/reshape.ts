import { batch } from '@preact/signals';
import { applyEdit, type EditArgument, type EditName, type EditOutcome } from '../host/jobs/edits';
import type { Core } from './core';
import { isHeavy } from './draft';

/** Edits the curve that is shown. A light edit is done, or throws, at once. A heavy one can be cancelled. */
export type Reshape = <Name extends EditName>(
  name: Name,
  ...argument: EditArgument<Name>
) => void | Promise<void>;

/** An offset searches the whole profile from each of its pieces. */
const HEAVY_OFFSET_POINTS = 60;

export function createReshape({ host, editor, messages, progress }: Core): Reshape {
  function apply({
    parts: { profile = editor.settledProfile.value, ...others },
    selection = [],
    relocates,
    remark,
  }: EditOutcome): void {
    batch(() => {
      if (relocates) editor.replaceAndFit(profile, others);
      else editor.change({ profile, ...others });
      editor.select(selection);
    });
    if (remark) messages.say(remark);
  }

  return (name, ...[argument]) => {
    const design = editor.settled.value;
    const request = { name, target: { ...design, selection: editor.selection.value }, argument };
    const isSlow =
      (name === 'offset' && design.profile.points.length > HEAVY_OFFSET_POINTS) ||
      // Sizing builds the shape many times over.
      (name === 'resize' && design.surface.pattern !== undefined);
    if (!isHeavy(design) && !isSlow) return apply(applyEdit(request));
    const job = new AbortController();
    return progress
      .during({ label: 'Changing the curve', cancel: () => job.abort() }, () =>
        host.runJob('edit', request, job.signal),
      )
      .then((outcome) => {
        if (outcome && editor.settled.value !== design)
          throw new Error('the curve was changed meanwhile, so that command was left out');
        if (outcome) apply(outcome);
      });
  };
}
