import { computed } from '@preact/signals';
import { chainBounds } from '../../shared/curve/bounds';
import { asChain, isLoneCurve, type Edit, type Selection } from '../../shared/document/edit/edit';
import {
  arcSegments,
  joinsIn,
  raiseSegments,
  reduceSegments,
  setJoins,
  straightenSegments,
} from '../../shared/document/edit/segments';
import { offsetProfile } from '../../shared/document/edit/offset';
import * as transform from '../../shared/document/edit/transform';
import { chainOf } from '../../shared/document/profile-curve';
import {
  isClosed,
  type ChainProfile,
  type Join,
  type Profile,
  type SplineProfile,
} from '../../shared/document/profile';
import { InputError } from '../../shared/errors';
import { longestSide } from '../../shared/mesh/bounds';
import { askForNumber } from '../dialogs/number-dialog';
import { figure } from '../numbers';
import { applyEdit, change, replaceProfile } from '../state/editing';
import { sampling, settledProfile } from '../state/history';
import { say } from '../state/messages';
import { selection } from '../state/selection';
import { replaceAndFit } from '../view-actions';
import type { Behaviour } from './behaviour';

const isSpline = (): boolean => settledProfile.value.kind === 'spline';

/** A spline has no segments of its own to edit, until it is converted. */
function onSegments(edit: (profile: ChainProfile, selected: Selection) => Edit): Behaviour {
  return {
    run: () =>
      settledProfile.value.kind !== 'spline' &&
      applyEdit(edit(asChain(settledProfile.value), selection.value)),
    enabled: () => !isSpline(),
  };
}

const selectedJoins = computed((): Join[] => {
  const profile = settledProfile.value;
  if (profile.kind === 'spline' || selection.value.length === 0) return [];
  const chain = asChain(profile);
  return joinsIn(chain, selection.value).flatMap((i) => chain.points[i].join ?? []);
});

const joinCommand = (join: Join): Behaviour => ({
  ...onSegments((profile, selected) => setJoins(profile, selected, join)),
  enabled: () => selectedJoins.value.length > 0,
  checked: () => selectedJoins.value.length > 0 && selectedJoins.value.every((other) => other === join),
});

export function setSplineDegree(spline: SplineProfile, degree: number): void {
  change({ profile: transform.asSpline(spline, degree) });
  say(`The same points now make a B-spline of degree ${degree}, with evenly spaced knots.`);
}

function changeDegree(step: 1 | -1): void {
  const profile = settledProfile.value;
  if (profile.kind === 'spline') return setSplineDegree(profile, profile.degree + step);
  if (step > 0) return applyEdit(raiseSegments(asChain(profile), selection.value));
  const reduced = reduceSegments(asChain(profile), selection.value);
  applyEdit(reduced);
  const isExact = reduced.error <= 1e-9 * longestSide(chainBounds(chainOf(profile)));
  say(
    isExact
      ? 'The lower degree gives the same curve.'
      : `The curve moved by at most ${figure(reduced.error, 2)} mm.`,
  );
}

const reshaping = (reshape: (profile: Profile) => Profile, enabled?: () => boolean): Behaviour => ({
  run: () => replaceProfile(reshape(settledProfile.value)),
  enabled,
});

function scaleToHeight(): Promise<unknown> {
  const { min, max } = chainBounds(chainOf(settledProfile.value));
  if (max[1] === min[1]) throw new InputError('the profile is level, so it has no height to scale');
  return askForNumber({
    title: 'Scale to Height',
    label: 'Height',
    unit: 'mm',
    value: Number((max[1] - min[1]).toPrecision(6)),
    note: 'The width keeps its proportion.',
    apply: (height) => replaceAndFit(transform.scaleToHeight(settledProfile.value, height)),
  });
}

function offset(): Promise<unknown> {
  const size = longestSide(chainBounds(chainOf(settledProfile.value)));
  const tolerance = Number((size / 10_000).toPrecision(1));
  return askForNumber({
    title: 'Offset',
    label: 'Distance',
    unit: 'mm',
    value: Number((size / 50).toPrecision(1)),
    note: `The profile moves to its left, or for a negative distance to its right, to within ${figure(tolerance)} mm.`,
    apply: (distance) => replaceProfile(offsetProfile(settledProfile.value, distance, tolerance)),
  });
}

export const CURVE_COMMANDS = {
  'join.corner': joinCommand('corner'),
  'join.smooth': joinCommand('smooth'),
  'join.symmetric': joinCommand('symmetric'),
  'curve.raise': { run: () => changeDegree(1) },
  'curve.reduce': { run: () => changeDegree(-1), enabled: () => settledProfile.value.kind !== 'polyline' },
  'curve.straighten': onSegments(straightenSegments),
  'curve.arc': onSegments(arcSegments),
  'curve.section': reshaping(
    (profile) => (profile.kind === 'spline' ? profile : transform.keepSelectedPart(profile, selection.value)),
    () => transform.onCurve(settledProfile.value, selection.value).length > 1,
  ),
  'curve.closed': {
    ...reshaping(
      (profile) => (profile.kind === 'spline' ? profile : transform.toggleClosed(profile)),
      () => !isSpline(),
    ),
    checked: () => isClosed(settledProfile.value),
  },
  'curve.reverse': reshaping(transform.reverseProfile),
  'curve.mirrorX': { run: () => replaceAndFit(transform.mirrorAcrossAxis(settledProfile.value)) },
  'curve.mirrorY': reshaping(transform.mirrorTopToBottom),
  'curve.scale': { run: scaleToHeight },
  'curve.offset': { run: offset },
  'curve.fit': { run: async () => (await import('../dialogs/fit-dialog')).fitCurve() },
  'curve.asBezier': reshaping(transform.asOneBezier, () => !isLoneCurve(settledProfile.value)),
  'curve.asSpline': reshaping(
    (profile) => transform.asSpline(profile),
    () => !isSpline(),
  ),
  'curve.toChain': reshaping(transform.toChainProfile, () => settledProfile.value.kind !== 'chain'),
  'curve.toPolyline': reshaping(
    (profile) => transform.toPolyline(profile, sampling.value),
    () => settledProfile.value.kind !== 'polyline',
  ),
} satisfies Record<string, Behaviour>;
