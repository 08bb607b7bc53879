import type { JSX } from 'preact';
import { placePhoto } from '../../commands/photo';
import { Checkbox, Row, Slider } from '../../kit/controls/fields';
import { Fold } from '../../kit/controls/layout';
import { useApp } from '../context/app-context';

export function PhotoSection(): JSX.Element | null {
  const app = useApp();
  const { editor, messages } = app.workspace;
  const photo = editor.photo.value;
  if (!photo) return null;
  return (
    <Fold title="Photograph">
      <Row label="Opacity">
        <Slider
          label="Opacity"
          min={0}
          max={1}
          step={0.05}
          value={photo.opacity}
          onInput={(opacity) => editor.preview({ photo: { ...photo, opacity } })}
          onRest={editor.commitPreview}
        />
      </Row>
      <div class="buttons">
        <button type="button" onClick={() => messages.attempt(() => placePhoto(app, photo))}>
          Axis, scale, outline…
        </button>
        <button type="button" onClick={() => editor.change({ photo: undefined })}>
          Remove
        </button>
      </div>
      <Checkbox
        label="Include it in a shared page"
        checked={photo.isShared ?? false}
        onChange={(isShared) => editor.change({ photo: { ...photo, isShared: isShared || undefined } })}
      />
    </Fold>
  );
}
