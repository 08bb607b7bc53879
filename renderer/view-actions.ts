import { batch } from '@preact/signals';
import type { Profile } from '../shared/document/profile';
import type { ViewMode } from '../shared/ipc';
import { lessonView } from './lessons/active';
import { paneSizes } from './pane/sizes';
import { fitProfile } from './profile/camera';
import { profileInput } from './profile/input';
import { activePane, mode, tab, type PaneName } from './state/view';
import { replaceProfile } from './state/editing';
import { lesson } from './state/history';
import { STANDARD_VIEWS } from './surface/camera';
import { surfaceInput } from './surface/input';
import { camera, fitSurface, openedMesh } from './surface/scene';

export function fitViews(): void {
  batch(() => {
    fitProfile(lessonView.value?.keepInSight);
    fitSurface();
  });
}

const fitted = new WeakSet<Profile>();

/** For an edit that may put the profile somewhere else altogether. */
export function replaceAndFit(profile: Profile): void {
  batch(() => {
    replaceProfile(profile);
    fitted.add(profile);
    fitViews();
  });
}

/** Undo and redo of such an edit must fit the views too. */
export const cameWithFit = (profile: Profile): boolean => fitted.has(profile);

export function closeMesh(): void {
  if (!openedMesh.value) return;
  openedMesh.value = null;
  fitSurface();
}

export function zoomActivePane(factor: number): void {
  const { width, height } = paneSizes[activePane.value].value;
  (activePane.value === 'profile' ? profileInput : surfaceInput).zoom(factor, [width / 2, height / 2]);
}

export function lookFrom(name: keyof typeof STANDARD_VIEWS): void {
  camera.value = { ...camera.value, ...STANDARD_VIEWS[name] };
}

export function focusPane(name: PaneName): void {
  activePane.value = name;
  // In the classic view the pane may not be on screen yet.
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`#${name}-pane canvas`)?.focus());
}

/** Enters a mode, or leaves it if it is on. */
export function toggleMode(wanted: ViewMode): void {
  mode.value = mode.value === wanted ? 'normal' : wanted;
  if (lesson.value.name) tab.value = 'Lesson';
  focusPane('profile');
}
