import { computed } from '@preact/signals';
import type { ToolName } from '../panes/profile/state';
import type { Undoable } from '../workspace/history';
import { toggling, type Behaviour, type CommandGroup, type CommandContext } from './behaviour';
import { focusPane } from './focus';

export function editCommands({
  workspace,
  view,
  profile: pane,
  lecture,
}: CommandContext): CommandGroup<'edit' | 'tool' | 'snap'> {
  const { profile, selection, select } = workspace.editor;
  // Adding a slide is undone in its turn, wherever she is.
  const histories = computed((): Undoable[] =>
    lecture.isOwn.value
      ? [workspace.editor]
      : [
          lecture.hidesCurve.value ? lecture.drags.value : workspace.editor,
          workspace.documents.ownLesson.value,
        ],
  );
  const undoable = computed(() =>
    histories.value.reduce((a, b) => (b.undoTime.value > a.undoTime.value ? b : a)),
  );
  const redoable = computed(() =>
    histories.value.reduce((a, b) => (b.redoTime.value < a.redoTime.value ? b : a)),
  );

  // While she draws on a slide, one Undo too many must not reach her curve.
  const toUndo = (): Pick<Undoable, 'undo' | 'canUndo'> =>
    lecture.ink.isDrawing.value ? lecture.ink : undoable.value;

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
      run: () => (pane.pen.isAtFirstPoint.value ? pane.pen.lift() : toUndo().undo()),
      enabled: () => toUndo().canUndo.value || pane.pen.isAtFirstPoint.value,
    },
    'edit.redo': {
      run: () => redoable.value.redo(),
      enabled: () => redoable.value.canRedo.value && !lecture.ink.isDrawing.value,
    },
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
