import { expect, test } from 'vitest';
import { COMMAND_IDS, COMMANDS } from '../../shared/commands';
import { MENU_BAR } from '../../shared/menus';

test('every command is in a menu, and no key serves two', () => {
  const entries = (entry) => (typeof entry === 'object' ? entry.entries.flatMap(entries) : [entry]);
  expect(MENU_BAR.flatMap(entries)).toEqual(expect.arrayContaining(COMMAND_IDS));
  const keys = COMMAND_IDS.flatMap((id) => COMMANDS[id].keys);
  expect(keys).toEqual([...new Set(keys)]);
});
