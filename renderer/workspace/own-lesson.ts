// A teacher's own slides. They have one history between them, and the editor sees the one that is shown as a design like any other.
import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { SavedCamera } from '../../shared/document/camera';
import {
  NEW_DESIGN,
  NEW_DOCUMENT,
  type Design,
  type LessonState,
  type OwnSlide,
} from '../../shared/document/document';
import { InputError } from '../../shared/errors';
import { checkSlide, designOfSlide } from '../../shared/formats/bezier/slides';
import { checkLimit } from '../../shared/limits';
import { createHistory, isSame, type History, type Undoable } from './history';

/** What is on the screen beside the design: the place in the course, and the camera if it is not the usual one. */
export interface Viewing {
  readonly lesson: Signal<LessonState>;
  readonly camera: Signal<SavedCamera | undefined>;
  /** The camera that a file or a slide came with, for the panes to take up. */
  readonly broughtCamera: Signal<SavedCamera | undefined>;
}

export interface SlideEntry {
  /** Stays with the slide through every edit and move. */
  readonly id: number;
  readonly slide: OwnSlide;
}

/** From arriving at a slide until leaving it. */
export interface Visit {
  readonly id: number;
  readonly history: History<Design>;
}

export interface OwnLesson extends Undoable {
  /** Changes with every edit, and not with t or the camera. */
  readonly edited: ReadonlySignal<readonly SlideEntry[]>;
  /** With t and the camera as each was left. */
  readonly entries: ReadonlySignal<readonly SlideEntry[]>;
  readonly visit: ReadonlySignal<Visit | null>;
  /** −1 while none is shown. */
  readonly index: ReadonlySignal<number>;
  readonly shown: ReadonlySignal<OwnSlide | null>;
  /** Why the slide that is shown cannot be drawn. */
  readonly problem: ReadonlySignal<string | null>;
  /** All of them, and the one that is shown just as it is now. */
  readonly slides: ReadonlySignal<readonly OwnSlide[]>;

  /** Null leaves the slides. */
  readonly show: (index: number | null) => void;
  /** The slide that is shown remembers its t and its camera. That is no edit. */
  readonly keepView: () => void;
  /** What was ticked, chosen or dragged on the slide that is shown becomes an edit of it. */
  readonly keepOptions: () => void;
  /** Shows this in place of the slide's own design, until it is edited. */
  readonly standIn: (design: Design) => void;
  readonly isStandingIn: ReadonlySignal<boolean>;

  readonly insert: (slides: readonly OwnSlide[], at?: number) => void;
  /** Changes the slide that is shown. Changes in a row with the same `run` are one undo step. */
  readonly change: (fields: Partial<OwnSlide>, run?: unknown) => void;
  /** Draws another step of the course on the slide that is shown, or none. */
  readonly changePlace: (place: LessonState) => void;
  readonly move: (from: number, to: number) => void;
  readonly remove: (index: number) => void;
}

interface KeptView {
  readonly t: number;
  readonly camera?: SavedCamera;
}

/** The place of a slide that names none. A formula's solid is whole at t = 1. */
export const NO_STEP: LessonState = { name: null, step: 0, t: 1, options: {} };

const placed = (slide: OwnSlide, place: LessonState, camera = slide.camera): OwnSlide => ({
  ...slide,
  lesson: isSame(place, NO_STEP) ? undefined : place,
  camera,
});

let lastId = 0;
const entryOf = (slide: OwnSlide): SlideEntry => ({ id: ++lastId, slide });

