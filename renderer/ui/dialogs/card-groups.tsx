import type { JSX } from 'preact';

export interface Card<Choice> {
  readonly title: string;
  readonly use: string;
  readonly choice: Choice;
}

interface Props<Choice> {
  /** By their headings. */
  readonly groups: Readonly<Record<string, readonly Card<Choice>[]>>;
  readonly onChoose: (choice: Choice) => void;
}

export function CardGroups<Choice>({ groups, onChoose }: Props<Choice>): JSX.Element {
  return (
    <div class="export-groups">
      {Object.entries(groups).map(([heading, cards]) => (
        <section key={heading}>
          <h3>{heading}</h3>
          {cards.map(({ title, use, choice }) => (
            <button key={title} type="button" class="card" onClick={() => onChoose(choice)}>
              <strong>{title}</strong>
              <span>{use}</span>
            </button>
          ))}
        </section>
      ))}
    </div>
  );
}
