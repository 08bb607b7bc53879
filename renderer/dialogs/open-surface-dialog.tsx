import { Dialog, type Close } from './dialog';
import type { JSX } from 'preact';

export function OpenSurfaceDialog({
  format,
  close,
}: {
  format: string;
  close: Close<'solid' | 'open'>;
}): JSX.Element {
  return (
    <Dialog
      title="This Is an Open Surface"
      onCancel={() => close(null)}
      confirm={{ label: 'Export as Solid', run: () => close('solid') }}
      otherButton={
        <button type="button" onClick={() => close('open')}>
          Keep It Open
        </button>
      }
    >
      <p>
        {format} is for printing, but this surface has no thickness, so a slicer would have to guess what is
        inside. A solid is closed and prints as it is. For a hollow one, cancel and choose Vessel on the
        Surface tab.
      </p>
    </Dialog>
  );
}
