import { expect, test } from 'vitest';
import { menuBar } from '../../../main/window/menu-template';

const barOn = (isMac: boolean) =>
  menuBar({ isMac, state: () => ({ disabled: [], checked: [] }), run() {}, open() {}, recent: () => [] });

const itemsOf = (items) => items.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);

test('macOS gets a Window menu before Help, and Close Window', () => {
  const bar = barOn(true);
  expect([bar[0].role, bar.at(-2).role, bar.at(-1).label]).toEqual(['appMenu', 'windowMenu', '&Help']);
  expect(bar[1].submenu.at(-1)).toEqual({ role: 'close' });
  expect(barOn(false)[0].submenu.at(-1)).toEqual({ role: 'quit' });
});

test('macOS menus take no key that could be typed into a field', () => {
  const keys = itemsOf(barOn(true)).flatMap(({ accelerator }) => accelerator ?? []);
  expect(keys).toContain('CmdOrCtrl+S');
  expect(keys.filter((key) => !key.startsWith('CmdOrCtrl+'))).toEqual([]);
});
