import { holds, type FormatOf } from '../../shared/formats/table';
import { exportPoints, exportSurface } from '../files/export';
import { Dialog, openDialog } from './dialog';
import { choosePicture } from './picture-dialog';

type Choice = FormatOf<'mesh' | 'profile' | 'picture'>;

const GROUPS: readonly [string, readonly [Choice, string, string][]][] = [
  [
    'To print',
    [
      ['stl', 'STL', 'For any slicer'],
      ['3mf', '3MF', 'Smaller, and knows its units'],
      ['svg', 'SVG template', 'The profile at 1:1, for a lathe or a wheel'],
    ],
  ],
  [
    'For 3D programs',
    [
      ['glb', 'GLB', 'With the material, for the web'],
      ['obj', 'OBJ', 'With normals and texture coordinates'],
      ['ply', 'PLY', 'For mesh tools'],
    ],
  ],
  [
    'For class',
    [
      ['points', 'test.txt', 'The samples, as the original wrote them'],
      ['off', 'sample.off', 'The surface, as the original wrote it'],
      ['csv', 'CSV', 'The samples, for a spreadsheet'],
      ['png', 'Picture', 'PNG or SVG, for slides and worksheets'],
    ],
  ],
];

export async function chooseExport(): Promise<void> {
  const choice = await openDialog<Choice>((close) => (
    <Dialog title="Export" wide onCancel={() => close(null)}>
      <div class="export-groups">
        {GROUPS.map(([title, formats]) => (
          <section key={title}>
            <h3>{title}</h3>
            {formats.map(([id, name, use]) => (
              <button key={id} type="button" class="card" onClick={() => close(id)}>
                <strong>{name}</strong>
                <span>{use}</span>
              </button>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  ));
  if (choice === 'png') await choosePicture();
  else if (choice && holds(choice, 'mesh')) await exportSurface(choice);
  else if (choice) await exportPoints(choice);
}
