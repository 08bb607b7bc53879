// The lines that a mesh may have been turned about.
import { add, cross3, dot, norm, scale, subtract, unit, type Vec } from '../../curve/vector';
import { median, type CheckedMesh } from '../checked-mesh';
import { Clusters } from '../clusters';

export interface MeshAxis {
  /** Absent if it is slanted. */
  readonly name?: 'x' | 'y' | 'z';
  readonly isMoved: boolean;
  readonly through: Vec;
  /** Right-handed unit vectors: two across the axis, and then the one along it. */
  readonly frame: readonly [Vec, Vec, Vec];
}

/** Each vertex's distance from an axis, and its place along it. */
export interface Cylindrical {
  readonly axis: MeshAxis;
  readonly radii: Float64Array;
  readonly heights: Float64Array;
}

const basis = (i: number): Vec => [0, 1, 2].map((k) => Number(k === i % 3));

/** The y axis is the exercise's, and so comes first. */
export const coordinateAxes = (through: Vec = [0, 0, 0]): MeshAxis[] =>
  [1, 2, 0].map((along) => ({
    name: (['x', 'y', 'z'] as const)[along],
    isMoved: through.some((value) => value !== 0),
    through,
    frame: [basis(along + 1), basis(along + 2), basis(along)],
  }));

/** Each vertex's offset from `origin` in one direction. */
export function offsetsAlong({ mesh: { positions } }: CheckedMesh, [x, y, z]: Vec, origin = 0): Float64Array {
  const offsets = new Float64Array(positions.length / 3);
  for (let i = 0; i < offsets.length; i++)
    offsets[i] = x * positions[3 * i] + y * positions[3 * i + 1] + z * positions[3 * i + 2] - origin;
  return offsets;
}

export const offsetsAcross = (checked: CheckedMesh, { frame, through }: MeshAxis): Float64Array[] =>
  [frame[0], frame[1]].map((across) => offsetsAlong(checked, across, dot(across, through)));

export function cylindricalAbout(checked: CheckedMesh, axis: MeshAxis): Cylindrical {
  const [radii, other] = offsetsAcross(checked, axis);
  for (let i = 0; i < radii.length; i++) radii[i] = Math.sqrt(radii[i] ** 2 + other[i] ** 2);
  return { axis, radii, heights: offsetsAlong(checked, axis.frame[2]) };
}

/** Each place once, as copies of a vertex would pull the mean off the axis. So would a vertex inside a flat cap. */
function ringPlaces(checked: CheckedMesh): Vec[] {
  const distinct = new Clusters(checked.tolerance);
  const placeOf = Int32Array.from(checked.isUsed, (isUsed, vertex) =>
    isUsed ? distinct.numberOf(checked.at(vertex)) : -1,
  );
  // For each place, the sum of its faces' normals, and of their areas.
  const [sums, measures] = [new Float64Array(4 * distinct.places.length), new Float64Array(6)];
  for (let face = 0; face < checked.faces; face++) {
    checked.measureFace(face, measures);
    const area = Math.hypot(measures[3], measures[4], measures[5]);
    for (const vertex of checked.cornersOf(face))
      for (let i = 0; i < 4 && area > 0; i++) sums[4 * placeOf[vertex] + i] += i < 3 ? measures[3 + i] : area;
  }
  const isFlat = (place: number): boolean =>
    Math.hypot(...sums.subarray(4 * place, 4 * place + 3)) > (1 - 1e-6) * sums[4 * place + 3];
  const flat = distinct.places.filter((_, place) => isFlat(place));
  // More than a few are whole rings.
  return flat.length > 2 ? distinct.places : distinct.places.filter((place) => !flat.includes(place));
}

/**
 * The rings of a turn spread alike in every direction across their axis. So the axis goes through their mean, along the
 * eigenvector whose variance differs from the other two.
 */
function axesThroughMean(checked: CheckedMesh): MeshAxis[] {
  const places = ringPlaces(checked);
  if (!places.length) return [];
  const mean = scale(places.reduce(add), 1 / places.length);
  const offsets = places.map((place) => subtract(place, mean));
  let matrix: Vec[] = [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) => offsets.reduce((sum, p) => sum + p[i] * p[j] - (i === j ? dot(p, p) / 3 : 0), 0)),
  );
  // With no trace, that eigenvalue is twice the others, and squaring leaves only its eigenvector.
  for (let round = 0; round < 6; round++) {
    const rows = matrix.map((row) => scale(row, 1 / (norm(matrix.flat()) || 1)));
    matrix = rows.map((row) => rows.map((column) => dot(row, column)));
  }
  const along = unit(matrix.reduce((a, b) => (norm(b) > norm(a) ? b : a)));
  const across = unit(cross3(along, basis(Math.abs(along[0]) < 0.7 ? 0 : 1)));
  const slanted: MeshAxis = { isMoved: true, through: mean, frame: [across, cross3(along, across), along] };
  return [...coordinateAxes(mean), ...(norm(along) > 0 ? [slanted] : [])];
}

const PROBES = 7;

/** How many vertices a typical one shares its ring with, itself included. */
function usualRingSize({ tolerance, isUsed }: CheckedMesh, { radii, heights }: Cylindrical): number {
  const sizes: number[] = [];
  for (let probe = 0; probe < PROBES; probe++) {
    // Golden steps fall in with no grid's stride.
    let at = Math.floor((((probe + 0.5) * 0.618034) % 1) * radii.length);
    for (let tries = radii.length; tries > 0 && !(isUsed[at] && radii[at] > tolerance); tries--)
      at = (at + 1) % radii.length;
    let size = 0;
    for (let i = 0; i < radii.length; i++)
      if (Math.abs(radii[i] - radii[at]) <= tolerance && Math.abs(heights[i] - heights[at]) <= tolerance)
        size++;
    sizes.push(size);
  }
  return median(sizes);
}

/** First the axes through the origin, and then others. In each group those that the vertices go round, likeliest first. */
export function* likelyAxes(checked: CheckedMesh): Generator<Cylindrical[]> {
  for (const isMoved of [false, true]) {
    const all = (isMoved ? axesThroughMean(checked) : coordinateAxes()).map((axis) => {
      const about = cylindricalAbout(checked, axis);
      return { about, size: usualRingSize(checked, about) };
    });
    const least = Math.max(3, ...all.map(({ size }) => size / 3));
    yield all.filter(({ size }) => size >= least).map(({ about }) => about);
  }
}
