// The cage of the curve that is shown, and its rounds of subdivision.
import type { Chain } from '../../../../shared/curve/types';
import { dot, type Vec } from '../../../../shared/curve/vector';
import { memoised } from '../../../../shared/memoised';
import { adjacencyOf, subdivide, type Cage } from '../../../../shared/mesh/subdivision/cage';
import { CATMULL_CLARK } from '../../../../shared/mesh/subdivision/catmull-clark';
import { LOOP, triangulated } from '../../../../shared/mesh/subdivision/loop';
import {
  capped,
  coarseProfile,
  revolvedCage,
  type CoarseProfile,
  type Turn,
} from '../../../../shared/surface/revolved-cage';
import { isFullTurn } from '../../../../shared/surface/settings';
import { upright } from '../kit/upright';
import type { LessonCurve, Requirement, SlideContext } from '../types';

export const coarseProfileOf = (curve: LessonCurve): CoarseProfile | null => profileOfChain(upright(curve));
const profileOfChain = memoised(coarseProfile);

export const HAS_SURFACE: Requirement = {
  wording: 'a curve that sweeps a surface as it turns',
  holds: (curve) => coarseProfileOf(curve) !== null,
  isEssential: true,
};

export interface OwnCage {
  readonly profile: CoarseProfile;
  readonly cage: Cage;
  /** The vertices up the side that faces the class, which is never a border of a part turn, and those next to them. */
  readonly front: readonly number[];
  readonly besideFront: readonly number[];
  /** The faces between those two rows. */
  readonly frontFaces: readonly number[];
}

/** A little to the right of the eye, as a move straight towards it could not be seen. */
const TOWARDS_CLASS = [0.45, 0.4, 0.8];

/** The pane draws a lesson's meshes as they come, so one that turns about x is laid down here. */
const laidDown = ([x, y, z]: Vec): Vec => [y, x, -z];

function build(profile: CoarseProfile, turn: Turn, isLying: boolean): OwnCage {
  const { steps } = turn;
  const { cage: standing, meridians } = revolvedCage(profile, turn);
  const cage = isLying ? { ...standing, points: standing.points.map(laidDown) } : standing;
  const nearness = meridians.map((meridian, j) =>
    j === steps || (j === 0 && !isFullTurn(turn))
      ? -Infinity
      : meridian.reduce((sum, vertex) => sum + dot(cage.points[vertex], TOWARDS_CLASS), 0),
  );
  const column = nearness.indexOf(Math.max(...nearness));
  const legs = profile.points.length - 1;
  return {
    profile,
    cage,
    front: meridians[column],
    besideFront: meridians[column + 1],
    frontFaces: Array.from({ length: legs }, (_, i) => column * legs + i),
  };
}

/** Only the latest is kept, which is all that playing the rounds needs. */
const latestFor = memoised((_chain: Chain): { key?: string; own?: OwnCage } => ({}));

/** For a step that needs `HAS_SURFACE`. With `isSealed` it stands upright, with caps and a full turn. */
export function ownCage(now: SlideContext, isSealed = false): OwnCage {
  const profile = coarseProfileOf(now);
  if (!profile) throw new Error('the curve has no surface to make a cage of');
  const latest = latestFor(upright(now));
  const isCapped = isSealed || now.shows('capped');
  const turn = { angle: isSealed ? 360 : now.surface.angle, steps: now.value('sides') };
  const isLying = !isSealed && now.axis.along === 'x';
  const key = [turn.angle, turn.steps, isLying, isCapped].join();
  if (!latest.own || latest.key !== key)
    latest.own = build(isCapped ? capped(profile) : profile, turn, isLying);
  latest.key = key;
  return latest.own;
}

export const inTriangles = memoised(triangulated);

const ROUND = {
  catmullClark: memoised((cage: Cage) => subdivide(cage, CATMULL_CLARK)),
  loop: memoised((cage: Cage) => subdivide(cage, LOOP)),
};

export const afterRounds = (cage: Cage, rounds: number, scheme: keyof typeof ROUND = 'catmullClark'): Cage =>
  rounds === 0 ? cage : afterRounds(ROUND[scheme](cage), rounds - 1, scheme);

export const edgeBetween = (cage: Cage, a: number, b: number): number =>
  adjacencyOf(cage).edges.findIndex(({ ends }) => ends.includes(a) && ends.includes(b));

/** The vertices along a path of edges, after some rounds of Catmull and Clark's. */
export function pathAfterRounds(cage: Cage, path: readonly number[], rounds: number): readonly number[] {
  if (rounds === 0) return path;
  const finer = path.flatMap((vertex, i) =>
    i === 0 ? [vertex] : [cage.points.length + edgeBetween(cage, path[i - 1], vertex), vertex],
  );
  return pathAfterRounds(afterRounds(cage, 1), finer, rounds - 1);
}
