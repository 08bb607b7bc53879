import { COMMANDS, type CommandId } from '../../shared/commands';

export const IS_MAC = navigator.userAgent.includes('Macintosh');

/** A command's first shortcut as a person would write it, or '' if it has none. */
export function shortcutOf(id: CommandId): string {
  const key = COMMANDS[id].keys?.[0] ?? '';
  return key.replace('CmdOrCtrl+', IS_MAC ? '⌘' : 'Ctrl+').replace(/^Page/, 'Page ');
}

export const nameOf = (id: CommandId): string => COMMANDS[id].label.replace('…', '');

export const tooltipOf = (id: CommandId): string =>
  shortcutOf(id) ? `${nameOf(id)} (${shortcutOf(id)})` : nameOf(id);
