import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { InputError } from '../../shared/errors';
import { checkLimit } from '../../shared/limits';
import { Choices, CommandButton, Segmented } from '../controls/buttons';
import { NumberField, Row } from '../controls/fields';
import { Section } from '../controls/layout';
import { changeSettings } from '../state/editing';
import { sampling, settledProfile } from '../state/history';
import { profileExtent } from '../state/model';

const isPolyline = computed(() => settledProfile.value.kind === 'polyline');

function setSamples(samples: number): void {
  if (!Number.isInteger(samples) || samples < 2) throw new InputError('give a whole number, at least 2');
  checkLimit('profilePoints', samples);
  changeSettings('sampling', { samples });
}

function setTolerance(tolerance: number): void {
  if (!(tolerance > 0)) throw new InputError('the tolerance must be more than 0');
  changeSettings('sampling', { tolerance });
}

function chooseMethod(byTolerance: boolean): void {
  const tolerance = sampling.value.tolerance ?? Number((profileExtent().size / 1000).toPrecision(1));
  changeSettings('sampling', { tolerance: byTolerance ? tolerance : null });
}

export function SamplingSection(): JSX.Element | null {
  if (isPolyline.value) return null;
  const { samples, tolerance, spacing } = sampling.value;
  return (
    <Section title="Line strip">
      <Row label="Set by">
        <Choices
          label="Set by"
          options={[
            [false, 'Count'],
            [true, 'Tolerance'],
          ]}
          value={tolerance !== null}
          onChoose={chooseMethod}
        />
      </Row>
      {tolerance === null ? (
        <>
          <NumberField label="Samples" value={samples} onCommit={setSamples} />
          <Segmented label="The original’s sample counts">
            <CommandButton command="surface.samples11">11: t by 0.1</CommandButton>
            <CommandButton command="surface.samples10">10: 10d vertices</CommandButton>
          </Segmented>
        </>
      ) : (
        <NumberField
          label="Tolerance"
          unit="mm"
          step={tolerance / 2}
          value={tolerance}
          onCommit={setTolerance}
        />
      )}
      <Row label="Spacing">
        <Choices
          label="Spacing"
          options={
            [
              ['t', tolerance === null ? 'Even in t' : 'Adaptive'],
              ['length', 'By length'],
            ] as const
          }
          value={spacing}
          onChoose={(chosen) => changeSettings('sampling', { spacing: chosen })}
        />
      </Row>
    </Section>
  );
}
