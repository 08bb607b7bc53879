import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { describeError } from '../../../shared/errors';
import { asSentence } from '../../../shared/words';
import { SlideText, texProblemIn } from './slide-text';

interface WordsProps {
  readonly label: string;
  readonly text: string;
  readonly placeholder: string;
  /** With none it is one line. */
  readonly rows?: number;
  /** May throw. What is typed until the field is left has the same `run`, and is one undo step. */
  readonly onChange: (text: string, run: unknown) => void;
  readonly takesFocus?: boolean;
}

/** Any text is whole, so each key goes straight into the document. */
export function WordsField({
  label,
  text,
  placeholder,
  rows,
  onChange,
  takesFocus,
}: WordsProps): JSX.Element {
  const [run, box] = [useRef({}), useRef<HTMLDivElement>(null)];
  // Text that is refused stays in the field, to be shortened.
  const [refused, setRefused] = useState<{ text: string; problem: string } | null>(null);
  useLayoutEffect(() => setRefused(null), [text]);
  useLayoutEffect(() => void (takesFocus && box.current?.querySelector('input')?.select()), []);
  const texProblem = useMemo(() => texProblemIn(text), [text]);
  const problem = refused?.problem ?? texProblem;
  const field = {
    'aria-label': label,
    'aria-invalid': refused !== null,
    dir: 'auto' as const,
    placeholder,
    value: refused?.text ?? text,
    onFocus: () => (run.current = {}),
    onInput({ currentTarget: { value } }: JSX.TargetedEvent<HTMLInputElement | HTMLTextAreaElement>) {
      try {
        onChange(value, run.current);
        setRefused(null);
      } catch (error) {
        setRefused({ text: value, problem: describeError(error) });
      }
    },
  };
  return (
    <div class="words-field" ref={box}>
      {rows ? <textarea rows={rows} {...field} /> : <input type="text" {...field} />}
      {problem && <p class="field-problem">{asSentence(problem)}</p>}
      {!problem && text.includes('$') && (
        <p class="preview" aria-hidden="true">
          <SlideText text={text} />
        </p>
      )}
    </div>
  );
}
