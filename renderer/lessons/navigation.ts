import { batch, signal } from '@preact/signals';
import type { LessonName, LessonState } from '../../shared/document/document';
import type { Profile } from '../../shared/document/profile';
import { replaceProfile } from '../state/editing';
import { lesson, profile } from '../state/history';
import { mode, tab } from '../state/view';
import { fitViews, lookFrom } from '../view-actions';
import { lessonView, loadLibrary, situation, steps } from './active';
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
    if (mode.value === 'classic') mode.value = 'normal';
    if (lesson.value.name !== name) showStep({ name, step: 0 });
  });
}

export function closeLesson(): void {
  playing.value = false;
  showStep({ name: null, step: 0 });
}

export function turnPage(by: number): void {
  const step = (situation.value?.step ?? 0) + by;
  if (steps.value[step]) batch(() => showStep({ step }));
}

/** The user's own curve, while one that a lesson suggested stands in its place. */
export const ownProfile = signal<Profile | null>(null);

export function takeSuggestion(suggested: Profile): void {
  batch(() => {
    ownProfile.value ??= profile.value;
    replaceProfile(suggested);
    fitViews();
  });
}

export function backToOwnProfile(): void {
  batch(() => {
    if (ownProfile.value) replaceProfile(ownProfile.value);
    ownProfile.value = null;
    fitViews();
  });
}
