import { computed } from '@preact/signals';
import { isLoneCurve } from '../../shared/document/kinds/chain/profile';
import { heightsOf, onCurve } from '../../shared/document/edit/transform';
import { FORMULA_SAMPLING, formulaProfile } from '../../shared/document/kinds/formula/profile';
import type { Edits } from '../../shared/document/kinds/kind';
import { isClosed, JOINS, type Join } from '../../shared/document/points';
import { hasEdit, kindOf, type Profile } from '../../shared/document/profile';
import { X_AXIS } from '../../shared/surface/axis';
import { formatNumber } from '../kit/numbers';
import { HEAVY_POINTS } from '../workspace/draft';
import { choosing, type Behaviour, type CommandGroup, type CommandContext } from './behaviour';
import { fitCurve } from './open-file';

function scaleToHeight({ workspace: { editor, model, reshape }, dialogs }: CommandContext): Promise<unknown> {
  const profile = editor.settledProfile.value;
  const { foot, top } =
    profile.points.length > HEAVY_POINTS
      ? { foot: 0, top: model.extent().height }
      : heightsOf(profile, editor.axis.value);
  return dialogs.askForNumber({
    title: 'Scale to Height',
    label: 'Height',
    unit: 'mm',
    value: Number((top - foot).toPrecision(6)),
    note: 'The width keeps its proportion.',
    apply: (height) => reshape('scale', height),
  });
}

function offset({ workspace: { model, reshape }, dialogs }: CommandContext): Promise<unknown> {
  const { size } = model.extent();
  const tolerance = Number((size / 10_000).toPrecision(1));
  return dialogs.askForNumber({
    title: 'Offset',
    label: 'Distance',
    unit: 'mm',
    value: Number((size / 50).toPrecision(1)),
    note: `The profile moves to its left, or for a negative distance to its right, to within ${formatNumber(tolerance)} mm.`,
    apply: (distance) => reshape('offset', { distance, tolerance }),
  });
}

const roundCorner = ({ workspace: { model, reshape }, dialogs }: CommandContext): Promise<unknown> =>
  dialogs.askForNumber({
    title: 'Round Corner',
    label: 'Radius',
    unit: 'mm',
    value: Number((model.extent().size / 20).toPrecision(1)),
    note: 'Each selected corner becomes an arc that touches both of its segments.',
    apply: (radius) => reshape('round', radius),
  });

/** The curve that was there is one Undo away. */
function startFormula({ workspace: { editor, inspected }, view }: CommandContext): void {
  if (view.mode.value === 'classic') view.mode.value = 'normal';
  inspected.value = null;
  view.tab.value = 'curve';
  if (editor.settledProfile.value.kind !== 'formula') {
    // One text, with no bounds, so that typing over it leaves nothing of it behind.
    editor.replaceAndFit(
      formulaProfile({ formulas: ['y = x^2, y = 0, x = 2'], from: '', to: '', letters: {} }),
      {
        sampling: FORMULA_SAMPLING,
        surface: { steps: 72, angle: 360, solid: true, wall: null, axis: X_AXIS },
      },
    );
  }
  view.wantsFormula.value = true;
}

export function curveCommands(context: CommandContext): CommandGroup<'join' | 'curve'> {
  const { workspace } = context;
  const { reshape } = workspace;
  const { settledProfile: profile, selection } = workspace.editor;
  const editCommand = (
    name: 'raise' | 'reduce' | 'straighten' | 'arc' | 'closed',
    needs: keyof Edits<Profile>,
  ): Behaviour => ({
    run: () => reshape(name),
    enabled: () => hasEdit(profile.value, needs),
  });
  const conversion = (
    name: 'asSpline' | 'asCatmullRom' | 'toChain' | 'toPolyline',
    to: Profile['kind'],
  ): Behaviour => ({
    run: () => reshape(name),
    enabled: () => profile.value.kind !== to,
  });

  /** The kinds of join that are selected. */
  const selectedJoins = computed((): Join[] => {
    const shown = profile.value;
    return JOINS.filter((join) => selection.value.some((i) => kindOf(shown).joinAt(shown, i) === join));
  });

  const hasSection = computed(() => onCurve(profile.value, selection.value).length > 1);

  const joinCommand = (join: Join): Behaviour => ({
    ...choosing(
      () => selectedJoins.value.length === 1 && selectedJoins.value[0] === join,
      () => reshape('join', join),
    ),
    enabled: () => selectedJoins.value.length > 0,
  });

  return {
    'join.corner': joinCommand('corner'),
    'join.smooth': joinCommand('smooth'),
    'join.symmetric': joinCommand('symmetric'),
    'curve.raise': editCommand('raise', 'raiseDegree'),
    'curve.reduce': editCommand('reduce', 'reduceDegree'),
    'curve.straighten': editCommand('straighten', 'asChain'),
    'curve.round': { run: () => roundCorner(context), enabled: () => selectedJoins.value.length > 0 },
    'curve.arc': editCommand('arc', 'asChain'),
    'curve.section': {
      run: () => reshape('section'),
      enabled: () => hasSection.value,
    },
    'curve.closed': { ...editCommand('closed', 'toggleClosed'), checked: () => isClosed(profile.value) },
    'curve.reverse': { run: () => reshape('reverse') },
    'curve.mirrorX': { run: () => reshape('mirrorX') },
    'curve.mirrorY': { run: () => reshape('mirrorY') },
    'curve.scale': { run: () => scaleToHeight(context) },
    'curve.offset': { run: () => offset(context) },
    'curve.formula': { run: () => startFormula(context) },
    'curve.fit': { run: () => fitCurve(context) },
    'curve.asBezier': { run: () => reshape('asBezier'), enabled: () => !isLoneCurve(profile.value) },
    'curve.asSpline': conversion('asSpline', 'spline'),
    'curve.asCatmullRom': conversion('asCatmullRom', 'catmull-rom'),
    'curve.toChain': conversion('toChain', 'chain'),
    'curve.toPolyline': conversion('toPolyline', 'polyline'),
  };
}
