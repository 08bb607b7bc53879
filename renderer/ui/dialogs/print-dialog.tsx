import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { isUnitless } from '../../../shared/document/profile';
import { resized } from '../../../shared/document/size';
import { InputError, orRefusal } from '../../../shared/errors';
import { printProblemsOf } from '../../../shared/surface/printing';
import { extentOf } from '../../../shared/surface/extent';
import { asSentence } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { PrintFacts } from '../context/print-facts';
import { formatNumber } from '../../kit/numbers';
import { Checkbox, NumberField } from '../../kit/controls/fields';
import { isHeavy, lightened } from '../../workspace/draft';
import type { PrintChoice } from '../../workspace/export';
import { Dialog, type Close } from './dialog';

/** In mm: the height at which a formula that has no size is printed. */
const USUAL_HEIGHT = 50;

/** The print check, just before a file for printing is written. An open surface is offered as a solid only if it makes one. */
export function PrintDialog({ format, close }: { format: string; close: Close<PrintChoice> }): JSX.Element {
  const { editor, printCheck } = useApp().workspace;
  const design = editor.settled.value;
  const { surface } = design;
  const [height, setHeight] = useState(isUnitless(design.profile) ? USUAL_HEIGHT : undefined);
  const [fine, setFine] = useState(true);
  const isOpen = !surface.solid && surface.wall === null;
  const solid = useMemo(
    () =>
      orRefusal(() => {
        const filled = {
          ...design,
          ...(isHeavy(design) && lightened(design)),
          surface: { ...surface, solid: true },
        };
        return shapeOfDesign(height === undefined ? filled : resized(filled, { height }));
      }),
    [height],
  );
  const works = !(solid instanceof InputError);
  return (
    <Dialog
      title={isOpen ? 'This Is an Open Surface' : `Export as ${format}`}
      onCancel={() => close(null)}
      confirm={
        works
          ? {
              label: isOpen ? 'Export as Solid' : 'Export',
              run: () => close({ solid: isOpen, fine, height }),
            }
          : undefined
      }
      otherButton={
        isOpen && (
          <button type="button" onClick={() => close({ solid: false, fine, height })}>
            Keep It Open
          </button>
        )
      }
    >
      {isOpen && (
        <p>
          {format} is for printing, but this surface has no thickness, so a slicer would have to guess what is
          inside.
          {works &&
            ' A solid prints as it is. For a hollow one, cancel and choose Vessel on the Surface tab.'}
        </p>
      )}
      {height !== undefined && (
        <NumberField label="Height" unit="mm" step={5} value={height} onCommit={setHeight}>
          {works && <span class="aside">{formatNumber(extentOf(solid).diameter, 3)} mm wide</span>}
        </NumberField>
      )}
      {works ? (
        <>
          <PrintFacts problems={printProblemsOf(solid, printCheck.limits.value)} />
          {solid.notices.map(({ message }) => (
            <p key={message} class="note warning">
              {asSentence(message)}
            </p>
          ))}
        </>
      ) : (
        <p class="field-problem">It cannot be made solid: {solid.message}.</p>
      )}
      <Checkbox label="Refine until no facets show" checked={fine} onChange={setFine} />
    </Dialog>
  );
}
