import { useComputed, type ReadonlySignal } from '@preact/signals';
import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { hasControlPoints } from '../../../shared/document/profile';
import { countShape } from '../../../shared/surface/count';
import { isSolid } from '../../../shared/surface/settings';
import { asSentence, counted } from '../../../shared/words';
import { formatNumber } from '../../kit/numbers';
import { useApp } from '../context/app-context';
import type { SceneObject } from '../../panes/surface/draw/surface-painter';
import type { View } from '../../panes/view';
import type { Workspace } from '../../workspace/workspace';

const LISTED_CORNERS = 8;

/** A plain surface is a mesh to be counted. A pot, an exercise or a slide about something else is not, unless its edges show. */
function isAboutMesh({ documents, editor }: Workspace, view: View): boolean {
  const lesson = documents.lesson.value.name;
  const isPlain = !isSolid(editor.surface.value) && hasControlPoints(editor.profile.value);
  return lesson ? isPlain && lesson === 'revolution' : isPlain || view.wireframe.value;
}

function countText(workspace: Workspace, view: View, subject: SceneObject | null): string {
  const { openedMesh, model } = workspace;
  if (!openedMesh.value) {
    if (model.isPending.value) return 'Working out the full mesh…';
    if (!isAboutMesh(workspace, view)) return '';
  }
  const round = model.built.value.shape?.round;
  const isRound = round && subject && 'shape' in subject && !subject.shape.pattern;
  const shown = openedMesh.value?.display.figures ?? (isRound ? countShape(round) : model.counts.value);
  if (!shown) return 'No surface';
  return [
    counted(shown.vertices, 'vertex', 'vertices'),
    counted(shown.faces, 'face'),
    counted(shown.edges, 'edge'),
  ].join(', ');
}

function placeText({ openedMesh, pointing }: Workspace): string {
  const mesh = openedMesh.value?.display.mesh;
  const face = pointing.face.value;
  if (mesh && face !== null) {
    const corners = mesh.indices.subarray(mesh.faceStarts[face], mesh.faceStarts[face + 1]);
    return `Face ${face}: vertices ${corners.subarray(0, LISTED_CORNERS).join(' ')}${corners.length > LISTED_CORNERS ? ' …' : ''}`;
  }
  const place = pointing.place.value?.map((value, i) => `${'xy'[i]} ${formatNumber(value)}`) ?? [];
  return [...place, ...(pointing.t.value === null ? [] : [`t ${pointing.t.value.toFixed(3)}`])].join('   ');
}

export function useNoticeText(): ReadonlySignal<string> {
  const { notices } = useApp().workspace.model;
  return useComputed(() =>
    [...new Set(notices.value.map(({ message }) => message))].map(asSentence).join(' '),
  );
}

export function StatusBar(): JSX.Element {
  const { lecture, surface, view, workspace } = useApp();
  const place = useComputed(() => (lecture.hidesAnswer.value ? '' : placeText(workspace)));
  const counts = useComputed(() =>
    lecture.hidesAnswer.value || lecture.isAsking.value
      ? ''
      : countText(workspace, view, surface.subject.value),
  );
  const noticeText = useNoticeText();
  return (
    <footer class="status-bar">
      <span class="place">{place}</span>
      <span id="counts" aria-busy={workspace.model.isPending.value}>
        {counts}
      </span>
      {noticeText.value && (
        <span class="warning" title={noticeText.value}>
          <TriangleAlert aria-hidden="true" />
          <span id="notices">{noticeText.value}</span>
        </span>
      )}
      <span id="status" role="status">
        {workspace.messages.status}
      </span>
    </footer>
  );
}
