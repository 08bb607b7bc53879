import { computed } from '@preact/signals';
import { COMMAND_IDS, type CommandId } from '../../shared/commands';
import type { MenuState } from '../../shared/ipc';
import { openDialogView } from '../dialogs/dialog';
import { cancelGesture } from '../pane/pointer';
import { attempt } from '../state/messages';
import type { Behaviour } from './behaviour';
import { CURVE_COMMANDS } from './curve-commands';
import { EDIT_COMMANDS } from './edit-commands';
import { FILE_COMMANDS } from './file-commands';
import { LESSON_COMMANDS } from './lesson-commands';
import { SURFACE_COMMANDS } from './surface-commands';
import { VIEW_COMMANDS } from './view-commands';

const BEHAVIOURS: Record<CommandId, Behaviour> = {
  ...FILE_COMMANDS,
  ...EDIT_COMMANDS,
  ...CURVE_COMMANDS,
  ...SURFACE_COMMANDS,
  ...VIEW_COMMANDS,
  ...LESSON_COMMANDS,
};

// As text, so that those who read it hear only of real changes, and not of every move of a drag.
const stateText = computed(() =>
  JSON.stringify({
    disabled: COMMAND_IDS.filter((id) => BEHAVIOURS[id].enabled?.() === false),
    checked: COMMAND_IDS.filter((id) => BEHAVIOURS[id].checked?.()),
  } satisfies MenuState),
);

export const menuState = computed(() => JSON.parse(stateText.value) as MenuState);

export function runCommand(id: CommandId): void {
  const { run, enabled, failure } = BEHAVIOURS[id];
  if (openDialogView.value) return;
  // What is typed in a field counts from now, so that Save saves it.
  document.activeElement?.closest('input[type=text], textarea')?.dispatchEvent(new Event('change'));
  const wasMidGesture = cancelGesture();
  if (enabled?.() === false || (wasMidGesture && id === 'edit.undo')) return;
  attempt(run, failure);
}
