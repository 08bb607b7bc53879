// Which file the document belongs to, and whether it is saved.
import { batch, computed, signal } from '@preact/signals';
import type { ClassroomDocument, LessonState } from '../../shared/document/document';
import type { FileRef } from '../../shared/ipc';
import { cancelDialog } from '../dialogs/dialog';
import { forgetLoan } from '../lessons/loan';
import { liftPen } from '../profile/tools/pen';
import { lesson, settledDesign, startHistory, type Design } from '../state/history';
import { dismissNews } from '../state/messages';
import { select } from '../state/selection';
import { tab } from '../state/view';
import { openedMesh } from '../surface/scene';
import { fitViews } from '../view-actions';

export const UNTITLED = 'Untitled';

export const documentName = signal(UNTITLED);
/** Null until the document has a .bezier file of its own. */
export const documentFile = signal<FileRef | null>(null);

export interface Snapshot {
  readonly design: Design;
  readonly lesson: LessonState;
}

export const snapshot = (): Snapshot => ({ design: settledDesign.value, lesson: lesson.value });

const saved = signal<Snapshot | null>(snapshot());

/** Looking at a lesson is no work to lose, unless it changes a demonstration that was prepared in a file. */
export const isUnsaved = computed(
  () =>
    !saved.value ||
    Object.entries(saved.value.design).some(
      ([part, value]) => settledDesign.value[part as keyof Design] !== value,
    ) ||
    (documentFile.value !== null && JSON.stringify(saved.value.lesson) !== JSON.stringify(lesson.value)),
);

export function markSaved(state: Snapshot, file: FileRef): void {
  batch(() => {
    saved.value = state;
    documentFile.value = file;
    documentName.value = file.name;
  });
}

export function loadDocument(
  document: ClassroomDocument,
  name: string,
  file: FileRef | null = null,
  unsaved = false,
): void {
  batch(() => {
    startHistory(document);
    saved.value = unsaved ? null : snapshot();
    documentName.value = name;
    documentFile.value = file;
    openedMesh.value = null;
    forgetLoan();
    // It would go on to edit a document that it was not opened for.
    cancelDialog();
    if (document.lesson.name) tab.value = 'Lesson';
    select([]);
    liftPen();
    dismissNews();
    fitViews();
  });
}

/** The document's name without its extension, to suggest for other files. */
export const baseName = (): string => documentName.value.replace(/\.\w{2,6}$/, '');
