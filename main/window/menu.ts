import { Menu, type BrowserWindow } from 'electron';
import type { MenuState } from '../../shared/ipc';
import { CONTEXT_MENUS } from '../../shared/menus';
import { menuBar, menuItem, type MenuSource } from './menu-template';

/** The native menus, kept in step with what the page says is on and off. */
export class Menus {
  private state: MenuState = { disabled: [], checked: [] };
  private bar?: Menu;
  private readonly source: MenuSource;

  constructor(
    private readonly window: BrowserWindow,
    hooks: Pick<MenuSource, 'run' | 'open' | 'recent'>,
  ) {
    this.source = { ...hooks, isMac: process.platform === 'darwin', state: () => this.state };
  }

  rebuild(): void {
    this.bar = Menu.buildFromTemplate(menuBar(this.source));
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
    Menu.buildFromTemplate(CONTEXT_MENUS[name].map((entry) => menuItem(entry, this.source))).popup({
      window: this.window,
    });
  }
}
