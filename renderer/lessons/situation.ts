import { locate } from '../../shared/curve/chain';
import type { Chain } from '../../shared/curve/types';
import type { LessonState } from '../../shared/document/document';
import { positionOf, type Profile } from '../../shared/document/profile';
import { boxOf } from '../../shared/curve/box';
import { longestSide } from '../../shared/mesh/bounds';
import type { Palette } from '../state/palette';
import type { Lesson, Situation } from './types';

/** A saved step or value may not suit the curve as it is now, so each is brought into its range. */
export function situationOf(
  topic: Lesson,
  state: LessonState,
  profile: Profile,
  chain: Chain,
  palette: Palette,
): Situation {
  const steps = topic.steps(chain);
  const step = Math.min(state.step, steps.length - 1);
  const own = steps[step].options ?? {};
  const { index, t: localT } = locate(chain, state.t);
  const situation: Situation = {
    profile,
    chain,
    t: state.t,
    segment: chain[index],
    index,
    localT,
    size: longestSide(boxOf(profile.points.map(positionOf))) || 1,
    step,
    palette,
    shows: (name) => (state.options[name] ?? own[name]) === true,
    value(name) {
      const control = topic.controls.find((other) => other.name === name);
      const range = control?.range?.(situation);
      const chosen = state.options[name];
      const value = typeof chosen === 'number' ? chosen : Number(own[name] ?? control?.initial ?? 0);
      return range
        ? Math.max(range.min, Math.min(range.step === 1 ? Math.round(value) : value, range.max))
        : value;
    },
  };
  return situation;
}
