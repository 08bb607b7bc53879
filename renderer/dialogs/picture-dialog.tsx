import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../shared/errors';
import { Choices } from '../controls/buttons';
import { NumberField, Row } from '../controls/fields';
import { exportFigure, exportPng } from '../files/picture';
import { activePane, mode, type PaneName } from '../state/view';
import { Dialog, openDialog, type Close } from './dialog';

const SIDES = { least: 64, most: 4096 };

type Export = () => Promise<void>;

const checkedSide = (set: (pixels: number) => void) => (pixels: number) => {
  if (!Number.isInteger(pixels) || pixels < SIDES.least || pixels > SIDES.most) {
    throw new InputError(`give a whole number of pixels from ${SIDES.least} to ${SIDES.most}`);
  }
  set(pixels);
};

function PictureDialog({ close }: { close: Close<Export> }): JSX.Element {
  const [format, setFormat] = useState<'png' | 'svg'>('png');
  const [pane, setPane] = useState<PaneName | 'both'>(mode.value === 'classic' ? activePane.value : 'both');
  const [width, setWidth] = useState(1920);
  const [height, setHeight] = useState(1080);
  const png: Export = () => exportPng(pane === 'both' ? ['profile', 'surface'] : [pane], width, height);
  return (
    <Dialog
      title="Export Picture"
      onCancel={() => close(null)}
      confirm={{ label: 'Export…', run: () => close(format === 'png' ? png : exportFigure) }}
    >
      <Row label="Format">
        <Choices
          label="Format"
          options={
            [
              ['png', 'PNG'],
              ['svg', 'SVG'],
            ] as const
          }
          value={format}
          onChoose={setFormat}
        />
      </Row>
      {format === 'svg' ? (
        <p class="note">The profile with its overlays, as lines and text that stay sharp at any size.</p>
      ) : (
        <>
          <Row label="View">
            <Choices
              label="View"
              options={
                [
                  ['both', 'Both'],
                  ['profile', 'Profile'],
                  ['surface', 'Surface'],
                ] as const
              }
              value={pane}
              onChoose={setPane}
            />
          </Row>
          <NumberField label="Width" unit="px" value={width} onCommit={checkedSide(setWidth)} />
          <NumberField label="Height" unit="px" value={height} onCommit={checkedSide(setHeight)} />
        </>
      )}
    </Dialog>
  );
}

export async function choosePicture(): Promise<void> {
  const chosen = await openDialog<Export>((close) => <PictureDialog close={close} />);
  await chosen?.();
}
