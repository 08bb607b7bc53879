import { fitChain } from '../../../../shared/curve/fit-chain';
import { distance, type Vec } from '../../../../shared/curve/vector';
import { chainProfile } from '../../../../shared/document/kinds/chain/profile';
import { line } from '../../../../shared/figure/marks';
import { boxOf } from '../../../../shared/curve/box';
import { type PlaneView } from '../../../../shared/figure/plane-view';
import { counted } from '../../../../shared/words';
import { formatNumber } from '../../../kit/numbers';
import type { Gesture, Pointer } from '../../pane/pointer';
import type { ProfilePaneState } from '../state';
import { pickRadius } from '../picking';
import { snap } from '../snapping';

/** About how much a hand shakes. */
const TOLERANCE_PIXELS = 3;

export function pressWithSketch(pane: ProfilePaneState, from: Pointer, view: PlaneView): Gesture {
  const { chosenTool, showToolMarks } = pane;
  const { editor, messages } = pane.workspace;
  const stroke: Vec[] = [snap(pane, view.toWorld(from.screen), from, { view })];
  let last = from;
  return {
    move(pointer) {
      last = pointer;
      stroke.push(view.toWorld(pointer.screen));
      showToolMarks([line([...stroke], pane.view.palette.value.accent, 2)]);
    },
    finish() {
      showToolMarks([]);
      const reach = pickRadius(from, view);
      const { min, max } = boxOf(stroke);
      if (distance(min, max) < 2 * reach)
        return messages.say('Hold the button down and draw the whole profile in one stroke.');
      const end = snap(pane, stroke[stroke.length - 1], last, { view });
      const closed = distance(end, stroke[0]) < reach;
      const { chain, error } = fitChain(
        stroke.with(-1, closed ? stroke[0] : end),
        TOLERANCE_PIXELS / view.pixelsPerUnit,
      );
      editor.replaceProfile(chainProfile(chain, closed));
      chosenTool.value = 'select';
      messages.say(
        `Fitted ${counted(chain.length, 'cubic')}, within ${formatNumber(error, 2)} mm of the stroke.`,
      );
    },
    cancel: () => showToolMarks([]),
  };
}
