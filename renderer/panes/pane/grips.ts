import type { ScreenPoint } from '../../../shared/curve/spaces';
import { add, distance, subtract, type Vec } from '../../../shared/curve/vector';
import type { Projection } from '../../../shared/figure/marks';
import type { Grip } from '../overlay';
import type { Gesture, Pointer } from './pointer';

/** How far from something a press still takes it, in CSS pixels. */
export const pickRadiusInPixels = ({ touch }: Pick<Pointer, 'touch'>, { emphasis }: Projection): number =>
  (touch ? 24 : 12) * emphasis;

/** The nearest grip that is closer to the pointer than `reach` pixels. */
export function gripUnder(
  grips: readonly Grip[],
  pointer: Pointer,
  view: Projection,
  reach = pickRadiusInPixels(pointer, view),
): Grip | undefined {
  const away = ({ at }: Grip): number => distance(view.toScreen(at), pointer.screen);
  return grips.filter((grip) => away(grip) < reach).sort((a, b) => away(a) - away(b))[0];
}

/** The grip keeps its distance from the pointer, so it never jumps. */
export function dragGrip(grip: Grip, from: Pointer, toWorld: (screen: ScreenPoint) => Vec): Gesture {
  return {
    move: ({ screen }) => grip.move(add(grip.at, subtract(toWorld(screen), toWorld(from.screen)))),
    finish: grip.finish,
    cancel: grip.cancel,
  };
}
