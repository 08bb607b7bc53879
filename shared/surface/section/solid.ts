import { reversed, sweptVolume, type Path } from './corner';
import { findCrossing } from './edge-tree';
import { untangle } from './overlay';
import { findContact, piecesOf, type Piece } from './pieces';
import { closeToAxis, fillCurl, type ProfilePath } from './profile-path';
import type { SectionContext } from './context';
import { tidyLoop } from './tidy';

function closeWithDiscs(path: Path, context: SectionContext): Path {
  const footed = fillCurl(path, -1, context);
  return closeToAxis(fillCurl(reversed(footed), 1, context));
}

/** The section of a filled solid: all that the profile winds round. */
export function solidSection({ path, closed }: ProfilePath, context: SectionContext): Piece[] {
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
