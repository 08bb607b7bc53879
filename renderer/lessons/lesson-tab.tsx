import type { JSX } from 'preact';
import { LESSON_TITLES } from '../../shared/commands';
import { LESSON_NAMES, type LessonName } from '../../shared/document/document';
import { CommandButton } from '../controls/buttons';
import { lessonName, library } from './active';

const SUMMARIES: Record<LessonName, string> = {
  'de-casteljau': 'A curve from nothing but straight lines',
  bernstein: 'How hard each control point pulls',
  derivatives: 'Tangents, circles, combs and offsets',
  splitting: 'Two curves in one, and where samples fall',
  elevation: 'More control points, the same curve',
  continuity: 'Five grades of smoothness',
  weights: 'Exact circles, and local control',
  revolution: 'From test.txt to sample.off',
  volume: 'Disks, shells and Pappus’s theorem',
};

export function LessonTab(): JSX.Element {
  if (lessonName.value && library.value) return <library.value.LessonPage name={lessonName.value} />;
  return (
    <div class="lesson-list">
      {LESSON_NAMES.map((name) => (
        <CommandButton key={name} command={`lesson.${name}`} class="card">
          <strong>{LESSON_TITLES[name]}</strong>
          <span>{SUMMARIES[name]}</span>
        </CommandButton>
      ))}
    </div>
  );
}
