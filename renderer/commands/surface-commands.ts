import { isExercise } from '../../shared/document/document';
import { isSampled } from '../../shared/document/profile';
import { smoothFromTheStart } from '../../shared/document/smooth';
import { X_AXIS, Y_AXIS, type Axis } from '../../shared/surface/axis';
import { isSolid, withAxis } from '../../shared/surface/settings';
import type { SurfaceSettings } from '../../shared/surface/types';
import { choosing, type Behaviour, type CommandGroup, type CommandContext } from './behaviour';

const formOf = ({ solid, wall }: SurfaceSettings): 'open' | 'solid' | 'vessel' =>
  wall !== null ? 'vessel' : solid ? 'solid' : 'open';

export function surfaceCommands({ workspace, dialogs }: CommandContext): CommandGroup<'surface'> {
  const { sampling, surface, axis, settled, settledProfile, change } = workspace.editor;
  const { setSurface, setSteps, setSampling } = workspace.sizing;
  const hasVolume = (): boolean => isSolid(surface.value);
  const isSmooth = (): boolean =>
    hasVolume() && Boolean(surface.value.smoothAlong && surface.value.smoothAround);

  const formCommand = (form: ReturnType<typeof formOf>): Behaviour =>
    choosing(
      () => formOf(surface.value) === form,
      () => {
        const wall = form === 'vessel' ? Number((workspace.model.extent().size / 50).toPrecision(1)) : null;
        const formed = { ...surface.value, solid: form !== 'open', wall };
        // An exercise keeps the mesh that its lesson counts, and a solid that is there already keeps its own.
        const isObject = (of: SurfaceSettings): boolean =>
          isSolid(of) && !isExercise({ ...settled.value, surface: of });
        change({
          surface: isObject(formed) && !isObject(surface.value) ? smoothFromTheStart(formed) : formed,
        });
      },
    );

  const aboutCommand = (wanted: Axis): Behaviour =>
    choosing(
      () => axis.value.along === wanted.along,
      () => change({ surface: withAxis(surface.value, wanted) }),
    );

  const samplesCommand = (samples: number): Behaviour => ({
    run: () => setSampling({ samples, tolerance: null, spacing: 't' }),
    enabled: () => isSampled(settledProfile.value),
    checked: () =>
      !(hasVolume() && surface.value.smoothAlong) &&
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
          value: workspace.model.settled.value.shape?.steps ?? surface.value.steps,
          note: 'Each step turns the profile by the whole angle divided by d.',
          apply: setSteps,
        }),
    },
    'surface.smooth': {
      run: () =>
        setSurface({ smoothAlong: !isSmooth() || undefined, smoothAround: !isSmooth() || undefined }),
      enabled: hasVolume,
      checked: isSmooth,
    },
    'surface.turnOver': {
      run: () => setSurface({ turnedOver: !surface.value.turnedOver || undefined }),
      enabled: hasVolume,
      checked: () => hasVolume() && surface.value.turnedOver === true,
    },
    'surface.lid': {
      run: () => setSurface({ lid: surface.value.lid ? undefined : {} }),
      enabled: () => surface.value.wall !== null,
      checked: () => surface.value.wall !== null && surface.value.lid !== undefined,
    },
  };
}
