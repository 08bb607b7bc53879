import { createContext, type ComponentChildren, type JSX } from 'preact';
import { useContext, useId, useLayoutEffect, useState } from 'preact/hooks';
import { describeError } from '../../../shared/errors';
import { asSentence } from '../../../shared/words';
import { readQuantity } from '../../../shared/formula/quantity';
import type { Motion } from '../motion';
import { Choices, type ChoicesProps } from './buttons';

interface TextInputProps {
  readonly id?: string;
  readonly label: string;
  readonly text: string;
  /** May throw, and the cause is then shown beside the field. */
  readonly onCommit: (text: string) => void;
  readonly onStep?: (direction: number) => void;
  readonly onFocus?: () => void;
  readonly unit?: string;
  readonly placeholder?: string;
  /** It takes several numbers, and so spaces too. */
  readonly isList?: boolean;
  /** Called in place of `onCommit` when the value that is shown is typed again. */
  readonly onRetype?: () => void;
}

/** Takes effect on Enter or on leaving. Escape brings the old value back. */
export function TextInput({
  id,
  label,
  text,
  onCommit,
  onStep,
  onFocus,
  onRetype,
  unit,
  placeholder,
  isList,
}: TextInputProps): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const [problem, setProblem] = useState('');
  const problemId = useId();
  const reset = (): void => {
    setDraft(null);
    setProblem('');
  };
  useLayoutEffect(reset, [text]);

  function tryTo(action: () => void): void {
    try {
      action();
      reset();
    } catch (error) {
      setProblem(asSentence(describeError(error)));
    }
  }
  const commit = ({ value }: HTMLInputElement): void =>
    tryTo(() => (value !== text ? onCommit(value) : draft !== null && onRetype?.()));

  function onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLInputElement>): void {
    const direction = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
    if (event.key === 'Enter') commit(event.currentTarget);
    else if (event.key === 'Escape' && draft !== null) reset();
    else if (direction && onStep) tryTo(() => onStep(direction * (event.shiftKey ? 10 : 1)));
    else return;
    if (event.key !== 'Enter') event.preventDefault();
  }

  return (
    <>
      <span class="input" data-unit={unit}>
        <input
          id={id}
          type="text"
          inputMode={isList ? 'text' : 'decimal'}
          aria-label={label}
          placeholder={placeholder}
          aria-invalid={problem !== ''}
          aria-describedby={problem ? problemId : undefined}
          data-edited={draft !== null}
          value={draft ?? text}
          onInput={({ currentTarget }) => setDraft(currentTarget.value)}
          onChange={({ currentTarget }) => commit(currentTarget)}
          onKeyDown={onKeyDown}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
            onFocus?.();
          }}
        />
      </span>
      {problem && (
        <p class="field-problem" id={problemId} role="alert">
          {problem}
        </p>
      )}
    </>
  );
}

interface NumberInputProps extends Omit<TextInputProps, 'text' | 'onCommit' | 'onStep'> {
  readonly value: number;
  readonly onCommit: (value: number) => void;
  /** What an arrow key adds. */
  readonly step?: number;
}

export function NumberInput({ value, onCommit, step = 1, ...rest }: NumberInputProps): JSX.Element {
  const shown = Number(value.toPrecision(10));
  function commit(text: string): void {
    const typed = readQuantity(text, rest.unit);
    // What is shown may be rounded, or a default, so setting it again could change the document.
    if (typed !== shown) onCommit(typed);
    else rest.onRetype?.();
  }
  return (
    <TextInput
      {...rest}
      text={String(shown)}
      onCommit={commit}
      onStep={(direction) => onCommit(Number((value + direction * step).toPrecision(12)))}
    />
  );
}

/** A name in the left column, and its control in the right. */
export function Row({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="row">
      <span class="row-label">{label}</span>
      <div class="row-control">{children}</div>
    </div>
  );
}

export function NumberField({
  children,
  ...input
}: NumberInputProps & { children?: ComponentChildren }): JSX.Element {
  return (
    <Row label={input.label}>
      <NumberInput {...input} />
      {children}
    </Row>
  );
}

export function ChoiceField<const T>(props: ChoicesProps<T>): JSX.Element {
  return (
    <Row label={props.label}>
      <Choices {...props} />
    </Row>
  );
}

/** Sliders say when they move, so that the panes may draw coarsely meanwhile. */
export const MotionContext = createContext<Motion | null>(null);

interface SliderProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly onInput: (value: number) => void;
  readonly onRest?: () => void;
}

export function Slider({ label, onInput, onRest, ...range }: SliderProps): JSX.Element {
  const motion = useContext(MotionContext);
  return (
    <input
      type="range"
      aria-label={label}
      min={range.min}
      max={range.max}
      step={range.step}
      value={range.value}
      onInput={({ currentTarget }) => {
        motion?.noteMotion();
        onInput(currentTarget.valueAsNumber);
      }}
      onChange={() => {
        onRest?.();
        motion?.noteRest();
      }}
    />
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}
