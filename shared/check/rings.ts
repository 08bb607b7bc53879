// Finds the axis of a mesh, and the rings that its vertices lie on, whatever their order.
import { add, dot, scale, type Vec } from '../curve/vector';
import { BATCH, inBatches, type Engine } from '../loops/engine';
import { radiusOf } from '../loops/rings';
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

/** Of a large mesh, this many vertices are tried first. */
const PROBES = { count: 8, from: 20_000 };

/** Where the axis is on the two coordinates after its own. */
export const placeAcross = ({ along, through }: MeshAxis): [number, number] => [
  through[(along + 1) % 3],
  through[(along + 2) % 3],
];

/** Whether most of a few vertices have no ring at all, which rules an axis out long before sorting them all would. */
function isPlainlyNoAxis({ mesh, vertices, tolerance, engine }: Subject, axis: MeshAxis): boolean {
  let lonely = 0;
  for (let probe = 1; probe <= PROBES.count && vertices >= PROBES.from; probe++) {
    const chosen = Math.floor(vertices * ((probe * Math.SQRT2) % 1));
    if (
      !engine.loops.hasCompany(
        mesh.positions,
        vertices,
        chosen,
        axis.along,
        ...placeAcross(axis),
        3 * tolerance,
      )
    )
      lonely++;
  }
  return lonely >= PROBES.count / 2;
}

function membersOf(
  { allocate, loops }: Engine,
  ringOf: Uint32Array,
  sizes: readonly number[],
): Uint32Array[] {
  const [sorted, next] = [ringOf, sizes].map(({ length }) => allocate(Uint32Array, length));
  for (let ring = 1; ring < sizes.length; ring++) next[ring] = next[ring - 1] + sizes[ring - 1];
  inBatches(ringOf.length, (first, last) => loops.sortByLabel(ringOf, first, last, next, sorted));
  return sizes.map((size, ring) => sorted.subarray(next[ring] - size, next[ring]));
}

/** Undefined as soon as there are more than `mostRings`. */
function sortIntoRings(
  { mesh: { positions }, vertices, tolerance, engine }: Subject,
  axis: MeshAxis,
  mostRings: number,
): { places: Vec[]; ringOf: Uint32Array; sizes: number[] } | undefined {
  const clusters = new Clusters(1.5 * tolerance);
  const { along } = axis;
  const [u, v] = placeAcross(axis);
  const [ringOf, follower, sizes] = [vertices, mostRings, mostRings].map((length) =>
    engine.allocate(Uint32Array, length),
  );
  const places = engine.allocate(Float64Array, 2 * mostRings);
  for (let vertex = 0; vertex < vertices;) {
    const last = Math.min(vertex + BATCH, vertices);
    vertex &&= engine.loops.followRings(
      positions,
      vertex,
      last,
      along,
      u,
      v,
      tolerance / 10,
      places,
      follower,
      sizes,
      ringOf,
    );
    if (vertex === last) continue;
    const ring = clusters.numberOf([radiusOf(positions, vertex, along, u, v), positions[3 * vertex + along]]);
    if (ring >= mostRings) return undefined;
    places.set(clusters.places[ring], 2 * ring);
    follower[ringOf[Math.max(vertex - 1, 0)]] = ring;
    ringOf[vertex++] = ring;
    sizes[ring]++;
  }
  return { places: clusters.places, ringOf, sizes: [...sizes.subarray(0, clusters.places.length)] };
}

function ringsAbout(subject: Subject, axis: MeshAxis, mostRings: number): Rings | undefined {
  if (mostRings === Infinity && isPlainlyNoAxis(subject, axis)) return undefined;
  const { vertices, tolerance } = subject;
  const sorted = sortIntoRings(subject, axis, Math.min(Math.floor(vertices / 2) + 1, mostRings));
  if (!sorted) return undefined;
  const { places, ringOf, sizes } = sorted;
  // A stray vertex or two should not hide the rest.
  const strays = sizes.reduce(
    (sum, size, i) => sum + (size < 3 && places[i][0] > 3 * tolerance ? size : 0),
    0,
  );
  const isRound = places.length > 1 && sizes.some((size, i) => size > 2 && places[i][0] > 10 * tolerance);
  return isRound && strays <= 0.02 * vertices
    ? { axis, places, ringOf, members: membersOf(subject.engine, ringOf, sizes) }
    : undefined;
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
  for (const isMoved of [false, true]) {
    const through = isMoved ? middleOf(subject, original) : [0, 0, 0];
    let best: Rings | undefined;
    for (const along of AXES)
      best = ringsAbout(subject, { along, through }, (best?.places.length ?? Infinity) - 1) ?? best;
    if (best) return best;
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
  const lastLinked = new Int32Array(places.length).fill(-1);
  subject.forEachPair(ringOf, -1, (a, b, face) => {
    if (lastLinked[a] === b || links[a].has((lastLinked[a] = b))) return;
    const crosses = spansAxis(subject, rings, face);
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
