import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../../shared/errors';
import type { ClipChoice, Framing, PictureRequest } from '../../commands/behaviour';
import type { Studio } from '../../commands/studio';
import { useApp } from '../context/app-context';
import { ChoiceField, NumberField } from '../../kit/controls/fields';
import { Dialog, type Close } from './dialog';
import { ExampleNote } from './example-note';

const LEAST_SIDE = 64;
/** What changes in all of a clip's frames is in memory while its palette is chosen. */
const MOST_SIDE = { picture: 4096, clip: 1280 };
const SECONDS = { least: 1, most: 20 };

// prettier-ignore
const FORMATS = [['png', 'PNG'], ['svg', 'SVG']] as const;
// prettier-ignore
const VIEWS = [['slide', 'Slide'], ['both', 'Both'], ['profile', 'Profile'], ['surface', 'Surface']] as const;

function checkedSide(pixels: number, most: number): number {
  if (!Number.isInteger(pixels) || pixels < LEAST_SIDE || pixels > most)
    throw new InputError(`give a whole number of pixels from ${LEAST_SIDE} to ${most}`);
  return pixels;
}

function checkedSeconds(seconds: number): number {
  if (seconds >= SECONDS.least && seconds <= SECONDS.most) return seconds;
  throw new InputError(`give a number of seconds from ${SECONDS.least} to ${SECONDS.most}`);
}

const hasSlide = ({ view, lecture }: Studio): boolean =>
  view.mode.value !== 'classic' && Boolean(lecture.page.value?.slide);

function usualView(studio: Studio): Framing['of'] {
  if (studio.view.mode.value === 'classic') return studio.view.activePane.value;
  return hasSlide(studio) ? 'slide' : 'both';
}

function FramingFields({
  framing,
  mostSide,
  set,
}: {
  framing: Framing;
  mostSide: number;
  set: (fields: Partial<Framing>) => void;
}): JSX.Element {
  return (
    <>
      <ChoiceField
        label="View"
        options={hasSlide(useApp()) ? VIEWS : VIEWS.slice(1)}
        value={framing.of}
        onChoose={(of) => set({ of })}
      />
      <NumberField
        label="Width"
        unit="px"
        value={framing.width}
        onCommit={(width) => set({ width: checkedSide(width, mostSide) })}
      />
      <NumberField
        label="Height"
        unit="px"
        value={framing.height}
        onCommit={(height) => set({ height: checkedSide(height, mostSide) })}
      />
    </>
  );
}

export function ClipDialog({ close }: { close: Close<ClipChoice> }): JSX.Element {
  const [choice, setChoice] = useState<ClipChoice>({
    of: usualView(useApp()),
    width: 1280,
    height: 720,
    seconds: 5,
  });
  const set = (fields: Partial<ClipChoice>): void => setChoice((old) => ({ ...old, ...fields }));
  return (
    <Dialog
      title="Export Clip"
      onCancel={() => close(null)}
      confirm={{ label: 'Export…', run: () => close(choice) }}
    >
      <FramingFields framing={choice} mostSide={MOST_SIDE.clip} set={set} />
      <NumberField
        label="Length"
        unit="s"
        value={choice.seconds}
        onCommit={(seconds) => set({ seconds: checkedSeconds(seconds) })}
      />
      <p class="note">
        What Play shows, as a GIF that rests for a second and starts again. Insert it in a slide program as a
        picture.
      </p>
      <ExampleNote />
    </Dialog>
  );
}

export function PictureDialog({ close }: { close: Close<PictureRequest> }): JSX.Element {
  const [request, setRequest] = useState<PictureRequest>({
    format: 'png',
    of: usualView(useApp()),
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
        <FramingFields framing={request} mostSide={MOST_SIDE.picture} set={set} />
      )}
      <ExampleNote />
    </Dialog>
  );
}
