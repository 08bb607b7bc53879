import { batch } from '@preact/signals';
import type { LessonName, LessonState } from '../../shared/document/document';
import { lesson } from '../state/history';
import { mode, tab } from '../state/view';
import { closeMesh, fitViews, lookFrom } from '../view-actions';
import { lessonView, loadLibrary, situation, steps } from './active';
import { endLoan } from './loan';
import { playing } from './playback';

function changeLesson(fields: Partial<LessonState>): void {
  lesson.value = { ...lesson.value, ...fields };
}

export function setOption(name: string, value: number | boolean): void {
  changeLesson({ options: { ...lesson.value.options, [name]: value } });
}

const isSweeping = (): boolean => lessonView.value?.surface?.sweptSteps !== undefined;
const isWide = (): boolean => Boolean(lessonView.value?.keepInSight?.length);

/** The cameras stay where the user put them, unless the step could not be seen from there. */
function showStep(fields: Partial<LessonState>): void {
  const [wasSweeping, wasWide] = [isSweeping(), isWide()];
  changeLesson({ ...fields, options: {} });
  if (isSweeping() !== wasSweeping) lookFrom(wasSweeping ? 'home' : 'behind');
  if (isWide() || wasWide) fitViews();
}

export async function openLesson(name: LessonName): Promise<void> {
  await loadLibrary();
  batch(() => {
    tab.value = 'Lesson';
    closeMesh();
    if (mode.value === 'classic') mode.value = 'normal';
    if (lesson.value.name !== name) showStep({ name, step: 0 });
  });
}

export function closeLesson(): void {
  playing.value = false;
  showStep({ name: null, step: 0 });
  endLoan();
}

export function turnPage(by: number): void {
  const step = (situation.value?.step ?? 0) + by;
  if (steps.value[step]) batch(() => showStep({ step }));
}
