import { reversed, sweptVolume, type Path } from './corner';
import { findCrossing } from './edge-tree';
import { untangle } from './overlay';
import { findContact, piecesOf, type Piece } from './pieces';
import { closeToAxis, fillCurl, type ProfilePath } from './profile-path';
import type { Site } from './site';
import { tidyLoop } from './tidy';

function closeWithDiscs(path: Path, site: Site): Path {
  const footed = fillCurl(path, -1, site);
  return closeToAxis(fillCurl(reversed(footed), 1, site));
}

/** The section of a filled solid: all that the profile winds round. */
export function solidSection({ path, closed }: ProfilePath, site: Site): Piece[] {
  const drawn = closed ? path : closeWithDiscs(path, site);
  const loop = sweptVolume(drawn, true) < 0 ? reversed(drawn) : drawn;
  const simple = piecesOf([loop], site);
  if (simple.length <= 1 && !findContact(simple, site)) return simple;

  const pieces = piecesOf(untangle(tidyLoop(loop, site.tolerance)), site);
  const crossing = findCrossing(loop, true, site.tolerance);
  const contact = findContact(pieces, site);
  if (contact) {
    const outline = closed ? 'the profile' : 'the profile, with its ends joined to the axis,';
    throw site.refusal(
      contact,
      (place) =>
        `${outline} ${crossing ? 'crosses' : 'touches'} itself at ${place}, where the solid would have no thickness; move the two parts apart`,
    );
  }
  if (crossing && pieces.length > 0)
    site.tell(
      crossing,
      (place) => `the profile meets itself at ${place}; all that it encloses is made solid`,
    );
  return pieces;
}
