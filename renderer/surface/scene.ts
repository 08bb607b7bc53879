// What the surface pane shows, worked out from the state.
import { computed, signal } from '@preact/signals';
import { dot, lerp, type Vec } from '../../shared/curve/vector';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { dots, fill, line, type Mark } from '../../shared/figure/marks';
import { vertexOf } from '../../shared/picking/pick-mesh';
import { outlinePoint, type Columns } from '../../shared/picking/pick-shape';
import { stepAngle, surfacePoint } from '../../shared/surface/surface-point';
import { isFullTurn } from '../../shared/surface/settings';
import type { Shape } from '../../shared/surface/types';
import { lessonView } from '../lessons/active';
import type { PaneSize } from '../pane/painter';
import { material } from '../state/history';
import { model } from '../state/model';
import { hoveredFace, hoveredT } from '../state/selection';
import { cutAway, emphasis, flatShading, mode, palette, wireframe } from '../state/view';
import { spaceView, sphereOfShape, STANDARD_VIEWS, type Camera, type SpaceView, type Sphere } from './camera';
import type { Subject, SurfaceScene } from './draw/surface-painter';
import type { DisplayMesh } from './opened/display-mesh';

const UNIT_SPHERE: Sphere = { centre: [0, 0, 0], radius: 1 };
const CUT_AWAY_SHARE = 0.4;
const RING_POINTS = 96;

export const camera = signal<Camera>({
  ...UNIT_SPHERE,
  ...STANDARD_VIEWS.home,
  fieldOfView: 30,
  orthographic: false,
});

/** A mesh file that is shown in place of the surface. The document stays as it is. */
export const openedMesh = signal<{ name: string; bytes: Uint8Array; display: DisplayMesh } | null>(null);

const overlay = computed(() => (mode.value === 'classic' ? undefined : lessonView.value?.surface));

function columnsOf(shape: Shape): Columns {
  const { steps } = shape;
  const swept = overlay.value?.sweptSteps;
  if (swept !== undefined) return { first: 0, count: swept };
  const direction = overlay.value?.cutAway
    ? (cutAway.value ?? Math.PI / 2 - STANDARD_VIEWS.home.yaw)
    : cutAway.value;
  if (direction === null) return { first: 0, count: steps };
  if (!isFullTurn(shape)) return { first: 0, count: Math.ceil(steps / 2) };
  const removed = Math.round(steps * CUT_AWAY_SHARE);
  const first = Math.round(direction / stepAngle(shape) + removed / 2) % steps;
  return { first: (first + steps) % steps, count: steps - removed };
}

export const subject = computed((): Subject | null => {
  if (openedMesh.value) return { mesh: openedMesh.value.display, cutAway: cutAway.value };
  const shape = overlay.value?.shape ?? model.value.shape;
  return shape && { shape, columns: columnsOf(shape) };
});

export const sphere = computed(() => {
  const shown = subject.value;
  return !shown ? UNIT_SPHERE : 'mesh' in shown ? shown.mesh.sphere : sphereOfShape(shown.shape);
});

export function fitSurface(): void {
  if (subject.value)
    camera.value = { ...camera.value, centre: sphere.value.centre, radius: 1.06 * sphere.value.radius };
}

export const surfaceView = (size: PaneSize): SpaceView =>
  spaceView(camera.value, sphere.value, { ...size, emphasis: emphasis.value }, mode.value === 'classic');

/** The place on a shape's outside, and its normal, that stands for the profile's t. */
function outsideAt({ outlines }: Shape, t: number): { point: Vec; normal: Vec } | null {
  for (const outline of outlines) {
    for (let i = 0; i < outline.count - 1; i++) {
      const share = (t - outline.t[i]) / (outline.t[i + 1] - outline.t[i]);
      if (
        outline.inner[i] ||
        !(share >= 0 && share <= 1) ||
        outline.points[2 * i] + outline.points[2 * i + 2] === 0
      )
        continue;
      const point = lerp(outlinePoint(outline, i), outlinePoint(outline, i + 1), share);
      return { point, normal: [outline.normalsOut[2 * i], outline.normalsOut[2 * i + 1]] };
    }
  }
  return null;
}

/** The circle that one point of the profile sweeps, dashed where it faces away, as in a textbook. */
function ringMarks(
  shape: Shape,
  { first, count }: Columns,
  t: number,
  colour: string,
  view: SpaceView,
): Mark[] {
  const place = outsideAt(shape, t);
  if (!place) return [];
  const pieces = Math.min(count, RING_POINTS);
  const angleAt = (piece: number): number => (first + (piece * count) / pieces) * stepAngle(shape);
  const runs: { front: boolean; points: Vec[] }[] = [];
  for (let piece = 0; piece < pieces; piece++) {
    const middle = angleAt(piece + 0.5);
    const front =
      dot(surfacePoint(place.normal, middle), view.towardsEye(surfacePoint(place.point, middle))) > 0;
    if (runs.at(-1)?.front !== front)
      runs.push({ front, points: [surfacePoint(place.point, angleAt(piece))] });
    runs[runs.length - 1].points.push(surfacePoint(place.point, angleAt(piece + 1)));
  }
  return runs.map(({ front, points }) =>
    front ? line(points, colour, 2.5) : line(points, colour, 1.2, 'dashed'),
  );
}

export const faceMarks = (corners: readonly Vec[], colour: string): Mark[] => [
  fill(corners, colour, 0.45),
  line([...corners, corners[0]], colour, 2),
];

function pointingMarks(shown: Subject, view: SpaceView): Mark[] {
  const { accent } = palette.value;
  if ('shape' in shown) {
    const places = [overlay.value?.ringAt, hoveredT.value ?? undefined].filter((t) => t !== undefined);
    return mode.value === 'classic'
      ? []
      : places.flatMap((t) => ringMarks(shown.shape, shown.columns, t, accent, view));
  }
  const face = hoveredFace.value;
  const { positions, faceStarts, indices } = shown.mesh.mesh;
  if (face === null || face >= faceStarts.length - 1) return [];
  const corners = Array.from(indices.subarray(faceStarts[face], faceStarts[face + 1]), (i) =>
    vertexOf(positions, i),
  );
  return [...faceMarks(corners, accent), dots(corners, accent, 5)];
}

export function surfaceScene(size: PaneSize): SurfaceScene {
  const shown = subject.value;
  const view = surfaceView(size);
  const extra = openedMesh.value ? undefined : overlay.value;
  return {
    subject: shown,
    view,
    look: {
      material: extra?.plain ? NEW_DOCUMENT.material : material.value,
      palette: palette.value,
      wireframe: wireframe.value || (extra?.wireframe ?? false),
      flat: flatShading.value,
      zebra: extra?.zebra ?? false,
      depthTest: extra?.depthTest ?? true,
    },
    marks: [...(shown ? pointingMarks(shown, view) : []), ...(extra?.marks ?? [])],
  };
}
