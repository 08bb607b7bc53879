import { computed } from '@preact/signals';
import type { ToolName } from '../panes/profile/state';
import { toggling, type Behaviour, type CommandGroup, type CommandContext } from './behaviour';
import { focusPane } from './focus';

export function editCommands({
  workspace,
  view,
  profile: pane,
  lecture,
}: CommandContext): CommandGroup<'edit' | 'tool' | 'snap'> {
  const { profile, selection, select } = workspace.editor;
  const undoable = computed(() => (lecture.hidesCurve.value ? lecture.drags.value : workspace.editor));

  const toolCommand = (name: ToolName): Behaviour => ({
    run() {
      pane.pen.lift();
      pane.chosenTool.value = name;
      focusPane(view, 'profile');
    },
    enabled: () => view.mode.value === 'normal',
    checked: () => pane.chosenTool.value === name,
  });

  return {
    'edit.undo': {
      // The pen's first point is no edit yet, so undoing it must not reach the edit before.
      run: () => (pane.pen.isAtFirstPoint.value ? pane.pen.lift() : undoable.value.undo()),
      enabled: () => undoable.value.canUndo.value || pane.pen.isAtFirstPoint.value,
    },
    'edit.redo': { run: () => undoable.value.redo(), enabled: () => undoable.value.canRedo.value },
    'edit.selectAll': { run: () => select([...profile.value.points.keys()]) },
    'edit.insert': { run: () => workspace.reshape('insert') },
    'edit.addControl': { run: () => workspace.reshape('addControl') },
    'edit.delete': {
      run: () => workspace.reshape('delete'),
      enabled: () => selection.value.length > 0,
    },
    'tool.select': toolCommand('select'),
    'tool.pen': toolCommand('pen'),
    'tool.through': toolCommand('through'),
    'tool.sketch': toolCommand('sketch'),
    'snap.grid': toggling(pane.snaps.grid),
    'snap.axis': toggling(pane.snaps.axis),
    'snap.points': toggling(pane.snaps.points),
  };
}
