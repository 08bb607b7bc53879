import { Lock, LockOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isExercise } from '../../../../shared/document/document';
import { capitalised } from '../../../../shared/words';
import { NumberInput } from '../../../kit/controls/fields';
import type { Measure } from '../../../workspace/sizing';
import { useApp } from '../../context/app-context';

const MEASURES = ['height', 'diameter', 'capacity'] as const;

/** To a hundredth, or for a small number to four digits. */
export const rounded = (value: number): number =>
  Number(value < 10 ? value.toPrecision(4) : value.toFixed(2));

function SizeField({ measure, value }: { measure: Measure; value: number }): JSX.Element {
  const { editor, sizing } = useApp().workspace;
  const isHeld = sizing.held.value.includes(measure);
  const label = capitalised(measure);
  const unit = measure === 'capacity' ? 'ml' : 'mm';
  const shown = measure === 'capacity' && value >= 100 ? Number(value.toFixed(1)) : rounded(value);
  const Icon = isHeld ? Lock : LockOpen;
  return (
    <div class="size" data-unitless={isExercise(editor.settled.value)}>
      <button
        type="button"
        aria-label={`Hold the ${measure}`}
        aria-pressed={isHeld}
        title={
          isHeld
            ? 'Held: it stays when another size is typed'
            : 'Free: it follows in proportion. Click to hold it'
        }
        onClick={() => sizing.toggleHeld(measure)}
      >
        {label}
        <Icon aria-hidden="true" />
      </button>
      <NumberInput
        label={label}
        unit={unit}
        step={measure === 'capacity' ? 10 : 1}
        value={shown}
        onCommit={(typed) => sizing.setSize(measure, typed)}
        onRetype={() => sizing.hold(measure)}
      />
    </div>
  );
}

export function SizeFields(): JSX.Element | null {
  const { editor, model, sizing } = useApp().workspace;
  // While a heavy design is worked out, the fields stay where they are and keep the focus.
  const last = useRef(sizing.size.value);
  const isPending = model.isPending.value;
  if (!isPending) last.current = sizing.size.value;
  const size = last.current;
  if (!size) return null;
  return (
    <>
      <div class="sizes" aria-busy={isPending}>
        {MEASURES.map(
          (measure) =>
            size[measure] !== undefined && (
              <SizeField key={measure} measure={measure} value={size[measure]} />
            ),
        )}
      </div>
      {isExercise(editor.settled.value) && <p class="note">To print it, type a size in mm.</p>}
    </>
  );
}
