// The fields of a teacher's own slide. Its curve is edited in the panes and the other tabs, as any curve is.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OwnSlide } from '../../../shared/document/document';
import { isLessonName, LESSON_NAMES, LESSONS } from '../../../shared/lessons';
import { Checkbox, Row } from '../../kit/controls/fields';
import { curveOf, unmetNeed } from '../../teaching/lessons/page';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { ExerciseFold } from './exercise-fields';
import { WordsField } from './words-field';

/** Any step of the course that the slide's curve can show may be drawn on it. */
function StepField(): JSX.Element {
  const { lecture, workspace } = useApp();
  const [design, course, name] = [workspace.editor.settled.value, lecture.course.value, lecture.name.value];
  const lessons = useMemo(() => {
    const curve = curveOf(design);
    return LESSON_NAMES.map((each) => ({
      each,
      steps: [...(course?.[each].steps(curve) ?? []).entries()].filter(
        ([, step]) => !unmetNeed(step, curve)?.isEssential,
      ),
    })).filter(({ steps }) => steps.length > 0);
  }, [design, course]);
  function choose(value: string): void {
    const [topic, step] = value.split(' ');
    workspace.messages.attempt(() => lecture.teach(isLessonName(topic) ? topic : null, Number(step)));
  }
  return (
    <Row label="Picture">
      <select
        aria-label="Picture"
        value={name ? `${name} ${lecture.stepIndex.value}` : ''}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        <option value="">The curve and its surface</option>
        {lessons.map(({ each, steps }) => (
          <optgroup key={each} label={LESSONS[each].title}>
            {steps.map(([index, { title }]) => (
              <option key={index} value={`${each} ${index}`}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </Row>
  );
}

export function SlideEditor({ slide }: { slide: OwnSlide }): JSX.Element {
  const { workspace, lecture } = useApp();
  const { change } = workspace.documents.ownLesson.value;
  return (
    <div class="slide-editor">
      <WordsField
        label="Title"
        placeholder="Title"
        text={slide.title}
        takesFocus={!document.activeElement?.closest('.filmstrip')}
        onChange={(title, run) => change({ title }, run)}
      />
      <WordsField
        label="Text"
        placeholder="Your text, with TeX between dollar signs: $\pi r^2$"
        rows={6}
        text={slide.text}
        onChange={(text, run) => change({ text }, run)}
      />
      <StepField />
      <Checkbox
        label="Reveal the working, a press at a time"
        checked={slide.reveal === true}
        onChange={(reveal) => change({ reveal: reveal || undefined })}
      />
      {(slide.reveal ?? slide.working !== undefined) && (
        <WordsField
          label="Working"
          placeholder="Working of your own, a line for each press. The slide’s own follows it."
          rows={2}
          text={slide.working ?? ''}
          onChange={(working, run) => change({ working: working || undefined }, run)}
        />
      )}
      {!lecture.step.value?.question && <ExerciseFold exercise={slide.exercise} />}
      <CommandButton command="slide.edit">Done</CommandButton>
    </div>
  );
}
