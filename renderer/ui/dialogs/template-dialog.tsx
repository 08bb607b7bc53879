import type { JSX } from 'preact';
import type { TemplateChoice } from '../../workspace/export';
import { CardGroups, type Card } from './card-groups';
import { Dialog, type Close } from './dialog';
import { ExampleNote } from './example-note';

const GROUPS: Record<string, readonly Card<TemplateChoice>[]> = {
  'At full size, with its diameters': [
    { title: 'A4 pages', use: 'A PDF, with marks where the pages overlap', choice: { paper: 'a4' } },
    { title: 'Letter pages', use: 'The same on US Letter', choice: { paper: 'letter' } },
    { title: 'One sheet', use: 'An SVG, which opens again as the profile', choice: 'sheet' },
  ],
  'A potter’s rib, to cut out': [
    { title: 'Rib as SVG', use: 'One closed line, for a laser cutter', choice: { rib: 'svg' } },
    { title: 'Rib as DXF', use: 'The same, for CAD or a router', choice: { rib: 'dxf' } },
  ],
};

export function TemplateDialog({ close }: { close: Close<TemplateChoice> }): JSX.Element {
  return (
    <Dialog title="Export Template" wide onCancel={() => close(null)}>
      <ExampleNote />
      <CardGroups groups={GROUPS} onChoose={close} />
    </Dialog>
  );
}
