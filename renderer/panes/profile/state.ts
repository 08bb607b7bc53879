import { computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Vec } from '../../../shared/curve/vector';
import type { Mark } from '../../../shared/figure/marks';
import { planeView, type PlaneCamera, type PlaneView } from '../../../shared/figure/plane-view';
import { allCornersOf } from '../../../shared/document/photo';
import { decodeKept } from '../../host/photos';
import type { PlacedPicture } from '../gl/picture-painter';
import type { PaneSize } from '../pane/painter';
import type { ProfileOverlay, WithGrips } from '../overlay';
import type { View } from '../view';
import type { Workspace } from '../../workspace/workspace';

export type ToolName = 'select' | 'pen' | 'through' | 'sketch';

export interface ProfilePaneParts {
  readonly workspace: Workspace;
  readonly view: View;
  readonly overlay: ReadonlySignal<WithGrips<ProfileOverlay> | null>;
  /** What is drawn over the pane by hand. */
  readonly ink: () => readonly Mark[];
}

/** The state of the profile pane, which its tools and its scene have in common. */
export interface ProfilePaneState extends ProfilePaneParts {
  readonly size: Signal<PaneSize>;
  readonly camera: Signal<PlaneCamera>;
  readonly projection: (size?: PaneSize, camera?: PlaneCamera) => PlaneView;
  readonly snaps: Record<'grid' | 'axis' | 'points', Signal<boolean>>;
  readonly chosenTool: Signal<ToolName>;
  readonly tool: ReadonlySignal<ToolName>;
  /** What the tool in use draws for now: a selection box, a stroke, the pen's next segment. */
  readonly toolMarks: ReadonlySignal<readonly Mark[]>;
  /** Lines from the points that a snap has lined up with. */
  readonly guides: Signal<readonly (readonly Vec[])[]>;
  /** The document's photograph, once it is decoded. */
  readonly picture: ReadonlySignal<PlacedPicture | null>;
  readonly showToolMarks: (marks: readonly Mark[]) => void;
}

function pictureOf({ editor, messages }: Workspace): ReadonlySignal<PlacedPicture | null> {
  const jpeg = computed(() => editor.photo.value?.jpeg);
  const decoded = signal<{ of: string; bitmap: ImageBitmap } | null>(null);
  effect(() => {
    const of = jpeg.value;
    if (!of) return;
    messages.attempt(async () => {
      const bitmap = await decodeKept(of);
      if (of === jpeg.peek()) decoded.value = { of, bitmap };
    }, 'The photograph cannot be shown:');
  });
  return computed(() => {
    const photo = editor.photo.value;
    if (!photo || decoded.value?.of !== photo.jpeg) return null;
    return { bitmap: decoded.value.bitmap, corners: allCornersOf(photo), opacity: photo.opacity };
  });
}

export function createProfilePaneState(parts: ProfilePaneParts): ProfilePaneState {
  const { mode, emphasis } = parts.view;
  const size = signal({ width: 640, height: 480 });
  const camera = signal<PlaneCamera>({ centre: [0, 0], extent: [1, 1] });
  const chosenTool = signal<ToolName>('select');
  const guides = signal<readonly (readonly Vec[])[]>([]);
  parts.workspace.editor.settled.subscribe(() => (guides.value = []));
  const toolMarks = signal<readonly Mark[]>([]);
  return {
    ...parts,
    size,
    camera,
    projection: ({ width, height } = size.value, from = camera.value) =>
      planeView(from, width, height, emphasis.value),
    snaps: { grid: signal(false), axis: signal(true), points: signal(true) },
    chosenTool,
    // The other views have no toolbar to show that a drawing tool is armed.
    tool: computed(() =>
      mode.value === 'normal' && !parts.overlay.value?.profile ? chosenTool.value : 'select',
    ),
    toolMarks,
    guides,
    picture: pictureOf(parts.workspace),
    showToolMarks(marks) {
      if (marks.length + toolMarks.peek().length > 0) toolMarks.value = marks;
    },
  };
}
