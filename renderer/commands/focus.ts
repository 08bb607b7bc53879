import { signal, type ReadonlySignal } from '@preact/signals';
import type { CommandId } from '../../shared/commands';
import type { PaneName } from '../panes/overlay';
import type { View } from '../panes/view';

export const focusedField = (): HTMLInputElement | HTMLTextAreaElement | null =>
  document.activeElement?.closest<HTMLInputElement | HTMLTextAreaElement>('input[type=text], textarea') ??
  null;

/** What is typed in a field counts from now, as if Enter had been pressed. */
export const commitField = (): void => void focusedField()?.dispatchEvent(new Event('change'));

/** True while a field of the side panel holds text that has not yet become an edit. */
export function watchTyping(): ReadonlySignal<boolean> {
  const isTyping = signal(false);
  const look = (): boolean =>
    (isTyping.value = focusedField()?.matches('.side-panel [data-edited=true]') ?? false);
  // A field shows its new state a moment after the event.
  for (const name of ['input', 'change', 'keydown', 'focusout'])
    addEventListener(name, () => setTimeout(look), true);
  return isTyping;
}

/**
 * Gives Select All, Undo and Redo to the field that is being typed in, and says whether it did. On macOS a field
 * has no keys of its own for these, so they are done here on every system.
 */
export function runInField(id: CommandId): boolean {
  const field = focusedField();
  if (field && id === 'edit.selectAll') {
    field.select();
    return true;
  }
  // An answer is no edit of the document, so its field always has them.
  if (!field?.matches('[data-edited=true], [data-edited=kept]') || (id !== 'edit.undo' && id !== 'edit.redo'))
    return false;
  // Deprecated, but nothing else reaches a field's own history.
  document.execCommand(id === 'edit.undo' ? 'undo' : 'redo');
  return true;
}

export function focusPane({ activePane }: View, name: PaneName): void {
  activePane.value = name;
  // Waits a frame, as the pane may not be on screen yet.
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`#${name}-pane canvas`)?.focus());
}
