// A question's fields and buttons in the window, and what became of them, which paper shows too.
import { Check, Lightbulb, Printer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Outcome } from '../../../shared/practice/verdict';
import { counted, withSumsUnbroken } from '../../../shared/words';
import type { ShownQuestion } from '../../teaching/lecture/own-page';
import { useApp } from '../context/app-context';
import { CommandButton, IconButton } from '../context/command-buttons';
import { AnswerFields, texOfEntry } from './answer-fields';
import { WrappedFormula } from './formula';
import { SlideText } from './slide-text';

const LEADS: Readonly<Record<Outcome, string>> = {
  right: 'Right.',
  close: 'Nearly.',
  wrong: 'Not yet.',
  unproven: 'Cannot tell.',
  unreadable: '',
};

function Feedback({
  question: { verdict, isStale, hint, solution },
}: {
  question: ShownQuestion;
}): JSX.Element {
  return (
    <div class="feedback" aria-live="polite">
      {verdict && (
        <p data-outcome={verdict.outcome} data-stale={isStale}>
          {verdict.outcome === 'right' && <Check aria-hidden="true" />}
          <span>
            <strong>{LEADS[verdict.outcome]}</strong> {withSumsUnbroken(verdict.says)}
          </span>
        </p>
      )}
      {hint && (
        <p class="hint">
          <Lightbulb aria-hidden="true" />
          <SlideText text={hint} />
        </p>
      )}
      {solution && (
        <p class="solution">
          <SlideText text={solution} />
        </p>
      )}
    </div>
  );
}

/** A button that takes another's place must not get the second click of a double one. */
const onSingleClick =
  (action: () => void) =>
  ({ detail }: MouseEvent): void =>
    void (detail < 2 && action());

export function QuestionPanel({ question }: { question: ShownQuestion }): JSX.Element {
  const { practice } = useApp().lecture;
  const { asked, attempt, entry, isOut, isDone, hint, verdict } = question;
  const isGivenUp = isOut && verdict?.outcome !== 'right';
  const read = asked.task.kind === 'hand' || isGivenUp ? '' : texOfEntry(asked.task, entry);
  // On a phone, what a button brings lies below the panel's edge. A slide that she comes back to stays at its title.
  const [panel, isNew] = [useRef<HTMLDivElement>(null), useRef(true)];
  useLayoutEffect(() => {
    if (!isNew.current) panel.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
    isNew.current = false;
  }, [attempt.checked, hint]);
  // It is no <form>, as a course's site may show the page in a frame that forbids submitting one.
  const onKeyDown = ({ key, target, isComposing }: KeyboardEvent): void =>
    void (key === 'Enter' && !isComposing && target instanceof HTMLInputElement && practice.check());
  return (
    <div class="question" role="group" aria-label="Question" ref={panel} onKeyDown={onKeyDown}>
      {!isOut && <AnswerFields task={asked.task} entry={entry} onEnter={practice.enter} />}
      {read && <WrappedFormula tex={read} />}
      <div class="question-buttons">
        {!isOut && (
          <>
            <button type="button" class="primary" onClick={practice.check}>
              Check
            </button>
            <button type="button" onClick={onSingleClick(() => practice.help(hint !== ''))}>
              {hint ? 'Solution' : 'Hint'}
            </button>
          </>
        )}
        {isDone && (
          <button type="button" onClick={onSingleClick(practice.startAgain)}>
            Start again
          </button>
        )}
        <span class="spacer" />
        {attempt.question && <CommandButton command="question.newNumbers">New numbers</CommandButton>}
        <IconButton command="question.print" icon={Printer} />
      </div>
      <Feedback question={isGivenUp ? { ...question, verdict: null } : question} />
    </div>
  );
}

/** On paper. Without an attempt, it is a line to write on. */
export function PrintedQuestion({ question }: { question: ShownQuestion }): JSX.Element {
  const { asked, attempt, entry, isStale, isOut } = question;
  const tex = texOfEntry(asked.task, entry);
  const typed = entry.value ?? entry.integrals?.map((fields) => Object.values(fields).join('  ')).join('; ');
  const record = [
    attempt.tries > 0 && counted(attempt.tries, 'try', 'tries'),
    attempt.help !== 'none' && `with the ${attempt.help}`,
    isStale && (tex || typed) && 'this answer is not checked',
  ].filter(Boolean);
  return (
    <div class="question">
      {tex && <WrappedFormula tex={`\\text{My answer: } ${tex}`} />}
      {!tex && typed && <p>My answer: {typed}</p>}
      {!tex && !typed && !isOut && asked.task.kind !== 'hand' && <p class="answer-line">Answer:</p>}
      {record.length > 0 && <p class="note">({record.join(', ')})</p>}
      <Feedback question={isStale ? { ...question, verdict: null } : question} />
    </div>
  );
}
