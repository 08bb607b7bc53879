// What a teacher draws over her slides. It lasts while the document is open, and is no part of it.
import { computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Vec } from '../../../shared/curve/vector';
import { dots, line, type Mark } from '../../../shared/figure/marks';
import type { PaneName } from '../../panes/overlay';
import type { PaneSize } from '../../panes/pane/painter';
import type { View } from '../../panes/view';
import type { Workspace } from '../../workspace/workspace';
import type { SlideKey, SlideState } from './slide-state';

export type PictureName = PaneName | `plot ${number}`;
export type WordsName = 'title' | 'text' | 'working' | 'board';

/** In the picture's own coordinates, so that it stays on what it marks in a window or a sheet of any shape. */
export interface InkOnPicture {
  readonly picture: PictureName;
  readonly points: readonly Vec[];
  /** What the picture had on the screen. */
  readonly size: PaneSize;
}

/** In ems from the middle of a letter, with y down, as a sheet sets its words elsewhere and in another size. */
export interface InkOnWords {
  readonly words: WordsName;
  readonly letter: number;
  readonly points: readonly Vec[];
}

/** Written in the free room of the panel, in ems from its corner. A sheet has no such room, and puts it on the stage. */
export interface InkNote {
  readonly words: 'notes';
  readonly letter?: undefined;
  readonly points: readonly Vec[];
}

export type InkPiece = InkOnPicture | InkOnWords | InkNote;

interface Stroke {
  /** One for each picture or block of words that it crosses. */
  readonly pieces: readonly InkPiece[];
  /** The presses of Reveal that had been made, or Infinity once a question's solution was out. It is hidden along with what those brought out. */
  readonly pressed: number;
}

export interface Ink {
  readonly isDrawing: Signal<boolean>;
  /** For each slide, its strokes as they have been after each change. */
  readonly histories: Signal<ReadonlyMap<SlideKey, readonly (readonly Stroke[])[]>>;
  /** What is in sight on the slide that is shown. */
  readonly pieces: ReadonlySignal<readonly InkPiece[]>;
  readonly marksOn: (picture: PictureName) => Mark[];
  readonly hasStrokes: ReadonlySignal<boolean>;
  readonly canUndo: ReadonlySignal<boolean>;
  readonly add: (pieces: readonly InkPiece[]) => void;
  readonly wipe: () => void;
  readonly undo: () => void;
}

export const INK_WIDTH = 3;

export function createInk({ documents }: Workspace, view: View, { key, page }: SlideState): Ink {
  const isDrawing = signal(false);
  const histories: Ink['histories'] = signal(new Map());
  const isOnSlide = computed(() => key.value !== null && view.mode.value !== 'classic');
  const history = computed(() => (isOnSlide.value && histories.value.get(key.value ?? '')) || []);
  const strokes = computed(() => history.value.at(-1) ?? []);
  const pressed = computed(() => (page.value?.question?.isOut ? Infinity : (page.value?.own?.pressed ?? 0)));
  const pieces = computed(() =>
    strokes.value.flatMap((stroke) => (stroke.pressed <= pressed.value ? stroke.pieces : [])),
  );

  function keep(states: readonly (readonly Stroke[])[]): void {
    if (key.value !== null) histories.value = new Map(histories.value).set(key.value, states);
  }

  documents.own.subscribe(() => (histories.value = new Map()));
  effect(() => void (!isOnSlide.value && (isDrawing.value = false)));

  return {
    isDrawing,
    histories,
    pieces,
    marksOn: (picture) =>
      pieces.value.flatMap((piece) => {
        if (!('picture' in piece) || piece.picture !== picture) return [];
        const [{ points }, { pen }] = [piece, view.palette.value];
        return points.length > 1 ? line(points, pen, INK_WIDTH) : dots(points, pen, 2 * INK_WIDTH);
      }),
    hasStrokes: computed(() => strokes.value.length > 0),
    canUndo: computed(() => history.value.length > 0),
    add: (drawn) => keep([...history.value, [...strokes.value, { pieces: drawn, pressed: pressed.value }]]),
    wipe: () => keep([...history.value, []]),
    undo: () => keep(history.value.slice(0, -1)),
  };
}
