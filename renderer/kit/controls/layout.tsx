import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

interface SectionProps {
  readonly title: string;
  readonly children: ComponentChildren;
}

export function Section({ title, children }: SectionProps): JSX.Element {
  return (
    <section class="section">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

/** Which folds the user has opened, so that they stay open when their tab is left. */
const opened = new Set<string>();

/** A section that is folded away. Its content is not even worked out until it is opened. Of a `group`, one is open at a time. */
export function Fold({ title, group, children }: SectionProps & { group?: string }): JSX.Element {
  const [open, setOpen] = useState(opened.has(title));
  const onToggle = ({ currentTarget }: JSX.TargetedEvent<HTMLDetailsElement>): void => {
    opened[currentTarget.open ? 'add' : 'delete'](title);
    setOpen(currentTarget.open);
  };
  return (
    <details class="section" name={group} open={open} onToggle={onToggle}>
      <summary>{title}</summary>
      {open && <div class="fold">{children}</div>}
    </details>
  );
}

export type Fact = readonly [name: string, value: string];

export function Facts({ facts }: { facts: readonly Fact[] }): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
