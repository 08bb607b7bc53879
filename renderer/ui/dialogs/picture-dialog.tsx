import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../../shared/errors';
import type { PictureRequest } from '../../commands/behaviour';
import { useApp } from '../context/app-context';
import { ChoiceField, NumberField } from '../../kit/controls/fields';
import { Dialog, type Close } from './dialog';
import { ExampleNote } from './example-note';

const SIDES = { least: 64, most: 4096 };

// prettier-ignore
const FORMATS = [['png', 'PNG'], ['svg', 'SVG']] as const;
// prettier-ignore
const VIEWS = [['slide', 'Slide'], ['both', 'Both'], ['profile', 'Profile'], ['surface', 'Surface']] as const;

function checkedSide(pixels: number): number {
  if (!Number.isInteger(pixels) || pixels < SIDES.least || pixels > SIDES.most) {
    throw new InputError(`give a whole number of pixels from ${SIDES.least} to ${SIDES.most}`);
  }
  return pixels;
}

export function PictureDialog({ close }: { close: Close<PictureRequest> }): JSX.Element {
  const { view, lecture } = useApp();
  const hasSlide = view.mode.value !== 'classic' && Boolean(lecture.page.value?.slide);
  const [request, setRequest] = useState<PictureRequest>({
    format: 'png',
    of: view.mode.value === 'classic' ? view.activePane.value : hasSlide ? 'slide' : 'both',
    width: 1920,
    height: 1080,
  });
  const set = (fields: Partial<PictureRequest>): void => setRequest((old) => ({ ...old, ...fields }));
  return (
    <Dialog
      title="Export Picture"
      onCancel={() => close(null)}
      confirm={{ label: 'Export…', run: () => close(request) }}
    >
      <ChoiceField
        label="Format"
        options={FORMATS}
        value={request.format}
        onChoose={(format) => set({ format })}
      />
      {request.format === 'svg' ? (
        <p class="note">The profile with its overlays, as lines and text that stay sharp at any size.</p>
      ) : (
        <>
          <ChoiceField
            label="View"
            options={hasSlide ? VIEWS : VIEWS.slice(1)}
            value={request.of}
            onChoose={(of) => set({ of })}
          />
          <NumberField
            label="Width"
            unit="px"
            value={request.width}
            onCommit={(width) => set({ width: checkedSide(width) })}
          />
          <NumberField
            label="Height"
            unit="px"
            value={request.height}
            onCommit={(height) => set({ height: checkedSide(height) })}
          />
        </>
      )}
      <ExampleNote />
    </Dialog>
  );
}
