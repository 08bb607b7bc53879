// Holds the profile that a mesh was turned from to the samples of its curve.
import { nearestOnChain } from '../../curve/nearest';
import { distance, type Vec } from '../../curve/vector';
import { counted } from '../../words';
import type { CheckedMesh } from '../checked-mesh';
import { Clusters } from '../clusters';
import { fault, type Finding } from '../finding';
import type { Lathe } from '../lathe/lathe';
import { edgesOfRows } from '../lathe/outlines';
import type { Meridian } from '../lathe/meridians';
import { countFindings, endFault, foundOn, inOrderOfT, spacingFindings } from './sample-faults';
import type { TargetCurve } from './target';

const isCap = ([middle, rim]: readonly Vec[], level: number): boolean =>
  middle[0] === 0 && Math.abs(middle[1] - rim[1]) <= level;

/** Of the profile's size. A meridian's points are averages of their rings, so a cap's two are very nearly level. */
const LEVEL = 5e-3;

/**
 * The lists of samples that a meridian may stand for: either way along, on either side of the axis, with or without each cap,
 * and a loop from its nearest place to `start`. It may also go on through a pole to the other side.
 */
export function waysToRead({ points, rows }: Meridian, placing: (place: Vec) => Vec, start: Vec): Vec[][] {
  const level = LEVEL * points.reduce((most, [radius]) => Math.max(most, Math.abs(radius)), 0);
  const isLoop = rows[0] === rows[rows.length - 1];
  const pole = points.findIndex(([radius], i) => radius === 0 && i > 0 && i < points.length - 1);
  const through =
    pole < 0 ? [] : [points.map(([radius, height], i) => [i > pole ? -radius : radius, height])];
  return [points, ...through]
    .flatMap((way) => (way.length > 2 && isCap(way, level) ? [way, way.slice(1)] : [way]))
    .flatMap((way) =>
      way.length > 2 && isCap(way.slice(-2).reverse(), level) ? [way, way.slice(0, -1)] : [way],
    )
    .flatMap((way) => [1, -1].map((side) => way.map(([radius, height]) => placing([side * radius, height]))))
    .map((way) => {
      if (!isLoop || way.length < points.length) return way;
      const first = way.reduce(
        (best, point, i) => (distance(point, start) < distance(way[best], start) ? i : best),
        0,
      );
      return [...way.slice(first, -1), ...way.slice(0, first + 1)];
    })
    .flatMap((way) => [way, [...way].reverse()]);
}

/** Whether two samples that are not neighbours sweep one ring, as where a curve is its own mirror image in the axis. */
export function touchesItself(target: TargetCurve, tolerance: number, asked?: number): boolean {
  return target
    .listsWith(asked)
    .slice(0, 1)
    .some((list) => {
      const rings = new Clusters(tolerance);
      const numbers = list.map(([radius, height]) => rings.numberOf([Math.abs(radius), height]));
      const isClosed = distance(...target.ends) <= tolerance;
      const visits = numbers.filter(
        (ring, i) => i === 0 || ring !== numbers[i - 1] || distance(list[i], list[i - 1]) > 2 * tolerance,
      );
      return visits.length - Number(isClosed) > rings.places.length;
    });
}

interface Held {
  readonly checked: CheckedMesh;
  readonly lathe: Lathe;
  readonly target: TargetCurve;
  readonly placing: (place: Vec) => Vec;
  readonly tolerance: number;
  readonly asked?: number;
  /** The fault, if any ring is off the surface. */
  readonly offSurface: () => Finding | undefined;
}

