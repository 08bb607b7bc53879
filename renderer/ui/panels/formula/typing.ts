import { useRef, useState } from 'preact/hooks';
import {
  formulaProfile,
  usualAxis,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { InputError, orRefusal } from '../../../../shared/errors';
import { freeLetters } from '../../../../shared/formula/equations';
import { withAxis } from '../../../../shared/surface/settings';
import { useApp } from '../../context/app-context';

export type Texts = Record<'first' | 'second' | 'from' | 'to', string>;

export interface Typing {
  readonly texts: Texts;
  /** Why the texts draw nothing. The last good picture stays meanwhile. */
  readonly problem: InputError | null;
  readonly type: (field: keyof Texts, text: string) => void;
}

const textsOf = ({ formulas: [first, second = ''], from, to }: FormulaProfile): Texts => ({
  first,
  second,
  from,
  to,
});

/** A new letter starts at 1, and one that is no longer used goes. */
function retyped(old: FormulaProfile, { first, second, from, to }: Texts): FormulaProfile {
  const typed = { formulas: second.trim() ? [first, second] : [first], from, to };
  const letters = Object.fromEntries(freeLetters(typed).map((name) => [name, old.letters[name] ?? 1]));
  return formulaProfile({ ...old, ...typed, letters });
}

/** Every keystroke that leaves sound formulas is an edit, and a run of them in one field is one undo step. */
export function useTyping(profile: FormulaProfile): Typing {
  const { workspace, fitViews } = useApp();
  const { editor } = workspace;
  const [draft, setDraft] = useState<{ on: FormulaProfile; texts: Texts; problem: InputError | null }>();
  const last = useRef<{ field?: keyof Texts; made?: FormulaProfile; hasTypedBounds?: boolean }>({});
  const { texts, problem } = draft?.on === profile ? draft : { texts: textsOf(profile), problem: null };

  function type(field: keyof Texts, text: string): void {
    const typed = { ...texts, [field]: text };
    last.current.hasTypedBounds ||= field === 'from' || field === 'to';
    // A second curve finds its own crossings, unless the user has chosen the bounds.
    const findsBounds = field === 'second' && text.trim() && !last.current.hasTypedBounds;
    const crossing = findsBounds ? orRefusal(() => retyped(profile, { ...typed, from: '', to: '' })) : null;
    const made =
      crossing && !(crossing instanceof InputError) ? crossing : orRefusal(() => retyped(profile, typed));
    if (made instanceof InputError) return setDraft({ on: profile, texts: typed, problem: made });

    const [before, axis] = [profile, made].map(({ formulas }) => usualAxis(formulas[0]));
    const { surface } = editor.settled.value;
    const followsVariable = axis !== before && editor.axis.value.at === 0;
    editor.change(
      { profile: made, surface: followsVariable ? withAxis(surface, axis) : surface },
      last.current.field === field && last.current.made === profile,
    );
    editor.noteRelocated(made);
    Object.assign(last.current, { field, made });
    setDraft(undefined);
    fitViews();
  }

  return { texts, problem, type };
}
