// Half-typed text changes nothing. Only text that is whole and sound becomes an edit, and only of what was typed.
import { useEffect, useRef, useState } from 'preact/hooks';
import {
  formulaProfile,
  type FormulaFields,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { describeError, InputError, orRefusal } from '../../../../shared/errors';
import { endsInHalfWord } from '../../../../shared/formula/spelling';
import { freeLetters } from '../../../../shared/formula/statements';
import type { Refusal } from '../../../host/jobs/exercise';
import { useApp } from '../../context/app-context';

export type Texts = Pick<FormulaFields, 'formulas' | 'from' | 'to'>;

/** A field by its name, or a formula by its number. */
export type Field = 'from' | 'to' | number;

export interface Typing {
  readonly texts: Texts;
  /** They differ from the document's. */
  readonly isEdited: boolean;
  /** Why they draw nothing. The last good picture stays meanwhile, dimmed. */
  readonly problem?: Refusal;
  /** Letters that would be new sliders, and wait to be accepted. */
  readonly newLetters: readonly string[];
  /** Its text may end in the middle of a word, and waits for Enter or for more. */
  readonly waitingField?: Field;
  readonly type: (field: Field, text: string) => void;
  /** What is typed counts from now. `more` are other fields to change with it. */
  readonly settle: (more?: Partial<FormulaFields>) => void;
  readonly cancel: () => void;
}

interface Draft extends Partial<Pick<Typing, 'problem' | 'newLetters'>> {
  readonly isWaiting?: boolean;
  readonly texts: Texts;
  /** The document's texts when it was last in step with them. */
  readonly base: string;
  readonly field?: Field;
}

/** Shorter than a pause for thought, and longer than most gaps between keys. */
const REST_MS = 250;

const keyOf = ({ formulas, from, to }: Texts): string =>
  JSON.stringify([formulas.filter((text) => text.trim()), from, to]);

/** A lone variable is far more likely the start of an equation than the whole of one. */
const mayBeUnfinished = (text: string, field: Field): boolean =>
  (typeof field === 'number' && /(^|[,;])\s*[xy]\s*$/i.test(text)) || endsInHalfWord(text);

export function useTyping(profile: FormulaProfile): Typing {
  const { workspace, fitViews, host, view } = useApp();
  const { editor } = workspace;
  const [kept, setKept] = useState<Draft>();
  const state = useRef<{
    draft?: Draft;
    timer?: number;
    job?: AbortController;
    field?: Field;
    made?: FormulaProfile;
  }>({}).current;
  // An undo, a drag or another document takes the fields with it. A slider or a setting leaves them as they are.
  const draft = kept?.base === keyOf(profile) ? kept : undefined;
  state.draft = draft;
  const show = (next: Draft | undefined): void => setKept((state.draft = next));

  function stop(): void {
    clearTimeout(state.timer);
    state.job?.abort();
  }

  /** Nothing, if the texts cannot be tried yet. */
  function fieldsFor(typed: Draft, more: Partial<FormulaFields> = {}): FormulaFields | undefined {
    const present = editor.settledProfile.peek();
    if (present.kind !== 'formula' || typed.base !== keyOf(present)) return undefined;
    const texts = { ...typed.texts, ...more };
    const fields = { ...present, ...texts, formulas: texts.formulas.filter((text) => text.trim()) };
    const needed = orRefusal(() => freeLetters(fields));
    const newLetters =
      needed instanceof InputError ? [] : needed.filter((name) => !Object.hasOwn(fields.letters, name));
    if (newLetters.length) show({ ...typed, newLetters, problem: undefined, isWaiting: false });
    return newLetters.length ? undefined : fields;
  }

  function commit(typed: Draft, more: Partial<FormulaFields> = {}): void {
    const fields = fieldsFor(typed, more);
    if (!fields) return;
    const texts = { ...typed.texts, formulas: more.formulas ?? typed.texts.formulas };
    if (keyOf(fields) === typed.base && !Object.keys(more).length) return show({ texts, base: typed.base });
    const made = orRefusal(() => formulaProfile(fields));
    if (made instanceof InputError)
      return show({ texts, base: typed.base, problem: { ...made, message: made.message } });
    // A run of typing in one field is one undo step.
    editor.change(
      { profile: made },
      state.field === typed.field && state.made === editor.settledProfile.peek(),
    );
    editor.noteRelocated(made);
    Object.assign(state, { field: typed.field, made });
    show({ texts, base: keyOf(made), field: typed.field });
    fitViews();
  }

  /** Another thread tries the texts first, as most are refused, and a refusal takes the longest. */
  async function tryOut(typed: Draft): Promise<void> {
    const fields = fieldsFor(typed);
    if (!fields) return;
    const job = (state.job = new AbortController());
    const result = await host
      .runJob('tryFormula', fields, job.signal)
      .catch((error: unknown) => ({ problem: { message: describeError(error) } }));
    if (state.job === job) state.job = undefined;
    if (!result || state.draft?.texts !== typed.texts) return;
    if (result.problem) show({ ...typed, problem: result.problem, newLetters: [], isWaiting: false });
    else commit(typed);
  }

  const texts = draft?.texts ?? profile;
  function type(field: Field, text: string): void {
    stop();
    const present = state.draft?.texts ?? texts;
    const formulas =
      typeof field === 'number' ? Object.assign([...present.formulas], { [field]: text }) : present.formulas;
    const changed = {
      formulas,
      from: field === 'from' ? text : present.from,
      to: field === 'to' ? text : present.to,
    };
    const typed: Draft = {
      texts: changed,
      base: state.draft?.base ?? keyOf(profile),
      field,
      problem: state.draft?.problem,
    };
    show(typed);
    const rest = (): void =>
      mayBeUnfinished(text, field)
        ? show({ ...typed, problem: undefined, isWaiting: true })
        : workspace.messages.attempt(() => tryOut(typed));
    state.timer = window.setTimeout(rest, REST_MS);
  }

  const { problem, newLetters = [], isWaiting = false } = draft ?? {};
  const isStale = problem !== undefined || newLetters.length > 0 || isWaiting;
  useEffect(() => {
    view.isStale.value = isStale;
    return () => void (view.isStale.value = false);
  }, [isStale]);
  useEffect(() => stop, []);

  return {
    texts,
    isEdited: keyOf(texts) !== keyOf(profile),
    problem,
    newLetters,
    waitingField: isWaiting ? draft?.field : undefined,
    type,
    settle(more) {
      stop();
      const typed = state.draft ?? (more && { texts, base: keyOf(profile) });
      if (typed) workspace.messages.attempt(() => commit(typed, more));
    },
    cancel() {
      stop();
      show(undefined);
    },
  };
}
