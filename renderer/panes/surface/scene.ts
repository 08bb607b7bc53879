// What the surface pane shows, worked out from the state.
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Sphere } from '../../../shared/curve/types';
import { distance, dot, type Vec } from '../../../shared/curve/vector';
import { NEW_DESIGN, type Material } from '../../../shared/document/document';
import { dots, faceMarks, type Mark } from '../../../shared/figure/marks';
import { boundsOf } from '../../../shared/mesh/bounds';
import type { Mesh } from '../../../shared/mesh/types';
import { vertexOf } from '../../../shared/picking/pick-mesh';
import type { VisibleColumns } from '../../../shared/picking/pick-shape';
import { isFullTurn } from '../../../shared/surface/settings';
import { stepAngle } from '../../../shared/surface/surface-point';
import { asDrawn, withLidOn } from '../../../shared/surface/turn-over';
import type { Shape } from '../../../shared/surface/types';
import type { PaneSize } from '../pane/painter';
import type { SurfaceOverlay, WithGrips } from '../overlay';
import type { View } from '../view';
import type { Workspace } from '../../workspace/workspace';
import {
  croppedTo,
  facingAngle,
  spaceView,
  sphereOfPoints,
  sphereOfShape,
  STANDARD_VIEWS,
  USUAL_FIELD_OF_VIEW,
  type Camera,
  type SpaceView,
} from './camera';
import type { SceneObject, SurfaceScene } from './draw/surface-painter';
import { cornersOf, findingMarks } from './finding-marks';
import { ringMarks } from './rings';

const UNIT_SPHERE: Sphere = { centre: [0, 0, 0], radius: 1 };
const TRANSLUCENT: Material = { finish: 'glass', colour: '#4f9be0' };
const CUT_AWAY_FRACTION = 0.4;

export interface SurfacePaneParts {
  readonly workspace: Workspace;
  readonly view: View;
  readonly overlay: ReadonlySignal<WithGrips<SurfaceOverlay> | null>;
  /** What is drawn over the pane by hand. */
  readonly ink: () => readonly Mark[];
}

/** The state of the surface pane, which its input and its scene have in common. */
export interface SurfacePaneState extends SurfacePaneParts {
  readonly size: Signal<PaneSize>;
  readonly camera: Signal<Camera>;
  readonly subject: ReadonlySignal<SceneObject | null>;
  /** Round the subject. */
  readonly sphere: ReadonlySignal<Sphere>;
  readonly projection: (size?: PaneSize, camera?: Camera) => SpaceView;
  readonly fit: () => void;
}

function columnsOf(
  shape: Shape,
  overlay: SurfaceOverlay | null,
  cutAway: number | null,
  lying: boolean,
): VisibleColumns {
  const { steps } = shape;
  if (overlay?.sweptSteps !== undefined)
    return {
      first: overlay.sweepsFromBehind && isFullTurn(shape) ? steps >> 1 : 0,
      count: overlay.sweptSteps,
    };
  const direction = overlay?.cutAway ? (cutAway ?? facingAngle({ ...STANDARD_VIEWS.home, lying })) : cutAway;
  if (direction === null) return { first: 0, count: steps };
  if (!isFullTurn(shape)) return { first: 0, count: Math.ceil(steps / 2) };
  // A pattern is cut along two crests, which face the viewer half way up.
  const span = shape.pattern?.columns ?? 1;
  const twists = shape.outlines[0].relief?.twists ?? [0];
  const { min, max } = boundsOf(Float64Array.from(twists), 1);
  const facing = direction / stepAngle(shape) - ((min[0] + max[0]) * steps) / 720;
  const removed = span * Math.round((steps * CUT_AWAY_FRACTION) / span);
  const first = (span * Math.round((facing + removed / 2) / span)) % steps;
  return { first: (first + steps) % steps, count: steps - removed };
}

const verticesOf = ({ positions }: Mesh): Vec[] =>
  Array.from({ length: positions.length / 3 }, (_, i) => vertexOf(positions, i));