export function createOwnLesson(given: readonly OwnSlide[], viewing: Viewing): OwnLesson {
  const history = createHistory<readonly SlideEntry[]>(given.map(entryOf));
  const edited = history.present;
  const views = signal<ReadonlyMap<number, KeptView>>(new Map());
  const visit = signal<Visit | null>(null);
  const standing = signal<{ of: OwnSlide['profile']; design: Design } | null>(null);
  let lastRun: { run: unknown; result: unknown } | undefined;

  // An entry stays the same object while it looks the same, so that its thumbnail is kept.
  const viewed = new WeakMap<SlideEntry, { view: KeptView; entry: SlideEntry }>();
  function withView(entry: SlideEntry): SlideEntry {
    const [view, known] = [views.value.get(entry.id), viewed.get(entry)];
    if (!view) return entry;
    if (known?.view === view) return known.entry;
    const slide = placed(entry.slide, { ...(entry.slide.lesson ?? NO_STEP), t: view.t }, view.camera);
    viewed.set(entry, { view, entry: { id: entry.id, slide } });
    return withView(entry);
  }
  const entries = computed(() => edited.value.map(withView));
  const index = computed(() => edited.value.findIndex(({ id }) => id === visit.value?.id));
  const shown = computed(() => (index.value < 0 ? null : entries.value[index.value].slide));

  function change(fields: Partial<OwnSlide>, run?: unknown, merge = false): void {
    if (index.value < 0) return;
    const { id, slide: before } = edited.value[index.value];
    const slide = { ...before, ...fields };
    checkSlide(slide);
    const goesOn = run !== undefined && lastRun?.run === run && lastRun.result === edited.value;
    batch(() => {
      history.commit(edited.value.with(index.value, { id, slide }), merge || goesOn);
      lastRun = { run, result: edited.value };
    });
  }

  function historyOf(id: number): History<Design> {
    let last = NEW_DESIGN;
    const present = computed(() => {
      const slide = edited.value.find((entry) => entry.id === id)?.slide;
      const next =
        slide && (standing.value?.of === slide.profile ? standing.value.design : designOfSlide(slide));
      if (!next || next instanceof InputError) return last;
      // Typing the slide's text must not look like an edit of its curve.
      const parts = ['profile', 'sampling', 'surface', 'material'] as const;
      return parts.every((part) => next[part] === last[part]) ? last : (last = next);
    });
    return {
      ...undoable,
      present,
      commit({ profile, sampling, surface, material }, merge) {
        const design = { profile, sampling, surface, material };
        if (!isSame(design, present.value)) change(design, undefined, merge);
      },
    };
  }

  function show(wanted: number | null): void {
    const entry = wanted === null ? undefined : (entries.value[wanted] as SlideEntry | undefined);
    batch(() => {
      if (entry || visit.value)
        viewing.lesson.value = entry ? (entry.slide.lesson ?? NO_STEP) : NEW_DOCUMENT.lesson;
      if (entry || visit.value) viewing.camera.value = entry?.slide.camera;
      viewing.broughtCamera.value = entry?.slide.camera;
      standing.value = null;
      visit.value = entry ? { id: entry.id, history: historyOf(entry.id) } : null;
    });
  }

  function keepView(): void {
    if (!visit.value || !shown.value) return;
    const view = { t: viewing.lesson.value.t, camera: viewing.camera.value };
    if (!isSame(view, { t: (shown.value.lesson ?? NO_STEP).t, camera: shown.value.camera }))
      views.value = new Map(views.value).set(visit.value.id, view);
  }

  function keepOptions(): void {
    if (index.value < 0) return;
    const { slide } = edited.value[index.value];
    const [place, { options }] = [slide.lesson ?? NO_STEP, viewing.lesson.value];
    const changed = Object.keys({ ...place.options, ...options }).filter(
      (name) => options[name] !== place.options[name],
    );
    // A slider's many values are one step.
    const run = changed.every((name) => typeof options[name] === 'number') ? changed.join() : undefined;
    if (changed.length > 0) change(placed(slide, { ...place, options }), run);
  }

  /** Goes to the slide that the step changes, so that nothing is undone unseen. */
  const travel = (direction: 'undo' | 'redo') => (): void =>
    batch(() => {
      const [before, from] = [edited.value, index.value];
      history[direction]();
      const changed = edited.value.findIndex((entry) => !before.includes(entry));
      const [now, place] = [viewing.lesson.value, edited.value[changed]?.slide.lesson ?? NO_STEP];
      if (changed >= 0 && changed === index.value && place.name === now.name && place.step === now.step)
        viewing.lesson.value = { ...place, t: now.t };
      else if (changed >= 0 && (from >= 0 || before.length === edited.value.length)) show(changed);
      else if (from >= 0 && index.value < 0) show(Math.min(from, edited.value.length - 1));
    });
  const undoable: Undoable = { ...history, undo: travel('undo'), redo: travel('redo') };

  return {
    ...undoable,
    edited,
    entries,
    visit,
    index,
    shown,
    problem: computed(() => {
      const design = shown.value && designOfSlide(shown.value);
      return design instanceof InputError ? design.message : null;
    }),
    slides: computed(() =>
      entries.value.map(({ slide }, i) =>
        i === index.value ? placed(slide, viewing.lesson.value, viewing.camera.value) : slide,
      ),
    ),
    show,
    keepView,
    keepOptions,
    standIn: (design) => void (standing.value = shown.value && { of: shown.value.profile, design }),
    isStandingIn: computed(() => standing.value !== null && standing.value.of === shown.value?.profile),
    insert(slides, at = edited.value.length) {
      checkLimit('slides', edited.value.length + slides.length);
      slides.forEach(checkSlide);
      history.commit(edited.value.toSpliced(at, 0, ...slides.map(entryOf)));
    },
    change,
    changePlace(place) {
      if (!visit.value || !shown.value) return;
      const { id } = visit.value;
      batch(() => {
        change({ lesson: isSame(place, NO_STEP) ? undefined : place, camera: undefined });
        views.value = new Map([...views.value].filter(([other]) => other !== id));
        show(index.value);
      });
    },
    move(from, to) {
      const place = Math.min(Math.max(to, 0), edited.value.length - 1);
      history.commit(edited.value.toSpliced(from, 1).toSpliced(place, 0, edited.value[from]));
    },
    remove(at) {
      batch(() => {
        const wasShown = at === index.value;
        history.commit(edited.value.toSpliced(at, 1));
        if (wasShown) show(Math.min(at, edited.value.length - 1));
      });
    },
  };
}
