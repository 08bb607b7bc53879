import type { SurfaceSettings } from '../../shared/surface/types';
import { askForNumber } from '../dialogs/number-dialog';
import { figure } from '../numbers';
import { change, changeSettings } from '../state/editing';
import { sampling, settledProfile, surface } from '../state/history';
import { say } from '../state/messages';
import { profileExtent } from '../state/model';
import type { Behaviour } from './behaviour';

/** In mm: well under what a filament printer can show. */
const PRINT_TOLERANCE = 0.02;
/** A tiny model still gets a round outline, and a huge one no more facets than it needs. */
const TOLERANCE_SHARES = { least: 2e-5, most: 5e-4 };

const kindOf = ({ solid, wall }: SurfaceSettings): 'open' | 'solid' | 'vessel' =>
  wall !== null ? 'vessel' : solid ? 'solid' : 'open';

const kindCommand = (kind: ReturnType<typeof kindOf>): Behaviour => ({
  run() {
    const wall = surface.value.wall ?? Number((profileExtent().size / 50).toPrecision(1));
    changeSettings('surface', { solid: kind !== 'open', wall: kind === 'vessel' ? wall : null });
  },
  checked: () => kindOf(surface.value) === kind,
});

const samplesCommand = (samples: number): Behaviour => ({
  run: () => changeSettings('sampling', { samples, tolerance: null, spacing: 't' }),
  enabled: () => settledProfile.value.kind !== 'polyline',
  checked: () => sampling.value.tolerance === null && sampling.value.samples === samples,
});

function refine(): void {
  const { size, radius } = profileExtent();
  const wanted = Math.min(
    Math.max(PRINT_TOLERANCE, TOLERANCE_SHARES.least * size),
    TOLERANCE_SHARES.most * size,
  );
  const tolerance = Number(wanted.toPrecision(1));
  // A chord of angle a strays from its circle by r (1 − cos(a / 2)).
  const stepDegrees = (360 / Math.PI) * Math.acos(Math.max(0.9, 1 - tolerance / radius));
  const steps = Math.max(surface.value.steps, 4 * Math.ceil(Math.abs(surface.value.angle) / stepDegrees / 4));
  change({ sampling: { ...sampling.value, tolerance, spacing: 't' }, surface: { ...surface.value, steps } });
  say(`The mesh now keeps within ${figure(tolerance)} mm of the curve, and of the circle in ${steps} steps.`);
}

export const SURFACE_COMMANDS = {
  'surface.open': kindCommand('open'),
  'surface.solid': kindCommand('solid'),
  'surface.vessel': kindCommand('vessel'),
  'surface.samples11': samplesCommand(11),
  'surface.samples10': samplesCommand(10),
  'surface.steps': {
    run: () =>
      askForNumber({
        title: 'Set Steps',
        label: 'Steps d',
        value: surface.value.steps,
        note: 'Each step turns the profile by the whole angle divided by d.',
        apply: (steps) => changeSettings('surface', { steps }),
      }),
  },
  'surface.fine': { run: refine },
} satisfies Record<string, Behaviour>;
