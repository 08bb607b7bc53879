import type { Vec } from '../../curve/vector';
import type { Meridian } from './meridians';

/** The normals that a ring may have. A lean is an angle in the profile's plane, from straight out towards up the axis. */
export interface Fan {
  /** The leans of the bands on either side are this far from the middle. */
  readonly middle: number;
  readonly half: number;
  /** How much further a smooth curve's own normal could lean. */
  readonly beyond: number;
  /** The rounding of the bands' directions. */
  readonly blur: number;
  /** Where the profile passes through the axis, programs differ on which side is out. */
  readonly isTwoWay: boolean;
  /** How often it has reached the axis so far, and -1 right beside such a place, where any normal goes. */
  readonly crossings: number;
  readonly place: Vec;
  /** The curve's own leans, once they have been needed. */
  exact?: number[];
}

const signedAngle = (by: number): number => by - 2 * Math.PI * Math.round(by / (2 * Math.PI));

/** One for each of the meridian's points. */
export function fansOf({ points, links, rows }: Meridian, tolerance: number): Fan[] {
  const isLoop = rows[0] === rows[rows.length - 1];
  const crossesBefore = (i: number): boolean =>
    i > 0 && i < points.length && points[i][0] * points[i - 1][0] < 0;
  const meetsAxis = (i: number): boolean =>
    crossesBefore(i) || (points[i][0] === 0 && i > 0 && i < links.length);
  const isTwoWay = points.some((_, i) => meetsAxis(i));
  let crossings = 0;
  const steps = links.map((_, i) => [points[i + 1][0] - points[i][0], points[i + 1][1] - points[i][1]]);
  const linkAt = (i: number): number | undefined => {
    const link = isLoop ? (i + 2 * links.length) % links.length : i;
    return links[link]?.band ? link : undefined;
  };
  const leanOf = (link: number): number => Math.atan2(-steps[link][0], steps[link][1]);
  const isCap = (link: number): boolean =>
    Math.abs(steps[link][1]) <= tolerance && points[link][0] * points[link + 1][0] === 0;
  const bendAt = (i: number): number | undefined => {
    const [before, after] = [linkAt(i - 1), linkAt(i)];
    return before === undefined || after === undefined
      ? undefined
      : signedAngle(leanOf(after) - leanOf(before));
  };
  const smoothBendAt = (i: number): number | undefined =>
    [linkAt(i - 1), linkAt(i)].some((link) => link === undefined || isCap(link)) ? undefined : bendAt(i);
  return points.map((place, i) => {
    const beside = [linkAt(i - 1), linkAt(i)].filter((link) => link !== undefined);
    if (meetsAxis(i)) crossings++;
    const bend = bendAt(i) ?? 0;
    const nearby = Math.max(...[i - 2, i - 1, i, i + 1, i + 2].map((k) => Math.abs(smoothBendAt(k) ?? 0)));
    const middle = leanOf(beside.at(0) ?? 0) + bend / 2;
    return {
      middle: place[0] < 0 || (place[0] === 0 && points[i ? i - 1 : 1][0] < 0) ? -middle : middle,
      half: Math.abs(bend) / 2,
      beyond: beside.every(isCap) ? 0 : nearby * (smoothBendAt(i) === undefined ? 1 : 0.5),
      blur: Math.max(0, ...beside.map((link) => tolerance / Math.hypot(...steps[link]))),
      isTwoWay,
      crossings: meetsAxis(i) || crossesBefore(i + 1) ? -1 : crossings,
      place,
    };
  });
}
