import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { sampleProfile } from '../../shared/document/profile-curve';
import { InputError, orRefusal } from '../../shared/errors';
import { troubleIn } from '../../shared/surface/printing';
import { buildShape } from '../../shared/surface/shape';
import { asSentence } from '../../shared/words';
import { useApp } from '../context/app-context';
import { PrintFacts } from '../context/print-facts';
import { Checkbox } from '../controls/fields';
import type { PrintChoice } from '../workspace/export';
import { Dialog, type Close } from './dialog';

/** The last look before a print. An open surface is offered as a solid only if it makes one. */
export function PrintDialog({ format, close }: { format: string; close: Close<PrintChoice> }): JSX.Element {
  const { editor, printCheck } = useApp().workspace;
  const { profile, sampling, surface } = editor.settled.value;
  const [fine, setFine] = useState(true);
  const isOpen = !surface.solid && surface.wall === null;
  const solid = useMemo(
    () => orRefusal(() => buildShape(sampleProfile(profile, sampling), { ...surface, solid: true })),
    [],
  );
  const works = !(solid instanceof InputError);
  return (
    <Dialog
      title={isOpen ? 'This Is an Open Surface' : `Export as ${format}`}
      onCancel={() => close(null)}
      confirm={
        works
          ? { label: isOpen ? 'Export as Solid' : 'Export', run: () => close({ solid: isOpen, fine }) }
          : undefined
      }
      otherButton={
        isOpen && (
          <button type="button" onClick={() => close({ solid: false, fine })}>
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
      {works ? (
        <>
          <PrintFacts trouble={troubleIn(solid, printCheck.limits.value)} />
          {solid.notices.map(({ message }) => (
            <p key={message} class="note warning">
              {asSentence(message)}
            </p>
          ))}
        </>
      ) : (
        <p class="field-problem">It cannot be made solid: {solid.message}.</p>
      )}
      <Checkbox label="Facets too fine to see" checked={fine} onChange={setFine} />
    </Dialog>
  );
}
