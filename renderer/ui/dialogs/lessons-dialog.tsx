import type { JSX } from 'preact';
import { LESSON_NAMES, LESSONS, type LessonName } from '../../../shared/lessons';
import { useApp } from '../context/app-context';
import { Dialog, type Close } from './dialog';

export function LessonsDialog({ close }: { close: Close<LessonName> }): JSX.Element {
  const current = useApp().lecture.name.value;
  return (
    <Dialog title="Lessons" wide onCancel={() => close(null)}>
      <div class="contents">
        {LESSON_NAMES.map((name) => (
          <button
            key={name}
            type="button"
            class="card"
            aria-pressed={name === current}
            autofocus={name === current}
            onClick={() => close(name)}
          >
            <strong>{LESSONS[name].title}</strong>
            <span>{LESSONS[name].summary}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
