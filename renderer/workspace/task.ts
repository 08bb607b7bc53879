// What checked work is held to. It is set once, for a single file and for a whole class alike.
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Reference } from '../../shared/check/reference';
import { importTyped } from '../../shared/formats/import/from-table';
import { InputError } from '../../shared/errors';
import { parsePointList } from '../../shared/formats/points/point-list';
import { kindOf } from '../../shared/document/profile';
import { counted, listed } from '../../shared/words';
import type { Editor } from './editor';

export interface Task {
  /** Whether the curve that is shown is the one that the work should come from. */
  readonly hasCurve: Signal<boolean>;
  readonly samples: Signal<number | undefined>;
  readonly steps: Signal<number | undefined>;
  /** All that has been set. */
  readonly reference: ReadonlySignal<Reference>;
  /** The same in words. */
  readonly describe: () => string;
  /** Makes typed control points the curve, in one undo step, and holds the work to it. */
  readonly giveControlPoints: (text: string) => void;
}

const MOST_POINTS_NAMED = 12;

export function createTask(editor: Editor): Task {
  const hasCurve = signal(false);
  const [samples, steps] = [signal<number>(), signal<number>()];
  const reference = computed((): Reference => {
    const design = hasCurve.value ? editor.settled.value : undefined;
    return { design, angle: design?.surface.angle, samples: samples.value, steps: steps.value };
  });

  function describe(): string {
    const profile = editor.settledProfile.value;
    const canBeNamed = !kindOf(profile).region && profile.points.length <= MOST_POINTS_NAMED;
    const points = canBeNamed
      ? ` with the points ${profile.points.map(({ x, y }) => `(${x}, ${y})`).join(' ')}`
      : '';
    const asked = [
      ...(hasCurve.value ? [`the set curve${points}`] : []),
      ...(samples.value ? [counted(samples.value, 'sample')] : []),
      ...(steps.value ? [counted(steps.value, 'step')] : []),
    ];
    return asked.length
      ? `The work was held to ${listed(asked, 'and')}.`
      : 'No curve and no counts were set.';
  }

  function giveControlPoints(text: string): void {
    const { design, inSpace } = importTyped(parsePointList(text));
    if (inSpace?.isFlat === false)
      throw new InputError('the window takes only a flat curve; give each point as x,y');
    editor.replaceAndFit(design.profile, { surface: design.surface });
    hasCurve.value = true;
  }

  return { hasCurve, samples, steps, reference, describe, giveControlPoints };
}
