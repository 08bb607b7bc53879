// Finds the axis of a mesh, and the rings that its vertices lie on, whatever their order.
import { add, dot, scale, type Vec } from '../curve/vector';
import { Clusters } from './clusters';
import type { Subject } from './subject';

/** A line parallel to x, y or z. */
export interface MeshAxis {
  readonly along: number;
  readonly through: Vec;
}

export interface Rings {
  readonly axis: MeshAxis;
  /** Each ring's radius and height. */
  readonly places: readonly Vec[];
  readonly ringOf: Uint32Array;
  readonly members: readonly number[][];
}

/** The y axis is the exercise's, and so comes first. */
export const AXES = [1, 2, 0];

/** A place's offset from the axis, in the plane across it. */
export function offsetFrom({ along, through }: MeshAxis, place: Vec): Vec {
  return [(along + 2) % 3, (along + 1) % 3].map((i) => place[i] - through[i]);
}

export const radiusAndHeight = (axis: MeshAxis, place: Vec): Vec => [
  Math.hypot(...offsetFrom(axis, place)),
  place[axis.along],
];

function ringsAbout(subject: Subject, axis: MeshAxis): Rings | undefined {
  const clusters = new Clusters(1.5 * subject.tolerance);
  const [ringOf, members] = [new Uint32Array(subject.vertices), [] as number[][]];
  for (let vertex = 0; vertex < subject.vertices; vertex++) {
    ringOf[vertex] = clusters.numberOf(radiusAndHeight(axis, subject.at(vertex)));
    (members[ringOf[vertex]] ??= []).push(vertex);
    if (members.length > subject.vertices / 2 + 1) return undefined;
  }
  const { places } = clusters;
  // A stray vertex or two should not hide the rest.
  const strays = members.filter((ring, i) => ring.length < 3 && places[i][0] > 3 * subject.tolerance).flat();
  const isRound =
    places.length > 1 && members.some((ring, i) => ring.length > 2 && places[i][0] > 10 * subject.tolerance);
  return isRound && strays.length <= 0.02 * subject.vertices ? { axis, places, ringOf, members } : undefined;
}

/** Copies of a vertex would pull the mean off the axis, so they count once. */
function middleOf(subject: Subject, original: Uint32Array): Vec {
  let [sum, count]: [Vec, number] = [[0, 0, 0], 0];
  for (let vertex = 0; vertex < subject.vertices; vertex++)
    if (original[vertex] === vertex) [sum, count] = [add(sum, subject.at(vertex)), count + 1];
  return scale(sum, 1 / count);
}

/** Of the axes that fit, the one with the fewest rings. */
export function findRings(subject: Subject, original: Uint32Array): Rings | undefined {
  for (const through of [[0, 0, 0], middleOf(subject, original)]) {
    const found = AXES.flatMap((along) => ringsAbout(subject, { along, through }) ?? []);
    if (found.length) return found.sort((a, b) => a.places.length - b.places.length)[0];
  }
  return undefined;
}

/** For a face between two rings, whether the profile passes through the axis there. */
export function spansAxis(subject: Subject, { axis, ringOf, places }: Rings, face: number): boolean {
  const corners = subject.cornersOf(face);
  if (corners.some((vertex) => places[ringOf[vertex]][0] <= subject.tolerance)) return false;
  const towards = (isFirstRing: boolean): Vec =>
    corners
      .filter((vertex) => (ringOf[vertex] === ringOf[corners[0]]) === isFirstRing)
      .reduce((sum: Vec, vertex) => add(sum, offsetFrom(axis, subject.at(vertex))), [0, 0]);
  return dot(towards(true), towards(false)) < 0;
}

/** The rings in the order in which faces join them, as a profile. Undefined unless they form one line or loop. */
export function profileOf(subject: Subject, rings: Rings): Vec[] | undefined {
  const { ringOf, places, members } = rings;
  /** For each ring, its neighbours and whether each is beyond the axis. */
  const links = places.map(() => new Map<number, boolean>());
  for (let face = 0; face < subject.faces; face++) {
    const [a, b, third] = new Set(subject.cornersOf(face).map((vertex) => ringOf[vertex]));
    if (b === undefined || third !== undefined || links[a].has(b)) continue;
    const crosses = spansAxis(subject, rings, face);
    links[a].set(b, crosses);
    links[b].set(a, crosses);
  }
  if (links.some(({ size }) => size > 2)) return undefined;
  const start = Math.max(
    0,
    links.findIndex(({ size }) => size === 1),
  );
  const profile: Vec[] = [];
  const seen = new Set<number>();
  for (let [ring, side]: [number | undefined, number] = [start, 1]; ring !== undefined;) {
    const [radius, height] = places[ring];
    seen.add(ring);
    profile.push([radius <= subject.tolerance ? 0 : side * radius, height]);
    const next: number | undefined = [...links[ring].keys()].find((other) => !seen.has(other));
    if (next !== undefined && links[ring].get(next)) side = -side;
    ring = next;
  }
  if (seen.size < members.length) return undefined;
  if (links[start].size === 2) profile.push(profile[0]);
  const leansLeft = profile.reduce((sum, [x]) => sum + x, 0) < 0;
  return leansLeft ? profile.map(([x, y]) => [0 - x, y]) : profile;
}
