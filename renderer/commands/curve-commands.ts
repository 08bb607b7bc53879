import { computed } from '@preact/signals';
import { chainBounds } from '../../shared/curve/bounds';
import { asChain, isLoneCurve, type Edit, type Selection } from '../../shared/document/edit/edit';
import { offsetProfile } from '../../shared/document/edit/offset';
import { roundCorners } from '../../shared/document/edit/round-corner';
import {
  arcSegments,
  joinsIn,
  raiseSegments,
  reduceSegments,
  setJoins,
  straightenSegments,
} from '../../shared/document/edit/segments';
import * as transform from '../../shared/document/edit/transform';
import {
  asDrawn,
  hasOwnSegments,
  isSegmented,
  isClosed,
  type ChainProfile,
  type Join,
  type Profile,
} from '../../shared/document/profile';
import { FORMULA_SAMPLING, formulaProfile } from '../../shared/document/formula-profile';
import { chainOf } from '../../shared/document/profile-curve';
import { InputError } from '../../shared/errors';
import { longestSide } from '../../shared/mesh/bounds';
import { X_AXIS } from '../../shared/surface/axis';
import { figure } from '../text/numbers';
import type { Workspace } from '../workspace/workspace';
import type { Behaviour, Group, Parts } from './behaviour';
import { fitCurve } from './open-file';

export function setSplineDegree({ editor, messages }: Workspace, degree: number): void {
  editor.change({ profile: transform.asSpline(editor.settledProfile.value, degree) });
  messages.say(`The same points now make a B-spline of degree ${degree}, with evenly spaced knots.`);
}

function changeDegree(workspace: Workspace, step: 1 | -1): void {
  const { settledProfile, selection, applyEdit } = workspace.editor;
  const profile = settledProfile.value;
  if (profile.kind === 'spline') return setSplineDegree(workspace, profile.degree + step);
  if (!hasOwnSegments(profile)) return;
  if (step > 0) return applyEdit(raiseSegments(asChain(profile), selection.value));
  const reduced = reduceSegments(asChain(profile), selection.value);
  applyEdit(reduced);
  const isExact = reduced.error <= 1e-9 * longestSide(chainBounds(chainOf(profile)));
  workspace.messages.say(
    isExact
      ? 'The lower degree gives the same curve.'
      : `The curve moved by at most ${figure(reduced.error, 2)} mm.`,
  );
}

function scaleToHeight({ workspace: { editor }, dialogs }: Parts): Promise<unknown> {
  const profile = editor.settledProfile.value;
  const { foot, top } = transform.heightsOf(profile, editor.axis.value);
  if (top === foot) throw new InputError('the profile is square to the axis, so it has no height to scale');
  return dialogs.askForNumber({
    title: 'Scale to Height',
    label: 'Height',
    unit: 'mm',
    value: Number((top - foot).toPrecision(6)),
    note: 'The width keeps its proportion.',
    apply: (height) => editor.replaceAndFit(transform.scaleToHeight(profile, height, editor.axis.value)),
  });
}

function offset({ workspace: { editor }, dialogs }: Parts): Promise<unknown> {
  const profile = editor.settledProfile.value;
  const size = longestSide(chainBounds(chainOf(profile)));
  const tolerance = Number((size / 10_000).toPrecision(1));
  return dialogs.askForNumber({
    title: 'Offset',
    label: 'Distance',
    unit: 'mm',
    value: Number((size / 50).toPrecision(1)),
    note: `The profile moves to its left, or for a negative distance to its right, to within ${figure(tolerance)} mm.`,
    apply: (distance) => editor.replaceProfile(offsetProfile(profile, distance, tolerance)),
  });
}

function roundCorner({ workspace: { editor, model }, dialogs }: Parts): Promise<unknown> | undefined {
  const [profile, selection] = [editor.settledProfile.value, editor.selection.value];
  if (!hasOwnSegments(profile)) return undefined;
  return dialogs.askForNumber({
    title: 'Round Corner',
    label: 'Radius',
    unit: 'mm',
    value: Number((model.extent().size / 20).toPrecision(1)),
    note: 'Each selected corner becomes an arc that touches both of its segments.',
    apply: (radius) => editor.replaceProfile(roundCorners(asChain(profile), selection, radius)),
  });
}

