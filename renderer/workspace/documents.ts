// The user's curve, her slides and each lesson's example are separate histories. An edit only ever reaches the one that is shown, so
// an example cannot take the curve's place. The document holds them all, so no edit is lost.
import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { SavedCamera } from '../../shared/document/camera';
import {
  NEW_DOCUMENT,
  type ClassroomDocument,
  type Design,
  type DraggedPoints,
  type EditedExample,
  type SlidePlace,
} from '../../shared/document/document';
import { withoutPoints, withPointsOf } from '../../shared/document/dragged-points';
import type { FileRef } from '../../shared/ipc';
import { createHistory, type History } from './history';
import { createOwnLesson, type OwnLesson, type Viewing } from './own-lesson';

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
  readonly dragged: Signal<DraggedPoints>;
  readonly ownLesson: OwnLesson;
  /** All that has to be saved, in parts that an edit replaces: the slides, the dragged points, the design and each edited example. */
  readonly contents: ReadonlySignal<readonly unknown[]>;
  /** Those as they were last saved or opened, or null for recovered work. */
  readonly saved: Signal<readonly unknown[] | null>;
  /** Its file opens on a step of the course, or on a slide. */
  readonly bringsLesson: boolean;
}

export interface DocumentToLoad {
  /** With no lesson of its own, the one that is open goes on. */
  readonly document: Design & Partial<ClassroomDocument>;
  readonly name: string;
  readonly file?: FileRef | null;
  readonly unsaved?: boolean;
}

/** A save records what is being viewed, but changing that is no edit. */
export interface Documents extends Viewing {
  readonly own: ReadonlySignal<OpenDocument>;
  readonly ownLesson: ReadonlySignal<OwnLesson>;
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
  /** What was dragged on the step that is shown becomes an edit, and so does any other choice on one of her own slides. */
  readonly keepOptions: () => void;
}

const editedOf = (examples: readonly Example[]): Example[] =>
  examples.filter(({ history, original }) => history.present.value !== original);

/** The slide that a document opens on. */
const firstShown = ({ slides, slide, lesson }: DocumentToLoad['document']): number | null =>
  slide === undefined && slides?.length && !lesson?.name ? 0 : (slide ?? null);

function openDocument(
  { document, name, file = null, unsaved }: DocumentToLoad,
  viewing: Viewing,
): OpenDocument {
  const { profile, sampling, surface, material, photo, lesson, slides = [] } = document;
  const history = createHistory<Design>({ profile, sampling, surface, material, ...(photo && { photo }) });
  const ownLesson = createOwnLesson(slides, viewing);
  const examples = signal<readonly Example[]>(
    lesson?.examples?.map(({ name: topic, step, ...edited }) => ({
      place: { name: topic, step },
      history: createHistory<Design>(edited),
    })) ?? [],
  );
  const dragged = signal(lesson ? withPointsOf(lesson, lesson.dragged) : {});
  const contents = computed(() => [
    ownLesson.edited.value,
    JSON.stringify(dragged.value),
    ...[history, ...editedOf(examples.value).map((example) => example.history)].flatMap(({ present }) =>
      (['profile', 'sampling', 'surface', 'material', 'photo'] as const).map((part) => present.value[part]),
    ),
  ]);
  return {
    history,
    examples,
    dragged,
    ownLesson,
    contents,
    name: signal(name),
    file: signal(file),
    saved: signal(unsaved ? null : contents.peek()),
    bringsLesson: Boolean(lesson?.name) || firstShown(document) !== null,
  };
}

export const areSameContents = (these: readonly unknown[], those: readonly unknown[] | null): boolean =>
  these.length === those?.length && these.every((part, i) => part === those[i]);

export const differsFromSaved = ({ contents, saved }: OpenDocument): boolean =>
  !areSameContents(contents.value, saved.value);

export function createDocuments(): Documents {
  const lesson = signal(NEW_DOCUMENT.lesson);
  const [camera, broughtCamera] = [signal<SavedCamera>(), signal<SavedCamera>()];
  const viewing = { lesson, camera, broughtCamera };
  const own = signal(openDocument({ document: NEW_DOCUMENT, name: UNTITLED }, viewing));
  const ownLesson = computed(() => own.value.ownLesson);
  const example = signal<History<Design> | null>(null);
  const wantsExample = signal(false);
  const shownExample = computed(() =>
    wantsExample.value && !ownLesson.value.visit.value ? example.value : null,
  );

  function load(incoming: DocumentToLoad): void {
    batch(() => {
      // A slide's place in the course goes with the slide.
      if (ownLesson.value.visit.value) lesson.value = NEW_DOCUMENT.lesson;
      own.value = openDocument(incoming, viewing);
      example.value = null;
      const place = incoming.document.lesson ?? withoutPoints(lesson.value);
      const { [ON_EXAMPLE]: wasOnExample, ...options } = place.options;
      lesson.value = { name: place.name, step: place.step, t: place.t, options };
      camera.value = broughtCamera.value = incoming.document.camera;
      const slide = firstShown(incoming.document);
      wantsExample.value = wasOnExample === true && place.name !== null && slide === null;
      if (slide !== null) ownLesson.value.show(slide);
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

  function keepOptions(): void {
    const { dragged } = own.value;
    if (ownLesson.value.visit.value) ownLesson.value.keepOptions();
    else dragged.value = withPointsOf(lesson.value, dragged.value);
  }

  return {
    ...viewing,
    own,
    ownLesson,
    ownDocument: computed(() => {
      // Just after loading, the example is wanted and not yet there.
      const options = { ...lesson.value.options, ...(wantsExample.value && { [ON_EXAMPLE]: true }) };
      const examples = editedOf(own.value.examples.value).map(({ place, history }): EditedExample => ({
        ...place,
        ...history.present.value,
      }));
      const [slides, index] = [ownLesson.value.slides.value, ownLesson.value.index.value];
      const place = index < 0 ? { ...lesson.value, options } : NEW_DOCUMENT.lesson;
      const dragged = Object.entries(own.value.dragged.value).filter(([name]) => name !== place.name);
      return {
        ...own.value.history.present.value,
        lesson: {
          ...place,
          ...(examples.length > 0 && { examples }),
          ...(dragged.length > 0 && { dragged: Object.fromEntries(dragged) }),
        },
        ...(place.name && camera.value && { camera: camera.value }),
        ...(slides.length > 0 && { slides, ...(!place.name && { slide: index < 0 ? null : index }) }),
      };
    }),
    isUnsaved: computed(() => differsFromSaved(own.value)),
    load,
    example,
    showsExample: computed(() => shownExample.value !== null),
    shown: computed(() => ownLesson.value.visit.value?.history ?? shownExample.value ?? own.value.history),
    offerExample,
    showExample: (shown) => void (wantsExample.value = shown),
    keepExample,
    keepOptions,
  };
}
