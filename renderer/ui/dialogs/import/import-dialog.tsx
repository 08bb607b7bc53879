// Shows what a table or a drawing would become, and lets the user say what the file leaves open.
import type { ComponentChildren, JSX } from 'preact';
import type { Design } from '../../../../shared/document/document';
import { describeNotice, InputError, type Notice } from '../../../../shared/errors';
import type { ImportChoice, Imported, ImportNotice } from '../../../../shared/formats/import/choice';
import { asSentence } from '../../../../shared/words';
import { Dialog, type Close } from '../dialog';
import { SolidPreview } from './solid-preview';

export interface Choosing {
  readonly choice: ImportChoice;
  /** Changes these parts, and leaves the rest. */
  readonly choose: (parts: ImportChoice) => void;
}

interface Props extends Pick<Choosing, 'choose'> {
  readonly name: string;
  readonly result: Imported | InputError;
  readonly notices: readonly Notice[];
  readonly figure: ComponentChildren;
  readonly close: Close<Design>;
  readonly children: ComponentChildren;
}

/** Completes a notice's sentence. */
function remedyFor({ unit, about, columns, firstRow }: ImportChoice): string {
  if (unit) return `choose ${unit}`;
  if (about) return `turn about ${about.along}`;
  if (columns) return `take columns ${columns.join(' and ')}`;
  if (firstRow) return firstRow === 'point' ? 'keep it' : 'leave it out';
  return 'move the axis';
}

function NoticeLine({ notice, choose }: { notice: ImportNotice } & Pick<Choosing, 'choose'>): JSX.Element {
  const { message, otherwise } = notice;
  if (!otherwise) return <p>{asSentence(message)}</p>;
  return (
    <p>
      {asSentence(message).slice(0, -1)},{' '}
      <button type="button" class="link" onClick={() => choose(otherwise)}>
        {remedyFor(otherwise)}
      </button>
      .
    </p>
  );
}

export function ImportDialog({ name, result, notices, figure, choose, close, children }: Props): JSX.Element {
  const design = result instanceof InputError ? null : result.design;
  const all = result instanceof InputError ? notices : [...result.notices, ...notices];
  return (
    <Dialog
      title={`Profile from ${name}`}
      wide
      onCancel={() => close(null)}
      confirm={{ label: 'Open', run: () => close(design), disabled: !design }}
    >
      <div class="previews">
        {figure}
        <SolidPreview design={design} />
      </div>
      <div class="import-choices">{children}</div>
      <div class="import-notices note" role="status" tabIndex={0} aria-label="What was assumed">
        {result instanceof InputError && (
          <p class="field-problem">
            {asSentence(describeNotice({ message: result.message, ...result.place }))}
          </p>
        )}
        {all.map((notice) => (
          <NoticeLine key={notice.message} notice={notice} choose={choose} />
        ))}
      </div>
    </Dialog>
  );
}
