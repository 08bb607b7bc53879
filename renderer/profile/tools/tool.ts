import { computed, signal } from '@preact/signals';
import type { Mark } from '../../../shared/figure/marks';
import { mode } from '../../state/view';

export type ToolName = 'select' | 'pen' | 'sketch';

export const chosenTool = signal<ToolName>('select');
/** The other views have no toolbar to show that a drawing tool is armed. */
export const tool = computed(() => (mode.value === 'normal' ? chosenTool.value : 'select'));

/** What the tool in use draws for now: a selection box, a stroke, the pen's next segment. */
export const toolMarks = signal<readonly Mark[]>([]);

export function showToolMarks(marks: readonly Mark[]): void {
  if (marks.length + toolMarks.peek().length > 0) toolMarks.value = marks;
}
