// Moving a grip with the arrow keys. It is dragged as by a pointer, so any grip can be moved, whatever it stands for.
import { screenPoint, type ScreenPoint } from '../../../shared/curve/spaces';
import { add, distance, scale, subtract, type Vec } from '../../../shared/curve/vector';
import type { Projection } from '../../../shared/figure/marks';
import { formatNumber } from '../../kit/numbers';
import type { SlideGrip } from '../overlay';

/** The grips of one pane or plot, and how they lie in it. */
export interface GripField {
  readonly grips: readonly SlideGrip[];
  readonly view: Projection;
  /** The place under a pixel, for a grip that is at `anchor`. */
  readonly toWorld: (screen: ScreenPoint, anchor: Vec) => Vec;
}

/** `direction` has y up. */
export const ARROWS: Readonly<Record<string, Vec | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const NUDGE_PIXELS = 4;
const GROWTH = 1.25;

/**
 * Where an arrow key takes a grip. One that snaps, or that stands for one of a few slices, goes as far as it must to
 * change anything. Null if nothing lies that way.
 */
export function nudged(
  { view, toWorld }: GripField,
  grip: SlideGrip,
  [right, up]: Vec,
  { shiftKey, altKey }: Pick<KeyboardEvent, 'shiftKey' | 'altKey'>,
): Vec | null {
  const from = view.toScreen(grip.at);
  const [origin, unmoved] = [toWorld(from, grip.at), grip.outcomeAt(grip.at)];
  const first = NUDGE_PIXELS * (shiftKey ? 10 : altKey ? 0.25 : 1);
  for (let pixels = first; pixels < Math.max(view.width, view.height); pixels *= GROWTH) {
    const under = toWorld(screenPoint(add(from, scale([right, -up], pixels))), grip.at);
    const to = add(grip.at, subtract(under, origin));
    if (to.every(Number.isFinite) && grip.outcomeAt(to) !== unmoved) return to;
  }
  return null;
}

/** The number of the grip that was taken to `place`, which changes when one knot passes another. */
export function indexAfterMove(
  before: readonly SlideGrip[],
  after: readonly SlideGrip[],
  place: Vec,
): number {
  const away = after.map(({ at }, i) =>
    before[i] && distance(at, before[i].at) === 0 ? Infinity : distance(at, place),
  );
  const least = Math.min(...away);
  return least < Infinity ? away.indexOf(least) : -1;
}

export function describeGrip(grips: readonly SlideGrip[], index: number): string {
  const { name = `Handle ${index + 1} of ${grips.length}`, reading, at } = grips[index];
  return `${name}, at ${reading ?? at.map((value, i) => `${'xyz'[i]} ${formatNumber(value, 3)}`).join(', ')}`;
}
