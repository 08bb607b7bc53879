import { computed } from '@preact/signals';
import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { counted } from '../../shared/words';
import { figure } from '../numbers';
import { asSentence, status } from '../state/messages';
import { counts, notices } from '../state/model';
import { hoveredFace, hoveredT, pointerPlace } from '../state/selection';
import { openedMesh } from '../surface/scene';

const LISTED_CORNERS = 8;

const countText = computed(() => {
  const shown = openedMesh.value?.display.figures ?? counts.value;
  if (!shown) return 'No surface';
  return [
    counted(shown.vertices, 'vertex', 'vertices'),
    counted(shown.faces, 'face'),
    counted(shown.edges, 'edge'),
  ].join(', ');
});

const placeText = computed(() => {
  const mesh = openedMesh.value?.display.mesh;
  const face = hoveredFace.value;
  if (mesh && face !== null) {
    const corners = mesh.indices.subarray(mesh.faceStarts[face], mesh.faceStarts[face + 1]);
    return `Face ${face}: vertices ${corners.subarray(0, LISTED_CORNERS).join(' ')}${corners.length > LISTED_CORNERS ? ' …' : ''}`;
  }
  const place = pointerPlace.value?.map((value, i) => `${'xy'[i]} ${figure(value)}`) ?? [];
  return [...place, ...(hoveredT.value === null ? [] : [`t ${hoveredT.value.toFixed(3)}`])].join('   ');
});

export const noticeText = computed(() =>
  [...new Set(notices.value.map(({ message }) => message))].map(asSentence).join(' '),
);

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <span class="place">{placeText}</span>
      <span id="counts">{countText}</span>
      {noticeText.value && (
        <span class="warning" title={noticeText.value}>
          <TriangleAlert aria-hidden="true" />
          <span id="notices">{noticeText.value}</span>
        </span>
      )}
      <span id="status" role="status">
        {status}
      </span>
    </footer>
  );
}
