import type { Signal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { MENU_BAR, type Menu } from '../../../shared/menus';
import { useApp } from '../../ui/context/app-context';
import { CommandButton } from '../../ui/context/command-buttons';
import { PopupMenu } from './menu';

export interface OpenMenu {
  readonly menu: Menu;
  readonly at: readonly number[];
  /** Gets the keyboard back. */
  readonly opener: Element | null;
}

/** The menus of the desktop app, drawn in the page. */
export function MenuBar({ open }: { open: Signal<OpenMenu | null> }): JSX.Element {
  const { host, view } = useApp();
  const bar = useRef<HTMLDivElement>(null);
  const buttonAt = (index: number): HTMLElement | undefined =>
    [...(bar.current?.querySelectorAll('button') ?? [])].at(index % MENU_BAR.length);
  const shown = open.value;
  const index = shown ? MENU_BAR.indexOf(shown.menu) : -1;

  function show(next: number): void {
    const opener = buttonAt(next);
    const menu = MENU_BAR.at(next % MENU_BAR.length);
    if (opener && menu)
      open.value = {
        menu,
        opener,
        at: [opener.getBoundingClientRect().left, opener.getBoundingClientRect().bottom],
      };
  }

  function close(): void {
    const opener = open.value?.opener;
    open.value = null;
    if (opener instanceof HTMLElement) opener.focus();
  }

  function onKeyDown(event: KeyboardEvent, own: number): void {
    const step = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
    if (step) buttonAt(own + step)?.focus();
    else if (event.key === 'ArrowDown') show(own);
    else return;
    event.preventDefault();
  }

  return (
    <nav class="menu-bar" aria-label="Menus">
      {view.mode.value === 'presenting' ? (
        <CommandButton command="view.present" class="icon leave" label="Stop presenting">
          <X aria-hidden="true" />
        </CommandButton>
      ) : (
        <>
          <div ref={bar} role="menubar" aria-label="Menus">
            {MENU_BAR.map(({ label }, i) => (
              <button
                key={label}
                type="button"
                role="menuitem"
                aria-haspopup="menu"
                aria-expanded={i === index}
                tabIndex={i ? -1 : 0}
                onClick={() => (i === index ? close() : show(i))}
                onPointerEnter={({ pointerType }) => pointerType === 'mouse' && index >= 0 && show(i)}
                onKeyDown={(event) => onKeyDown(event, i)}
              >
                {label}
              </button>
            ))}
          </div>
          {host.original && (
            <CommandButton command="file.revert" class="revert">
              Back to the teacher’s version
            </CommandButton>
          )}
        </>
      )}
      {shown && (
        <PopupMenu
          key={shown.menu.label}
          {...shown}
          close={close}
          step={index < 0 ? undefined : (by) => show(index + by)}
        />
      )}
    </nav>
  );
}
