import type { Samples } from '../../curve/types';
import { boxBetween } from './bottom';
import { lowestOf, orientation, pathOf, reversed, sweptVolume, type Path, type Point } from './corner';
import { findCrossing } from './edge-tree';
import { carve, untangle, unite } from './overlay';
import { findContact, loopsOf, piecesOf, type SectionPiece } from './pieces';
import { closeToAxis, fillCurl, snapToAxis, type ProfilePath } from './profile-path';
import type { SectionContext } from './context';
import { tidyLoop } from './tidy';

function closeWithDiscs(path: Path, context: SectionContext): Path {
  const footed = fillCurl(path, -1, context);
  return closeToAxis(fillCurl(reversed(footed), 1, context));
}

/** The section of a filled solid: all that the profile winds round. */
export function solidSection({ path, closed }: ProfilePath, context: SectionContext): SectionPiece[] {
  const drawn = closed ? path : closeWithDiscs(path, context);
  const loop = sweptVolume(drawn, true) < 0 ? reversed(drawn) : drawn;
  const simple = piecesOf([loop], context);
  if (simple.length <= 1 && !findContact(simple, context)) return simple;

  const pieces = piecesOf(untangle(tidyLoop(loop, context.tolerance)), context);
  const crossing = findCrossing(loop, true, context.tolerance);
  const contact = findContact(pieces, context);
  if (contact) {
    const outline = closed ? 'the profile' : 'the profile, with its ends joined to the axis,';
    throw context.refusal(
      contact,
      (place) =>
        `${outline} ${crossing ? 'crosses' : 'touches'} itself at ${place}, where the solid would have no thickness; move the two parts apart`,
    );
  }
  if (crossing && pieces.length > 0)
    context.addNotice(
      crossing,
      (place) => `the profile meets itself at ${place}; all that it encloses is made solid`,
    );
  return pieces;
}

/** How often a solid is mended where its parts only touch, before it is refused. */
const MOST_BRIDGES = 50;

const squareRound = ({ x, y }: Point, reach: number): Path =>
  boxBetween({ x: Math.max(x - reach, 0), y: y - reach }, { x: x + reach, y: y + reach }, 0);

function anticlockwise(loop: Path): Path {
  const area = loop.reduce((sum, at, i) => sum + orientation(loop[0], loop[Math.max(i - 1, 0)], at), 0);
  return area < 0 ? reversed(loop) : loop;
}

/** The section of all that closed loops sweep: they and their mirror images, right of the axis. */
export function sweptSection(loops: readonly Samples[], context: SectionContext): SectionPiece[] {
  const images = loops
    .flatMap((loop) => ([1, -1] as const).map((side) => snapToAxis(pathOf(loop, side), context).slice(0, -1)))
    .filter((path) => path.some(({ x }) => x > 0))
    .map((path) => tidyLoop(anticlockwise(path), context.tolerance))
    .flatMap((path) => (path.length ? untangle(path) : []));
  const corners = images.flat();
  if (!corners.length) return [];
  const [low, reach] = [lowestOf(corners), corners.reduce((most, { x }) => Math.max(most, Math.abs(x)), 0)];
  const high = corners.reduce((most, { y }) => Math.max(most, y), low);
  const left = boxBetween(
    { x: -1.1 * reach, y: 1.1 * low - 0.1 * high },
    { x: 0, y: 1.1 * high - 0.1 * low },
    0,
  );
  let pieces = piecesOf(carve(images, [left]), context);
  for (let bridges = 0; ; bridges++) {
    const contact = findContact(pieces, context);
    if (!contact) return pieces;
    if (bridges === MOST_BRIDGES)
      throw context.refusal(contact, (place) => `the solid has no thickness at ${place}; use fewer samples`);
    pieces = piecesOf(
      unite([...loopsOf(pieces, context), squareRound(contact, 20 * context.tolerance)]),
      context,
    );
  }
}
