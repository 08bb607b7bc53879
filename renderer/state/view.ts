// How the document is looked at. None of this is saved with it or undone.
import { computed, signal } from '@preact/signals';
import type { Theme, ViewMode } from '../../shared/ipc';
import { PALETTES } from './palette';

export type PaneName = 'profile' | 'surface';

export const mode = signal<ViewMode>('normal');
export const chosenTheme = signal<Theme>('dark');
export const theme = computed(() => (mode.value === 'classic' ? 'dark' : chosenTheme.value));
export const palette = computed(() => PALETTES[theme.value]);

/** The pane that was used last, which is the only one that the classic view shows. */
export const activePane = signal<PaneName>('profile');

export const TABS = ['Curve', 'Surface', 'Lesson'] as const;
export const tab = signal<(typeof TABS)[number]>('Curve');

export const windowHeight = signal(0);

/** The scale of points, lines and labels. Presenting makes them large enough for the back row. */
export const emphasis = computed(() => {
  if (mode.value === 'presenting') return Math.max(1.35, windowHeight.value / 600);
  return mode.value === 'classic' ? 1 : Math.max(1, windowHeight.value / 860);
});

export const wireframe = signal(false);
export const flatShading = signal(false);
/** The direction, as an angle of the turn in radians, in which the surface is cut open. */
export const cutAway = signal<number | null>(null);

/** Long enough to bridge the gaps between a slow hand's pointer events. */
const REST_MS = 220;
let restTimer = 0;
let restFrame = 0;

/** True while a drag, the wheel or playback keeps changing the picture, which may then be drawn coarsely. */
export const moving = signal(false);

export function noteRest(): void {
  cancelAnimationFrame(restFrame);
  clearTimeout(restTimer);
  moving.value = false;
}

export function noteMotion(): void {
  cancelAnimationFrame(restFrame);
  clearTimeout(restTimer);
  // Counted from the next frame. Pointer events wait for frames too, so a slow one must not pass for a rest.
  restFrame = requestAnimationFrame(() => (restTimer = setTimeout(noteRest, REST_MS)));
  moving.value = true;
}
