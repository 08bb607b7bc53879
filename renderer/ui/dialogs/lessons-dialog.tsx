import type { JSX } from 'preact';
import { LESSON_NAMES, LESSONS, type LessonName } from '../../../shared/lessons';
import { partsOfText } from '../../teaching/lessons/slide-text';
import { useApp } from '../context/app-context';
import { Dialog, type Close } from './dialog';

export function LessonsDialog({ close }: { close: Close<LessonName | number> }): JSX.Element {
  const { lecture, workspace } = useApp();
  const current = lecture.isOwn.value ? null : lecture.name.value;
  const { entries, index } = workspace.documents.ownLesson.value;
  return (
    <Dialog title="Lessons" wide onCancel={() => close(null)}>
      {entries.value.length > 0 && (
        <ol class="own-contents" aria-label="My Lesson">
          {entries.value.map(({ id, slide }, i) => (
            <li key={id}>
              <button
                type="button"
                aria-pressed={i === index.value}
                autofocus={i === index.value}
                onClick={() => close(i)}
              >
                <b>{i + 1}</b> {partsOfText(slide.title).map(({ text }) => text)}
              </button>
            </li>
          ))}
        </ol>
      )}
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
