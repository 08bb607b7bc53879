import type { JSX } from 'preact';
import { isSampled, isUnitless, kindOf } from '../../../shared/document/profile';
import { InputError } from '../../../shared/errors';
import { checkLimit } from '../../../shared/limits';
import { isSolid } from '../../../shared/surface/settings';
import { CommandButton } from '../context/command-buttons';
import { Segmented } from '../../kit/controls/buttons';
import { ChoiceField, NumberField } from '../../kit/controls/fields';
import { Fold } from '../../kit/controls/layout';
import { useApp } from '../context/app-context';
import type { Workspace } from '../../workspace/workspace';

function setSamples({ sizing }: Workspace, samples: number): void {
  if (!Number.isInteger(samples) || samples < 2) throw new InputError('give a whole number, at least 2');
  checkLimit('profilePoints', samples);
  sizing.setSampling({ samples });
}

function setTolerance({ sizing }: Workspace, tolerance: number): void {
  if (!(tolerance > 0)) throw new InputError('the tolerance must be more than 0');
  sizing.setSampling({ tolerance });
}

function chooseMethod({ editor, model, sizing }: Workspace, byTolerance: boolean): void {
  const tolerance = editor.sampling.value.tolerance ?? Number((model.extent().size / 1000).toPrecision(1));
  sizing.setSampling({ tolerance: byTolerance ? tolerance : null });
}

export function SamplingSection(): JSX.Element | null {
  const { workspace } = useApp();
  const { editor } = workspace;
  const profile = editor.settledProfile.value;
  if (!isSampled(profile)) return null;
  const { samples, tolerance, spacing } = editor.sampling.value;
  return (
    <Fold title="Samples on the curve">
      {isSolid(editor.surface.value) && editor.surface.value.smoothAlong && (
        <p class="note">These are for test.txt. The solid is smooth until one of them is changed.</p>
      )}
      <ChoiceField
        label="Set by"
        options={[
          [false, 'Count'],
          [true, 'Tolerance'],
        ]}
        value={tolerance !== null}
        onChoose={(value) => chooseMethod(workspace, value)}
      />
      {tolerance === null ? (
        <>
          <NumberField label="Samples" value={samples} onCommit={(value) => setSamples(workspace, value)} />
          {kindOf(profile).samplesPer === 'segment' && (
            <>
              <Segmented label="The original’s sample counts">
                <CommandButton command="surface.samples11">11 samples</CommandButton>
                <CommandButton command="surface.samples10">10 samples</CommandButton>
              </Segmented>
              <p class="note">
                The original exercise has 11 in test.txt, but counts its mesh as if it had 10.
              </p>
            </>
          )}
        </>
      ) : (
        <NumberField
          label="Tolerance"
          unit={isUnitless(profile) ? undefined : 'mm'}
          step={tolerance / 2}
          value={tolerance}
          onCommit={(value) => setTolerance(workspace, value)}
        />
      )}
      <ChoiceField
        label="Spacing"
        options={[
          ['t', tolerance === null ? 'Even in t' : 'Adaptive'],
          ['length', 'By length'],
        ]}
        value={spacing}
        onChoose={(chosen) => workspace.sizing.setSampling({ spacing: chosen })}
      />
    </Fold>
  );
}
