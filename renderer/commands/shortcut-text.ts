import { COMMANDS, type CommandId } from '../../shared/commands';
import type { Keyboard } from '../host/host';
import { keysOf } from './keys';

/** A command's first shortcut as a person would write it, or '' if it has none. */
export function shortcutOf(id: CommandId, keyboard: Keyboard): string {
  const key = keysOf(id, keyboard)[0] ?? '';
  return key.replace('CmdOrCtrl+', keyboard.isMac ? '⌘' : 'Ctrl+').replace(/^Page/, 'Page ');
}

export const nameOf = (id: CommandId): string => COMMANDS[id].label.replace('…', '');

export const tooltipOf = (id: CommandId, keyboard: Keyboard): string =>
  shortcutOf(id, keyboard) ? `${nameOf(id)} (${shortcutOf(id, keyboard)})` : nameOf(id);
