import type { CommandId } from '../../shared/commands';
import type { CommandContext } from './behaviour';
import type { Commands } from './commands';
import { focusedField, focusPane, runInField } from './focus';
import { commandFor } from './keys';

/** Whether the focused control has its own use for the key. */
function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent, wasTabbedTo: boolean): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (key === ' ' && target.matches('textarea')) return true;
  // Space plays, whatever was clicked last. Only someone who is working the controls by keyboard needs it there.
  if (key === ' ' && target.matches('input[type=text]'))
    return target.inputMode !== 'decimal' || target.dataset.edited === 'true';
  if (key === ' ') return wasTabbedTo && target.matches('button, summary, select, input:not([type=range])');
  return (
    target.matches('input[type=text], textarea, select') && !(ctrlKey || metaKey || /^(F\d|Page)/.test(key))
  );
}

/** Backs out of one thing at a time. */
function escape(
  { gestures, view, lecture, profile, workspace }: CommandContext,
  run: (id: CommandId) => void,
): void {
  if (gestures.cancel()) return;
  if (focusedField()) focusPane(view, 'profile');
  else if (lecture.ink.isDrawing.value) lecture.ink.isDrawing.value = false;
  else if (profile.tool.value !== 'select') profile.pen.abandon();
  else if (view.enlarged.value && view.mode.value !== 'classic') view.enlarged.value = null;
  else if (view.mode.value !== 'normal') run(view.mode.value === 'classic' ? 'view.classic' : 'view.present');
  else workspace.editor.select([]);
}

/** On Windows and Linux, letting go of Alt gives the menu bar the keyboard, which is not meant after an Alt+drag. */
function keepKeysAfterAltDrag(): void {
  let wasDragging = false;
  for (const name of ['pointerdown', 'pointermove'] as const)
    window.addEventListener(name, ({ altKey, buttons }) => (wasDragging ||= altKey && buttons !== 0));
  const isPressed = (): boolean => document.querySelector('canvas:active') !== null;
  window.addEventListener(
    'keydown',
    ({ key, repeat }) => key === 'Alt' && !repeat && (wasDragging = isPressed()),
  );
  window.addEventListener('keyup', (event) => event.key === 'Alt' && wasDragging && event.preventDefault());
}

export function listenToKeys(context: CommandContext, { run }: Commands): void {
  let wasTabbedTo = false;
  keepKeysAfterAltDrag();
  window.addEventListener('pointerdown', () => (wasTabbedTo = false));
  window.addEventListener('keydown', (event) => {
    if (event.key === 'Tab') wasTabbedTo = true;
    if (event.defaultPrevented) return;
    const id = commandFor(event, context.host);
    if (id && runInField(id)) return event.preventDefault();
    if (context.dialogs.isOpen.value) return;
    if (event.key === 'Escape') return escape(context, run);
    // With no lesson there is nothing to play, and Space keeps its usual meanings.
    if (!id || belongsToControl(event, wasTabbedTo || !context.lecture.isOpen.value)) return;
    // Speech input types letters, which must not run commands.
    if (!context.view.singleKeys.value && /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    run(id);
  });
}
