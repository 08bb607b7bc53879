import { Check, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { COMMANDS, type CommandId } from '../../../shared/commands';
import type { Menu, MenuEntry } from '../../../shared/menus';
import { shortcutOf } from '../../commands/shortcut-text';
import { useApp } from '../../ui/context/app-context';

const CLIPBOARD = { copy: 'Copy Points', paste: 'Paste Points' };

const isCommand = (entry: MenuEntry): entry is CommandId => typeof entry === 'string' && entry in COMMANDS;
const isClipboard = (entry: MenuEntry): entry is keyof typeof CLIPBOARD =>
  typeof entry === 'string' && entry in CLIPBOARD;

interface Props {
  readonly menu: Menu;
  /** Where its corner should be, as far as the page has room. */
  readonly at: readonly number[];
  readonly close: () => void;
  /** Goes to the neighbouring menu of the bar. */
  readonly step?: (by: number) => void;
}

/** A menu drawn in the page. A submenu takes its parent's place, which suits a finger and a narrow screen. */
export function PopupMenu({ menu, at, close, step }: Props): JSX.Element {
  const { commands, host, workspace } = useApp();
  const [inner, setInner] = useState<Menu | null>(null);
  const element = useRef<HTMLDivElement>(null);
  const items = (): HTMLElement[] => [...(element.current?.querySelectorAll('button') ?? [])];
  useLayoutEffect(() => {
    const { style, offsetWidth = 0, offsetHeight = 0 } = element.current ?? {};
    style?.setProperty('left', `${Math.max(0, Math.min(at[0], innerWidth - offsetWidth))}px`);
    style?.setProperty('top', `${Math.max(0, Math.min(at[1], innerHeight - offsetHeight))}px`);
    items()[0].focus();
  }, [inner]);
  useLayoutEffect(() => {
    const outside = ({ target }: Event): unknown =>
      (target instanceof Element && target.closest('[role^=menu]')) || close();
    addEventListener('pointerdown', outside, true);
    return () => removeEventListener('pointerdown', outside, true);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const [all, { key }] = [items(), event];
    const index = all.findIndex((item) => item === document.activeElement);
    const named = [...all.slice(index + 1), ...all].find((item) =>
      item.textContent.toLowerCase().startsWith(key),
    );
    const moved = { ArrowDown: (index + 1) % all.length, ArrowUp: index - 1, Home: 0, End: -1 }[key];
    event.stopPropagation();
    if (key === 'Enter' || key === ' ') return;
    event.preventDefault();
    if (moved !== undefined) all.at(moved)?.focus();
    else if (inner && (key === 'Escape' || key === 'ArrowLeft')) setInner(null);
    else if (key === 'Escape' || key === 'Tab') close();
    else if (key === 'ArrowRight' && all[index].ariaHasPopup) all[index].click();
    else if (key === 'ArrowLeft' || key === 'ArrowRight') step?.(key === 'ArrowLeft' ? -1 : 1);
    else named?.focus();
  }

  const choose = (run: () => void) => (): void => {
    close();
    run();
  };

  function itemFor(entry: MenuEntry): JSX.Element {
    const common = { type: 'button', role: 'menuitem', tabIndex: -1 } as const;
    if (typeof entry === 'object')
      return (
        <button {...common} aria-haspopup="menu" onClick={() => setInner(entry)}>
          <span>{entry.label}</span>
          <ChevronRight aria-hidden="true" />
        </button>
      );
    if (isClipboard(entry))
      return (
        <button
          {...common}
          onClick={choose(() => workspace.messages.attempt(() => host.call('useClipboard', entry)))}
        >
          <span>{CLIPBOARD[entry]}</span>
        </button>
      );
    if (!isCommand(entry)) return <hr />;
    const { label, toggles } = COMMANDS[entry];
    const [isChecked, isDisabled] = [
      commands.state.value.checked.includes(entry),
      commands.state.value.disabled.includes(entry),
    ];
    return (
      <button
        {...common}
        role={toggles ? 'menuitemcheckbox' : 'menuitem'}
        data-command={entry}
        aria-checked={toggles && isChecked}
        aria-disabled={isDisabled}
        onClick={isDisabled ? undefined : choose(() => commands.run(entry))}
      >
        {isChecked && <Check class="tick" aria-hidden="true" />}
        <span>{label}</span>
        <kbd>{shortcutOf(entry, host)}</kbd>
      </button>
    );
  }

  const { label, entries } = inner ?? menu;
  const offered = entries.filter(
    (entry) => typeof entry === 'object' || entry === 'separator' || isCommand(entry) || isClipboard(entry),
  );
  return (
    <div
      key={label}
      ref={element}
      class="popup-menu"
      role="menu"
      aria-label={label}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
    >
      {offered.filter((entry, i) => entry !== 'separator' || i < offered.length - 1).map(itemFor)}
    </div>
  );
}
