// The edits that commands make, by name, so that one of a large profile can be handed to another thread.
import { chainBounds } from '../../../shared/curve/bounds';
import type { Design } from '../../../shared/document/document';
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
import { refined, resized, type Size } from '../../../shared/document/size';
import { longestSide } from '../../../shared/mesh/bounds';
import { axisOf } from '../../../shared/surface/settings';
import { figure } from '../../kit/numbers';

export interface Subject extends Design {
  readonly selection: Selection;
}

export interface Outcome {
  readonly parts: Partial<Design>;
  /** None by default, as the old indices would mean nothing. */
  readonly selection?: Selection;
  /** The profile may now be somewhere else altogether. */
  readonly relocates?: boolean;
  readonly remark?: string;
}

const of = (profile: Profile, more?: Omit<Outcome, 'parts'>): Outcome => ({ parts: { profile }, ...more });
const ofEdit = ({ profile, selection, remark }: Edit<Profile>): Outcome => of(profile, { selection, remark });

/** The first selected point, or else the one before the middle. */
const leadingPoint = ({ profile, selection }: Subject): number =>
  selection.reduce(
    (least, i) => Math.min(least, i),
    selection[0] ?? Math.floor((profile.points.length - 1) / 2),
  );

function insert(subject: Subject): Outcome {
  const { profile } = subject;
  return ofEdit(insertAt(profile, kindOf(profile).middleAfter(profile, leadingPoint(subject))));
}

function reduce({ profile, selection }: Subject): Outcome {
  const { error, ...reduced } = reduceProfile(profile, selection);
  if (error === undefined) return ofEdit(reduced);
  const isExact = error <= 1e-9 * longestSide(chainBounds(chainOf(profile)));
  const remark = isExact
    ? 'The lower degree gives the same curve.'
    : `The curve moved by at most ${figure(error, 2)} mm.`;
  return ofEdit({ ...reduced, remark });
}

function resize(subject: Subject, size: Size): Outcome {
  const sized = resized(subject, size);
  // A coarse mesh holds less than the fine one that will be printed, so a capacity is that of the fine one.
  const { profile, sampling, surface } = size.capacity ? resized(refined(sized), size) : sized;
  return { parts: { profile, sampling, surface }, relocates: true };
}

/** A formula's count of samples is for its whole length, and a chain's is for each segment. */
function toChain({ profile, sampling }: Subject): Outcome {
  const fewer = { ...sampling, samples: Math.min(sampling.samples, 33), spacing: 't' } as const;
  return {
    parts: {
      profile: transform.toChainProfile(profile),
      ...(kindOf(profile).samplesPer === 'profile' && { sampling: fewer }),
    },
  };
}

const TABLE = {
  insert,
  addControl: (subject) => ofEdit(addControlPoint(subject.profile, leadingPoint(subject))),
  delete: ({ profile, selection }) => ofEdit(deletePoints(profile, selection)),
  join: ({ profile, selection }, join: Join) => ofEdit(setJoins(asChain(profile), selection, join)),
  raise: ({ profile, selection }) => ofEdit(raiseProfile(profile, selection)),
  reduce,
  straighten: ({ profile, selection }) => ofEdit(straightenSegments(asChain(profile), selection)),
  arc: ({ profile, selection }) => ofEdit(arcSegments(asChain(profile), selection)),
  round: ({ profile, selection }, radius: number) => of(roundCorners(asChain(profile), selection, radius)),
  section: ({ profile, selection }) => of(transform.keepSelectedPart(profile, selection)),
  closed: ({ profile }) => of(toggleClosed(profile)),
  reverse: ({ profile }) => of(reverseProfile(profile)),
  mirrorX: ({ profile, surface }) =>
    of(transform.mirrorAcrossAxis(profile, axisOf(surface)), { relocates: true }),
  mirrorY: ({ profile, surface }) => of(transform.mirrorTopToBottom(profile, axisOf(surface))),
  scale: ({ profile, surface }, height: number) =>
    of(transform.scaleToHeight(profile, height, axisOf(surface)), { relocates: true }),
  resize,
  flatten: ({ profile, surface }) => of(transform.flattenBase(profile, axisOf(surface))),
  offset: ({ profile }, { distance, tolerance }: { distance: number; tolerance: number }) =>
    of(offsetProfile(profile, distance, tolerance)),
  asBezier: ({ profile }) => of(asOneBezier(profile)),
  asSpline: ({ profile }) => of(asSpline(profile)),
  splineDegree: ({ profile, selection }, degree: number) => ofEdit(withDegree(profile, selection, degree)),
  asCatmullRom: ({ profile }) => of(asCatmullRom(profile)),
  toChain,
  toPolyline: ({ profile, sampling }) => of(transform.toPolyline(profile, sampling)),
} satisfies Record<string, (subject: Subject, argument: never) => Outcome>;

export type EditName = keyof typeof TABLE;

/** Nothing, or the one value that the edit takes. */
export type EditArgument<Name extends EditName> =
  Parameters<(typeof TABLE)[Name]> extends [unknown, infer Argument] ? [Argument] : [];

export interface EditRequest {
  readonly name: EditName;
  readonly subject: Subject;
  readonly argument: unknown;
}

export const applyEdit = ({ name, subject, argument }: EditRequest): Outcome =>
  TABLE[name](subject, argument as never);
