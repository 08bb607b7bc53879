import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { Pane } from '../pane/pane';
import { hoveredPoint, hoveredT } from '../state/selection';
import { profileInput } from './input';
import { profileDrawing } from './scene';
import { isPenDown } from './tools/pen';
import { tool } from './tools/tool';

const drawing = profileDrawing(true);

const cursor = computed(() => {
  if (tool.value !== 'select') return 'crosshair';
  return hoveredPoint.value !== null || hoveredT.value !== null ? 'move' : 'default';
});

const hint = computed(() => {
  if (tool.value === 'sketch') return 'Draw a new profile in one stroke';
  if (tool.value === 'select') return 'Drag a point or the curve; double-click adds';
  return isPenDown.value
    ? 'Click or drag to add points; Enter ends'
    : 'Click to start anew, or on an end to go on';
});

export function ProfilePane(): JSX.Element {
  return (
    <Pane
      name="profile"
      description="Profile. Tab walks the points, the arrow keys move them, and Enter types their coordinates."
      drawing={drawing}
      input={profileInput}
      cursor={cursor}
    >
      <header class="pane-header">
        <h2>Profile</h2>
        <p>{hint}</p>
      </header>
    </Pane>
  );
}
