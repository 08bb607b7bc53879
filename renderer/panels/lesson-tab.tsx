import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { LESSON_NAMES, LESSONS } from '../../shared/lessons';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';

type LessonPageModule = typeof import('../lesson-page/lesson-page');

let loaded: LessonPageModule | null = null;

/** The page and its typesetting are loaded when they are first shown, so that a plain start does not wait for them. */
export function useLessonPage(): LessonPageModule | null {
  const { attempt } = useApp().workspace.messages;
  const [module, setModule] = useState(loaded);
  useEffect(
    () => attempt(async () => setModule((loaded ??= await import('../lesson-page/lesson-page')))),
    [],
  );
  return module;
}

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
