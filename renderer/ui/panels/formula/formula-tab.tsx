import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import {
  formulaProfile,
  MOST_SLICES,
  type FormulaFields,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { InputError, orRefusal } from '../../../../shared/errors';
import { otherThan, readEquations } from '../../../../shared/formula/equations';
import { FormulaError } from '../../../../shared/formula/parse';
import { plotOf } from '../../../../shared/formula/plot';
import { texOf } from '../../../../shared/formula/tex';
import { asSentence } from '../../../../shared/words';
import { useApp } from '../../context/app-context';
import { Choices } from '../../../kit/controls/buttons';
import { NumberInput, Row, Slider } from '../../../kit/controls/fields';
import { Section } from '../../../kit/controls/layout';
import { Formula } from '../../lesson-page/formula';
import { formatNumber } from '../../../kit/numbers';
import { AxisRow } from '../axis-row';
import { SamplingSection } from '../sampling-section';
import { Answer } from './answer';
import { useTyping, type Texts, type Typing } from './typing';

const isAbout = (problem: InputError | null, text: string): problem is FormulaError =>
  problem instanceof FormulaError && problem.text === text;

function LiveInput(props: { field: keyof Texts; label: string; hint?: string; typing: Typing }): JSX.Element {
  const { field, label, hint, typing } = props;
  const { wantsFormula } = useApp().view;
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (field !== 'first' || !wantsFormula.value) return;
    input.current?.focus();
    input.current?.select();
    wantsFormula.value = false;
  }, [wantsFormula.value]);
  return (
    <span class="input">
      <input
        ref={input}
        type="text"
        aria-label={label}
        aria-invalid={isAbout(typing.problem, typing.texts[field])}
        placeholder={hint}
        spellcheck={false}
        autocapitalize="off"
        value={typing.texts[field]}
        onInput={({ currentTarget }) => typing.type(field, currentTarget.value)}
      />
    </span>
  );
}

/** The formula as it is understood, or its text with a mark at the mistake. */
function ParsedFormula({ text, problem }: { text: string; problem: InputError | null }): JSX.Element {
  const read = orRefusal(() => readEquations(text));
  const at = isAbout(problem, text) ? problem.offset : undefined;
  if (at !== undefined)
    return (
      <p class="reading mistake">
        {text.slice(0, at)}
        <mark>{text[at] ?? ' '}</mark>
        {text.slice(at + 1)}
      </p>
    );
  if (read instanceof InputError) return <p class="reading" />;
  const names = read.variable === 't' ? (['x', 'y'] as const) : [otherThan(read.variable)];
  const tex = names.map((name) => `${name} = ${texOf(read[name])}`).join(',\\; ');
  return (
    <div class="reading">
      <Formula key={tex} tex={`\\textstyle ${tex}`} />
    </div>
  );
}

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

const FORMS = [
  ['surface', 'Surface'],
  ['solid', 'Solid'],
  ['washers', 'Washers'],
  ['shells', 'Shells'],
] as const;

function FormChoice({ profile }: { profile: FormulaProfile }): JSX.Element {
  const { editor } = useApp().workspace;
  const shown = editor.profile.value;
  const { stack } = shown.kind === 'formula' ? shown : profile;
  const { surface } = editor.settled.value;
  const stacked = (next: FormulaFields['stack']): FormulaProfile =>
    formulaProfile({ ...profile, stack: next });
  return (
    <>
      <Choices
        label="Shown and exported as"
        options={FORMS}
        value={surface.wall !== null ? undefined : surface.solid ? (stack?.of ?? 'solid') : 'surface'}
        onChoose={(form) =>
          editor.change({
            profile: stacked(
              form === 'washers' || form === 'shells' ? { of: form, count: stack?.count ?? 8 } : undefined,
            ),
            surface: { ...surface, solid: form !== 'surface', wall: null },
          })
        }
      />
      {stack && (
        <Row label="Slices">
          <Slider
            label="Slices"
            min={1}
            max={Math.min(Math.max(60, stack.count), MOST_SLICES)}
            step={1}
            value={stack.count}
            onInput={(count) => editor.preview({ profile: stacked({ ...stack, count }) })}
            onRest={editor.commitPreview}
          />
          <span class="aside">{stack.count}</span>
        </Row>
      )}
    </>
  );
}

export function FormulaTab({ profile }: { profile: FormulaProfile }): JSX.Element {
  const typing = useTyping(profile);
  const { texts, problem } = typing;
  const shown = useApp().workspace.editor.profile.value;
  const { variable, from, to } = plotOf(profile);
  return (
    <>
      <Section title={profile.formulas.length > 1 ? 'Region between two curves' : 'Formula'}>
        <LiveInput
          field="first"
          label="Formula"
          hint="y = √x, x = y², or x = cos t, y = sin t"
          typing={typing}
        />
        <ParsedFormula text={texts.first} problem={problem} />
        <LiveInput
          field="second"
          label="Second formula"
          hint="A second curve, if there is one"
          typing={typing}
        />
        {texts.second.trim() && <ParsedFormula text={texts.second} problem={problem} />}
        <Row label={`${variable} from`}>
          <LiveInput field="from" label="From" hint={formatNumber(from)} typing={typing} />
          <span class="note">to</span>
          <LiveInput field="to" label="To" hint={formatNumber(to)} typing={typing} />
        </Row>
        {problem && (
          <p class="field-problem" role="alert">
            {/^\w\s/.test(problem.message) ? `${problem.message}.` : asSentence(problem.message)}
          </p>
        )}
        {Object.keys(profile.letters).map((name) => (
          <LetterSlider key={name} profile={profile} name={name} />
        ))}
        <AxisRow />
        <FormChoice profile={profile} />
      </Section>
      <Answer profile={shown.kind === 'formula' ? shown : profile} />
      <SamplingSection />
    </>
  );
}
