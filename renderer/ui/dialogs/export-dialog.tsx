import type { JSX } from 'preact';
import { EXPORT_GROUPS } from '../../../shared/formats/format';
import { FORMAT_IDS, FORMATS } from '../../../shared/formats/registry';
import type { ExportChoice } from '../../commands/behaviour';
import { useApp } from '../context/app-context';
import { CardGroups } from './card-groups';
import { Dialog, type Close } from './dialog';
import { ExampleNote } from './example-note';

const CARDS = FORMAT_IDS.flatMap((id) => {
  const { card, usualName, name } = FORMATS[id];
  return card ? [{ choice: id as ExportChoice, title: usualName ?? name, ...card }] : [];
});

export function ExportDialog({ close }: { close: Close<ExportChoice> }): JSX.Element {
  const { isOpen, canPlay } = useApp().lecture;
  const offered = CARDS.filter(
    ({ choice }) => (isOpen.value || choice !== 'pdf') && (canPlay.value || choice !== 'gif'),
  );
  const groups = Object.entries(EXPORT_GROUPS).map(
    ([group, heading]) => [heading, offered.filter((card) => card.group === group)] as const,
  );
  return (
    <Dialog title="Export" wide onCancel={() => close(null)}>
      <ExampleNote />
      <CardGroups groups={Object.fromEntries(groups)} onChoose={close} />
    </Dialog>
  );
}
