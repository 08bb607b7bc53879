// The user's document and a lesson's example are two histories. Only the first has a file, and an edit only ever
// reaches the one that is shown, so an example cannot find its way into a file or push the user's work out of one.
import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import {
  NEW_DOCUMENT,
  type ClassroomDocument,
  type Design,
  type LessonState,
} from '../../shared/document/document';
import type { FileRef } from '../../shared/ipc';
import { createHistory, type History } from './history';

export const UNTITLED = 'Untitled';

/** The option by which a saved place says that the switch was on Example. The example itself is never saved. */
const ON_EXAMPLE = 'example';

/** A document from when it is opened until another takes its place. */
export interface OpenDocument {
  readonly history: History<Design>;
  readonly name: Signal<string>;
  /** Null until the document has a .bezier file of its own. */
  readonly file: Signal<FileRef | null>;
  /** The design as it was last saved or opened, or null for recovered work. */
  readonly saved: Signal<Design | null>;
  /** Its file names a lesson and a step. */
  readonly bringsLesson: boolean;
}

export interface DocumentToLoad {
  /** With no lesson of its own, the one that is open goes on. */
  readonly document: Design & Partial<ClassroomDocument>;
  readonly name: string;
  readonly file?: FileRef | null;
  readonly unsaved?: boolean;
}

export interface Documents {
  readonly own: ReadonlySignal<OpenDocument>;
  /** The place in a lesson. A save records it, but changing it is no edit. */
  readonly lesson: Signal<LessonState>;
  /** All that saving and recovery ever see. */
  readonly ownDocument: ReadonlySignal<ClassroomDocument>;
  readonly isUnsaved: ReadonlySignal<boolean>;
  /** Asks nothing. See `Saving.replaceDocument` for what a command should call. */
  readonly load: (incoming: DocumentToLoad) => void;

  readonly example: ReadonlySignal<History<Design> | null>;
  readonly showsExample: ReadonlySignal<boolean>;
  readonly shown: ReadonlySignal<History<Design>>;
  /** Offers an example on the Example switch. One that was offered before comes back with its edits. */
  readonly offerExample: (design: Design | null) => void;
  readonly showExample: (shown: boolean) => void;
  /** Makes the example the document, in one undo step. */
  readonly keepExample: () => void;
}

function openDocument({ document, name, file = null, unsaved }: DocumentToLoad): OpenDocument {
  const { lesson, ...design } = document;
  return {
    history: createHistory<Design>(design),
    name: signal(name),
    file: signal(file),
    saved: signal(unsaved ? null : design),
    bringsLesson: Boolean(lesson?.name),
  };
}

export function differsFromSaved({ history, saved }: OpenDocument): boolean {
  const parts = ['profile', 'sampling', 'surface', 'material'] as const;
  return parts.some((part) => history.present.value[part] !== saved.value?.[part]);
}

export function createDocuments(): Documents {
  const own = signal(openDocument({ document: NEW_DOCUMENT, name: UNTITLED }));
  const lesson = signal(NEW_DOCUMENT.lesson);
  const examples = new WeakMap<Design, History<Design>>();
  const example = signal<History<Design> | null>(null);
  const wantsExample = signal(false);
  const shownExample = computed(() => (wantsExample.value ? example.value : null));

  function load(incoming: DocumentToLoad): void {
    batch(() => {
      own.value = openDocument(incoming);
      const place = incoming.document.lesson ?? lesson.value;
      const { [ON_EXAMPLE]: wasOnExample, ...options } = place.options;
      lesson.value = { ...place, options };
      // Recovered work is what the user has come back for.
      wantsExample.value = wasOnExample === true && place.name !== null && !incoming.unsaved;
    });
  }

  function offerExample(design: Design | null): void {
    if (design && !examples.has(design)) examples.set(design, createHistory(design));
    example.value = design && (examples.get(design) ?? null);
  }

  function keepExample(): void {
    batch(() => {
      if (example.value) own.value.history.commit(example.value.present.value);
      wantsExample.value = false;
    });
  }

  return {
    own,
    lesson,
    ownDocument: computed(() => {
      const options = { ...lesson.value.options, ...(shownExample.value && { [ON_EXAMPLE]: true }) };
      return { ...own.value.history.present.value, lesson: { ...lesson.value, options } };
    }),
    isUnsaved: computed(() => differsFromSaved(own.value)),
    load,
    example,
    showsExample: computed(() => shownExample.value !== null),
    shown: computed(() => shownExample.value ?? own.value.history),
    offerExample,
    showExample: (shown) => void (wantsExample.value = shown),
    keepExample,
  };
}
