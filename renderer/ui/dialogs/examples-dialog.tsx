import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { EXAMPLE_NAMES, EXAMPLES, type ExampleName } from '../../../shared/examples';
import { loadExample } from '../../commands/examples';
import { withLidOn } from '../../../shared/surface/turn-over';
import { useApp } from '../context/app-context';
import { paintPaneMeanwhile } from '../pictures/pane-picture';
import { previewDrawing } from '../../panes/surface/preview';
import type { Palette } from '../../kit/palette';
import { lightened } from '../../workspace/draft';
import { Dialog, type Close } from './dialog';

const SIZE = { width: 124, height: 124 };

/** Kept for each theme, as each takes a moment to draw. */
const drawn = new WeakMap<Palette, Partial<Record<ExampleName, string>>>();

async function pictureOf(name: ExampleName, palette: Palette): Promise<string> {
  const design = await loadExample(name);
  const drawing = previewDrawing(
    withLidOn(
      shapeOfDesign(lightened({ ...design, surface: { ...design.surface, steps: 48, smoothAround: false } })),
    ),
    design.surface.axis?.along === 'x',
    palette,
    design.material,
  );
  return (await paintPaneMeanwhile(drawing, SIZE, devicePixelRatio, palette.background)).toDataURL();
}

export function ExamplesDialog({ close }: { close: Close<ExampleName> }): JSX.Element {
  const { view, workspace } = useApp();
  const palette = view.palette.value;
  const [pictures, setPictures] = useState(drawn.get(palette) ?? {});
  // One at a time, so that the dialog stays responsive.
  useEffect(() => {
    const next = EXAMPLE_NAMES.find((name) => !pictures[name]);
    drawn.set(palette, pictures);
    if (next)
      workspace.messages.attempt(async () =>
        setPictures({ ...pictures, [next]: await pictureOf(next, palette) }),
      );
  }, [pictures]);
  return (
    <Dialog title="Examples" wide onCancel={() => close(null)}>
      <div class="examples">
        {EXAMPLE_NAMES.map((name) => (
          <button key={name} type="button" class="card" onClick={() => close(name)}>
            <span class="thumbnail">{pictures[name] && <img alt="" src={pictures[name]} />}</span>
            <strong>{EXAMPLES[name]}</strong>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
