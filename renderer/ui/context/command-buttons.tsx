import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { COMMANDS, type CommandId } from '../../../shared/commands';
import { nameOf, tooltipOf } from '../../commands/shortcut-text';
import { useApp } from './app-context';

interface ButtonProps {
  readonly command: CommandId;
  readonly class?: string;
  readonly label?: string;
  readonly children?: ComponentChildren;
}

/** A button that takes its text, tooltip and state from the command list. */
export function CommandButton({ command, class: className, label, children }: ButtonProps): JSX.Element {
  const { host, commands } = useApp();
  const { disabled, checked } = commands.state.value;
  return (
    <button
      type="button"
      class={className}
      data-command={command}
      title={tooltipOf(command, host)}
      aria-label={label}
      aria-pressed={COMMANDS[command].toggles && checked.includes(command)}
      disabled={disabled.includes(command)}
      onClick={() => commands.run(command)}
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
