import { computed } from '@preact/signals';
import { isLoneCurve } from '../../shared/document/edit/edit';
import { sidesOf } from '../../shared/document/edit/joins';
import { heightsOf, onCurve } from '../../shared/document/edit/transform';
import { FORMULA_SAMPLING, formulaProfile } from '../../shared/document/formula-profile';
import { hasOwnSegments, isClosed, JOINS, type Join, type Profile } from '../../shared/document/profile';
import { X_AXIS } from '../../shared/surface/axis';
import { figure } from '../kit/numbers';
import { HEAVY_POINTS } from '../workspace/draft';
import type { Workspace } from '../workspace/workspace';
import type { Behaviour, Group, Parts } from './behaviour';
import { fitCurve } from './open-file';

function changeDegree({ editor, reshape }: Workspace, step: 1 | -1): unknown {
  const profile = editor.settledProfile.value;
  return profile.kind === 'spline'
    ? reshape('splineDegree', profile.degree + step)
    : reshape(step > 0 ? 'raise' : 'reduce');
}

function scaleToHeight({ workspace: { editor, model, reshape }, dialogs }: Parts): Promise<unknown> {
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

function offset({ workspace: { model, reshape }, dialogs }: Parts): Promise<unknown> {
  const { size } = model.extent();
  const tolerance = Number((size / 10_000).toPrecision(1));
  return dialogs.askForNumber({
    title: 'Offset',
    label: 'Distance',
    unit: 'mm',
    value: Number((size / 50).toPrecision(1)),
    note: `The profile moves to its left, or for a negative distance to its right, to within ${figure(tolerance)} mm.`,
    apply: (distance) => reshape('offset', { distance, tolerance }),
  });
}

const roundCorner = ({ workspace: { model, reshape }, dialogs }: Parts): Promise<unknown> =>
  dialogs.askForNumber({
    title: 'Round Corner',
    label: 'Radius',
    unit: 'mm',
    value: Number((model.extent().size / 20).toPrecision(1)),
    note: 'Each selected corner becomes an arc that touches both of its segments.',
    apply: (radius) => reshape('round', radius),
  });

/** The curve that was there is one Undo away. */
function startFormula({ workspace: { editor, inspected }, view, surface }: Parts): void {
  if (view.mode.value === 'classic') view.mode.value = 'normal';
  inspected.value = null;
  view.tab.value = 'Curve';
  if (editor.settledProfile.value.kind !== 'formula') {
    // Most exercises widen to the right, where their flat end would hide the rest.
    surface.lookFrom('left');
    editor.replaceAndFit(formulaProfile({ formulas: ['y = x^2'], from: '0', to: '2', letters: {} }), {
      sampling: FORMULA_SAMPLING,
      surface: { steps: 72, angle: 360, solid: true, wall: null, axis: X_AXIS },
    });
  }
  view.wantsFormula.value = true;
}

export function curveCommands(parts: Parts): Group<'join' | 'curve'> {
  const { workspace } = parts;
  const { reshape } = workspace;
  const { settledProfile: profile, selection } = workspace.editor;
  const isNot =
    (...kinds: Profile['kind'][]): (() => boolean) =>
    () =>
      !kinds.includes(profile.value.kind);
  const hasSegments = (): boolean => hasOwnSegments(profile.value);

  /** The kinds of join that are selected. */
  const selectedJoins = computed((): Join[] => {
    const shown = profile.value;
    if (!hasOwnSegments(shown) || selection.value.length === 0) return [];
    // Every point of a polyline is a corner, but its ends are no joins.
    if (shown.kind === 'polyline')
      return selection.value.some((i) => shown.closed || i % (shown.points.length - 1)) ? ['corner'] : [];
    return JOINS.filter((join) =>
      selection.value.some((i) => shown.points[i].join === join && sidesOf(shown, i)),
    );
  });

  const hasSection = computed(() => onCurve(profile.value, selection.value).length > 1);

  const joinCommand = (join: Join): Behaviour => ({
    run: () => reshape('join', join),
    enabled: () => selectedJoins.value.length > 0,
    checked: () => selectedJoins.value.length > 0 && selectedJoins.value.every((other) => other === join),
  });

  return {
    'join.corner': joinCommand('corner'),
    'join.smooth': joinCommand('smooth'),
    'join.symmetric': joinCommand('symmetric'),
    'curve.raise': { run: () => changeDegree(workspace, 1), enabled: isNot('catmull-rom') },
    'curve.reduce': { run: () => changeDegree(workspace, -1), enabled: isNot('catmull-rom', 'polyline') },
    'curve.straighten': { run: () => reshape('straighten'), enabled: hasSegments },
    'curve.round': { run: () => roundCorner(parts), enabled: () => selectedJoins.value.length > 0 },
    'curve.arc': { run: () => reshape('arc'), enabled: hasSegments },
    'curve.section': {
      run: () => reshape('section'),
      enabled: () => hasSection.value,
    },
    'curve.closed': {
      run: () => reshape('closed'),
      enabled: isNot('spline'),
      checked: () => isClosed(profile.value),
    },
    'curve.reverse': { run: () => reshape('reverse') },
    'curve.mirrorX': { run: () => reshape('mirrorX') },
    'curve.mirrorY': { run: () => reshape('mirrorY') },
    'curve.scale': { run: () => scaleToHeight(parts) },
    'curve.offset': { run: () => offset(parts) },
    'curve.formula': { run: () => startFormula(parts) },
    'curve.fit': { run: () => fitCurve(parts) },
    'curve.asBezier': { run: () => reshape('asBezier'), enabled: () => !isLoneCurve(profile.value) },
    'curve.asSpline': { run: () => reshape('asSpline'), enabled: isNot('spline') },
    'curve.asCatmullRom': { run: () => reshape('asCatmullRom'), enabled: isNot('catmull-rom') },
    'curve.toChain': { run: () => reshape('toChain'), enabled: isNot('chain') },
    'curve.toPolyline': { run: () => reshape('toPolyline'), enabled: isNot('polyline') },
  };
}
