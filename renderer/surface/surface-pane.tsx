import { computed, signal } from '@preact/signals';
import { ChartPie, Grid3x3, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../controls/buttons';
import type { Drawing } from '../pane/painter';
import { Pane } from '../pane/pane';
import { asSentence } from '../state/messages';
import { model } from '../state/model';
import { SurfacePainter, type SurfaceScene } from './draw/surface-painter';
import { surfaceInput } from './input';
import { openedMesh, subject, surfaceScene } from './scene';

export const surfaceDrawing: Drawing<SurfaceScene> = {
  hasDepth: true,
  scene: surfaceScene,
  painter: (gl) => new SurfacePainter(gl),
};

const cursor = signal('grab');
const refusal = computed(() => (subject.value ? undefined : model.value.refusal?.message));

export function SurfacePane(): JSX.Element {
  return (
    <Pane
      name="surface"
      description="Surface. The arrow keys turn it, and with Shift they move it."
      drawing={surfaceDrawing}
      input={surfaceInput}
      cursor={cursor}
    >
      <header class="pane-header">
        <h2>{openedMesh.value?.name ?? 'Surface'}</h2>
        {openedMesh.value && <IconButton command="file.closeMesh" icon={X} />}
        <span class="spacer" />
        <IconButton command="view.wireframe" icon={Grid3x3} />
        <IconButton command="view.cutAway" icon={ChartPie} />
      </header>
      {refusal.value && (
        <p class="pane-message" role="alert">
          {asSentence(refusal.value)}
        </p>
      )}
    </Pane>
  );
}
