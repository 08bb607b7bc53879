// The user's curve and each lesson's example are separate histories. An edit only ever reaches the one that is shown, so
// an example cannot take the curve's place. The document holds them all, so no edit is lost.
import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import {
  NEW_DOCUMENT,
  type ClassroomDocument,
  type Design,
  type EditedExample,
  type LessonState,
  type SlidePlace,
} from '../../shared/document/document';
import type { FileRef } from '../../shared/ipc';
import { createHistory, type History } from './history';

export const UNTITLED = 'Untitled';

/** The option by which a saved place says that the switch was on Example. */
const ON_EXAMPLE = 'example';

interface Example {
  /** The first slide that offered it. */
  readonly place: SlidePlace;
  readonly history: History<Design>;
  /** As the lesson has it. One that came from a file has none until it is offered. */
  readonly original?: Design;
}

/** A document from when it is opened until another takes its place. */
export interface OpenDocument {
  readonly history: History<Design>;
  readonly name: Signal<string>;
  /** Null until the document has a .bezier file of its own. */
  readonly file: Signal<FileRef | null>;
  readonly examples: Signal<readonly Example[]>;
  /** All that has to be saved: the design, and then each example that has been edited. */
  readonly designs: ReadonlySignal<readonly Design[]>;
  /** Those as they were last saved or opened, or null for recovered work. */
  readonly saved: Signal<readonly Design[] | null>;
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
  /** All that is shown, as one value. Saving, recovery, sharing and handouts see nothing else. */
  readonly ownDocument: ReadonlySignal<ClassroomDocument>;
  readonly isUnsaved: ReadonlySignal<boolean>;
  /** Asks nothing. See `Saving.replaceDocument` for what a command should call. */
  readonly load: (incoming: DocumentToLoad) => void;

  readonly example: ReadonlySignal<History<Design> | null>;
  readonly showsExample: ReadonlySignal<boolean>;
  readonly shown: ReadonlySignal<History<Design>>;
  /** Offers a slide's example on the Example switch, with its edits. `exampleAt` gives any slide's, as the lesson has it. */
  readonly offerExample: (place: SlidePlace, exampleAt: (place: SlidePlace) => Design) => void;
  readonly showExample: (shown: boolean) => void;
  /** Makes the example the user's own curve, in one undo step, and gives the lesson its own back. */
  readonly keepExample: () => void;
}

const editedOf = (examples: readonly Example[]): Example[] =>
  examples.filter(({ history, original }) => history.present.value !== original);

function openDocument({ document, name, file = null, unsaved }: DocumentToLoad): OpenDocument {
  const { lesson, ...design } = document;
  const history = createHistory<Design>(design);
  const examples = signal<readonly Example[]>(
    lesson?.examples?.map(({ name: topic, step, ...edited }) => ({
      place: { name: topic, step },
      history: createHistory<Design>(edited),
    })) ?? [],
  );
  const designs = computed(() =>
    [history, ...editedOf(examples.value).map((example) => example.history)].map(
      ({ present }) => present.value,
    ),
  );
  return {
    history,
    examples,
    designs,
    name: signal(name),
    file: signal(file),
    saved: signal(unsaved ? null : designs.peek()),
    bringsLesson: Boolean(lesson?.name),
  };
}

export const areSameDesigns = (these: readonly Design[], those: readonly Design[] | null): boolean =>
  these.length === those?.length &&
  these.every((design, i) =>
    (['profile', 'sampling', 'surface', 'material', 'photo'] as const).every(
      (part) => design[part] === those[i][part],
    ),
  );

export const differsFromSaved = ({ designs, saved }: OpenDocument): boolean =>
  !areSameDesigns(designs.value, saved.value);

export function createDocuments(): Documents {
  const own = signal(openDocument({ document: NEW_DOCUMENT, name: UNTITLED }));
  const lesson = signal(NEW_DOCUMENT.lesson);
  const example = signal<History<Design> | null>(null);
  const wantsExample = signal(false);
  const shownExample = computed(() => (wantsExample.value ? example.value : null));

  function load(incoming: DocumentToLoad): void {
    batch(() => {
      own.value = openDocument(incoming);
      example.value = null;
      const place = incoming.document.lesson ?? lesson.value;
      const { [ON_EXAMPLE]: wasOnExample, ...options } = place.options;
      lesson.value = { name: place.name, step: place.step, t: place.t, options };
      wantsExample.value = wasOnExample === true && place.name !== null;
    });
  }

  const offerExample: Documents['offerExample'] = (place, exampleAt) => {
    const { examples } = own.value;
    const original = exampleAt(place);
    const known = examples.value.find((each) => (each.original ?? exampleAt(each.place)) === original);
    if (known?.original) return void (example.value = known.history);
    // Edits from a file are one undo step from the lesson's own.
    const offered = { place, original, history: createHistory(original) };
    if (known) offered.history.commit(known.history.present.value);
    batch(() => {
      examples.value = known
        ? examples.value.map((each) => (each === known ? offered : each))
        : [...examples.value, offered];
      example.value = offered.history;
    });
  };

  function keepExample(): void {
    batch(() => {
      const kept = own.value.examples.value.find(({ history }) => history === example.value);
      if (kept) own.value.history.commit(kept.history.present.value);
      if (kept?.original) kept.history.commit(kept.original);
      wantsExample.value = false;
    });
  }

  return {
    own,
    lesson,
    ownDocument: computed(() => {
      // Just after loading, the example is wanted and not yet there.
      const options = { ...lesson.value.options, ...(wantsExample.value && { [ON_EXAMPLE]: true }) };
      const examples = editedOf(own.value.examples.value).map(({ place, history }): EditedExample => ({
        ...place,
        ...history.present.value,
      }));
      return {
        ...own.value.history.present.value,
        lesson: { ...lesson.value, options, ...(examples.length > 0 && { examples }) },
      };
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
