import { computed, effect, signal } from '@preact/signals';
import { lesson } from '../state/history';
import { attempt } from '../state/messages';
import { chain, lightProfile } from '../state/model';
import { palette } from '../state/view';
import { situationOf } from './situation';

/** The lessons and their typesetting, which are loaded when one is first opened. */
export const library = signal<typeof import('./library') | null>(null);

export async function loadLibrary(): Promise<void> {
  library.value ??= await import('./library');
}

export const lessonName = computed(() => lesson.value.name);

effect(() => void (lessonName.value && attempt(loadLibrary)));

export const topic = computed(() => lessonName.value && library.value?.LESSONS[lessonName.value]);

export const steps = computed(() => (topic.value && chain.value ? topic.value.steps(chain.value) : []));

export const situation = computed(() =>
  topic.value && chain.value
    ? situationOf(topic.value, lesson.value, lightProfile.value, chain.value, palette.value)
    : null,
);

export const lessonView = computed(() =>
  topic.value && situation.value ? topic.value.view(situation.value) : null,
);
