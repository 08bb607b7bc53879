import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/commands';
import { openDialogView } from '../dialogs/dialog';
import { cancelGesture } from '../pane/pointer';
import { finishPath } from '../profile/tools/pen';
import { tool } from '../profile/tools/tool';
import { select } from '../state/selection';
import { mode } from '../state/view';
import { focusPane, toggleMode } from '../view-actions';
import { runCommand } from './run';
import { IS_MAC } from './shortcut-text';

const KEY_NAMES: Record<string, string> = { ' ': 'Space', '+': 'Plus' };

const BY_KEY = new Map<string, CommandId>(
  COMMAND_IDS.flatMap((id) => (COMMANDS[id].keys ?? []).map((key) => [key, id] as const)),
);

/** The command for a key: by what it types, or by where it is on a layout that types no Latin letter or digit there. */
function commandFor({ key, code, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): CommandId | undefined {
  const isAltGraph = altKey && ctrlKey;
  if (altKey && !isAltGraph) return undefined;
  const typed = KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  const placed = /^[a-z]$/i.test(key) ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const prefix = (IS_MAC ? metaKey : ctrlKey) && !isAltGraph ? 'CmdOrCtrl+' : '';
  // Shift is part of typing a sign, and a modifier only with a letter.
  const named = (name: string): CommandId | undefined =>
    BY_KEY.get(prefix + (shiftKey && /^[A-Z]$/.test(name) ? 'Shift+' : '') + name);
  return named(typed) ?? (placed && !isAltGraph ? named(placed) : undefined);
}

/** Someone who clicked a button and then presses Space wants to play, not to click it again. */
let focusCameByPointer = false;

/** Whether the focused control has its own use for the key. */
function belongsToControl(event: KeyboardEvent, id: CommandId): boolean {
  const { target, key, ctrlKey, metaKey } = event;
  if (!(target instanceof HTMLElement)) return false;
  if (key === ' ' && target.matches('button, summary, input[type=checkbox], input[type=color]'))
    return !focusCameByPointer;
  if (!target.matches('input[type=text], textarea, select')) return false;
  if (id === 'edit.undo') return target.dataset.edited === 'true';
  return id === 'edit.selectAll' || !(ctrlKey || metaKey || /^(F\d|Page)/.test(key));
}

/** Backs out of one thing at a time. */
function escape(): void {
  if (cancelGesture()) return;
  if (document.activeElement?.matches('input[type=text]')) focusPane('profile');
  else if (tool.value !== 'select') finishPath();
  else if (mode.value !== 'normal') toggleMode(mode.value);
  else select([]);
}

export function listenToKeys(): void {
  window.addEventListener('pointerdown', () => (focusCameByPointer = true));
  window.addEventListener('keydown', (event) => {
    if (event.key === 'Tab') focusCameByPointer = false;
    if (event.defaultPrevented || openDialogView.value) return;
    if (event.key === 'Escape') return escape();
    const id = commandFor(event);
    if (!id || belongsToControl(event, id)) return;
    event.preventDefault();
    runCommand(id);
  });
}
