// The fields of a teacher's own slide. Its curve is edited in the panes and the other tabs, as any curve is.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { OwnSlide } from '../../../shared/document/document';
import { describeError } from '../../../shared/errors';
import { isLessonName, LESSON_NAMES, LESSONS } from '../../../shared/lessons';
import { asSentence } from '../../../shared/words';
import { Checkbox, Row } from '../../kit/controls/fields';
import { curveOf, unmetNeed } from '../../teaching/lessons/page';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { SlideText, texProblemIn } from './slide-text';

interface WordsProps {
  readonly label: string;
  readonly text: string;
  readonly placeholder: string;
  /** With none it is one line. */
  readonly rows?: number;
  /** May throw. What is typed until the field is left has the same `run`, and is one undo step. */
  readonly onChange: (text: string, run: unknown) => void;
  readonly takesFocus?: boolean;
}

/** Any text is whole, so each key goes straight into the document. */
export function WordsField({
  label,
  text,
  placeholder,
  rows,
  onChange,
  takesFocus,
}: WordsProps): JSX.Element {
  const [run, box] = [useRef({}), useRef<HTMLDivElement>(null)];
  // Text that is refused stays in the field, to be shortened.
  const [refused, setRefused] = useState<{ text: string; problem: string } | null>(null);
  useLayoutEffect(() => setRefused(null), [text]);
  useLayoutEffect(() => void (takesFocus && box.current?.querySelector('input')?.select()), []);
  const problem = refused?.problem ?? texProblemIn(text);
  const field = {
    'aria-label': label,
    'aria-invalid': refused !== null,
    dir: 'auto' as const,
    placeholder,
    value: refused?.text ?? text,
    onFocus: () => (run.current = {}),
    onInput({ currentTarget: { value } }: JSX.TargetedEvent<HTMLInputElement | HTMLTextAreaElement>) {
      try {
        onChange(value, run.current);
        setRefused(null);
      } catch (error) {
        setRefused({ text: value, problem: describeError(error) });
      }
    },
  };
  return (
    <div class="words-field" ref={box}>
      {rows ? <textarea rows={rows} {...field} /> : <input type="text" {...field} />}
      {problem && <p class="field-problem">{asSentence(problem)}</p>}
      {!problem && text.includes('$') && (
        <p class="preview" aria-hidden="true">
          <SlideText text={text} />
        </p>
      )}
    </div>
  );
}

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
  const { change } = useApp().workspace.documents.ownLesson.value;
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
        rows={4}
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
      <CommandButton command="slide.edit">Done</CommandButton>
    </div>
  );
}
