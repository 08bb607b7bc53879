import { deletePoints } from '../../shared/document/edit/delete';
import { addControlPoint, insertAt, middleAfter } from '../../shared/document/edit/insert';
import { snaps } from '../profile/snapping';
import { liftPen } from '../profile/tools/pen';
import { chosenTool, type ToolName } from '../profile/tools/tool';
import { applyEdit } from '../state/editing';
import { canRedo, canUndo, profile, redo, undo } from '../state/history';
import { select, selection } from '../state/selection';
import { mode } from '../state/view';
import { cameWithFit, fitViews, focusPane } from '../view-actions';
import { toggling, type Behaviour } from './behaviour';

/** The first selected point, or else the one before the middle. */
const leadingPoint = (): number =>
  selection.value.reduce(
    (least, i) => Math.min(least, i),
    selection.value[0] ?? Math.floor((profile.value.points.length - 1) / 2),
  );

const toolCommand = (name: ToolName): Behaviour => ({
  run() {
    liftPen();
    chosenTool.value = name;
    focusPane('profile');
  },
  enabled: () => mode.value === 'normal',
  checked: () => chosenTool.value === name,
});

function travel(step: () => void): void {
  const before = profile.value;
  step();
  if (profile.value === before) return;
  if (profile.value.points.length !== before.points.length) select([]);
  if (cameWithFit(step === undo ? before : profile.value)) fitViews();
}

export const EDIT_COMMANDS = {
  'edit.undo': { run: () => travel(undo), enabled: () => canUndo.value },
  'edit.redo': { run: () => travel(redo), enabled: () => canRedo.value },
  'edit.selectAll': { run: () => select([...profile.value.points.keys()]) },
  'edit.insert': {
    run: () => applyEdit(insertAt(profile.value, middleAfter(profile.value, leadingPoint()))),
  },
  'edit.addControl': { run: () => applyEdit(addControlPoint(profile.value, leadingPoint())) },
  'edit.delete': {
    run: () => applyEdit(deletePoints(profile.value, selection.value)),
    enabled: () => selection.value.length > 0,
  },
  'tool.select': toolCommand('select'),
  'tool.pen': toolCommand('pen'),
  'tool.sketch': toolCommand('sketch'),
  'snap.grid': toggling(snaps.grid),
  'snap.axis': toggling(snaps.axis),
  'snap.points': toggling(snaps.points),
} satisfies Record<string, Behaviour>;
