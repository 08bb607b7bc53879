// Makes slides of what a studio shows.
import type { ClassroomDocument, OwnSlide } from '../../shared/document/document';
import type { Attempt } from '../../shared/practice/attempt';
import { QUESTION_TITLES } from '../teaching/lessons/calculus/answer-text';
import type { SlideKey } from '../teaching/lecture/slide-state';
import { NO_STEP } from '../workspace/own-lesson';
import { cameraOf, takeUp } from './cameras';
import { createStudio, type Studio } from './studio';

/** Her text takes a dollar sign for the start of TeX. */
const asText = (words: string): string => words.replaceAll('$', '\\$');

export function slideOnScreen(studio: Studio): OwnSlide {
  const { documents, editor } = studio.workspace;
  const { slides, index } = documents.ownLesson.value;
  // A question's picture changes with its numbers and with what was tried, so only a view that she chose is kept.
  const camera = studio.lecture.practice.ownPicture.value ? documents.camera.value : cameraOf(studio);
  if (index.value >= 0) return { ...slides.value[index.value], camera };
  const { profile, sampling, surface, material } = editor.settled.value;
  const design = { profile, sampling, surface, material };
  const page = studio.lecture.page.value;
  if (page) {
    const lesson = { ...documents.lesson.value, step: studio.lecture.stepIndex.value };
    return { title: page.title, text: asText(page.text), ...design, lesson, camera };
  }
  const exercise = studio.lecture.exercise.shown.value;
  const isObject = exercise && studio.lecture.exercise.isObject.value;
  return {
    title: exercise && !isObject ? QUESTION_TITLES[exercise.question.asks] : '',
    text: '',
    ...design,
    ...(isObject && { lesson: { ...NO_STEP, options: { object: true } } }),
    camera,
  };
}

/** A studio of its own that shows what this one does, or another document, so that the window stays as it is. */
export async function copyOf(
  { workspace }: Studio,
  document: ClassroomDocument = workspace.documents.ownDocument.value,
): Promise<Studio> {
  const copy = createStudio(workspace.host);
  copy.view.tab.value = 'lesson';
  await copy.lecture.load();
  copy.workspace.documents.load({ document, name: workspace.documents.own.value.name.value });
  return copy;
}

/** Her slides have other ids in a copy. */
function copyInk(from: Studio, to: Studio): void {
  const [ids, copiedIds] = [from, to].map(({ workspace }) =>
    workspace.documents.ownLesson.value.edited.value.map(({ id }) => id),
  );
  const keyIn = (key: SlideKey): SlideKey => (typeof key === 'number' ? copiedIds[ids.indexOf(key)] : key);
  for (const [key, view] of from.inkedViews) to.inkedViews.set(keyIn(key), view);
  to.lecture.ink.histories.value = new Map(
    [...from.lecture.ink.histories.value].map(([key, history]) => [keyIn(key), history]),
  );
}

/** A copy that also looks just as the window does, and can be played while that stays as it is. */
export async function twinOf(studio: Studio): Promise<Studio> {
  const twin = await copyOf(studio);
  const [from, to] = [studio.view, twin.view];
  twin.lecture.practice.attempts.value = studio.lecture.practice.attempts.value;
  copyInk(studio, twin);
  twin.lecture.reveal(studio.lecture.page.value?.own?.pressed ?? 0);
  [to.chosenTheme.value, to.tab.value] = [from.chosenTheme.value, from.tab.value];
  [to.mode.value, to.windowHeight.value] = [from.mode.value, from.windowHeight.value];
  for (const pane of ['profile', 'surface'] as const) twin[pane].size.value = studio[pane].size.value;
  takeUp(twin, cameraOf(studio));
  return twin;
}

/**
 * Gives the open lesson from start to end, each slide in a studio that is on it. The one on the screen is just as it is
 * there, but its questions have only the attempts that are given.
 */
export async function* slidesOfLesson(
  studio: Studio,
  attempts: readonly Attempt[] = [],
): AsyncGenerator<Studio> {
  const { lecture, workspace } = studio;
  const document = workspace.documents.ownDocument.value;
  const [name, prefersExample] = [lecture.name.value, lecture.prefersExample()];
  const copy = await copyOf(studio, document);
  copy.lecture.practice.attempts.value = attempts;
  if (typeof document.slide === 'number') {
    copyInk(studio, copy);
    for (const index of document.slides?.keys() ?? []) {
      copy.workspace.documents.ownLesson.value.show(index);
      yield copy;
    }
    return;
  }
  if (!name) throw new Error('no lesson is open');
  const shown = await copyOf(studio, document);
  shown.lecture.practice.attempts.value = attempts;
  copy.workspace.documents.load({ document: { ...document, camera: undefined }, name: '' });
  if (prefersExample) copy.lecture.chooseExample(true);
  // At an end, t is not carried on to the next slide.
  copy.lecture.setT(0);
  [copy, shown].forEach((each) => copyInk(studio, each));
  await copy.lecture.open(name, 0);
  for (let step = 0; copy.lecture.name.value === name && step < copy.lecture.steps.value.length; step++) {
    yield step === shown.lecture.stepIndex.value && shown.lecture.page.value?.slide ? shown : copy;
    copy.lecture.turnPage(1);
  }
}