/** The curve that was there is one Undo away. */
function startFormula({ workspace: { editor, openedMesh }, view, surface }: Parts): void {
  if (view.mode.value === 'classic') view.mode.value = 'normal';
  openedMesh.value = null;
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

/** A formula's count of samples is for its whole length, and a chain's is for each segment. */
function convertToChain({ editor }: Workspace): void {
  const { profile, sampling } = editor.settled.value;
  const isFormula = profile.kind === 'formula';
  editor.change({
    profile: transform.toChainProfile(profile),
    sampling: isFormula ? { ...sampling, samples: Math.min(sampling.samples, 33), spacing: 't' } : sampling,
  });
  editor.select([]);
}

export function curveCommands(parts: Parts): Group<'join' | 'curve'> {
  const { workspace } = parts;
  const {
    settledProfile: profile,
    selection,
    sampling,
    axis,
    applyEdit,
    replaceProfile,
    replaceAndFit,
  } = workspace.editor;
  const isNot =
    (...kinds: Profile['kind'][]): (() => boolean) =>
    () =>
      !kinds.includes(profile.value.kind);

  const onSegments = (edit: (chain: ChainProfile, selected: Selection) => Edit): Behaviour => ({
    run: () => hasOwnSegments(profile.value) && applyEdit(edit(asChain(profile.value), selection.value)),
    enabled: () => hasOwnSegments(profile.value),
  });

  const selectedJoins = computed((): Join[] => {
    if (!hasOwnSegments(profile.value) || selection.value.length === 0) return [];
    const chain = asChain(profile.value);
    return joinsIn(chain, selection.value).flatMap((i) => chain.points[i].join ?? []);
  });

  const joinCommand = (join: Join): Behaviour => ({
    ...onSegments((chain, selected) => setJoins(chain, selected, join)),
    enabled: () => selectedJoins.value.length > 0,
    checked: () => selectedJoins.value.length > 0 && selectedJoins.value.every((other) => other === join),
  });

  const reshaping = (reshape: (old: Profile) => Profile, enabled?: () => boolean): Behaviour => ({
    run: () => replaceProfile(reshape(profile.value)),
    enabled,
  });

  return {
    'join.corner': joinCommand('corner'),
    'join.smooth': joinCommand('smooth'),
    'join.symmetric': joinCommand('symmetric'),
    'curve.raise': { run: () => changeDegree(workspace, 1), enabled: isNot('catmull-rom') },
    'curve.reduce': { run: () => changeDegree(workspace, -1), enabled: isNot('catmull-rom', 'polyline') },
    'curve.straighten': onSegments(straightenSegments),
    'curve.round': { run: () => roundCorner(parts), enabled: () => selectedJoins.value.length > 0 },
    'curve.arc': onSegments(arcSegments),
    'curve.section': reshaping(
      (old) => (isSegmented(old) ? transform.keepSelectedPart(old, selection.value) : old),
      () => transform.onCurve(profile.value, selection.value).length > 1,
    ),
    'curve.closed': {
      ...reshaping((old) => (isSegmented(old) ? transform.toggleClosed(old) : old), isNot('spline')),
      checked: () => isClosed(profile.value),
    },
    'curve.reverse': reshaping((old) => transform.reverseProfile(asDrawn(old))),
    'curve.mirrorX': { run: () => replaceAndFit(transform.mirrorAcrossAxis(profile.value, axis.value)) },
    'curve.mirrorY': reshaping((old) => transform.mirrorTopToBottom(old, axis.value)),
    'curve.scale': { run: () => scaleToHeight(parts) },
    'curve.offset': { run: () => offset(parts) },
    'curve.formula': { run: () => startFormula(parts) },
    'curve.fit': { run: () => fitCurve(parts) },
    'curve.asBezier': reshaping(transform.asOneBezier, () => !isLoneCurve(profile.value)),
    'curve.asSpline': reshaping((old) => transform.asSpline(old), isNot('spline')),
    'curve.asCatmullRom': reshaping(transform.asCatmullRom, isNot('catmull-rom')),
    'curve.toChain': { run: () => convertToChain(workspace), enabled: isNot('chain') },
    'curve.toPolyline': reshaping((old) => transform.toPolyline(old, sampling.value), isNot('polyline')),
  };
}
