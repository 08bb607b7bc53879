import { COMMAND_IDS, COMMANDS } from '../../../shared/commands';
import type { Keyboard } from '../host';

/** A browser has its own use for most keys with Ctrl or ⌘, and for the function keys. These it expects a page to take. */
const isFree = (key: string): boolean => !/^(CmdOrCtrl\+(?!([OSZYA]|Shift\+Z)$)|F\d)/.test(key);

export const BROWSER_KEYS: Keyboard['ownKeys'] = {
  ...Object.fromEntries(COMMAND_IDS.map((id) => [id, COMMANDS[id].keys?.filter(isFree)])),
  'file.new': ['Shift+N'],
  'file.savePoints': ['Shift+T'],
  'file.exportSurface': ['Shift+E'],
  'file.export': ['Shift+X'],
  'curve.formula': ['Shift+G'],
  'view.light': ['Shift+D'],
  'view.present': ['Shift+P'],
  'view.classic': ['Shift+K'],
  'lesson.close': ['Shift+Q'],
  'help.shortcuts': ['?'],
};
