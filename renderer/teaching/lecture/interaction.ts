// Carries out what a slide's handles, controls and buttons ask for.
import { batch, computed, type ReadonlySignal } from '@preact/signals';
import type { SlideChange, SlideHandle, Options } from '../lessons/types';
import type { SlideGrip } from '../../panes/overlay';
import { createHistory, type Undoable } from '../../workspace/history';
import type { Workspace } from '../../workspace/workspace';
import type { Playback } from './playback';
import type { SlideState } from './slide-state';

export interface Interaction {
  readonly apply: (change: SlideChange) => void;
  readonly gripOf: (handle: SlideHandle) => SlideGrip;
  /** The history of what is dragged on a step that has a subject of its own. */
  readonly drags: ReadonlySignal<Undoable>;
}

export function createInteraction(
  { documents, editor }: Workspace,
  slideState: SlideState,
  playback: Playback,
): Interaction {
  const place = documents.lesson;
  const setOptions = (options: Options): void =>
    void (place.value = { ...place.value, options: { ...place.value.options, ...options } });
  const keptOptions = (): Options =>
    Object.fromEntries(
      (slideState.lesson.peek()?.keeps ?? []).map((name) => [name, place.peek().options[name] ?? '']),
    );

  const keptHistory = computed(() => {
    void [slideState.lesson.value, documents.own.value, documents.ownLesson.value.visit.value];
    return createHistory(keptOptions());
  });

  function show({ t, options, profile, entry }: SlideChange): void {
    // The history starts when it is first asked for, which must be before the first change.
    keptHistory.peek();
    batch(() => {
      if (t !== undefined) playback.playing.value = false;
      if (t !== undefined) playback.setT(t);
      if (options) setOptions(options);
      if (profile && !slideState.isAsking.value) editor.preview({ profile });
      if (entry) slideState.practice.enter(entry, true);
    });
  }

  function commit(): void {
    editor.commitPreview();
    keptHistory.value.commit(keptOptions());
    documents.keepOptions();
  }

  function gripOf({ drag, ...handle }: SlideHandle): SlideGrip {
    const [start, question] = [place.peek(), slideState.page.peek()?.question];
    return {
      ...handle,
      outcomeAt: (to) => JSON.stringify(drag(to)),
      move: (to) => show(drag(to)),
      finish() {
        commit();
        if (question) slideState.practice.settle();
      },
      cancel() {
        if (question) slideState.practice.keep([question.attempt]);
        editor.cancelPreview();
        if (place.value.name === start.name && place.value.step === start.step) place.value = start;
      },
    };
  }

  const travel = (direction: 'undo' | 'redo') => (): void => {
    keptHistory.value[direction]();
    setOptions(keptHistory.value.present.value);
    documents.keepOptions();
  };

  return {
    apply(change) {
      batch(() => {
        show(change);
        commit();
      });
    },
    gripOf,
    drags: computed(() => ({ ...keptHistory.value, undo: travel('undo'), redo: travel('redo') })),
  };
}
