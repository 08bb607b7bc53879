import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FINISHES } from '../../../shared/document/document';
import { capitalised } from '../../../shared/words';
import { AxisRow } from './axis-row';
import { CommandButton } from '../context/command-buttons';
import { Choices, Segmented } from '../../kit/controls/buttons';
import { NumberField, Row, Slider } from '../../kit/controls/fields';
import { Fold, Section } from '../../kit/controls/layout';
import { formatNumber } from '../../kit/numbers';
import { Figures } from './figures';
import { MeshFindings } from './findings';
import { SizeFields, VesselFields } from './vessel-fields';
import { useApp } from '../context/app-context';

function ShapeSection(): JSX.Element {
  const { surface, changeSettings } = useApp().workspace.editor;
  const { steps, angle, wall } = surface.value;
  const [isUnfolded, setUnfolded] = useState(false);
  return (
    <Section title="Shape">
      <Segmented label="Shape">
        <CommandButton command="surface.open">Surface</CommandButton>
        <CommandButton command="surface.solid" />
        <CommandButton command="surface.vessel" />
      </Segmented>
      {wall !== null && (
        <NumberField
          label="Wall"
          unit="mm"
          step={0.2}
          value={wall}
          onCommit={(value) => changeSettings('surface', { wall: value })}
        />
      )}
      <AxisRow />
      <NumberField
        label="Steps d"
        value={steps}
        onCommit={(value) => changeSettings('surface', { steps: value })}
      >
        <span class="aside">{formatNumber(Math.abs(angle) / steps)}° each</span>
      </NumberField>
      <NumberField
        label="Angle"
        unit="°"
        step={15}
        value={angle}
        onCommit={(value) => changeSettings('surface', { angle: value })}
      />
      <div class="buttons in-one-row">
        <CommandButton command="surface.fine">Refine for printing</CommandButton>
        <button type="button" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
          {wall === null ? 'Size…' : 'Size, floor…'}
        </button>
      </div>
      {isUnfolded && wall !== null && <VesselFields wall={wall} />}
      {isUnfolded && <SizeFields />}
    </Section>
  );
}

function MaterialFields(): JSX.Element {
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

function CameraFields(): JSX.Element {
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

export function SurfaceTab(): JSX.Element {
  const { openedMesh } = useApp().workspace;
  // Material is folded away beside an opened mesh, whose findings need the room.
  const Material = openedMesh.value ? Fold : Section;
  return (
    <>
      {openedMesh.value ? <MeshFindings /> : <ShapeSection />}
      <Figures />
      <Material title="Material">
        <MaterialFields />
      </Material>
      <Fold title="Camera and shading">
        <CameraFields />
      </Fold>
    </>
  );
}
