// A browser drops the focus when its control is removed, hidden or disabled, and a screen reader then starts the page anew.
import type { View } from '../panes/view';

const ancestorsOf = ({ parentElement }: HTMLElement): HTMLElement[] =>
  parentElement ? [parentElement, ...ancestorsOf(parentElement)] : [];

const canHoldFocus = (element: Element): boolean =>
  element.checkVisibility() && !element.matches(':disabled');

/**
 * Hands a lost focus to the panel, bar or dialog that the control was in, or else to a pane. Never to another button,
 * which a second press of Enter would work.
 */
export function keepFocus({ activePane }: View): void {
  let held: { control: HTMLElement; ancestors: readonly HTMLElement[] } | null = null;
  addEventListener('focusin', ({ target }) => {
    held = target instanceof HTMLElement ? { control: target, ancestors: ancestorsOf(target) } : null;
  });

  function rescue(changes: readonly MutationRecord[]): void {
    // Labels come and go with every frame of a drag, and asking what is visible would force their styles each time.
    if (!held || (held.control.isConnected && changes.every(({ type }) => type === 'childList'))) return;
    if (canHoldFocus(held.control)) return;
    if (document.activeElement !== held.control && document.activeElement !== document.body) return;
    const home = [
      ...held.ancestors.filter((each) => each.matches('dialog, header.toolbar, .transport, .tab-content')),
      ...document.querySelectorAll<HTMLElement>(`#${activePane.peek()}-pane canvas`),
      ...document.querySelectorAll<HTMLElement>('.pane canvas'),
      ...document.querySelectorAll<HTMLElement>('main'),
    ].find(canHoldFocus);
    if (home && home.tabIndex < 0) home.tabIndex = -1;
    home?.focus({ preventScroll: true });
  }

  new MutationObserver(rescue).observe(document.documentElement, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'hidden', 'open', 'data-mode', 'data-tab'],
  });
}
