import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { COMMANDS, type CommandId } from '../../shared/commands';
import { menuState, runCommand } from '../commands/run';
import { nameOf, tooltipOf } from '../commands/shortcut-text';

interface ButtonProps {
  readonly command: CommandId;
  readonly class?: string;
  readonly label?: string;
  readonly children?: ComponentChildren;
}

/** A button that takes its text, tooltip and state from the command list. */
export function CommandButton({ command, class: className, label, children }: ButtonProps): JSX.Element {
  const { disabled, checked } = menuState.value;
  return (
    <button
      type="button"
      class={className}
      title={tooltipOf(command)}
      aria-label={label}
      aria-pressed={COMMANDS[command].toggles && checked.includes(command)}
      disabled={disabled.includes(command)}
      onClick={() => runCommand(command)}
    >
      {children ?? COMMANDS[command].label}
    </button>
  );
}

export function IconButton({ command, icon: Icon }: { command: CommandId; icon: LucideIcon }): JSX.Element {
  return (
    <CommandButton command={command} class="icon" label={nameOf(command)}>
      <Icon aria-hidden="true" />
    </CommandButton>
  );
}

interface ChoicesProps<T> {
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

export function Choices<T>({ label, options, value, onChoose }: ChoicesProps<T>): JSX.Element {
  return (
    <Segmented label={label}>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChoose(option)}>
          {text}
        </button>
      ))}
    </Segmented>
  );
}
