// Where a student gives her answer: a value, a sum of integrals, or the places of points.
import { Plus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { InputError, orRefusal } from '../../../shared/errors';
import {
  LONGEST_FIELD,
  MOST_INTEGRALS,
  VARIABLES,
  type Entry,
  type TypedIntegral,
} from '../../../shared/practice/attempt';
import { BLANK_INTEGRAL, placesOf, type Task } from '../../../shared/practice/task';
import { readTerm, texOfTerms } from '../../../shared/practice/typed-integral';
import { readValue, texOfValue } from '../../../shared/practice/value';
import { NumberInput, Row } from '../../kit/controls/fields';
import { Fold } from '../../kit/controls/layout';
import { texPoint } from '../../teaching/lessons/kit/tex';

/** An entry as it is read, in TeX. Empty while it cannot be read. */
export function texOfEntry(task: Task, entry: Entry): string {
  const tex = orRefusal(() => {
    if (task.kind === 'hand')
      return entry.places?.map((place) => texPoint(place, 4)).join(',\\allowbreak\\ ') ?? '';
    if (task.kind === 'value') return texOfValue(readValue(entry.value ?? '', task.count));
    return texOfTerms((entry.integrals ?? []).map((each) => readTerm(each, task.figure.letters)));
  });
  return tex instanceof InputError ? '' : tex;
}

interface FieldProps {
  readonly label: string;
  readonly text: string;
  readonly placeholder: string;
  readonly onInput: (text: string) => void;
}

/** Each key is kept as it is typed, so the field has its own undo and is no unsaved work. */
const Field = ({ label, text, placeholder, onInput }: FieldProps): JSX.Element => (
  <input
    type="text"
    aria-label={label}
    title={label}
    placeholder={placeholder}
    value={text}
    maxLength={LONGEST_FIELD}
    data-edited="kept"
    autoCapitalize="off"
    autoComplete="off"
    spellcheck={false}
    onInput={({ currentTarget }) => onInput(currentTarget.value)}
  />
);

interface EntryProps<Kind extends Task['kind'] = Task['kind']> {
  readonly task: Task & { kind: Kind };
  readonly entry: Entry;
  readonly onEnter: (entry: Entry) => void;
}

function IntegralFields({
  entry: { integrals = [BLANK_INTEGRAL] },
  onEnter,
}: EntryProps<'integral'>): JSX.Element {
  function fieldsOf(integral: TypedIntegral, i: number): JSX.Element {
    const set = (fields: Partial<TypedIntegral>): void =>
      onEnter({ integrals: integrals.with(i, { ...integral, ...fields }) });
    const field = (name: keyof TypedIntegral, label: string, placeholder: string): JSX.Element => (
      <Field {...{ label, placeholder }} text={integral[name]} onInput={(text) => set({ [name]: text })} />
    );
    const added = { ...BLANK_INTEGRAL, factor: integral.factor, variable: integral.variable };
    const [words, Icon, changed] = i
      ? (['Remove this integral', X, integrals.toSpliced(i, 1)] as const)
      : (['Add another integral', Plus, [...integrals, added]] as const);
    return (
      <div key={i} class="typed-integral" role="group" aria-label={`Integral ${i + 1}`}>
        <div>
          {i > 0 && '+'}
          {field('factor', 'Factor', 'factor')}
          <span class="sign" aria-hidden="true">
            ∫
          </span>
          {field('from', 'Lower bound', 'from')}
          {field('to', 'Upper bound', 'to')}
        </div>
        <div>
          {field('integrand', 'Integrand', 'integrand')}
          <select
            aria-label="Variable"
            value={integral.variable}
            onChange={({ currentTarget }) => set({ variable: VARIABLES[currentTarget.selectedIndex] })}
          >
            {VARIABLES.map((name) => (
              <option key={name} value={name}>
                d{name}
              </option>
            ))}
          </select>
          <button
            type="button"
            class="icon"
            title={words}
            aria-label={words}
            disabled={changed.length > MOST_INTEGRALS}
            onClick={() => onEnter({ integrals: [...changed] })}
          >
            <Icon aria-hidden="true" />
          </button>
        </div>
      </div>
    );
  }
  return <>{integrals.map(fieldsOf)}</>;
}

/** For the keyboard, and for a place that has been worked out. */
function PlaceFields({ task: { hand }, entry, onEnter }: EntryProps<'hand'>): JSX.Element {
  const places = placesOf(hand, entry).map((place) => [...place]);
  return (
    <Fold title="Coordinates">
      {places.map((place, i) => (
        <Row key={i} label={hand.names[i]}>
          {place.map((value, k) => (
            <NumberInput
              key={k}
              label={`${hand.names[i]} ${'xy'[k]}`}
              value={Number(value.toPrecision(6))}
              step={Number((hand.size / 100).toPrecision(1))}
              onCommit={(typed) => onEnter({ places: places.with(i, place.with(k, typed)) })}
            />
          ))}
        </Row>
      ))}
    </Fold>
  );
}

const EXAMPLES = ['A number, such as 12 or 3pi/7', 'A point, such as (1/2, 3)', 'Such as (1/2, 3, −1)'];

export function AnswerFields({ task, entry, onEnter }: EntryProps): JSX.Element {
  if (task.kind === 'hand') return <PlaceFields {...{ task, entry, onEnter }} />;
  if (task.kind === 'integral') return <IntegralFields {...{ task, entry, onEnter }} />;
  return (
    <Field
      label="Your answer"
      placeholder={EXAMPLES[task.count - 1] ?? `${task.count} numbers`}
      text={entry.value ?? ''}
      onInput={(value) => onEnter({ value })}
    />
  );
}
