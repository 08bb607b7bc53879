import { signal, type Signal } from '@preact/signals';
import type { PaneName } from '../state/view';
import type { PaneSize } from './painter';

/** The size that each pane last had on screen. */
export const paneSizes: Record<PaneName, Signal<PaneSize>> = {
  profile: signal({ width: 640, height: 480 }),
  surface: signal({ width: 640, height: 480 }),
};
