import { COMMANDS, type CommandId } from '../../../shared/commands';
import { MENU_BAR, type MenuEntry } from '../../../shared/menus';
import { nameOf, shortcutOf } from '../../commands/shortcut-text';
import { Facts, type Fact } from '../../kit/controls/layout';
import type { Keyboard } from '../../host/host';
import { Dialog, type Close } from './dialog';
import type { JSX } from 'preact';
import { useApp } from '../context/app-context';

/** What is done with the pointer or with keys inside a pane, and so is in no menu. */
const GESTURES: readonly Fact[] = [
  ['Next or previous point', 'Tab, Shift+Tab'],
  ['Nudge, or turn the surface', 'Arrows'],
  ['Nudge far or finely', 'Shift, Alt'],
  ['Type coordinates', 'Enter'],
  ['Bend the curve', 'Drag it'],
  ['Add a point', 'Double-click'],
  ['Level, upright or 45°', 'Shift+drag'],
  ['No snapping', 'Alt+drag'],
  ['Pan', 'Right-drag'],
  ['Zoom', 'Wheel, pinch'],
  ['Cancel or leave', 'Esc'],
];

function shortcutsIn(entry: MenuEntry, keyboard: Keyboard): Fact[] {
  if (typeof entry === 'object') return entry.entries.flatMap((inner) => shortcutsIn(inner, keyboard));
  const id = entry as CommandId;
  return id in COMMANDS && shortcutOf(id, keyboard) ? [[nameOf(id), shortcutOf(id, keyboard)]] : [];
}

export function ShortcutsDialog({ close }: { close: Close<never> }): JSX.Element {
  const keyboard = useApp().host;
  const groups = [
    ...MENU_BAR.map((menu) => [menu.label, shortcutsIn(menu, keyboard)] as const),
    ['In a pane', GESTURES] as const,
  ];
  return (
    <Dialog title="Shortcuts" wide onCancel={() => close(null)}>
      <div class="shortcuts" role="group" aria-label="Shortcuts" tabIndex={0}>
        <div>
          {groups.map(([title, facts]) => (
            <section key={title}>
              <h3>{title}</h3>
              <Facts facts={facts} />
            </section>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
