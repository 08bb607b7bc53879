// The native menus as data, made from the command list.
import type { MenuItemConstructorOptions as Item } from 'electron';
import { basename, dirname } from 'node:path';
import { COMMANDS, PAGE_COMMANDS, type Command, type CommandId } from '../../shared/commands';
import type { MenuState } from '../../shared/ipc';
import { MENU_BAR, type MenuEntry } from '../../shared/menus';

export interface MenuSource {
  readonly isMac: boolean;
  readonly state: () => MenuState;
  readonly run: (id: CommandId) => void;
  readonly open: (path: string) => void;
  readonly recent: () => readonly string[];
}

function commandItem(id: CommandId, { isMac, state, run }: MenuSource): Item {
  const { label, keys, toggles }: Command = COMMANDS[id];
  const key = keys?.[0];
  return {
    id,
    label,
    type: toggles ? 'checkbox' : 'normal',
    checked: state().checked.includes(id),
    enabled: !state().disabled.includes(id),
    // The page handles keys, as only it knows when one is being typed into a field.
    // macOS cannot show a key without taking it, so there keys with no modifier go unshown.
    accelerator: isMac && !key?.startsWith('CmdOrCtrl') ? undefined : key,
    registerAccelerator: false,
    click: (item) => {
      // A click flips the tick by itself, but the page decides whether the command is on.
      item.checked = state().checked.includes(id);
      run(id);
    },
  };
}

function recentItem({ recent, open }: MenuSource): Item {
  const submenu = recent().map((path): Item => ({
    // A lone & would mark a mnemonic.
    label: `${basename(path)}  (${dirname(path)})`.replaceAll('&', '&&'),
    click: () => open(path),
  }));
  return { id: 'recent', label: 'Open Recent', enabled: submenu.length > 0, submenu };
}

export function menuItem(entry: MenuEntry, source: MenuSource): Item {
  if (typeof entry === 'object')
    return {
      label: entry.label,
      submenu: entry.entries
        .filter((inner) => !PAGE_COMMANDS.some((id) => id === inner))
        .map((inner) => menuItem(inner, source)),
    };
  switch (entry) {
    case 'separator':
      return { type: 'separator' };
    case 'recent':
      return recentItem(source);
    // On macOS, Quit is in the app's own menu, and Close Window (⌘W) has this place.
    case 'quit':
      return { role: source.isMac ? 'close' : 'quit' };
    case 'cut':
    case 'copy':
    case 'paste':
    case 'about':
      return { role: entry };
    default:
      return commandItem(entry, source);
  }
}

export function menuBar(source: MenuSource): Item[] {
  const menus = MENU_BAR.map((menu): Item => ({ ...menuItem(menu, source), label: `&${menu.label}` }));
  // The Window menu, which brings ⌘M, comes before Help.
  return source.isMac ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })] : menus;
}
