import { signal } from '@preact/signals';
import type { Vec } from '../../shared/curve/vector';
import { positionOf } from '../../shared/document/profile';
import { boxOf } from '../../shared/curve/box';
import { cameraFitting, planeView, type PlaneCamera, type PlaneView } from '../../shared/figure/plane-view';
import type { PaneSize } from '../pane/painter';
import { paneSizes } from '../pane/sizes';
import { profile } from '../state/history';
import { emphasis } from '../state/view';

export const profileCamera = signal<PlaneCamera>({ centre: [0, 0], extent: [1, 1] });

export function profileView({ width, height }: PaneSize = paneSizes.profile.value): PlaneView {
  return planeView(profileCamera.value, width, height, emphasis.value);
}

/** Brings every control point and the axis into sight, and `also` these. Only ever done on request. */
export function fitProfile(also: readonly Vec[] = []): void {
  const points = profile.value.points.map(positionOf);
  profileCamera.value = cameraFitting(boxOf([...points, [0, points[0][1]], ...also]));
}
