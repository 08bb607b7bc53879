// What is asked, and the settings that go with it.
import type { JSX } from 'preact';
import {
  formulaProfile,
  MOST_SLICES,
  questionOf,
  type FormulaFields,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { InputError } from '../../../../shared/errors';
import type { Question } from '../../../../shared/formula/answer/answer';
import type { Sections } from '../../../../shared/formula/answer/sections';
import { plotOf } from '../../../../shared/formula/region/plot';
import { Choices } from '../../../kit/controls/buttons';
import { NumberInput, Row, Slider } from '../../../kit/controls/fields';
import { QUESTION_TITLES } from '../../../teaching/lessons/calculus/answer-text';
import { isTurned } from '../../../teaching/lessons/calculus/picture';
import { useApp } from '../../context/app-context';
import { AxisRow } from '../axis-row';

const SHAPE_LABELS: Readonly<Record<Sections['shape'], string>> = {
  square: 'Squares',
  semicircle: 'Semicircles',
  equilateral: 'Equilateral triangles',
  'isosceles-leg': 'Right isosceles, on a leg',
  'isosceles-hypotenuse': 'Right isosceles, on the hypotenuse',
  rectangle: 'Rectangles',
};

const FIRST_SLICES = { stack: 8, sections: 12 };

function Menu<Value extends string>(props: {
  label: string;
  labels: Readonly<Record<Value, string>>;
  value: Value;
  onChoose: (value: Value) => void;
}): JSX.Element {
  const { label, labels, value, onChoose } = props;
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => onChoose(currentTarget.value as Value)}
    >
      {Object.entries<string>(labels).map(([name, text]) => (
        <option key={name} value={name}>
          {text}
        </option>
      ))}
    </select>
  );
}

function SliceCount({
  count,
  fieldsFor,
  profile,
}: {
  count: number;
  fieldsFor: (count: number) => Partial<FormulaFields>;
  profile: FormulaProfile;
}): JSX.Element {
  const { editor } = useApp().workspace;
  return (
    <Row label="Slices">
      <Slider
        label="Slices"
        min={1}
        max={Math.min(Math.max(60, count), MOST_SLICES)}
        step={1}
        value={count}
        onInput={(next) => editor.preview({ profile: formulaProfile({ ...profile, ...fieldsFor(next) }) })}
        onRest={editor.commitPreview}
      />
      <span class="aside">{count}</span>
    </Row>
  );
}

function SectionFields({
  profile,
  sections,
  change,
}: {
  profile: FormulaProfile;
  sections: Sections;
  change: (fields: Partial<FormulaFields>) => void;
}): JSX.Element {
  const { shape, ratio = 1, across, slices } = sections;
  const set = (fields: Partial<Sections>): void => change({ sections: { ...sections, ...fields } });
  function setRatio(next: number): void {
    if (!(next >= 1e-3 && next <= 1e3))
      throw new InputError('give the height over the width, from 0.001 to 1000');
    set({ ratio: next });
  }
  return (
    <>
      <Row label="Sections">
        <Menu
          label="Sections"
          labels={SHAPE_LABELS}
          value={shape}
          onChoose={(next) => set({ shape: next, ratio: next === 'rectangle' ? 2 : undefined })}
        />
      </Row>
      {shape === 'rectangle' && (
        <Row label="Height">
          <NumberInput label="Height over width" step={0.5} value={ratio} onCommit={setRatio} />
          <span class="note">times the width</span>
        </Row>
      )}
      <Row label="Across">
        <Choices
          label="Perpendicular to"
          options={[
            ['x', 'x'],
            ['y', 'y'],
          ]}
          value={across}
          onChoose={(next) => set({ across: next })}
        />
        <Choices
          label="Shown and exported as"
          options={[
            [false, 'Solid'],
            [true, 'Slices'],
          ]}
          value={slices !== undefined}
          onChoose={(isSliced) => set({ slices: isSliced ? FIRST_SLICES.sections : undefined })}
        />
      </Row>
      {slices !== undefined && (
        <SliceCount
          profile={profile}
          count={slices}
          fieldsFor={(count) => ({ sections: { ...sections, slices: count } })}
        />
      )}
    </>
  );
}

export function QuestionFields({ profile }: { profile: FormulaProfile }): JSX.Element {
  const { editor } = useApp().workspace;
  const { surface } = editor.settled.value;
  const question = questionOf(profile, surface);
  const { stack } = profile;
  const change = (fields: Partial<FormulaFields>): void =>
    editor.replaceAndFit(formulaProfile({ ...profile, ...fields }));
  function ask(asks: Question['asks']): void {
    if (asks === 'area' || asks === 'centroid' || asks === 'length') return change({ question: asks });
    const sections =
      asks === 'sections'
        ? (profile.sections ?? { shape: 'square', across: 'x', slices: FIRST_SLICES.sections })
        : undefined;
    editor.replaceAndFit(formulaProfile({ ...profile, question: undefined, sections }), {
      surface: { ...surface, solid: asks !== 'surface', wall: null },
    });
  }
  // A curve in t that does not close is filled to the axis, whatever is asked.
  const needsAxis = isTurned(question) || (question.asks !== 'length' && !plotOf(profile).region);
  return (
    <>
      <Row label="Find">
        <Menu label="Find" labels={QUESTION_TITLES} value={question.asks} onChoose={ask} />
      </Row>
      {needsAxis && <AxisRow />}
      {question.asks === 'volume' && (
        <Choices
          label="Shown and exported as"
          options={[
            ['solid', 'Solid'],
            ['washers', 'Washers'],
            ['shells', 'Shells'],
          ]}
          value={surface.wall === null ? (stack?.of ?? 'solid') : undefined}
          onChoose={(of) =>
            editor.change({
              profile: formulaProfile({
                ...profile,
                stack:
                  of === 'washers' || of === 'shells'
                    ? { of, count: stack?.count ?? FIRST_SLICES.stack }
                    : undefined,
              }),
              surface: { ...surface, solid: true, wall: null },
            })
          }
        />
      )}
      {question.asks === 'volume' && stack && (
        <SliceCount
          profile={profile}
          count={stack.count}
          fieldsFor={(count) => ({ stack: { ...stack, count } })}
        />
      )}
      {question.asks === 'sections' && (
        <SectionFields profile={profile} sections={question.sections} change={change} />
      )}
    </>
  );
}
