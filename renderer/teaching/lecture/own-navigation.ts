// Going through a teacher's own slides, and through the working on each.
import { batch, type ReadonlySignal } from '@preact/signals';
import type { Workspace } from '../../workspace/workspace';
import type { SlideState } from './slide-state';

export interface OwnNavigation {
  /** Null leaves her slides. */
  readonly showSlide: (index: number | null) => void;
  /** Shows one more line of working or one fewer, and when there is none, the next slide or the one before. */
  readonly turn: (by: 1 | -1) => void;
  readonly canTurn: (by: 1 | -1) => boolean;
}

export function createOwnNavigation(
  { documents: { ownLesson } }: Workspace,
  { page, reveal }: SlideState,
  isPresenting: ReadonlySignal<boolean>,
): OwnNavigation {
  function showSlide(index: number | null): void {
    batch(() => {
      ownLesson.value.keepOptions();
      // What she plays and turns in front of one class is put back for the next.
      if (!isPresenting.value) ownLesson.value.keepView();
      ownLesson.value.show(index);
    });
  }

  function nextPress(by: number): number | null {
    const { pressed = 0, presses = 0 } = page.value?.own ?? {};
    return pressed + by >= 0 && pressed + by <= presses ? pressed + by : null;
  }
  const hasNeighbour = (by: number): boolean =>
    ownLesson.value.index.value + by in ownLesson.value.entries.value;

  return {
    showSlide,
    turn(by) {
      const press = nextPress(by);
      if (press !== null) reveal(press);
      // A slide that she comes back to is hidden again, so that one press too many never shows an answer.
      else if (hasNeighbour(by)) showSlide(ownLesson.value.index.value + by);
    },
    canTurn: (by) => nextPress(by) !== null || hasNeighbour(by),
  };
}
