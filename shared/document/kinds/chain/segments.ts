// Edits that give whole segments a new form.
import { ellipticalArc } from '../../../curve/arc';
import { endOf, startOf } from '../../../curve/chain';
import { pointAt } from '../../../curve/de-casteljau';
import { raiseDegree, reduceDegree } from '../../../curve/degree';
import { isStraight } from '../../../curve/flatness';
import { withEnds } from '../../../curve/homogeneous';
import type { Bezier } from '../../../curve/types';
import { add, cross2, distance, dot, lerp, scale, subtract } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { checkLimit } from '../../../limits';
import { segmentIndices, standardWeights, type ChainProfile } from './profile';
import { controlPoint, toBezier, type ControlPoint, type Join, type Selection } from '../../points';
import type { Edit } from '../kind';
import { alignJoins, settleJoins, sidesOf } from './joins';

/** The handles of a segment, weighted so that it has the same shape between ends of the given weights. */
export function handlesOf(segment: Bezier, startWeight = 1, endWeight = 1): ControlPoint[] {
  const degree = segment.points.length - 1;
  checkLimit('degree', degree);
  const own = segment.weights ?? segment.points.map(() => 1);
  const weights =
    own[0] === startWeight && own[degree] === endWeight
      ? own
      : standardWeights(segment).map(
          (weight, i) => weight * startWeight ** (1 - i / degree) * endWeight ** (i / degree),
        );
  return segment.points.slice(1, -1).map((point, i) => controlPoint(point, weights[i + 1]));
}

/**
 * Puts pieces with the same ends in place of each segment for which `replace` gives some.
 * A selected handle that goes hands its selection to the new points of its segment.
 */
export function replaceSegments(
  profile: ChainProfile,
  selection: Selection,
  replace: (segment: Bezier, index: number) => readonly Bezier[] | null,
): Edit<ChainProfile> {
  const selected = new Set(selection);
  const points: ControlPoint[] = [];
  const reselected: number[] = [];
  const keep = (index: number): void => {
    if (selected.has(index)) reselected.push(points.length);
    points.push(profile.points[index]);
  };
  segmentIndices(profile).forEach((indices, s) => {
    const own = indices.map((i) => profile.points[i]);
    const pieces = replace(toBezier(own), s);
    if (!pieces) return indices.slice(0, -1).forEach(keep);
    keep(indices[0]);
    const first = points.length;
    pieces.forEach((piece, p) => {
      const end = p < pieces.length - 1 ? controlPoint(endOf(piece), piece.weights?.at(-1), 'smooth') : null;
      points.push(...handlesOf(piece, points[points.length - 1].weight, (end ?? own[own.length - 1]).weight));
      if (end) points.push(end);
    });
    if (indices.slice(1, -1).some((i) => selected.has(i)))
      for (let i = first; i < points.length; i++) reselected.push(i);
  });
  if (!profile.closed) keep(profile.points.length - 1);
  checkLimit('profilePoints', points.length);
  return { profile: settleJoins({ ...profile, points }), selection: reselected };
}

/** The segments that a selection stands for: those inside it, else those that it touches, else all. */
export function segmentsMeant(profile: ChainProfile, selection: Selection): Set<number> {
  const selected = new Set(selection);
  const segments = segmentIndices(profile);
  const where = (test: (marks: boolean[]) => boolean): number[] =>
    segments.flatMap((indices, s) => (test(indices.map((i) => selected.has(i))) ? s : []));
  const inside = where((marks) => marks.slice(1, -1).includes(true) || (marks[0] && marks[marks.length - 1]));
  return new Set(inside.length > 0 ? inside : where((marks) => selected.size === 0 || marks.includes(true)));
}

function editMeant(
  profile: ChainProfile,
  selection: Selection,
  edit: (segment: Bezier) => Bezier[],
): Edit<ChainProfile> {
  const meant = segmentsMeant(profile, selection);
  return replaceSegments(profile, selection, (segment, s) => (meant.has(s) ? edit(segment) : null));
}

export const raiseSegments = (profile: ChainProfile, selection: Selection): Edit<ChainProfile> =>
  editMeant(profile, selection, (segment) => [raiseDegree(segment)]);

export function reduceSegments(profile: ChainProfile, selection: Selection): Edit<ChainProfile> {
  let error = -1;
  const edit = editMeant(profile, selection, (segment) => {
    if (segment.points.length === 2) return [segment];
    const reduced = reduceDegree(segment);
    error = Math.max(error, reduced.error);
    return [reduced.curve];
  });
  if (error < 0) throw new InputError('a straight segment has degree 1, which is the lowest');
  return { ...edit, error };
}

export const straightenSegments = (profile: ChainProfile, selection: Selection): Edit<ChainProfile> =>
  editMeant(profile, selection, (segment) => {
    if (distance(startOf(segment), endOf(segment)) === 0)
      throw new InputError('a segment that ends where it starts cannot be straight');
    return [{ points: [startOf(segment), endOf(segment)] }];
  });

/** The circular arc through a segment's ends and its middle; a quarter circle if the three are in line. */
function arcLike(segment: Bezier): Bezier[] {
  const [start, middle, end] = [startOf(segment), pointAt(segment, 0.5), endOf(segment)];
  if (distance(start, end) === 0) throw new InputError('an arc needs two different ends');
  const [first, second, chord] = [subtract(middle, start), subtract(end, middle), subtract(end, start)];
  // The turn between two chords is half of the arc that they span.
  const turn = Math.atan2(cross2(first, second), dot(first, second));
  const sweep = isStraight(segment) || Math.abs(Math.sin(turn)) < 1e-3 ? Math.PI / 2 : 2 * turn;
  const centre = add(lerp(start, end, 0.5), scale([-chord[1], chord[0]], 0.5 / Math.tan(sweep / 2)));
  const radius = distance(centre, start);
  const from = Math.atan2(start[1] - centre[1], start[0] - centre[0]);
  const arcs = ellipticalArc({ centre, radii: [radius, radius], start: from, sweep });
  return arcs.map((arc, i) =>
    withEnds(arc, i ? startOf(arc) : start, i < arcs.length - 1 ? endOf(arc) : end),
  );
}

export const arcSegments = (profile: ChainProfile, selection: Selection): Edit<ChainProfile> =>
  editMeant(profile, selection, arcLike);

export function asCubic(segment: Bezier): Bezier {
  return segment.points.length < 4 ? asCubic(raiseDegree(segment)) : segment;
}

/** The joins among a selection, leaving out the ends of an open chain. */
const joinsIn = (profile: ChainProfile, selection: Selection): number[] =>
  selection.filter((i) => profile.points[i].join && sidesOf(profile, i));

/** Straight segments get handles where the kind of join needs them. */
export function setJoins(profile: ChainProfile, selection: Selection, join: Join): Edit<ChainProfile> {
  const joins = joinsIn(profile, selection);
  const needsHandles = (i: number): boolean =>
    join === 'symmetric' ||
    (join === 'smooth' && (sidesOf(profile, i) ?? []).every((side) => profile.points[side].join));
  const bare = new Set(joins.filter(needsHandles));
  const segments = segmentIndices(profile);
  const curved = replaceSegments(profile, joins, (segment, s) =>
    segment.points.length < 4 && segments[s].some((i) => bare.has(i)) ? [asCubic(segment)] : null,
  );
  return { ...curved, profile: alignJoins(curved.profile, curved.selection, join) };
}
