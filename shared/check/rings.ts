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

/** In scalars, as this runs for millions of vertices. */
function radiusOf(positions: Float64Array, { along, through }: MeshAxis, vertex: number): number {
  const i = (along + 1) % 3;
  const j = (along + 2) % 3;
  const u = positions[3 * vertex + i] - through[i];
  const v = positions[3 * vertex + j] - through[j];
  return Math.sqrt(u * u + v * v);
}

/** Whether most of a few vertices have no ring at all, which rules an axis out long before sorting them all would. */
function isPlainlyNoAxis({ mesh: { positions }, vertices, tolerance }: Subject, axis: MeshAxis): boolean {
  const near = 3 * tolerance;
  let lonely = 0;
  for (let probe = 1; probe <= PROBES.count && vertices >= PROBES.from; probe++) {
    const chosen = Math.floor(vertices * ((probe * Math.SQRT2) % 1));
    const [radius, height] = [radiusOf(positions, axis, chosen), positions[3 * chosen + axis.along]];
    let company = radius > near ? 0 : 3;
    for (let vertex = 0; vertex < vertices && company < 3; vertex++) {
      const rise = Math.abs(positions[3 * vertex + axis.along] - height);
      if (rise <= near && rise + Math.abs(radiusOf(positions, axis, vertex) - radius) <= near) company++;
    }
    if (company < 3) lonely++;
  }
  return lonely >= PROBES.count / 2;
}

function membersOf(ringOf: Uint32Array, sizes: readonly number[]): Uint32Array[] {
  const sorted = new Uint32Array(ringOf.length);
  let total = 0;
  const places = sizes.map((size) => (total += size) - size);
  for (let vertex = 0; vertex < ringOf.length; vertex++) sorted[places[ringOf[vertex]]++] = vertex;
  return places.map((end, ring) => sorted.subarray(end - sizes[ring], end));
}

function ringsAbout(subject: Subject, axis: MeshAxis, mostRings: number): Rings | undefined {
  if (mostRings === Infinity && isPlainlyNoAxis(subject, axis)) return undefined;
  const { mesh, vertices, tolerance } = subject;
  const clusters = new Clusters(1.5 * tolerance);
  const { places } = clusters;
  const [ringOf, sizes] = [new Uint32Array(vertices), [] as number[]];
  // Vertices come in a pattern, so the ring that last followed the last one's is tried before any search.
  const follower: number[] = [];
  for (let vertex = 0, last = 0; vertex < vertices; vertex++) {
    const radius = radiusOf(mesh.positions, axis, vertex);
    const height = mesh.positions[3 * vertex + axis.along];
    const guess = places[follower[last] ?? 0] as Vec | undefined;
    const isGuessed = guess && Math.abs(guess[0] - radius) + Math.abs(guess[1] - height) <= tolerance / 10;
    const ring = isGuessed ? (follower[last] ?? 0) : clusters.numberOf([radius, height]);
    last = follower[last] = ringOf[vertex] = ring;
    sizes[ring] = (sizes[ring] ?? 0) + 1;
    if (sizes.length > Math.min(vertices / 2 + 1, mostRings)) return undefined;
  }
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
  subject.forEachPair(ringOf, (a, b, face) => {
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
