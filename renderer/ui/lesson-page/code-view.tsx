import type { JSX } from 'preact';
import { formatNumber } from '../../kit/numbers';
import type { Code, CodeValue } from '../../teaching/lessons/types';

const MOST_WRITTEN_ITEMS = 8;
const TOKENS = /(\/\/.*|\b(?:const|let|function|return|for|of|while|if|else)\b)/;

/** As it would be typed, so with no thousands and a plain minus. A long list shows its start and its end. */
function written(value: CodeValue): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return formatNumber(value).replaceAll(',', '').replaceAll('−', '-');
  const noise =
    1e-9 * Math.max(...value.slice(0, 4).map((item) => (typeof item === 'number' ? Math.abs(item) : 0)));
  const write = (item: CodeValue): string =>
    written(typeof item === 'number' && Math.abs(item) < noise ? 0 : item);
  const most = typeof value[0] === 'object' ? MOST_WRITTEN_ITEMS / 2 : 2 * MOST_WRITTEN_ITEMS;
  const items =
    value.length <= most
      ? value.map(write)
      : [...value.slice(0, 2).map(write), '…', ...value.slice(-1).map(write)];
  // A point stays on one line.
  return `[${items.join(typeof value[0] === 'number' && value.length <= 3 ? ',\u00a0' : ', ')}]`;
}

function Values({ label, values }: { label: string; values: Code['values'] }): JSX.Element {
  return (
    <p class="code-values" data-of={label}>
      <b>{label}</b>
      {Object.entries(values).map(([name, value]) => (
        <code key={name}>
          {name} = {written(value)}
        </code>
      ))}
    </p>
  );
}

/** A slide's code, as a debugger would show it when stopped on the current line. */
export function CodeView({ code: { lines, current, given, values, note } }: { code: Code }): JSX.Element {
  return (
    <div
      class="code"
      role="group"
      aria-label="The code"
      style={{ '--lines': lines.length, '--columns': Math.max(...lines.map(({ length }) => length)) }}
    >
      <pre>
        {lines.map((line, i) => (
          <code key={i} aria-current={i === current}>
            {line
              .split(TOKENS)
              .map((part, k) =>
                k % 2 ? <span class={part.startsWith('//') ? 'note' : 'keyword'}>{part}</span> : part,
              )}
            {'\n'}
          </code>
        ))}
      </pre>
      <Values label="Given" values={given} />
      <Values label="Now" values={values} />
      {note && <p class="note">{note}</p>}
    </div>
  );
}