/** With every ring on the curve: which bands are amiss, and then which samples. */
function faultsAlongCurve({
  checked,
  lathe: { grid, meridians, cover },
  target,
  placing,
  tolerance,
  asked,
}: Held): Finding[] {
  const onCurve = (row: number): Vec | undefined =>
    [1, -1]
      .map((side) => placing([side * grid.rows[row].radius, grid.rows[row].height]))
      .find((place) => nearestOnChain(target.chain, place).distance <= tolerance);
  // A ring that no face uses may be a sample all the same, but a lone vertex is the middle of a cap.
  const onMeridians = new Set(meridians.flatMap(({ rows }) => rows));
  const samples = [...grid.rows.keys()]
    .filter(
      (row) => onMeridians.has(row) || grid.rows[row].members.every((vertex) => !checked.isUsed[vertex]),
    )
    .flatMap((row) => [onCurve(row)].flatMap((point) => (point ? [{ row, point }] : [])));
  if (samples.length < 2)
    return [
      fault('off-surface', 'the faces join no two samples of the curve', edgesOfRows(grid, [...onMeridians])),
    ];
  const found = foundOn(
    target,
    samples.map(({ point }) => point),
    tolerance,
  );
  const order = inOrderOfT(found);
  const places = new Clusters(tolerance);
  order.forEach((sample) => places.numberOf(samples[sample].point));
  const rankOf = new Map(samples.map(({ row, point }) => [row, places.numberOf(point)]));
  const isClosed = distance(...target.ends) <= tolerance;
  const last = order.length - 1;

  const [joined, amiss] = [new Set<number>(), [] as number[]];
  for (const { from, to, faces } of cover.bands) {
    const ranks = [from, to].flatMap((row) => rankOf.get(row) ?? []).sort((a, b) => a - b);
    const isEndCap =
      [0, last].some((end) => ranks.includes(end)) &&
      grid.rows[from].isPole !== grid.rows[to].isPole &&
      Math.abs(grid.rows[from].height - grid.rows[to].height) <= tolerance;
    if (ranks.length === 2 && ranks[1] - ranks[0] === 1) joined.add(ranks[0]);
    else if (isClosed && ranks[0] === 0 && ranks[1] === last) joined.add(last);
    else if (ranks[0] !== ranks[1] && !isEndCap) for (const face of faces) amiss.push(face);
  }
  if (amiss.length) {
    const what = `${counted(amiss.length, 'face joins', 'faces join')} rings that are not neighbours along the curve`;
    return [fault('order', what, { faces: amiss.sort((a, b) => a - b) })];
  }
  const rowAt = (rank: number): number => samples[order[rank % order.length]].row;
  const bare = [...Array(last + Number(isClosed)).keys()].filter(
    (rank) => !joined.has(rank) && !(grid.rows[rowAt(rank)].isPole && grid.rows[rowAt(rank + 1)].isPole),
  );
  if (bare.length) {
    const what = `${counted(bare.length, 'whole band of faces is', 'whole bands of faces are')} missing`;
    return [
      fault(
        'missing-faces',
        what,
        edgesOfRows(
          grid,
          bare.flatMap((rank) => [rowAt(rank), rowAt(rank + 1)]),
        ),
      ),
    ];
  }

  const round = isClosed
    ? foundOn(
        target,
        [...order, order[0]].map((sample) => samples[sample].point),
        tolerance,
      )
    : found;
  const [sampleOf, inOrder] = isClosed
    ? [[...order, order[0]], [...round.points.keys()]]
    : [[...samples.keys()], order];
  const short = isClosed ? undefined : endFault(found, target, order);
  return (short ? [short] : spacingFindings(round, target, inOrder, asked)).map(
    ({ vertices, ...finding }) => ({
      ...finding,
      ...(vertices &&
        edgesOfRows(
          grid,
          vertices.map((sample) => samples[sampleOf[sample]].row),
        )),
    }),
  );
}

export function profileFindings(held: Held): Finding[] {
  const {
    lathe: { meridians },
    target,
    placing,
    tolerance,
    asked,
  } = held;
  const ways = meridians.length === 1 ? waysToRead(meridians[0], placing, target.ends[0]) : [];
  const ofCount = countFindings(ways, target, tolerance, asked);
  if (ofCount) return ofCount;
  const off = held.offSurface();
  return off ? [off] : faultsAlongCurve(held);
}
