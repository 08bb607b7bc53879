import type { JSX } from 'preact';
import { isSolid } from '../../../../shared/surface/settings';
import { NumberField, Row } from '../../../kit/controls/fields';
import { Toggle } from '../../../kit/controls/buttons';
import { formatNumber } from '../../../kit/numbers';
import { useApp } from '../../context/app-context';
import { AxisRow } from '../axis-row';

export function TurnFields(): JSX.Element {
  const { editor, model, sizing } = useApp().workspace;
  const surface = editor.surface.value;
  const { angle, smoothAlong = false, smoothAround = false } = surface;
  const { shape } = model.settled.value;
  const [steps, meshed] = [shape?.round ?? shape, shape].map((each) => each?.steps ?? surface.steps);
  return (
    <>
      {isSolid(surface) && (
        <Row label="Smooth">
          <div class="buttons">
            <Toggle
              title="As many samples on the curve as a print of this size needs"
              isOn={smoothAlong}
              onChange={(isOn) => sizing.setSurface({ smoothAlong: isOn || undefined })}
            >
              Along
            </Toggle>
            <Toggle
              title="As many steps in the turn as a print of this size needs"
              isOn={smoothAround}
              onChange={(isOn) => sizing.setSurface({ smoothAround: isOn || undefined })}
            >
              Around
            </Toggle>
          </div>
        </Row>
      )}
      <NumberField label="Steps d" value={steps} onCommit={sizing.setSteps}>
        <span class="aside">
          {surface.pattern ? `${meshed} used` : `${formatNumber(Math.abs(angle) / steps)}° each`}
        </span>
      </NumberField>
      <NumberField
        label="Angle"
        unit="°"
        step={15}
        value={angle}
        onCommit={(value) => sizing.setSurface({ angle: value })}
      />
      <AxisRow />
    </>
  );
}
