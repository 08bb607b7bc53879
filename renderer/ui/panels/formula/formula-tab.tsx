import type { JSX } from 'preact';
import {
  formulaProfile,
  questionOf,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { InputError, orRefusal } from '../../../../shared/errors';
import { plotOf } from '../../../../shared/formula/region/plot';
import { freeLetters, readStatements } from '../../../../shared/formula/statements';
import { asSentence, counted } from '../../../../shared/words';
import { NumberInput, Row, Slider } from '../../../kit/controls/fields';
import { QUESTION_TITLES } from '../../../teaching/lessons/calculus/answer-text';
import { detailsOf } from '../../../teaching/lessons/calculus/exercise-view';
import { useApp } from '../../context/app-context';
import { SamplingSection } from '../sampling-section';
import { Answer } from './answer';
import { Equations, Reading } from './equations';
import { QuestionFields } from './question';
import { useTyping } from './typing';

function LetterSlider({ profile, name }: { profile: FormulaProfile; name: string }): JSX.Element {
  const { editor, messages } = useApp().workspace;
  const shown = editor.profile.value;
  const value = (shown.kind === 'formula' ? shown : profile).letters[name];
  const reach = Math.max(5, Math.ceil(Math.abs(profile.letters[name])));
  const withValue = (next: number): FormulaProfile =>
    formulaProfile({ ...profile, letters: { ...profile.letters, [name]: next } });
  function slide(next: number): void {
    const moved = orRefusal(() => withValue(next));
    if (moved instanceof InputError) messages.say(asSentence(moved.message));
    else editor.preview({ profile: moved });
  }
  return (
    <Row label={name}>
      <Slider
        label={name}
        min={-reach}
        max={reach}
        step={reach / 100}
        value={value}
        onInput={slide}
        onRest={editor.commitPreview}
      />
      <NumberInput
        label={`Value of ${name}`}
        step={0.1}
        value={value}
        onCommit={(next) => editor.replaceAndFit(withValue(next))}
      />
    </Row>
  );
}

export function FormulaTab({ profile }: { profile: FormulaProfile }): JSX.Element {
  const typing = useTyping(profile);
  const previewed = useApp().workspace.editor.profile.value;
  const shown = previewed.kind === 'formula' ? previewed : profile;
  return (
    <div class="exercise">
      <section class="section" aria-label="Region">
        <Equations profile={profile} typing={typing} />
        {profile.inside && (
          <div class="mend">
            <p class="note">
              You chose {counted(plotOf(profile).choice?.chosen.length ?? 0, 'piece')}. Shift-click adds one.
            </p>
            <button type="button" onClick={() => typing.settle({ inside: undefined })}>
              Reset
            </button>
          </div>
        )}
        {freeLetters(profile).map((name) => (
          <LetterSlider key={name} profile={profile} name={name} />
        ))}
        <QuestionFields profile={shown} />
      </section>
      <Answer profile={shown} />
      <SamplingSection />
    </div>
  );
}

/** For the back row: the exercise as it is set, its integral and its answer. */
export function PresentedExercise({ profile }: { profile: FormulaProfile }): JSX.Element {
  const { axis, surface } = useApp().workspace.editor;
  const question = questionOf(profile, surface.value);
  const details = detailsOf({ profile, question }, axis.value);
  return (
    <article class="exercise presented">
      <section class="section">
        <h2>{QUESTION_TITLES[question.asks]}</h2>
        <Reading statements={readStatements(profile.formulas)} />
        {details && <p>{details}</p>}
      </section>
      <Answer profile={profile} />
    </article>
  );
}
