import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { FINISHES } from '../../../../shared/document/document';
import { capitalised } from '../../../../shared/words';
import { Choices, Segmented } from '../../../kit/controls/buttons';
import { Row, Slider } from '../../../kit/controls/fields';
import { useApp } from '../../context/app-context';
import { CommandButton } from '../../context/command-buttons';

export function MaterialFields(): JSX.Element {
  const { material, changeSettings, preview, commitPreview } = useApp().workspace.editor;
  return (
    <div class="material">
      <Choices
        label="Finish"
        options={FINISHES.map((finish) => [finish, capitalised(finish)] as const)}
        value={material.value.finish}
        onChoose={(finish) => changeSettings('material', { finish })}
      />
      <input
        title="Colour"
        type="color"
        aria-label="Colour"
        value={material.value.colour}
        onInput={({ currentTarget }) =>
          preview({ material: { ...material.value, colour: currentTarget.value } })
        }
        onChange={commitPreview}
        onBlur={commitPreview}
      />
    </div>
  );
}

export function CameraFields(): JSX.Element {
  const { camera } = useApp().surface;
  const fieldOfView = useComputed(() => camera.value.fieldOfView);
  return (
    <>
      <Segmented label="Look from">
        <CommandButton command="view.front" />
        <CommandButton command="view.side" />
        <CommandButton command="view.top" />
        <CommandButton command="view.home">¾</CommandButton>
      </Segmented>
      <Row label="Field of view">
        <Slider
          label="Field of view"
          min={10}
          max={100}
          step={1}
          value={fieldOfView.value}
          onInput={(degrees) => (camera.value = { ...camera.value, fieldOfView: degrees })}
        />
        <span class="aside">{fieldOfView.value}°</span>
      </Row>
      <div class="buttons">
        <CommandButton command="view.orthographic" />
        <CommandButton command="view.flat">Flat shading</CommandButton>
      </div>
    </>
  );
}
