import { Fragment, type JSX } from 'preact';
import { EXAMPLE_LESSON_NAMES } from '../../../shared/examples';
import { LESSON_NAMES, LESSONS } from '../../../shared/lessons';
import { counted } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { lazyModule } from '../context/lazy-module';

export const useLessonPage = lazyModule(() => import('../lesson-page/lesson-page'));

const FIRST_OF_SURFACES = LESSON_NAMES.indexOf('revolution');
const PARTS = {
  Curves: LESSON_NAMES.slice(0, FIRST_OF_SURFACES),
  Surfaces: LESSON_NAMES.slice(FIRST_OF_SURFACES),
};

function OwnLessonCard(): JSX.Element {
  const { length } = useApp().workspace.documents.ownLesson.value.entries.value;
  return (
    <>
      <CommandButton command={length > 0 ? 'slide.open' : 'slide.add'} class="card">
        <strong>{length > 0 ? 'My Lesson' : 'Add to My Lesson'}</strong>
        <span>{length > 0 ? counted(length, 'slide') : 'Make a slide of whatever is on the screen'}</span>
      </CommandButton>
      {length === 0 && (
        <p class="example-lessons">
          {EXAMPLE_LESSON_NAMES.map((name) => (
            <CommandButton key={name} command={`example.${name}`} class="link" />
          ))}
        </p>
      )}
    </>
  );
}

export function LessonTab(): JSX.Element {
  const isOpen = useApp().lecture.isOpen.value;
  const lessonPage = useLessonPage();
  if (isOpen) return <>{lessonPage && <lessonPage.LessonPage />}</>;
  return (
    <div class="lesson-list">
      <OwnLessonCard />
      {Object.entries(PARTS).map(([part, names]) => (
        <Fragment key={part}>
          <h2>{part}</h2>
          {names.map((each) => (
            <CommandButton key={each} command={`lesson.${each}`} class="card topic">
              <strong>{LESSONS[each].title}</strong>
              <span>{LESSONS[each].summary}</span>
            </CommandButton>
          ))}
        </Fragment>
      ))}
    </div>
  );
}
