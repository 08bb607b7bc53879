// The fold of the slide editor that makes a slide a question.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { EXERCISE_KINDS, JOIN_GRADES, type SlideExercise } from '../../../shared/document/exercise';
import { hasControlPoints } from '../../../shared/document/profile';
import { InputError } from '../../../shared/errors';
import { asSentence } from '../../../shared/words';
import { ChoiceField, NumberField, Row } from '../../kit/controls/fields';
import { Fold } from '../../kit/controls/layout';
import { ask } from '../../teaching/lessons/questions/asking';
import { useApp } from '../context/app-context';
import { SlideText } from './slide-text';
import { WordsField } from './words-field';

const LABELS: Readonly<Record<SlideExercise['kind'], string>> = {
  value: 'Give the value',
  integral: 'Set up the integral',
  point: 'Place the point for t',
  join: 'Smooth a join',
  match: 'Match the curve',
};

function usualExercise(kind: SlideExercise['kind']): SlideExercise {
  if (kind === 'point') return { kind, t: 0.4 };
  return kind === 'join' ? { kind, grade: 'C1', join: 1 } : { kind };
}

interface FieldsProps {
  readonly exercise: SlideExercise;
  readonly onChange: (exercise: SlideExercise, run?: unknown) => void;
}

function FieldsOfKind({ exercise, onChange }: FieldsProps): JSX.Element | null {
  const { editor, model } = useApp().workspace;
  if (exercise.kind === 'value')
    return (
      <WordsField
        label="Answer"
        placeholder={
          !hasControlPoints(editor.settledProfile.value)
            ? 'Answer, if it is not the formula’s own'
            : 'Answer, such as 8pi/15 or (2, 3)'
        }
        text={exercise.answer ?? ''}
        onChange={(answer, run) => onChange({ ...exercise, answer: answer || undefined }, run)}
      />
    );
  if (exercise.kind === 'point') {
    const setT = (t: number): void => {
      if (!(t >= 0 && t <= 1)) throw new InputError('give a number from 0 to 1');
      onChange({ ...exercise, t });
    };
    return <NumberField label="At t" value={exercise.t} step={0.05} onCommit={setT} />;
  }
  if (exercise.kind !== 'join') return null;
  const joins = Math.max((model.chain.value?.length ?? 0) - 1, 1);
  const setJoin = (join: number): void => {
    if (!Number.isInteger(join) || join < 1 || join > joins)
      throw new InputError(`give a whole number from 1 to ${joins}`);
    onChange({ ...exercise, join });
  };
  return (
    <>
      <ChoiceField
        label="Grade"
        options={JOIN_GRADES.map((grade) => [grade, grade] as const)}
        value={exercise.grade}
        onChoose={(grade) => onChange({ ...exercise, grade })}
      />
      {Math.max(joins, exercise.join) > 1 && (
        <NumberField label="Join" value={exercise.join} onCommit={setJoin} />
      )}
    </>
  );
}

/** What will be asked and taken as right, or why nothing can be. */
function Outlook({ exercise }: Pick<FieldsProps, 'exercise'>): JSX.Element {
  const design = useApp().workspace.editor.settled.value;
  const asked = useMemo(
    () => ask({ design, exercise: { ...exercise, solution: undefined } }),
    [design, exercise],
  );
  return asked instanceof InputError ? (
    <p class="field-problem">{asSentence(asked.message)}</p>
  ) : (
    <p class="note">
      <SlideText text={asked.prompt || asked.solution()} />
    </p>
  );
}

export function ExerciseFold({ exercise }: { exercise?: SlideExercise }): JSX.Element {
  const { change } = useApp().workspace.documents.ownLesson.value;
  const onChange = (next?: SlideExercise, run?: unknown): void => change({ exercise: next }, run);
  function choose(value: string): void {
    const kind = EXERCISE_KINDS.find((each) => each === value);
    onChange(kind && { ...usualExercise(kind), hint: exercise?.hint, solution: exercise?.solution });
  }
  return (
    <Fold title="Question">
      <Row label="Asks">
        <select
          aria-label="Asks"
          value={exercise?.kind ?? ''}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        >
          <option value="">Nothing</option>
          {EXERCISE_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {LABELS[kind]}
            </option>
          ))}
        </select>
      </Row>
      {exercise && (
        <>
          <FieldsOfKind exercise={exercise} onChange={onChange} />
          <Outlook exercise={exercise} />
          <WordsField
            label="Hint"
            placeholder="Hint, in place of the usual one"
            rows={1}
            text={exercise.hint ?? ''}
            onChange={(hint, run) => onChange({ ...exercise, hint: hint || undefined }, run)}
          />
          <WordsField
            label="Solution"
            placeholder="Solution. The answer follows it."
            rows={1}
            text={exercise.solution ?? ''}
            onChange={(solution, run) => onChange({ ...exercise, solution: solution || undefined }, run)}
          />
        </>
      )}
    </Fold>
  );
}
