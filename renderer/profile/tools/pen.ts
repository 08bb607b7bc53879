// A click adds a corner and a drag a symmetric join. Each point is one undo step.
import { batch, computed, effect, signal } from '@preact/signals';
import { distance, lerp, type Vec } from '../../../shared/curve/vector';
import { asChain } from '../../../shared/document/edit/edit';
import { settleJoins } from '../../../shared/document/edit/joins';
import { reverseProfile } from '../../../shared/document/edit/transform';
import {
  controlPoint,
  positionOf,
  type ChainProfile,
  type ControlPoint,
  type Profile,
} from '../../../shared/document/profile';
import { dots, line, type Mark } from '../../../shared/figure/marks';
import type { PlaneView } from '../../../shared/figure/plane-view';
import type { Gesture, Pointer } from '../../pane/pointer';
import { cancelPreview, commitPreview, preview, profile, settledProfile, undo } from '../../state/history';
import { select } from '../../state/selection';
import { palette } from '../../state/view';
import { tracePoints } from '../curve-marks';
import { reachOf } from '../picking';
import { snap } from '../snapping';
import { chosenTool, showToolMarks } from './tool';

interface Path {
  readonly points: readonly ControlPoint[];
  /** The handles that were dragged out of the first and the last point. */
  readonly firstHandle: Vec | null;
  readonly lastHandle: Vec | null;
}

/** The path so far for each profile that the pen has made, so that undo steps the pen back too. */
const paths = signal<ReadonlyMap<Profile, Path>>(new Map());
const path = computed(() => paths.value.get(settledProfile.value));
export const isPenDown = computed(() => path.value !== undefined);

export function liftPen(): void {
  paths.value = new Map();
  showToolMarks([]);
}

export function finishPath(): void {
  liftPen();
  chosenTool.value = 'select';
}

// Once something else has changed the profile, the next click must not start a new one in its place.
effect(() => void (paths.value.size > 0 && !path.value && finishPath()));

/** Takes back the pen's last point. */
export function stepPenBack(): void {
  const [first] = paths.value.keys();
  if (first === settledProfile.value) return liftPen();
  undo();
  showToolMarks([]);
}

const endOf = ({ points }: Path): Vec => positionOf(points[points.length - 1]);

/** A cubic's two handles, or none for a straight segment. `opposite` is dragged out of its end, away from it. */
function handlesTo(from: Path, end: Vec, opposite: Vec | null): Vec[] {
  const arriving = opposite && lerp(opposite, end, 2);
  if (from.lastHandle) return [from.lastHandle, arriving ?? lerp(end, from.lastHandle, 1 / 3)];
  return arriving ? [lerp(endOf(from), arriving, 1 / 3), arriving] : [];
}

function extended(from: Path | undefined, end: Vec, handle: Vec | null): Path {
  const point = controlPoint(end, 1, handle ? 'symmetric' : 'corner');
  if (!from) return { points: [point], firstHandle: handle, lastHandle: handle };
  const handles = handlesTo(from, end, handle).map((place) => controlPoint(place));
  return { ...from, points: [...from.points, ...handles, point], lastHandle: handle };
}

const profileOf = ({ points }: Path, closed: boolean): ChainProfile =>
  settleJoins({ kind: 'chain', points: closed ? points.slice(0, -1) : points, closed });

function pathMarks(from: Path, next?: Vec): Mark[] {
  const { accent } = palette.value;
  const end = endOf(from);
  const handles = from.lastHandle ? [lerp(from.lastHandle, end, 2), from.lastHandle] : [];
  const ahead = next ? tracePoints([{ points: [end, ...handlesTo(from, next, null), next] }]) : [];
  return [
    line(ahead, accent, 1.5, 'dashed'),
    line(handles, accent, 1),
    dots(handles, accent, 6),
    dots([end], accent, 9, 'square'),
  ];
}

/** The open profile as a path that goes on from the end at `place`, if there is one. */
function pathFromEnd(place: Vec, reach: number): Path | null {
  const whole = profile.value;
  if (whole.kind === 'spline' || whole.closed) return null;
  for (const candidate of [asChain(whole), reverseProfile(asChain(whole))]) {
    const from = { points: candidate.points, firstHandle: null, lastHandle: null };
    if (distance(endOf(from), place) <= reach) return from;
  }
  return null;
}

const snapped = (pointer: Pointer, view: PlaneView, origin?: Vec): Vec =>
  snap(view.toWorld(pointer.screen), pointer, { view, origin });

export function hoverWithPen(pointer: Pointer | null, view: PlaneView): void {
  const from = path.value;
  showToolMarks(from ? pathMarks(from, pointer ? snapped(pointer, view, endOf(from)) : undefined) : []);
}

function remember(drawn: Path): void {
  paths.value = new Map(paths.value).set(settledProfile.value, drawn);
  showToolMarks(pathMarks(drawn));
}

export function pressWithPen(pointer: Pointer, view: PlaneView): Gesture {
  const from = path.value;
  const reach = 0.7 * reachOf(pointer, view);
  const wanted = snapped(pointer, view, from && endOf(from));
  const isAt = (place: Vec): boolean =>
    [view.toWorld(pointer.screen), wanted].some((at) => distance(place, at) <= reach);
  select([]);
  const resumed = from ? null : pathFromEnd(view.toWorld(pointer.screen), reach);
  if (resumed) return { move: () => undefined, finish: () => remember(resumed) };
  if (from && isAt(endOf(from))) return { move: () => undefined, finish: finishPath };

  const closes = from !== undefined && from.points.length > 2 && isAt(positionOf(from.points[0]));
  const end = closes ? positionOf(from.points[0]) : wanted;
  let drawn: Path;
  const show = (handle: Vec | null): void => {
    drawn = extended(from, end, handle);
    batch(() => {
      if (from) preview({ profile: profileOf(drawn, closes) });
      showToolMarks(pathMarks(drawn));
    });
  };
  show(closes ? from.firstHandle : null);
  return {
    move: (moved) => show(snapped(moved, view, end)),
    finish() {
      batch(() => {
        commitPreview();
        if (closes) finishPath();
        else remember(drawn);
      });
    },
    cancel() {
      cancelPreview();
      hoverWithPen(null, view);
    },
  };
}
