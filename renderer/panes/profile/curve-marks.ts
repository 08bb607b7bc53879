import type { Samples } from '../../../shared/curve/types';
import { distance, type Vec } from '../../../shared/curve/vector';
import { isLoneCurve } from '../../../shared/document/kinds/chain/profile';
import { positionOf, type Selection } from '../../../shared/document/points';
import type { PointRole } from '../../../shared/document/kinds/kind';
import { kindOf, type Profile } from '../../../shared/document/profile';
import { dots, line, type DotShape, type Mark } from '../../../shared/figure/marks';
import type { PlaneView } from '../../../shared/figure/plane-view';
import type { Palette } from '../../kit/palette';

/** More dots than this in sight would only hide the curve; zooming in brings them back. */
const MOST_DOTS = 4000;
const FEW_POINTS = 60;
/** Places nearer than this on screen look like one. */
const CROWDED_PIXELS = 2;

/**
 * The strip without the samples that could not be seen: those all but on top of the last, and those far out of
 * sight.
 */
export function visibleStrip({ count, points }: Pick<Samples, 'count' | 'points'>, view: PlaneView): Vec[] {
  const { min, max } = view.visible;
  const least = CROWDED_PIXELS / view.pixelsPerUnit;
  const beyond = (i: number): number => {
    const x = points[2 * i];
    const y = points[2 * i + 1];
    return (
      Number(x < min[0]) | (Number(x > max[0]) << 1) | (Number(y < min[1]) << 2) | (Number(y > max[1]) << 3)
    );
  };
  const strip: Vec[] = [[points[0], points[1]]];
  for (let i = 1, kept = 0; i < count; i++) {
    if (i < count - 1) {
      if (
        Math.abs(points[2 * i] - points[2 * kept]) + Math.abs(points[2 * i + 1] - points[2 * kept + 1]) <
        least
      )
        continue;
      if (beyond(kept) & beyond(i) & beyond(i + 1)) continue;
    }
    strip.push([points[2 * i], points[2 * i + 1]]);
    kept = i;
  }
  return strip;
}

/** The indices of the points in sight that the one before does not cover, or none if they are too many to tell apart. */
export function pointsInSight(
  { points }: Profile,
  { visible: { min, max }, pixelsPerUnit }: PlaneView,
): number[] {
  const least = points.length > FEW_POINTS ? (2 * CROWDED_PIXELS) / pixelsPerUnit : 0;
  const seen: number[] = [];
  let [last, inSight] = [{ x: Infinity, y: Infinity }, 0];
  for (let i = 0; i < points.length; i++) {
    const { x, y } = points[i];
    if (x < min[0] || x > max[0] || y < min[1] || y > max[1]) continue;
    if (++inSight > MOST_DOTS) return [];
    if (Math.abs(x - last.x) + Math.abs(y - last.y) < least) continue;
    last = points[i];
    seen.push(i);
  }
  return seen;
}

export function polygonMarks(profile: Profile, view: PlaneView, palette: Palette): Mark[] {
  const runs = profile.points.length > MOST_DOTS ? [] : kindOf(profile).controlPolygon(profile);
  const isHidden = (run: Vec[]): boolean =>
    run.every((point) => distance(point, run[0]) * view.pixelsPerUnit < 2 * CROWDED_PIXELS);
  return runs.filter((run) => !isHidden(run)).map((run) => line(run, palette.polygon, 1));
}

/** Shape tells a point's role, so that colour need not. */
const DOT_SHAPES: Partial<Record<PointRole, DotShape>> = {
  corner: 'diamond',
  smooth: 'square',
  symmetric: 'square',
};

export function pointMarks(
  profile: Profile,
  selection: Selection,
  view: PlaneView,
  palette: Palette,
): Mark[] {
  const seen = pointsInSight(profile, view);
  // Dots shrink to the usual gap between neighbours, so that a crowd of them does not become a blot.
  const gaps = seen
    .slice(1)
    .map((i, k) => distance(positionOf(profile.points[i]), positionOf(profile.points[seen[k]])));
  const usualGap =
    gaps.length > 8 ? gaps.sort((a, b) => a - b)[gaps.length >> 1] * view.pixelsPerUnit : Infinity;
  const size = Math.max(4.5, Math.min(9, (0.6 * usualGap) / view.emphasis));
  const shapeOf = (i: number): DotShape => DOT_SHAPES[kindOf(profile).roleOf(profile, i)] ?? 'disc';
  const showsJoins = shapeOf(0) !== 'disc' && !isLoneCurve(profile);
  const groups: Partial<Record<DotShape, Vec[]>> = {};
  for (const i of seen) (groups[showsJoins ? shapeOf(i) : 'disc'] ??= []).push(positionOf(profile.points[i]));
  const chosen = selection.slice(0, MOST_DOTS).map((i) => positionOf(profile.points[i]));
  return [
    dots(groups.disc ?? [], palette.point, showsJoins ? 0.8 * size : size),
    dots(groups.diamond ?? [], palette.point, size, 'diamond'),
    dots(groups.square ?? [], palette.point, size, 'square'),
    dots(chosen, palette.accent, size + 8, 'ring'),
  ];
}
