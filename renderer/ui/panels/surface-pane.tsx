import { useComputed } from '@preact/signals';
import { ChartPie, Grid3x3, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { asSentence } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { IconButton } from '../context/command-buttons';
import { EnlargeButton, StagePane } from './stage-pane';

export function SurfacePane(): JSX.Element {
  const {
    surface,
    workspace: { inspected, model },
  } = useApp();
  const refusal = useComputed(() => (surface.subject.value ? undefined : model.built.value.refusal?.message));
  const isLessons = useComputed(() => surface.subject.value !== null && 'meshes' in surface.subject.value);
  const mesh = inspected.value?.kind === 'mesh' ? inspected.value : null;
  return (
    <StagePane name="surface" description="Surface. The arrow keys turn it, and with Shift they move it.">
      {mesh && !mesh.display && <p class="pane-message unread">It cannot be read.</p>}
      <header class="pane-header">
        <h2>{mesh?.name ?? 'Surface'}</h2>
        {mesh && <IconButton command="file.closeMesh" icon={X} />}
        <span class="spacer" />
        {!isLessons.value && <IconButton command="view.wireframe" icon={Grid3x3} />}
        {!isLessons.value && <IconButton command="view.cutAway" icon={ChartPie} />}
        <EnlargeButton part="surface" />
      </header>
      {refusal.value && (
        <p class="pane-message" role="alert">
          {asSentence(refusal.value)}
        </p>
      )}
    </StagePane>
  );
}
