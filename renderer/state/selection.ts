import { computed, signal } from '@preact/signals';
import type { Vec } from '../../shared/curve/vector';
import type { Selection } from '../../shared/document/edit/edit';
import { profile } from './history';

const chosen = signal<Selection>([]);
const pointCount = computed(() => profile.value.points.length);

/** The selected points that exist: an undo may have taken some away. */
export const selection = computed((): Selection => chosen.value.filter((i) => i < pointCount.value));

export function select(indices: Selection): void {
  chosen.value = indices;
}

export const hoveredPoint = signal<number | null>(null);
/** Where the pointer is on the profile's plane. */
export const pointerPlace = signal<Vec | null>(null);
/** The place on the profile that is pointed at, in either pane. */
export const hoveredT = signal<number | null>(null);
/** The face of the revolved surface that is pointed at, and the place on it. */
export const hoveredCell = signal<{ row: number; column: number; point: Vec } | null>(null);
/** The face of an opened mesh that is pointed at. */
export const hoveredFace = signal<number | null>(null);
