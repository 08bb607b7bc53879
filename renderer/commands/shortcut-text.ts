import { COMMANDS, type CommandId } from '../../shared/commands';

/** A command's first shortcut as a person would write it, or '' if it has none. */
export function shortcutOf(id: CommandId, isMac: boolean): string {
  const key = COMMANDS[id].keys?.[0] ?? '';
  return key.replace('CmdOrCtrl+', isMac ? '⌘' : 'Ctrl+').replace(/^Page/, 'Page ');
}

export const nameOf = (id: CommandId): string => COMMANDS[id].label.replace('…', '');

export const tooltipOf = (id: CommandId, isMac: boolean): string =>
  shortcutOf(id, isMac) ? `${nameOf(id)} (${shortcutOf(id, isMac)})` : nameOf(id);
