// Which command a key press means, on any layout and any system.
import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/commands';
import type { Keyboard } from '../host/host';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

const KEY_NAMES: Record<string, string> = { ' ': 'Space', '+': 'Plus' };

/** What these keys type on a US keyboard. A Russian one has letters on all four. */
const SIGNS_BY_PLACE: Record<string, string> = {
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Period: '.',
};

export const keysOf = (id: CommandId, { ownKeys }: Keyboard): readonly string[] =>
  ownKeys[id] ?? COMMANDS[id].keys ?? [];

/** What a key would type on a US keyboard, where its own layout has nothing of the kind there. */
function byPlace({ key, code }: KeyPress): string | undefined {
  if (/^[a-z]$/i.test(key)) return undefined;
  const isOtherScript = /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u.test(key);
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? (isOtherScript ? SIGNS_BY_PLACE[code] : undefined);
}

export function commandFor(press: KeyPress, keyboard: Keyboard): CommandId | undefined {
  const { isMac } = keyboard;
  const byKey = (name: string): CommandId | undefined =>
    COMMAND_IDS.find((id) => keysOf(id, keyboard).includes(name));
  const { key, shiftKey, altKey, ctrlKey, metaKey } = press;
  // AltGr arrives as Ctrl and Alt. It and a Mac's Option type signs such as [ on German and French keyboards.
  const typesSign = altKey && !metaKey && ctrlKey !== isMac && /^[!-/:-@[-`{-~]$/.test(key);
  if (typesSign) return byKey(KEY_NAMES[key] ?? key);
  // Ctrl with a letter edits text on macOS, and the Windows key is the system's.
  if (altKey || (isMac ? ctrlKey : metaKey)) return undefined;
  const prefix = ctrlKey || metaKey ? 'CmdOrCtrl+' : '';
  // Shift is part of typing a sign, and a modifier only with a letter.
  const named = (name = ''): CommandId | undefined =>
    byKey(prefix + (shiftKey && /^[A-Z]$/.test(name) ? 'Shift+' : '') + name);
  return named(KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key)) ?? named(byPlace(press));
}
