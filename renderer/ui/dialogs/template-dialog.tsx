import type { JSX } from 'preact';
import type { TemplateChoice } from '../../workspace/export';
import { Dialog, type Close } from './dialog';
import { ExampleNote } from './example-note';

const GROUPS: Record<string, readonly (readonly [title: string, use: string, choice: TemplateChoice])[]> = {
  'At full size, with its diameters': [
    ['A4 pages', 'A PDF, with marks where the pages overlap', { paper: 'a4' }],
    ['Letter pages', 'The same on US Letter', { paper: 'letter' }],
    ['One sheet', 'An SVG, which opens again as the profile', 'sheet'],
  ],
  'A potter’s rib, to cut out': [
    ['Rib as SVG', 'One closed line, for a laser cutter', { rib: 'svg' }],
    ['Rib as DXF', 'The same, for CAD or a router', { rib: 'dxf' }],
  ],
};

export function TemplateDialog({ close }: { close: Close<TemplateChoice> }): JSX.Element {
  return (
    <Dialog title="Export Template" wide onCancel={() => close(null)}>
      <ExampleNote />
      <div class="export-groups">
        {Object.entries(GROUPS).map(([heading, cards]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            {cards.map(([title, use, choice]) => (
              <button key={title} type="button" class="card" onClick={() => close(choice)}>
                <strong>{title}</strong>
                <span>{use}</span>
              </button>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
