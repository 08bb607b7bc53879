// The edits that commands make, by name, so that one of a large profile can be handed to another thread.
import { chainBounds } from '../../../shared/curve/bounds';
import { isExercise, type Design } from '../../../shared/document/document';
import {
  addControlPoint,
  asChain,
  deletePoints,
  insertAt,
  raiseProfile,
  reduceProfile,
  reverseProfile,
  toggleClosed,
} from '../../../shared/document/edit/point-edits';
import { asCatmullRom } from '../../../shared/document/kinds/catmull-rom';
import type { Edit } from '../../../shared/document/kinds/kind';
import type { Join, Selection } from '../../../shared/document/points';
import { offsetProfile } from '../../../shared/document/edit/offset';
import { asOneBezier } from '../../../shared/document/kinds/chain/profile';
import { roundCorners } from '../../../shared/document/kinds/chain/round-corner';
import { arcSegments, setJoins, straightenSegments } from '../../../shared/document/kinds/chain/segments';
import * as transform from '../../../shared/document/edit/transform';
import { asSpline, withDegree } from '../../../shared/document/kinds/spline';
import { chainOf, kindOf, type Profile } from '../../../shared/document/profile';
import { resized, type Size } from '../../../shared/document/size';
import { smoothFromTheStart } from '../../../shared/document/smooth';
import { longestSide } from '../../../shared/mesh/bounds';
import { axisOf, isSolid } from '../../../shared/surface/settings';
import type { SurfaceSettings } from '../../../shared/surface/types';
import { formatNumber } from '../../kit/numbers';

export interface EditTarget extends Design {
  readonly selection: Selection;
}

export interface EditOutcome {
  readonly parts: Partial<Design>;
  /** None by default, as the old indices would mean nothing. */
  readonly selection?: Selection;
  /** The profile may now be somewhere else altogether. */
  readonly relocates?: boolean;
  readonly remark?: string;
}

const withProfile = (profile: Profile, more?: Omit<EditOutcome, 'parts'>): EditOutcome => ({
  parts: { profile },
  ...more,
});
const outcomeOf = ({ profile, selection, remark }: Edit<Profile>): EditOutcome =>
  withProfile(profile, { selection, remark });

/** The first selected point, or else the one before the middle. */
const leadingPoint = ({ profile, selection }: EditTarget): number =>
  selection.reduce(
    (least, i) => Math.min(least, i),
    selection[0] ?? Math.floor((profile.points.length - 1) / 2),
  );

function insert(target: EditTarget): EditOutcome {
  const { profile } = target;
  return outcomeOf(insertAt(profile, kindOf(profile).middleAfter(profile, leadingPoint(target))));
}

function reduce({ profile, selection }: EditTarget): EditOutcome {
  const { error, ...reduced } = reduceProfile(profile, selection);
  if (error === undefined) return outcomeOf(reduced);
  const isExact = error <= 1e-9 * longestSide(chainBounds(chainOf(profile)));
  const remark = isExact
    ? 'The lower degree gives the same curve.'
    : `The curve moved by at most ${formatNumber(error, 2)} mm.`;
  return outcomeOf({ ...reduced, remark });
}

/** Changes the settings, if any are given, and then meets the size. An exercise that is given one becomes an object. */
export function resize(
  target: Design,
  { size, surface: settings = target.surface }: { size: Size; surface?: SurfaceSettings },
): EditOutcome {
  const becomesObject = isExercise(target) && isSolid(settings);
  const { profile, surface, photo } = resized(
    { ...target, surface: becomesObject ? smoothFromTheStart(settings) : settings },
    size,
  );
  return { parts: { profile, surface, ...(photo && { photo }) }, relocates: true };
}

/** A formula's count of samples is for its whole length, and a chain's is for each segment. */
function toChain({ profile, sampling }: EditTarget): EditOutcome {
  const fewer = { ...sampling, samples: Math.min(sampling.samples, 33), spacing: 't' } as const;
  return {
    parts: {
      profile: transform.toChainProfile(profile),
      ...(kindOf(profile).samplesPer === 'profile' && { sampling: fewer }),
    },
  };
}

const EDITS = {
  insert,
  addControl: (target) => outcomeOf(addControlPoint(target.profile, leadingPoint(target))),
  delete: ({ profile, selection }) => outcomeOf(deletePoints(profile, selection)),
  join: ({ profile, selection }, join: Join) => outcomeOf(setJoins(asChain(profile), selection, join)),
  raise: ({ profile, selection }) => outcomeOf(raiseProfile(profile, selection)),
  reduce,
  straighten: ({ profile, selection }) => outcomeOf(straightenSegments(asChain(profile), selection)),
  arc: ({ profile, selection }) => outcomeOf(arcSegments(asChain(profile), selection)),
  round: ({ profile, selection }, radius: number) =>
    withProfile(roundCorners(asChain(profile), selection, radius)),
  section: ({ profile, selection }) => withProfile(transform.keepSelectedPart(profile, selection)),
  closed: ({ profile }) => withProfile(toggleClosed(profile)),
  reverse: ({ profile }) => withProfile(reverseProfile(profile)),
  mirrorX: ({ profile, surface }) =>
    withProfile(transform.mirrorAcrossAxis(profile, axisOf(surface)), { relocates: true }),
  mirrorY: ({ profile, surface }) => withProfile(transform.mirrorTopToBottom(profile, axisOf(surface))),
  scale: ({ profile, surface }, height: number) =>
    withProfile(transform.scaleToHeight(profile, height, axisOf(surface)), { relocates: true }),
  resize,
  flatten: ({ profile, surface }) => withProfile(transform.flattenBase(profile, axisOf(surface))),
  offset: ({ profile }, { distance, tolerance }: { distance: number; tolerance: number }) =>
    withProfile(offsetProfile(profile, distance, tolerance)),
  asBezier: ({ profile }) => withProfile(asOneBezier(profile)),
  asSpline: ({ profile }) => withProfile(asSpline(profile)),
  splineDegree: ({ profile, selection }, degree: number) => outcomeOf(withDegree(profile, selection, degree)),
  asCatmullRom: ({ profile }) => withProfile(asCatmullRom(profile)),
  toChain,
  toPolyline: ({ profile, sampling }) => withProfile(transform.toPolyline(profile, sampling)),
} satisfies Record<string, (target: EditTarget, argument: never) => EditOutcome>;

export type EditName = keyof typeof EDITS;

/** Nothing, or the one value that the edit takes. */
export type EditArgument<Name extends EditName> =
  Parameters<(typeof EDITS)[Name]> extends [unknown, infer Argument] ? [Argument] : [];

export interface EditRequest {
  readonly name: EditName;
  readonly target: EditTarget;
  readonly argument: unknown;
}

export const applyEdit = ({ name, target, argument }: EditRequest): EditOutcome =>
  EDITS[name](target, argument as never);
