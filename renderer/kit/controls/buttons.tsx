import type { ComponentChildren, JSX } from 'preact';

export interface ChoicesProps<T> {
  readonly label: string;
  readonly options: readonly (readonly [T, string])[];
  readonly value: T;
  readonly onChoose: (value: T) => void;
}

export function Segmented({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="segmented" role="group" aria-label={label}>
      {children}
    </div>
  );
}

export function Choices<const T>({ label, options, value, onChoose }: ChoicesProps<T>): JSX.Element {
  return (
    <Segmented label={label}>
      {options.map(([option, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={option === value}
          onClick={() => option !== value && onChoose(option)}
        >
          {text}
        </button>
      ))}
    </Segmented>
  );
}

interface ToggleProps {
  readonly title: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
  readonly children: ComponentChildren;
}

export function Toggle({ title, isOn, onChange, children }: ToggleProps): JSX.Element {
  return (
    <button type="button" title={title} aria-pressed={isOn} onClick={() => onChange(!isOn)}>
      {children}
    </button>
  );
}
