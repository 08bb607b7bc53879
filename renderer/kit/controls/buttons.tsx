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
