import type { JSX } from 'preact';
import { EXPORT_GROUPS } from '../../../shared/formats/format';
import { FORMAT_IDS, FORMATS } from '../../../shared/formats/registry';
import type { ExportChoice } from '../../commands/behaviour';
import { useApp } from '../context/app-context';
import { Dialog, type Close } from './dialog';
import { ExampleNote } from './example-note';

const CARDS = FORMAT_IDS.flatMap((id) => {
  const { card, usualName, name } = FORMATS[id];
  return card ? [{ id: id as ExportChoice, title: usualName ?? name, ...card }] : [];
});

export function ExportDialog({ close }: { close: Close<ExportChoice> }): JSX.Element {
  const hasLesson = useApp().lecture.name.value !== null;
  return (
    <Dialog title="Export" wide onCancel={() => close(null)}>
      <ExampleNote />
      <div class="export-groups">
        {Object.entries(EXPORT_GROUPS).map(([group, heading]) => (
          <section key={group}>
            <h3>{heading}</h3>
            {CARDS.filter((card) => card.group === group && (hasLesson || card.id !== 'pdf')).map(
              ({ id, title, use }) => (
                <button key={id} type="button" class="card" onClick={() => close(id)}>
                  <strong>{title}</strong>
                  <span>{use}</span>
                </button>
              ),
            )}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
