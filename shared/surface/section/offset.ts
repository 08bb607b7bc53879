import {
  between,
  corner,
  edgeNormal,
  FLAT,
  separation,
  normalised,
  type Corner,
  type Path,
  type Point,
} from './corner';

/** The widest turn that one corner of a rounded join makes. The wall is 2% thicker there, and never thinner. */
const ROUND_JOIN_STEP = Math.PI / 8;

/** The corners that take the offset round `at`. */
function joinAt(before: Point, at: Corner, after: Point, wall: number): Corner[] {
  const [arriving, leaving] = [edgeNormal(before, at), edgeNormal(at, after)];
  const angle = Math.atan2(
    arriving.x * leaving.y - arriving.y * leaving.x,
    arriving.x * leaving.x + arriving.y * leaving.y,
  );
  const inside = (turned: number, distance: number): Point => {
    const [cos, sin] = [distance * Math.cos(turned), distance * Math.sin(turned)];
    return {
      x: at.x - (arriving.x * cos - arriving.y * sin),
      y: at.y - (arriving.y * cos + arriving.x * sin),
    };
  };

  if (wall * Math.tan(angle / 2) > Math.min(separation(before, at), separation(at, after)) / 2) {
    // The edges are too short to be mitred. Going back through the corner keeps each one's strip whole.
    return [
      corner(inside(0, wall), at.t, at.normalIn, FLAT, true),
      corner(at, at.t, FLAT, FLAT, true),
      corner(inside(angle, wall), at.t, FLAT, at.normalOut, true),
    ];
  }
  const parts = Math.ceil(-angle / ROUND_JOIN_STEP);
  if (parts <= 1)
    return [corner(inside(angle / 2, wall / Math.cos(angle / 2)), at.t, at.normalIn, at.normalOut, true)];

  const part = angle / parts;
  const isSmooth =
    at.normalIn.x * at.normalOut.x + at.normalIn.y * at.normalOut.y > Math.cos(ROUND_JOIN_STEP);
  return Array.from({ length: parts }, (_, i) => {
    const fraction = i / (parts - 1);
    const radial = inside(fraction * angle, 1);
    const normal = normalised(
      isSmooth ? between(at.normalIn, at.normalOut, fraction) : { x: at.x - radial.x, y: at.y - radial.y },
    );
    return corner(inside((i + 0.5) * part, wall / Math.cos(part / 2)), at.t, normal, normal, true);
  });
}

/**
 * The path moved `wall` to its left, as the corners that stand for each of its own. Tight bends leave loops.
 * They are wanted: the path, and this taken backwards, wind once round each edge's strip and each join's wedge.
 */
export function offsetLeft(path: Path, wall: number): Corner[][] {
  const square = (at: Corner, normal: Point): Corner[] => [
    corner({ x: at.x - wall * normal.x, y: at.y - wall * normal.y }, at.t, at.normalIn, at.normalOut, true),
  ];
  return path.map((at, i) => {
    if (i === 0) return square(at, edgeNormal(at, path[1]));
    if (i === path.length - 1) return square(at, edgeNormal(path[i - 1], at));
    return joinAt(path[i - 1], at, path[i + 1], wall);
  });
}
