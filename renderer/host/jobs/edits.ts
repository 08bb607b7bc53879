// The edits that commands make, by name, so that one of a large profile can be handed to another thread.
import { chainBounds } from '../../../shared/curve/bounds';
import type { Design } from '../../../shared/document/document';
import { deletePoints } from '../../../shared/document/edit/delete';
import { asChain, type Edit, type Selection } from '../../../shared/document/edit/edit';
import { addControlPoint, insertAt, middleAfter } from '../../../shared/document/edit/insert';
import { offsetProfile } from '../../../shared/document/edit/offset';
import { roundCorners } from '../../../shared/document/edit/round-corner';
import {
  arcSegments,
  raiseSegments,
  reduceSegments,
  setJoins,
  straightenSegments,
} from '../../../shared/document/edit/segments';
import * as transform from '../../../shared/document/edit/transform';
import {
  asDrawn,
  hasOwnSegments,
  isSegmented,
  type ChainProfile,
  type Join,
  type Profile,
} from '../../../shared/document/profile';
import { chainOf } from '../../../shared/document/profile-curve';
import { refined, resized, type Size } from '../../../shared/document/size';
import { InputError } from '../../../shared/errors';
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
const ofEdit = ({ profile, selection }: Edit, remark?: string): Outcome => of(profile, { selection, remark });

function chainIn({ profile }: Subject): ChainProfile {
  if (hasOwnSegments(profile)) return asChain(profile);
  throw new InputError('this needs segments of its own; choose Curve > Convert to Bézier Chain first');
}

/** The first selected point, or else the one before the middle. */
const leadingPoint = ({ profile, selection }: Subject): number =>
  selection.reduce(
    (least, i) => Math.min(least, i),
    selection[0] ?? Math.floor((profile.points.length - 1) / 2),
  );

function reduce(subject: Subject): Outcome {
  const reduced = reduceSegments(chainIn(subject), subject.selection);
  const isExact = reduced.error <= 1e-9 * longestSide(chainBounds(chainOf(subject.profile)));
  return ofEdit(
    reduced,
    isExact
      ? 'The lower degree gives the same curve.'
      : `The curve moved by at most ${figure(reduced.error, 2)} mm.`,
  );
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
      ...(profile.kind === 'formula' && { sampling: fewer }),
    },
  };
}

const TABLE = {
  insert: (subject) =>
    ofEdit(insertAt(asDrawn(subject.profile), middleAfter(asDrawn(subject.profile), leadingPoint(subject)))),
  addControl: (subject) => ofEdit(addControlPoint(asDrawn(subject.profile), leadingPoint(subject))),
  delete: ({ profile, selection }) => ofEdit(deletePoints(asDrawn(profile), selection)),
  join: (subject, join: Join) => ofEdit(setJoins(chainIn(subject), subject.selection, join)),
  raise: (subject) => ofEdit(raiseSegments(chainIn(subject), subject.selection)),
  reduce,
  straighten: (subject) => ofEdit(straightenSegments(chainIn(subject), subject.selection)),
  arc: (subject) => ofEdit(arcSegments(chainIn(subject), subject.selection)),
  round: (subject, radius: number) => of(roundCorners(chainIn(subject), subject.selection, radius)),
  section: ({ profile, selection }) =>
    of(isSegmented(profile) ? transform.keepSelectedPart(profile, selection) : profile),
  closed: ({ profile }) => of(isSegmented(profile) ? transform.toggleClosed(profile) : profile),
  reverse: ({ profile }) => of(transform.reverseProfile(asDrawn(profile))),
  mirrorX: ({ profile, surface }) =>
    of(transform.mirrorAcrossAxis(profile, axisOf(surface)), { relocates: true }),
  mirrorY: ({ profile, surface }) => of(transform.mirrorTopToBottom(profile, axisOf(surface))),
  scale: ({ profile, surface }, height: number) =>
    of(transform.scaleToHeight(profile, height, axisOf(surface)), { relocates: true }),
  resize,
  flatten: ({ profile, surface }) => of(transform.flattenBase(profile, axisOf(surface))),
  offset: ({ profile }, { distance, tolerance }: { distance: number; tolerance: number }) =>
    of(offsetProfile(profile, distance, tolerance)),
  asBezier: ({ profile }) => of(transform.asOneBezier(profile)),
  asSpline: ({ profile }) => of(transform.asSpline(profile)),
  splineDegree: ({ profile, selection }, degree: number) =>
    of(transform.asSpline(profile, degree), {
      selection,
      remark: `The same points now make a B-spline of degree ${degree}, with evenly spaced knots.`,
    }),
  asCatmullRom: ({ profile }) => of(transform.asCatmullRom(profile)),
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
