import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { basename, dirname } from 'node:path';
import { COMMANDS, type Command, type CommandId } from '../../shared/commands';
import type { MenuState } from '../../shared/ipc';
import { CONTEXT_MENUS, MENU_BAR, type MenuEntry } from '../../shared/menus';

const IS_MAC = process.platform === 'darwin';

interface MenuHooks {
  readonly run: (id: CommandId) => void;
  readonly open: (path: string) => void;
  readonly recent: () => readonly string[];
}

/** The native menus, made from the command list. */
export class Menus {
  private state: MenuState = { disabled: [], checked: [] };
  private bar?: Menu;

  constructor(
    private readonly window: BrowserWindow,
    private readonly hooks: MenuHooks,
  ) {}

  private commandItem(id: CommandId): Item {
    const { label, keys, toggles }: Command = COMMANDS[id];
    const key = keys?.[0];
    return {
      id,
      label,
      type: toggles ? 'checkbox' : 'normal',
      checked: this.state.checked.includes(id),
      enabled: !this.state.disabled.includes(id),
      // The page handles keys, as only it knows when one is being typed into a field.
      // macOS cannot show a key without taking it, so there the plain ones go unshown.
      accelerator: IS_MAC && !key?.startsWith('CmdOrCtrl') ? undefined : key,
      registerAccelerator: false,
      click: (item) => {
        // A click flips the tick by itself, but the page decides whether the command is on.
        item.checked = this.state.checked.includes(id);
        this.hooks.run(id);
      },
    };
  }

  private recentItem(): Item {
    const submenu = this.hooks.recent().map((path): Item => ({
      // A lone & would mark a mnemonic.
      label: `${basename(path)}  (${dirname(path)})`.replaceAll('&', '&&'),
      click: () => this.hooks.open(path),
    }));
    return { id: 'recent', label: 'Open Recent', enabled: submenu.length > 0, submenu };
  }

  private item(entry: MenuEntry): Item {
    if (typeof entry === 'object')
      return { label: entry.label, submenu: entry.entries.map((e) => this.item(e)) };
    switch (entry) {
      case 'separator':
        return { type: 'separator' };
      case 'recent':
        return this.recentItem();
      case 'cut':
      case 'copy':
      case 'paste':
      case 'quit':
      case 'about':
        return { role: entry };
      default:
        return this.commandItem(entry);
    }
  }

  rebuild(): void {
    const menus = MENU_BAR.map((menu): Item => ({ ...this.item(menu), label: `&${menu.label}` }));
    this.bar = Menu.buildFromTemplate(IS_MAC ? [{ role: 'appMenu' }, ...menus] : menus);
    Menu.setApplicationMenu(this.bar);
  }

  setState(state: MenuState): void {
    const { disabled, checked } = this.state;
    this.state = state;
    for (const id of new Set([...disabled, ...checked, ...state.disabled, ...state.checked])) {
      const item = this.bar?.getMenuItemById(id);
      if (item)
        Object.assign(item, { enabled: !state.disabled.includes(id), checked: state.checked.includes(id) });
    }
  }

  popUp(name: keyof typeof CONTEXT_MENUS): void {
    Menu.buildFromTemplate(CONTEXT_MENUS[name].map((entry) => this.item(entry))).popup({
      window: this.window,
    });
  }
}
