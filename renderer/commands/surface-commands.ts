import { isSampled } from '../../shared/document/profile';
import { refined } from '../../shared/document/size';
import { X_AXIS, Y_AXIS, type Axis } from '../../shared/surface/axis';
import { withAxis } from '../../shared/surface/settings';
import type { SurfaceSettings } from '../../shared/surface/types';
import { formatNumber } from '../kit/numbers';
import type { Workspace } from '../workspace/workspace';
import { choosing, type Behaviour, type CommandGroup, type CommandContext } from './behaviour';

const formOf = ({ solid, wall }: SurfaceSettings): 'open' | 'solid' | 'vessel' =>
  wall !== null ? 'vessel' : solid ? 'solid' : 'open';

function refine({ editor, messages }: Workspace): void {
  const { sampling, surface } = refined(editor.settled.value);
  editor.change({ sampling, surface });
  messages.say(
    `The mesh now keeps within ${formatNumber(sampling.tolerance ?? 0)} mm of the curve, and of the circle in ${surface.steps} steps.`,
  );
}

export function surfaceCommands({ workspace, dialogs }: CommandContext): CommandGroup<'surface'> {
  const { sampling, surface, axis, settledProfile, change, changeSettings } = workspace.editor;

  const formCommand = (form: ReturnType<typeof formOf>): Behaviour =>
    choosing(
      () => formOf(surface.value) === form,
      () => {
        const wall = form === 'vessel' ? Number((workspace.model.extent().size / 50).toPrecision(1)) : null;
        changeSettings('surface', { solid: form !== 'open', wall });
      },
    );

  const aboutCommand = (wanted: Axis): Behaviour =>
    choosing(
      () => axis.value.along === wanted.along,
      () => change({ surface: withAxis(surface.value, wanted) }),
    );

  const samplesCommand = (samples: number): Behaviour => ({
    run: () => changeSettings('sampling', { samples, tolerance: null, spacing: 't' }),
    enabled: () => isSampled(settledProfile.value),
    checked: () =>
      sampling.value.tolerance === null &&
      sampling.value.samples === samples &&
      sampling.value.spacing === 't',
  });

  return {
    'surface.open': formCommand('open'),
    'surface.solid': formCommand('solid'),
    'surface.vessel': formCommand('vessel'),
    'surface.aboutY': aboutCommand(Y_AXIS),
    'surface.aboutX': aboutCommand(X_AXIS),
    'surface.samples11': samplesCommand(11),
    'surface.samples10': samplesCommand(10),
    'surface.steps': {
      run: () =>
        dialogs.askForNumber({
          title: 'Set Steps',
          label: 'Steps d',
          value: surface.value.steps,
          note: 'Each step turns the profile by the whole angle divided by d.',
          apply: (steps) => changeSettings('surface', { steps }),
        }),
    },
    'surface.fine': { run: () => refine(workspace) },
  };
}
