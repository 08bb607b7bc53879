// Follows the bands from row to row, which gives the profile, and finds the side of it that is outside.
import type { Vec } from '../../curve/vector';
import type { CheckedMesh } from '../checked-mesh';
import type { Band, Cover } from './cover';
import type { LatheGrid } from './grid';

/** From one row to the next. Between two poles there is no band, as the profile runs along the axis. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly band?: Band;
}

/** One connected part of the profile. It runs so that the outside is on its right. */
export interface Meridian {
  readonly links: readonly Link[];
  /** In a loop the first is repeated at the end. */
  readonly rows: readonly number[];
  /** The radius and height of each, with the radius negative beyond the axis. */
  readonly points: readonly Vec[];
  /** The rows at which its surface has an open edge. */
  readonly rims: readonly number[];
}

const reversed = ({ from, to, band }: Link): Link => ({ from: to, to: from, band });

/** Each face's side, as seen on the way along the link. */
export const sideOn = ({ from, band }: Link, { sideOf }: Cover, face: number): number =>
  from === band?.from ? sideOf[face] : -sideOf[face];

const majoritySide = (link: Link, cover: Cover): number =>
  link.band?.faces.reduce((sum, face) => sum + sideOn(link, cover, face), 0) ?? 0;

/** The links that leave each row. */
export function linksOfRows({ rows }: LatheGrid, links: readonly Link[]): Link[][] {
  const leaving = rows.map((): Link[] => []);
  for (const link of links) {
    leaving[link.from].push(link);
    leaving[link.to].push(reversed(link));
  }
  return leaving;
}

function walk(grid: LatheGrid, cover: Cover, links: readonly Link[]): Link[][] {
  const leaving = linksOfRows(grid, links);
  const walks: Link[][] = [];
  for (const startsAtEnds of [true, false])
    for (let start = 0; start < leaving.length; start++)
      while (startsAtEnds ? leaving[start].length % 2 : leaving[start].length) {
        const taken: Link[] = [];
        for (let row = start; leaving[row].length; row = taken[taken.length - 1].to) {
          // Where the profile touches itself, it goes on the way that is wound like the last.
          const side =
            leaving[row].length > 1 && taken.length ? majoritySide(taken[taken.length - 1], cover) : 0;
          const choice = side ? leaving[row].findIndex((link) => majoritySide(link, cover) * side > 0) : 0;
          const [link] = leaving[row].splice(Math.max(0, choice), 1);
          const back = leaving[link.to].findIndex(({ to, band }) => to === row && band === link.band);
          leaving[link.to].splice(back, 1);
          taken.push(link);
        }
        walks.push(taken);
      }
  return walks;
}

function meridianAlong({ rows }: LatheGrid, links: readonly Link[]): Meridian {
  const order = [links[0].from, ...links.map(({ to }) => to)];
  let side = 1;
  const points = order.map((row, i) => {
    if (links[i - 1]?.band?.shift) side = -side;
    return [side * rows[row].radius, rows[row].height];
  });
  const ends = [order[0], order[order.length - 1]];
  return {
    links,
    rows: order,
    points,
    rims: ends[0] === ends[1] ? [] : ends.filter((row) => !rows[row].isPole),
  };
}

/** Whether a closed meridian's section holds a point: a ray from the point, away from the axis, leaves it an odd number of times. */
function encloses({ points }: Meridian, [radius, height]: Vec): boolean {
  let isInside = false;
  for (let i = 1; i < points.length; i++) {
    const [[r0, h0], [r1, h1]] = [points[i - 1], points[i]];
    if (
      h0 > height !== h1 > height &&
      Math.abs(r0 + ((r1 - r0) * (height - h0)) / (h1 - h0)) > Math.abs(radius)
    )
      isInside = !isInside;
  }
  return isInside;
}

/** An open profile that goes nearly as far down as up has no outside. */
const LEAST_NET_VOLUME = 0.02;
/** Each is tested against all the others. */
const MOST_NESTED_MERIDIANS = 500;

/**
 * 1 if the outside is on the right of the meridian, -1 if on its left, and 0 if it has none. That is the sign of the volume
 * that it encloses with the axis, unless it is a hollow in another part.
 */
function outsideOf(checked: CheckedMesh, meridian: Meridian, all: readonly Meridian[]): number {
  const { points, rims } = meridian;
  let [net, total] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    const [[r0, h0], [r1, h1]] = [points[i - 1], points[i]];
    const volume = (r0 * r0 + r0 * r1 + r1 * r1) * (h1 - h0);
    [net, total] = [net + volume, total + Math.abs(volume)];
  }
  const widest = points.reduce((a, b) => (Math.abs(b[0]) > Math.abs(a[0]) ? b : a));
  const least = rims.length
    ? Math.max(LEAST_NET_VOLUME * total, 3 * checked.tolerance * widest[0] ** 2)
    : 1e-6 * total;
  if (Math.abs(net) <= least || all.length > MOST_NESTED_MERIDIANS) return 0;
  const around = all.filter((other) => other !== meridian && !other.rims.length && encloses(other, widest));
  const isHollow =
    !rims.length &&
    around.filter((other) => points.every((point) => point[0] === 0 || encloses(other, point))).length % 2 ===
      1;
  return Math.sign(net) * (isHollow ? -1 : 1);
}

export function meridiansOf(
  checked: CheckedMesh,
  grid: LatheGrid,
  cover: Cover,
  links: readonly Link[],
): Meridian[] {
  const meridians = walk(grid, cover, links)
    .filter((walked) => walked.some(({ band }) => band))
    .map((walked) => meridianAlong(grid, walked));
  return meridians.map((meridian) => {
    const outside =
      outsideOf(checked, meridian, meridians) ||
      meridian.links.reduce((sum, link) => sum + majoritySide(link, cover), 0);
    return outside < 0 ? meridianAlong(grid, meridian.links.map(reversed).reverse()) : meridian;
  });
}
