import type { PlanePoint } from '../../../shared/curve/spaces';
import { add, dot, scale, subtract, type Vec } from '../../../shared/curve/vector';
import { positionOf } from '../../../shared/document/points';
import type { Profile } from '../../../shared/document/profile';
import { roundStep, roundTo, type PlaneView } from '../../../shared/figure/plane-view';
import { fromUpright, type Axis } from '../../../shared/surface/axis';
import type { Pointer } from '../pane/pointer';
import type { ProfilePaneState } from './state';
import { gridStep } from './grid';
import { nearestPoint } from './picking';

const SNAP_PIXELS = 6;

export interface SnapContext {
  readonly view: PlaneView;
  /** Shift keeps the place level with, above, or diagonal from this. */
  readonly origin?: Vec;
  /** The line to snap to, if not the document's axis. */
  readonly axis?: Axis;
  /** Points to keep level or upright with. */
  readonly neighbours?: readonly Vec[];
  /** Points to snap to, less those that are moving. */
  readonly others?: { readonly profile: Profile; readonly except: ReadonlySet<number> };
}

// prettier-ignore
const DIRECTIONS: readonly Vec[] = [[1, 0], [0, 1], [1, 1], [1, -1]];

function snapFreely(pane: ProfilePaneState, place: PlanePoint, { alt }: Pointer, context: SnapContext): Vec {
  const { view, others } = context;
  const {
    snaps,
    view: { mode },
  } = pane;
  // Rounded to well under a pixel, so that a drag gives 23.45 and not 23.451612903.
  const tidy = place.map((value) => roundTo(value, roundStep(0.1 / view.pixelsPerUnit)));
  if (pane.guides.peek().length) pane.guides.value = [];
  if (alt || mode.value === 'classic') return tidy;
  const reach = SNAP_PIXELS / view.pixelsPerUnit;
  const point =
    snaps.points.value && others ? nearestPoint(others.profile, place, reach, others.except) : null;
  if (others && point !== null) return positionOf(others.profile.points[point]);
  if (snaps.grid.value) return place.map((value) => roundTo(value, gridStep(view)));
  const axis = context.axis ?? pane.workspace.editor.axis.value;
  // The axis, and the ground across it.
  const lines = snaps.axis.value ? [fromUpright(axis, [0, 0])] : [];
  const anchors = [...lines, ...(snaps.points.value ? (context.neighbours ?? []) : [])];
  const inLine = [0, 1].map((i) => anchors.find((anchor) => Math.abs(anchor[i] - place[i]) < reach));
  const snapped = tidy.map((value, i) => inLine[i]?.[i] ?? value);
  const guides = inLine.flatMap((anchor) => (anchor && !lines.includes(anchor) ? [[anchor, snapped]] : []));
  if (guides.length) pane.guides.value = guides;
  return snapped;
}

/** Where a point should go for a pointer at `place`. Alt turns snapping off, as does the classic view. */
export function snap(pane: ProfilePaneState, place: PlanePoint, pointer: Pointer, context: SnapContext): Vec {
  const { origin, view } = context;
  if (!pointer.shift || !origin) return snapFreely(pane, place, pointer, context);
  const along = (direction: Vec): number =>
    dot(subtract(place, origin), direction) / dot(direction, direction);
  const reach = (direction: Vec): number => along(direction) ** 2 * dot(direction, direction);
  const direction = DIRECTIONS.reduce((best, other) => (reach(other) > reach(best) ? other : best));
  // Snapping may only slide the place along the line.
  const axis = direction[0] ? 0 : 1;
  const snapped = snapFreely(pane, add(origin, scale(direction, along(direction))), pointer, { view })[axis];
  return add(origin, scale(direction, snapped - origin[axis])).with(axis, snapped);
}
