import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Vec } from '../../../shared/curve/vector';
import type { SlideGrip } from '../overlay';
import { ARROWS, describeGrip, indexAfterMove, nudged, type GripField } from './grip-keys';

/** A grip that is out of sight has its ring at the edge. */
const within = (value: number, most: number): number => Math.min(Math.max(value || 0, 0), most);

/** A stop for Tab on each grip, where the arrow keys move it and a screen reader names it. */
export function GripStops({ field }: { field: GripField }): JSX.Element | null {
  const { grips, view } = field;
  const holder = useRef<HTMLDivElement>(null);
  const lastMove = useRef<{ before: readonly SlideGrip[]; to: Vec } | null>(null);
  const [said, say] = useState('');

  useLayoutEffect(() => {
    const move = lastMove.current;
    lastMove.current = null;
    const index = move ? indexAfterMove(move.before, grips, move.to) : -1;
    if (index < 0) return;
    holder.current?.querySelectorAll<HTMLElement>('.grip-stop')[index].focus({ preventScroll: true });
    say(describeGrip(grips, index));
  }, [grips]);

  function onKeyDown(event: KeyboardEvent, grip: SlideGrip): void {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const to = nudged(field, grip, direction, event);
    if (!to) return say('It goes no further that way.');
    lastMove.current = { before: grips, to };
    grip.move(to);
    grip.finish();
  }

  if (grips.length === 0) return null;
  return (
    <div class="grip-stops" ref={holder}>
      {grips.map((grip, i) => {
        const [x, y] = view.toScreen(grip.at);
        return (
          <span
            key={i}
            class="grip-stop"
            role="application"
            aria-roledescription="handle, moved by the arrow keys"
            aria-label={describeGrip(grips, i)}
            tabIndex={0}
            style={{ translate: `${within(x, view.width)}px ${within(y, view.height)}px` }}
            onKeyDown={(event) => onKeyDown(event, grip)}
          />
        );
      })}
      <p class="visually-hidden" aria-live="polite">
        {said}
      </p>
    </div>
  );
}
