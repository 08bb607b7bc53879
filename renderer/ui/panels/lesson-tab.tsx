import type { JSX } from 'preact';
import { LESSON_NAMES, LESSONS } from '../../../shared/lessons';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { lazyModule } from '../context/lazy-module';

export const useLessonPage = lazyModule(() => import('../lesson-page/lesson-page'));

export function LessonTab(): JSX.Element {
  const name = useApp().lecture.name.value;
  const lessonPage = useLessonPage();
  if (name) return <>{lessonPage && <lessonPage.LessonPage name={name} />}</>;
  return (
    <div class="lesson-list">
      {LESSON_NAMES.map((each) => (
        <CommandButton key={each} command={`lesson.${each}`} class="card">
          <strong>{LESSONS[each].title}</strong>
          <span>{LESSONS[each].summary}</span>
        </CommandButton>
      ))}
    </div>
  );
}
