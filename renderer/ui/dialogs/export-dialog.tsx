import type { JSX } from 'preact';
import type { ExportChoice } from '../../commands/behaviour';
import { useApp } from '../context/app-context';
import { Dialog, type Close } from './dialog';
import { ExampleNote } from './example-note';

const GROUPS: readonly [string, readonly [ExportChoice, string, string][]][] = [
  [
    'To print',
    [
      ['stl', 'STL', 'For any slicer'],
      ['3mf', '3MF', 'Smaller, and knows its units'],
      ['svg', 'SVG template', 'The profile at 1:1, for a lathe or a wheel'],
      ['dxf', 'DXF', 'The profile, for CAD, a CNC lathe or a laser'],
    ],
  ],
  [
    'For other programs',
    [
      ['glb', 'GLB', 'With the material, for the web'],
      ['obj', 'OBJ', 'With normals and texture coordinates'],
      ['ply', 'PLY', 'For mesh tools'],
      ['csv', 'CSV', 'The samples, for a spreadsheet'],
    ],
  ],
  [
    'For class',
    [
      ['points', 'test.txt', 'The samples, as the original wrote them'],
      ['off', 'sample.off', 'The surface, as the original wrote it'],
      ['html', 'Web page', 'The whole app, to share with a class'],
      ['png', 'Picture', 'PNG or SVG, for slides and worksheets'],
      ['pdf', 'Handout', 'The open lesson as a PDF'],
    ],
  ],
];

export function ExportDialog({ close }: { close: Close<ExportChoice> }): JSX.Element {
  const hasLesson = useApp().lecture.name.value !== null;
  return (
    <Dialog title="Export" wide onCancel={() => close(null)}>
      <ExampleNote />
      <div class="export-groups">
        {GROUPS.map(([title, formats]) => (
          <section key={title}>
            <h3>{title}</h3>
            {formats
              .filter(([id]) => hasLesson || id !== 'pdf')
              .map(([id, name, use]) => (
                <button key={id} type="button" class="card" onClick={() => close(id)}>
                  <strong>{name}</strong>
                  <span>{use}</span>
                </button>
              ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
