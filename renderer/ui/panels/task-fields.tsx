import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { isLoneCurve } from '../../../shared/document/kinds/chain/profile';
import { InputError } from '../../../shared/errors';
import { readQuantity } from '../../../shared/formula/quantity';
import { Checkbox, TextInput } from '../../kit/controls/fields';
import { useApp } from '../context/app-context';

const MOST_POINTS_SHOWN = 40;

/** Empty for any number. */
function CountField({
  label,
  count,
  least,
}: {
  label: string;
  count: Signal<number | undefined>;
  least: number;
}): JSX.Element {
  function commit(text: string): void {
    const typed = text.trim() ? readQuantity(text) : undefined;
    if (typed !== undefined && !(Number.isInteger(typed) && typed >= least))
      throw new InputError(`give a whole number, at least ${least}, or leave it empty`);
    count.value = typed;
  }
  return (
    <label>
      {label}
      <TextInput
        label={`${label} asked for`}
        text={String(count.value ?? '')}
        placeholder="Any"
        onCommit={commit}
      />
    </label>
  );
}

/** What the work should be. A list of points has no steps. */
export function TaskFields({ hasSteps = true }: { hasSteps?: boolean }): JSX.Element {
  const { inspection, editor } = useApp().workspace;
  const { hasCurve, samples, steps, giveControlPoints } = inspection.task;
  const profile = editor.settledProfile.value;
  const canBeShown = hasCurve.value && isLoneCurve(profile) && profile.points.length <= MOST_POINTS_SHOWN;
  const text = canBeShown
    ? profile.points.map(({ x, y }) => [x, y].map((value) => Number(value.toPrecision(10))).join()).join(' ')
    : '';
  return (
    <div class="task">
      <TextInput
        label="Control points that were given"
        placeholder={hasCurve.value ? 'Or other control points' : 'Control points, as 0,0 10,20 30,0'}
        text={text}
        isList
        onCommit={(typed) => (typed.trim() ? giveControlPoints(typed) : (hasCurve.value = false))}
      />
      <Checkbox
        label="Compare with my curve"
        checked={hasCurve.value}
        onChange={(checked) => (hasCurve.value = checked)}
      />
      <div class="counts">
        <CountField label="Samples" count={samples} least={2} />
        {hasSteps && <CountField label="Steps" count={steps} least={1} />}
      </div>
    </div>
  );
}
