import { signal, type Signal } from '@preact/signals';
import type { Vec } from '../../shared/curve/vector';

/** What the pointer is on. Each pane marks what is pointed at in the other. */
export interface Pointing {
  readonly point: Signal<number | null>;
  /** Where the pointer is on the profile's plane. */
  readonly place: Signal<Vec | null>;
  /** The place on the profile, in either pane. */
  readonly t: Signal<number | null>;
  /** The face of the revolved surface, and the place on it. */
  readonly cell: Signal<{ row: number; column: number; point: Vec } | null>;
  /** The face of an opened mesh. */
  readonly face: Signal<number | null>;
}

export const createPointing = (): Pointing => ({
  point: signal(null),
  place: signal(null),
  t: signal(null),
  cell: signal(null),
  face: signal(null),
});
