import { computed, type ReadonlySignal } from '@preact/signals';
import { COMMAND_IDS, type CommandId } from '../../shared/commands';
import { hasControlPoints } from '../../shared/document/profile';
import type { MenuState } from '../../shared/ipc';
import type { Behaviour, CommandContext } from './behaviour';
import { curveCommands } from './curve-commands';
import { editCommands } from './edit-commands';
import { fileCommands } from './file-commands';
import { commitField, runInField } from './focus';
import { lessonCommands } from './lesson-commands';
import { questionCommands } from './question-commands';
import { slideCommands } from './slide-commands';
import { surfaceCommands } from './surface-commands';
import { viewCommands } from './view-commands';

export interface Commands {
  readonly run: (id: CommandId) => void;
  readonly state: ReadonlySignal<MenuState>;
}

const EDITS_THE_CURVE = /^(curve|join|surface|tool|edit)\.(?!undo|redo)/;
const NEEDS_POINTS = /^(join\.|curve\.(?!formula|toChain)|edit\.(insert|addControl|delete))/;

export function createCommands(context: CommandContext): Commands {
  const behaviours: Record<CommandId, Behaviour> = {
    ...fileCommands(context),
    ...editCommands(context),
    ...curveCommands(context),
    ...surfaceCommands(context),
    ...viewCommands(context),
    ...lessonCommands(context),
    ...slideCommands(context),
    ...questionCommands(context),
  };

  const isEnabled = (id: CommandId): boolean =>
    (hasControlPoints(context.workspace.editor.settledProfile.value) || !NEEDS_POINTS.test(id)) &&
    !(context.lecture.hidesCurve.value && EDITS_THE_CURVE.test(id)) &&
    behaviours[id].enabled?.() !== false;

  // Compared as text, so that subscribers run on real changes only, and not on every move of a drag.
  const stateText = computed(() =>
    JSON.stringify({
      disabled: COMMAND_IDS.filter((id) => !isEnabled(id)),
      checked: COMMAND_IDS.filter((id) => behaviours[id].checked?.()),
    } satisfies MenuState),
  );

  return {
    state: computed(() => JSON.parse(stateText.value) as MenuState),
    run(id) {
      const { run, failure } = behaviours[id];
      if (runInField(id) || context.dialogs.isOpen.value) return;
      commitField();
      const wasMidGesture = context.gestures.cancel();
      if (!isEnabled(id) || (wasMidGesture && id === 'edit.undo')) return;
      context.workspace.messages.attempt(run, failure);
    },
  };
}
