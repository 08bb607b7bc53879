import { ChevronLeft, ChevronRight, Lightbulb, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { LESSON_TITLES } from '../../shared/commands';
import type { LessonName } from '../../shared/document/document';
import { IconButton } from '../controls/buttons';
import { Checkbox, Row, Slider } from '../controls/fields';
import { figure } from '../numbers';
import { attempt } from '../state/messages';
import { ANALYSED_POINTS } from '../state/model';
import { mode } from '../state/view';
import { lessonView, situation, steps, topic } from './active';
import { Formula } from './formula';
import { borrow, giveBack, isBorrowing } from './loan';
import { setOption } from './navigation';
import type { Action, Lesson, Situation, Step } from './types';

function Controls({ lesson, step, now }: { lesson: Lesson; step: Step; now: Situation }): JSX.Element {
  return (
    <>
      {lesson.controls.map(
        ({ name, label, range, under }) =>
          range &&
          (under ? now.shows(under) : step.options?.[name] !== undefined) && (
            <Row key={name} label={label}>
              <Slider
                label={label}
                {...range(now)}
                value={now.value(name)}
                onInput={(value) => setOption(name, value)}
              />
              <span class="aside">{figure(now.value(name), 3)}</span>
            </Row>
          ),
      )}
      <div class="overlays">
        {lesson.controls.map(
          ({ name, label, range }) =>
            !range && (
              <Checkbox
                key={name}
                label={label}
                checked={now.shows(name)}
                onChange={(on) => setOption(name, on)}
              />
            ),
        )}
      </div>
    </>
  );
}

function Actions({ actions }: { actions: readonly Action[] }): JSX.Element {
  return (
    <div class="buttons">
      {actions.map(({ label, run }) => (
        <button key={label} type="button" onClick={() => attempt(run)}>
          {label}
        </button>
      ))}
    </div>
  );
}

function Body({ lesson }: { lesson: Lesson }): JSX.Element {
  const [now, view] = [situation.value, lessonView.value];
  const step = now && steps.value[now.step];
  const { label, profile } = step?.suggestion ?? lesson.suggestion;
  const curves: Action[] = [
    { label, run: () => borrow(profile) },
    ...(isBorrowing.value ? [{ label: 'Back to my curve', run: giveBack }] : []),
  ];
  if (!now || !view || !step) {
    return (
      <>
        <p>
          Lessons work on up to {figure(ANALYSED_POINTS)} points. Fit a curve to this profile, or borrow one.
        </p>
        <Actions actions={curves} />
      </>
    );
  }
  return (
    <>
      <div class="step">
        <h3 aria-live="polite">{step.title}</h3>
        <IconButton command="lesson.previous" icon={ChevronLeft} />
        <span id="step-count">
          {now.step + 1}/{steps.value.length}
        </span>
        <IconButton command="lesson.next" icon={ChevronRight} />
      </div>
      <p>{step.text}</p>
      {view.formulas.map((tex, i) => (
        <Formula key={`${mode.value} ${now.step} ${i}`} tex={tex} />
      ))}
      {view.board}
      <Controls lesson={lesson} step={step} now={now} />
      <p class="try">
        <Lightbulb aria-hidden="true" />
        <span>
          <strong>Try this.</strong> {step.tryThis ?? lesson.tryThis}
        </span>
      </p>
      <Actions actions={[...(view.actions ?? []), ...curves]} />
    </>
  );
}

export function LessonPage({ name }: { name: LessonName }): JSX.Element {
  return (
    <article class="lesson" key={name} data-lesson={name}>
      <header>
        <h2>{LESSON_TITLES[name]}</h2>
        <IconButton command="lesson.close" icon={X} />
      </header>
      {topic.value && <Body lesson={topic.value} />}
    </article>
  );
}
