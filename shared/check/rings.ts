// Finds the axis of a mesh, and the rings that its vertices lie on, whatever their order.
import { add, dot, scale, type Vec } from '../curve/vector';
import { Clusters } from './clusters';
import type { CheckedMesh } from './checked-mesh';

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
  /** Each ring's vertices. */
  readonly members: readonly Uint32Array[];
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

function membersOf(ringOf: Uint32Array, sizes: readonly number[]): Uint32Array[] {
  const [sorted, next] = [ringOf, sizes].map(({ length }) => new Uint32Array(length));
  for (let ring = 1; ring < sizes.length; ring++) next[ring] = next[ring - 1] + sizes[ring - 1];
  for (let vertex = 0; vertex < ringOf.length; vertex++) sorted[next[ringOf[vertex]]++] = vertex;
  return sizes.map((size, ring) => sorted.subarray(next[ring] - size, next[ring]));
}

/** Undefined as soon as there are more than `mostRings`. */
function sortIntoRings(
  checked: CheckedMesh,
  axis: MeshAxis,
  mostRings: number,
): { places: Vec[]; ringOf: Uint32Array; sizes: number[] } | undefined {
  const clusters = new Clusters(1.5 * checked.tolerance);
  const [ringOf, sizes] = [new Uint32Array(checked.vertices), [] as number[]];
  for (let vertex = 0; vertex < checked.vertices; vertex++) {
    const ring = (ringOf[vertex] = clusters.numberOf(radiusAndHeight(axis, checked.at(vertex))));
    if (ring >= mostRings) return undefined;
    sizes[ring] = (sizes[ring] ?? 0) + 1;
  }
  return { places: clusters.places, ringOf, sizes };
}

function ringsAbout(checked: CheckedMesh, axis: MeshAxis, mostRings: number): Rings | undefined {
  const { vertices, tolerance } = checked;
  const sorted = sortIntoRings(checked, axis, Math.min(Math.floor(vertices / 2) + 1, mostRings));
  if (!sorted) return undefined;
  const { places, ringOf, sizes } = sorted;
  // A stray vertex or two should not hide the rest.
  const strays = sizes.reduce(
    (sum, size, i) => sum + (size < 3 && places[i][0] > 3 * tolerance ? size : 0),
    0,
  );
  const isRound = places.length > 1 && sizes.some((size, i) => size > 2 && places[i][0] > 10 * tolerance);
  return isRound && strays <= 0.02 * vertices
    ? { axis, places, ringOf, members: membersOf(ringOf, sizes) }
    : undefined;
}

/** Copies of a vertex would pull the mean off the axis, so they count once. */
function middleOf(checked: CheckedMesh, original: Uint32Array): Vec {
  let [sum, count]: [Vec, number] = [[0, 0, 0], 0];
  for (let vertex = 0; vertex < checked.vertices; vertex++)
    if (original[vertex] === vertex) [sum, count] = [add(sum, checked.at(vertex)), count + 1];
  return scale(sum, 1 / count);
}

/** Of the axes that fit, the one with the fewest rings. */
export function findRings(checked: CheckedMesh, original: Uint32Array): Rings | undefined {
  for (const isMoved of [false, true]) {
    const through = isMoved ? middleOf(checked, original) : [0, 0, 0];
    let best: Rings | undefined;
    for (const along of AXES)
      best = ringsAbout(checked, { along, through }, (best?.places.length ?? Infinity) - 1) ?? best;
    if (best) return best;
  }
  return undefined;
}

/** For a face between two rings, whether the profile passes through the axis there. */
export function spansAxis(checked: CheckedMesh, { axis, ringOf, places }: Rings, face: number): boolean {
  const corners = checked.cornersOf(face);
  if (corners.some((vertex) => places[ringOf[vertex]][0] <= checked.tolerance)) return false;
  const towards = (isFirstRing: boolean): Vec =>
    corners
      .filter((vertex) => (ringOf[vertex] === ringOf[corners[0]]) === isFirstRing)
      .reduce((sum: Vec, vertex) => add(sum, offsetFrom(axis, checked.at(vertex))), [0, 0]);
  return dot(towards(true), towards(false)) < 0;
}

/** The rings in the order in which faces join them, as a profile. Undefined unless they form one line or loop. */
export function profileOf(checked: CheckedMesh, rings: Rings): Vec[] | undefined {
  const { ringOf, places, members } = rings;
  /** For each ring, its neighbours and whether each is beyond the axis. */
  const links = places.map(() => new Map<number, boolean>());
  const lastLinked = new Int32Array(places.length).fill(-1);
  checked.forEachPair(ringOf, -1, (a, b, face) => {
    if (lastLinked[a] === b || links[a].has((lastLinked[a] = b))) return;
    const crosses = spansAxis(checked, rings, face);
    links[a].set(b, crosses);
    links[b].set(a, crosses);
  });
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
    profile.push([radius <= checked.tolerance ? 0 : side * radius, height]);
    const next: number | undefined = [...links[ring].keys()].find((other) => !seen.has(other));
    if (next !== undefined && links[ring].get(next)) side = -side;
    ring = next;
  }
  if (seen.size < members.length) return undefined;
  if (links[start].size === 2) profile.push(profile[0]);
  const leansLeft = profile.reduce((sum, [x]) => sum + x, 0) < 0;
  return leansLeft ? profile.map(([x, y]) => [0 - x, y]) : profile;
}
