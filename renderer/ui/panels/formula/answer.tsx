import { Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { SizedAnswer } from '../../../../shared/document/kinds/formula/answer';
import { questionOf, type FormulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { describeError } from '../../../../shared/errors';
import type { Question } from '../../../../shared/formula/answer/answer';
import { plotOf } from '../../../../shared/formula/region/plot';
import { asSentence } from '../../../../shared/words';
import type { JobInput } from '../../../host/jobs/jobs';
import { briefLines } from '../../../teaching/lessons/calculus/answer-text';
import { useApp } from '../../context/app-context';
import { IconButton } from '../../context/command-buttons';
import { HiddenAnswer } from '../../context/hidden-answer';
import { WrappedFormula } from '../../lesson-page/formula';

/** The steps of the lesson on volume at which each begins. */
const STEPS = {
  washers: 0,
  shells: 2,
  length: 7,
  surface: 8,
  area: 9,
  centroid: 10,
  sections: 11,
  working: 12,
};

const LONGEST_WAIT_MS = 500;

/** Worked out on another thread, one at a time and always the newest next, so that it keeps up with a drag. */
function useAnswer(profile: FormulaProfile): { answer?: SizedAnswer; isBusy: boolean; question: Question } {
  const { host, workspace } = useApp();
  const [axis, surface] = [workspace.editor.axis.value, workspace.editor.surface.value];
  const input: JobInput<'answer'> = { profile, axis, question: questionOf(profile, surface) };
  const key = JSON.stringify(input);
  const [done, setDone] = useState<{ key?: string; answer?: SizedAnswer }>();
  const running = useRef<{ key: string; job: AbortController }>();
  useEffect(() => {
    if (running.current || done?.key === key) return;
    const job = new AbortController();
    running.current = { key, job };
    void host
      .runJob('answer', input, job.signal)
      .catch((error: unknown): SizedAnswer => ({ results: [], notes: [], problem: describeError(error) }))
      .then((answer) => {
        running.current = undefined;
        setDone((before) => (answer ? { key, answer } : { ...before }));
      });
  }, [key, done]);
  // A long job for older text is not waited for.
  useEffect(() => {
    const outdated = running.current?.key !== key && running.current;
    const timer = setTimeout(
      () => outdated && outdated === running.current && outdated.job.abort(),
      LONGEST_WAIT_MS,
    );
    return () => clearTimeout(timer);
  }, [key]);
  useEffect(() => () => running.current?.job.abort(), []);
  return { answer: done?.answer, isBusy: done?.key !== key, question: input.question };
}

/** The integral and its value. */
export function Answer({ profile }: { profile: FormulaProfile }): JSX.Element {
  const { workspace, lecture, view } = useApp();
  const { answer, isBusy, question } = useAnswer(profile);
  const { playing, isFlat, shown } = lecture.exercise;
  const teach = (step: number) => (): void =>
    workspace.messages.attempt(() => {
      view.tab.value = 'lesson';
      return lecture.teach('volume', step);
    });
  const isHidden = lecture.hidesAnswer.value;
  const notes = [
    ...plotOf(profile).notices.map(({ message }) => asSentence(message)),
    ...((!isHidden && answer?.notes) || []),
  ];
  return (
    <section class="section answer" aria-label="Answer" data-stale={view.isStale.value}>
      <div id="answer" aria-live="polite" aria-busy={isBusy}>
        {answer && !isHidden && briefLines(answer).map((tex, i) => <WrappedFormula key={i} tex={tex} />)}
        {isHidden && <HiddenAnswer />}
        {answer?.problem && <p class="field-problem">{asSentence(answer.problem)}</p>}
      </div>
      {notes.length > 0 && <p class="note">{notes.join(' ')}</p>}
      <div class="buttons in-one-row">
        <button
          type="button"
          title="The antiderivative, and its value at both bounds"
          onClick={teach(STEPS.working)}
        >
          Step by step
        </button>
        <button
          type="button"
          title="Where the integral comes from"
          onClick={teach(STEPS[question.asks === 'volume' ? (answer?.method ?? 'washers') : question.asks])}
        >
          Slides
        </button>
        {shown.value && !isFlat.value && (
          <IconButton command="lesson.play" icon={playing.value ? Pause : Play} />
        )}
      </div>
    </section>
  );
}
