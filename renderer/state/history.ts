import { batch, computed, signal } from '@preact/signals';
import { NEW_DOCUMENT, type ClassroomDocument, type LessonState } from '../../shared/document/document';

/** What undo restores. The lesson is left out: playing t or turning a page is not an edit. */
export type Design = Omit<ClassroomDocument, 'lesson'>;

const UNDO_STEPS = 1000;

const { lesson: firstLesson, ...firstDesign } = NEW_DOCUMENT;
const past = signal<readonly Design[]>([]);
const future = signal<readonly Design[]>([]);
const present = signal<Design>(firstDesign);
/** What a gesture shows until it is finished or cancelled. */
const previewed = signal<Design | null>(null);

export const lesson = signal<LessonState>(firstLesson);

const design = computed(() => previewed.value ?? present.value);
export const settledDesign = computed(() => present.value);
/** Not the one that a drag shows, so what reads it is not worked out afresh on every move. */
export const settledProfile = computed(() => present.value.profile);
export const profile = computed(() => design.value.profile);
export const sampling = computed(() => design.value.sampling);
export const surface = computed(() => design.value.surface);
export const material = computed(() => design.value.material);
export const settledDocument = computed((): ClassroomDocument => ({
  ...present.value,
  lesson: lesson.value,
}));

export const isPreviewing = computed(() => previewed.value !== null);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  const [fields, others] = [Object.entries(a), b as Record<string, unknown>];
  return (
    fields.length === Object.keys(b).length && fields.every(([key, value]) => isSame(value, others[key]))
  );
}

/** One undo step, unless nothing changes. With `merge` it joins the step before, as a held key should. */
export function commit(change: Partial<Design>, merge = false): void {
  const next = { ...present.value, ...change };
  batch(() => {
    previewed.value = null;
    if (isSame(next, present.value)) return;
    if (!merge || !canUndo.value) past.value = [...past.value.slice(1 - UNDO_STEPS), present.value];
    future.value = [];
    present.value = next;
  });
}

/** Each preview replaces the last, so a gesture works everything out afresh from where it began. */
export function preview(change: Partial<Design>): void {
  previewed.value = { ...present.value, ...change };
}

export function commitPreview(): void {
  if (previewed.value) commit(previewed.value);
}

export function cancelPreview(): void {
  previewed.value = null;
}

function travel(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  if (!next) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, present.value];
    present.value = next;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

export function startHistory({ lesson: lessonState, ...rest }: ClassroomDocument): void {
  batch(() => {
    past.value = future.value = [];
    previewed.value = null;
    present.value = rest;
    lesson.value = lessonState;
  });
}
