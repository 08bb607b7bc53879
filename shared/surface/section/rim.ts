import {
  between,
  corner,
  edgeNormal,
  FLAT,
  highestOf,
  lastOf,
  separation,
  type Path,
  type Point,
} from './corner';
import type { SectionContext } from './context';
import { carve } from './overlay';
import { loopsOf, piecesOf, type SectionPiece } from './pieces';

/** Even, so that an upright rim has a corner at its very top. */
const ARC_PIECES = 24;

/** The last place along the middle of the wall where a circle as wide as it fits below `top` and before the end. */
function rimCentre(outside: Path, radius: number, top: number): { centre: Point; normal: Point } | undefined {
  let fromEnd = 0;
  for (let i = outside.length - 1; i > 0; i--) {
    const [from, to] = [outside[i - 1], outside[i]];
    const [normal, length] = [edgeNormal(from, to), separation(from, to)];
    const excess = to.y - radius * normal.y - (top - radius);
    const back = Math.max(
      0,
      (radius - fromEnd) / length,
      excess <= 0 ? 0 : to.y > from.y ? excess / (to.y - from.y) : Infinity,
    );
    const { x, y } = between(to, from, back);
    if (back <= 1) return { centre: { x: x - radius * normal.x, y: y - radius * normal.y }, normal };
    fromEnd += length;
  }
  return undefined;
}

/** Cuts the end of the wall back to a half round. */
export function withRoundRim(
  pieces: readonly SectionPiece[],
  outside: Path,
  wall: number,
  context: SectionContext,
): readonly SectionPiece[] {
  const loops = loopsOf(pieces, context);
  const end = lastOf(outside);
  const top = highestOf(loops.flat());
  const found = end.x > wall ? rimCentre(outside, wall / 2, top) : undefined;
  if (!found) {
    context.addNotice(end, (place) => `there is no room for a round rim at ${place}, so it is left as it is`);
    return pieces;
  }
  const { centre, normal } = found;
  /** From the centre, outward and along the wall. */
  const offset = (out: number, along: number): Point => ({
    x: out * normal.x - along * normal.y,
    y: out * normal.y + along * normal.x,
  });
  const at = (out: number, along: number): Point => {
    const { x, y } = offset(out, along);
    return { x: centre.x + x, y: centre.y + y };
  };
  // The cutter's loop runs against the wall's, and so do its normals.
  const arc = Array.from({ length: ARC_PIECES + 1 }, (_, i) => {
    const [cos, sin] = [-Math.cos((Math.PI * i) / ARC_PIECES), Math.sin((Math.PI * i) / ARC_PIECES)];
    const inward = offset(-cos, -sin);
    return corner(
      at((wall / 2) * cos, (wall / 2) * sin),
      end.t,
      i ? inward : FLAT,
      i < ARC_PIECES ? inward : FLAT,
      cos < 0,
    );
  });
  const reach = separation(centre, end) + 2 * wall;
  const surround = [at(wall, 0), at(reach, reach), at(-reach, reach), at(-wall, 0)].map((each) =>
    corner(each, end.t),
  );
  return piecesOf(carve(loops, [[...arc, ...surround]]), context);
}
