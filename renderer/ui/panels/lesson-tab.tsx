import type { JSX } from 'preact';
import { LESSON_NAMES, LESSONS } from '../../../shared/lessons';
import { counted } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { lazyModule } from '../context/lazy-module';

export const useLessonPage = lazyModule(() => import('../lesson-page/lesson-page'));

function OwnLessonCard(): JSX.Element {
  const { length } = useApp().workspace.documents.ownLesson.value.entries.value;
  return (
    <CommandButton command={length > 0 ? 'slide.open' : 'slide.add'} class="card own-lesson">
      <strong>{length > 0 ? 'My Lesson' : 'Add to My Lesson'}</strong>
      <span>{length > 0 ? counted(length, 'slide') : 'Make a slide of whatever is on the screen'}</span>
    </CommandButton>
  );
}

export function LessonTab(): JSX.Element {
  const isOpen = useApp().lecture.isOpen.value;
  const lessonPage = useLessonPage();
  if (isOpen) return <>{lessonPage && <lessonPage.LessonPage />}</>;
  return (
    <div class="lesson-list">
      <OwnLessonCard />
      {LESSON_NAMES.map((each) => (
        <CommandButton key={each} command={`lesson.${each}`} class="card">
          <strong>{LESSONS[each].title}</strong>
          <span>{LESSONS[each].summary}</span>
        </CommandButton>
      ))}
    </div>
  );
}
