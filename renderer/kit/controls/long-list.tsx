import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Browsers cannot lay out anything much taller, so a longer list scrolls faster instead. */
const MOST_SCROLLED_ROWS = 200_000;

interface Props {
  readonly label: string;
  readonly class: string;
  readonly count: number;
  /** How many rows are in sight at once. */
  readonly visible: number;
  /** A row to scroll into sight. */
  readonly reveal?: number;
  readonly row: (index: number) => ComponentChildren;
}

/** A scrolling list that makes only the rows in sight. The style sheet sets their height, as --row. */
export function LongList({ label, class: className, count, visible, reveal, row }: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const shown = Math.min(count, visible);
  const first = Math.round(scrolled * (count - shown));

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || reveal === undefined || reveal >= count || (reveal >= first && reveal < first + shown))
      return;
    const wanted = Math.min(Math.max((reveal - Math.floor(shown / 2)) / (count - shown), 0), 1);
    element.scrollTop = wanted * (element.scrollHeight - element.clientHeight);
    setScrolled(wanted);
  }, [reveal, count]);

  return (
    <div
      ref={scroller}
      class={`long-list ${className}`}
      role="group"
      aria-label={label}
      tabIndex={0}
      style={{ '--shown': shown, '--rows': Math.min(count, MOST_SCROLLED_ROWS) }}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
        setScrolled(Math.min(1, scrollTop / (scrollHeight - clientHeight || 1)))
      }
    >
      <div>
        <div>{Array.from({ length: shown }, (_, i) => row(first + i))}</div>
      </div>
    </div>
  );
}