export function createSurfacePaneState({
  workspace,
  view,
  overlay: given,
  ink,
}: SurfacePaneParts): SurfacePaneState {
  const { openedMesh, model } = workspace;
  const overlay = computed(() => (openedMesh.value ? null : given.value));
  const size = signal({ width: 640, height: 480 });
  const camera = signal<Camera>({
    ...UNIT_SPHERE,
    ...STANDARD_VIEWS.home,
    fieldOfView: USUAL_FIELD_OF_VIEW,
    orthographic: false,
  });

  const lying = computed(
    () =>
      workspace.editor.axis.value.along === 'x' &&
      view.mode.value !== 'classic' &&
      !openedMesh.value &&
      !overlay.value?.meshes,
  );
  lying.subscribe((isLying) => (camera.value = { ...camera.peek(), lying: isLying }));

  // A lesson and Classic View are about the round surface, the way up that it is drawn. Beside its verdict, the object is shown.
  const isAsDrawn = computed(
    () =>
      (workspace.documents.lesson.value.name !== null &&
        (view.tab.value !== 'surface' || view.mode.value !== 'normal')) ||
      view.mode.value === 'classic',
  );
  isAsDrawn.subscribe((isRound) => (workspace.exporting.isRound.value = isRound));

  const subject = computed((): SceneObject | null => {
    if (openedMesh.value)
      return {
        mesh: workspace.inspection.coloured.value ?? openedMesh.value.display,
        cutAway: view.cutAway.value,
      };
    if (overlay.value?.meshes) return { meshes: overlay.value.meshes, behind: overlay.value.marksBehind };
    const built = model.built.value.shape;
    const isChecked =
      view.tab.value === 'surface' && view.mode.value === 'normal' && built === model.settled.value.shape;
    const object = (isChecked ? workspace.printCheck.verdict.value?.marked : undefined) ?? built;
    const shape =
      overlay.value?.shape ??
      (object && (isAsDrawn.value ? (object.round ?? asDrawn(object)) : withLidOn(object)));
    return shape && { shape, columns: columnsOf(shape, overlay.value, view.cutAway.value, lying.value) };
  });

  const sphere = computed(() => {
    const shown = subject.value;
    if (!shown) return UNIT_SPHERE;
    if ('mesh' in shown) return shown.mesh.sphere;
    if ('shape' in shown) {
      const { centre, radius } = sphereOfShape(shown.shape);
      return {
        centre,
        radius: Math.max(
          radius,
          ...(overlay.value?.keepInSight ?? []).map((point) => distance(point, centre)),
        ),
      };
    }
    const also = Float64Array.from(overlay.value?.keepInSight?.flat() ?? []);
    return sphereOfPoints([also, ...shown.meshes.map(({ mesh }) => mesh.positions)]);
  });

  return {
    workspace,
    view,
    overlay,
    ink,
    size,
    camera,
    subject,
    sphere,
    projection: (shown = size.value, from = camera.value) =>
      spaceView(
        from,
        sphere.value,
        { ...shown, emphasis: view.emphasis.value },
        view.mode.value === 'classic',
      ),
    fit() {
      const [shown, { centre, radius }] = [subject.value, sphere.value];
      if (!shown) return;
      camera.value =
        'meshes' in shown
          ? croppedTo({ ...camera.value, lying: false }, sphere.value, [
              ...(overlay.value?.keepInSight ?? []),
              ...shown.meshes.flatMap(({ mesh }) => verticesOf(mesh)),
            ])
          : { ...camera.value, centre, radius: 1.06 * radius, crop: undefined };
    },
  };
}

function pointingMarks(
  { workspace: { pointing }, view, overlay }: SurfacePaneState,
  shown: SceneObject,
  projection: SpaceView,
): Mark[] {
  const { accent } = view.palette.value;
  if ('meshes' in shown) return [];
  if ('shape' in shown) {
    if (view.mode.value === 'classic') return [];
    const places = [...(overlay.value?.rings ?? []), pointing.t.value].filter((t) => t !== null);
    return places.flatMap((t) => ringMarks(shown.shape, shown.columns, t, accent, projection));
  }
  const face = pointing.face.value;
  const { mesh } = shown.mesh;
  if (face === null || face >= mesh.faceStarts.length - 1) return [];
  const corners = cornersOf(mesh, face);
  return [...faceMarks(corners, accent), dots(corners, accent, 5)];
}

export function surfaceScene(pane: SurfacePaneState, size: PaneSize): SurfaceScene {
  const [subject, overlay, projection] = [pane.subject.value, pane.overlay.value, pane.projection(size)];
  const { palette, wireframe, flatShading } = pane.view;
  const finding = pane.workspace.inspection.chosen.value;
  const facing = overlay?.facingMarks?.filter(
    ({ point, normal }) => dot(normal, projection.towardsEye(point)) > 0,
  );
  return {
    subject,
    view: projection,
    look: {
      material: overlay?.isTranslucent
        ? TRANSLUCENT
        : overlay?.isMatte
          ? NEW_DESIGN.material
          : pane.workspace.editor.material.value,
      isDiagram: overlay?.isTranslucent,
      palette: palette.value,
      wireframe: wireframe.value || (overlay?.wireframe ?? false),
      flat: flatShading.value,
      zebra: overlay?.zebra ?? false,
      depthTest: overlay?.depthTest ?? true,
      grounded:
        !overlay &&
        !pane.camera.value.lying &&
        pane.view.mode.value !== 'classic' &&
        subject !== null &&
        'shape' in subject &&
        subject.shape.solid,
    },
    marks: [
      ...(subject ? pointingMarks(pane, subject, projection) : []),
      ...(finding && subject && 'mesh' in subject
        ? findingMarks(finding, subject.mesh.mesh, palette.value.warning)
        : []),
      ...(facing?.flatMap(({ marks }) => marks) ?? []),
      ...(overlay?.marks ?? []),
      ...pane.ink(),
    ],
  };
}
