// The fields in which an exercise is typed, with how each was read and what is wrong.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { FormulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { InputError, orRefusal } from '../../../../shared/errors';
import { FORMULA_LIMITS } from '../../../../shared/formula/parse';
import { variableOf } from '../../../../shared/formula/region/exercise';
import { plotOf } from '../../../../shared/formula/region/plot';
import { readStatements, type Statement } from '../../../../shared/formula/statements';
import { texOfStatements } from '../../../../shared/formula/write';
import { asSentence, listed } from '../../../../shared/words';
import { Row } from '../../../kit/controls/fields';
import { formatNumber } from '../../../kit/numbers';
import { colourOfCurve } from '../../../teaching/lessons/calculus/region-marks';
import { coloured, denoised } from '../../../teaching/lessons/kit/tex';
import { useApp } from '../../context/app-context';
import { WrappedFormula } from '../../lesson-page/formula';
import type { Field, Typing } from './typing';

const ORDINALS = [
  'Formula',
  ...['Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'].map((word) => `${word} formula`),
];

function LiveInput(props: { field: Field; label: string; hint?: string; typing: Typing }): JSX.Element {
  const { field, label, hint, typing } = props;
  const { wantsFormula } = useApp().view;
  const input = useRef<HTMLInputElement>(null);
  const text = typeof field === 'number' ? (typing.texts.formulas[field] ?? '') : typing.texts[field];
  useLayoutEffect(() => {
    if (field !== 0 || !wantsFormula.value) return;
    input.current?.focus();
    input.current?.select();
    wantsFormula.value = false;
  }, [wantsFormula.value]);
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') typing.settle();
    if (event.key !== 'Escape' || !typing.isEdited) return;
    typing.cancel();
    event.preventDefault();
  }
  return (
    <span class="input">
      <input
        ref={input}
        type="text"
        aria-label={label}
        aria-invalid={text !== '' && typing.problem?.text === text}
        data-edited={typing.isEdited}
        placeholder={hint}
        spellcheck={false}
        autocapitalize="off"
        value={text}
        onInput={({ currentTarget }) => typing.type(field, currentTarget.value)}
        onChange={() => typing.settle()}
        onKeyDown={onKeyDown}
      />
      {typing.waitingField === field && (
        <kbd class="waiting" title="This may be the start of a word. Go on typing, or press Enter.">
          Enter
        </kbd>
      )}
    </span>
  );
}

/** Each in the colour of its curve. `first` is the number of the first of them. */
export function Reading({
  statements,
  first = 0,
}: {
  statements: readonly Statement[];
  first?: number;
}): JSX.Element {
  const palette = useApp().view.palette.value;
  const lines = texOfStatements(statements).map(({ tex, index }) =>
    statements[index].sign === '='
      ? `\\color{${colourOfCurve(palette, first + index)}}${tex}`
      : `\\color{${palette.ink}}${tex}`,
  );
  return (
    <WrappedFormula tex={`\\textstyle ${lines.join(`${coloured(palette.muted, ',')}\\allowbreak\\ \\ `)}`} />
  );
}

/** The text as it is understood, or with a mark at the mistake. */
function FieldReading({ field, typing }: { field: number; typing: Typing }): JSX.Element {
  const { texts, problem } = typing;
  const text = texts.formulas[field];
  const at = problem?.text === text ? problem.offset : undefined;
  if (at !== undefined)
    return (
      <p class="reading mistake">
        {text.slice(0, at)}
        <mark>{text[at] ?? ' '}</mark>
        {text.slice(at + 1)}
      </p>
    );
  const filled = (count: number): string[] => texts.formulas.slice(0, count).filter((each) => each.trim());
  const all = orRefusal(() => readStatements(filled(Infinity)));
  const own =
    all instanceof InputError
      ? orRefusal(() => readStatements([text]))
      : all.filter((each) => each.field === filled(field).length);
  if (own instanceof InputError) return <div class="reading" />;
  return (
    <div class="reading">
      <Reading statements={own} first={all instanceof InputError ? 0 : all.indexOf(own[0])} />
    </div>
  );
}

function Problem({ profile, typing }: { profile: FormulaProfile; typing: Typing }): JSX.Element | null {
  const { texts, problem, newLetters, settle } = typing;
  if (newLetters.length) {
    const letters = { ...profile.letters, ...Object.fromEntries(newLetters.map((name) => [name, 1])) };
    return (
      <div class="mend" role="alert">
        <p class="note">
          {listed(newLetters, 'and')} {newLetters.length > 1 ? 'have' : 'has'} no value.
        </p>
        <button type="button" onClick={() => settle({ letters })}>
          {newLetters.length > 1 ? 'Make them sliders' : 'Make it a slider'}
        </button>
      </div>
    );
  }
  if (!problem) return null;
  const { message, text, mended, lines = [] } = problem;
  const formulas = texts.formulas.filter((each) => each.trim());
  const button = (name: string, run: () => void): JSX.Element => (
    <button key={name} type="button" onClick={run}>
      {name}
    </button>
  );
  return (
    <div class="mend">
      <p class="field-problem" role="alert">
        {/^\w\s/.test(message) ? `${message}.` : message.endsWith('?') ? message : asSentence(message)}
      </p>
      {mended !== undefined &&
        formulas.includes(text ?? '') &&
        button(`Use ${mended}`, () =>
          settle({ formulas: formulas.map((each) => (each === text ? mended : each)) }),
        )}
      {lines.map((line) => button(`Add ${line}`, () => settle({ formulas: [...formulas, line] })))}
      {profile.inside &&
        message.startsWith('the point') &&
        button('Forget the chosen pieces', () => settle({ inside: undefined }))}
    </div>
  );
}

export function Equations({ profile, typing }: { profile: FormulaProfile; typing: Typing }): JSX.Element {
  const { formulas } = typing.texts;
  const count = Math.min(formulas.findLastIndex((text) => text.trim()) + 2, FORMULA_LIMITS.equations);
  const typed = orRefusal(() => variableOf(readStatements(formulas.filter((text) => text.trim()))));
  const { variable, from, to, size } = plotOf(profile);
  const hintFor = (bound: number): string | undefined =>
    typing.isEdited ? undefined : formatNumber(denoised(bound, size));
  return (
    <>
      {ORDINALS.slice(0, Math.max(count, 1)).map((label, i) => (
        <div key={label} class="equation">
          <LiveInput
            field={i}
            label={label}
            hint={i ? 'Another curve, line or inequality' : 'y = √x, x = 4, y = 0'}
            typing={typing}
          />
          {formulas[i]?.trim() && <FieldReading field={i} typing={typing} />}
        </div>
      ))}
      <Row label={`${typed instanceof InputError ? variable : typed} from`}>
        <LiveInput field="from" label="From" hint={hintFor(from)} typing={typing} />
        <span class="note">to</span>
        <LiveInput field="to" label="To" hint={hintFor(to)} typing={typing} />
      </Row>
      <Problem profile={profile} typing={typing} />
    </>
  );
}
