import type { Samples } from '../../curve/types';
import { InputError } from '../../errors';
import { isFullTurn } from '../settings';
import type { Outline, Shape, SurfaceSettings } from '../types';
import {
  between,
  cornerBetween,
  highestOf,
  lastOf,
  lowestOf,
  outlineOf,
  sweptVolume,
  upsideDown,
  type Path,
  type Point,
} from './corner';
import { lidOn, mouthOf } from './mouth';
import { withSockets } from './socket';
import { placedSpigots, solidWithSpigots } from './spigot';
import { loopsOf, partsAmong, pinchesOf, type SectionPiece } from './pieces';
import { profilePath } from './profile-path';
import { SectionContext } from './context';
import { solidSection, sweptSection } from './solid';
import { simplify } from './tidy';
import { vesselSection } from './vessel';

/** Cut faces of more corners than this leave out those in line, or dividing them would take quadratic time. */
const CUT_FACE_CORNERS = 4096;

const CUBIC_MM_IN_A_ML = 1000;

/** The largest pool, in mm³, that liquid poured over a path would leave, met on the way in from its widest point. */
function largestPool(path: Path): number {
  const widest = path.reduce((best, { x }, i) => (x > path[best].x ? i : best), 0);
  let [largest, rim] = [0, widest];
  for (let i = widest + 1; i < path.length; i++) {
    const rise = path[i].y - path[rim].y;
    if (rise < 0 && i < path.length - 1) continue;
    if (i > rim + 1 || rise < 0) {
      const waterline =
        rise > 0 ? cornerBetween(path[i], path[i - 1], rise / (path[i].y - path[i - 1].y)) : path[i];
      largest = Math.max(largest, -sweptVolume([...path.slice(rim, i), waterline], false));
    }
    rim = i;
  }
  return largest;
}

const openVolume = (pieces: readonly SectionPiece[]): number =>
  pieces.reduce(
    (most, { path, isRing, volume }) => (!isRing && volume > 0 ? Math.max(most, largestPool(path)) : most),
    0,
  );

const middleOf = ({ path, isRing }: SectionPiece): Point =>
  between(path[0], isRing ? path[path.length >> 1] : lastOf(path), 0.5);

const largest = (pieces: readonly SectionPiece[]): SectionPiece =>
  pieces.reduce((best, piece) => (Math.abs(piece.volume) > Math.abs(best.volume) ? piece : best));

/** A sealed pocket would trap resin or support. One that is larger than the vessel's open hollow is meant. */
function fillPockets(pieces: readonly SectionPiece[], context: SectionContext): readonly SectionPiece[] {
  const open = openVolume(pieces);
  const isPocket = ({ volume }: SectionPiece): boolean => volume < 0 && -volume < open;
  const pockets = pieces.filter(isPocket);
  if (pockets.length > 0)
    context.addNotice(
      middleOf(largest(pockets)),
      (place) => `the wall would seal off a pocket at ${place}, so that is made solid`,
    );
  return pieces.filter((piece) => !isPocket(piece));
}

/** As a slope. A base flatter than this was meant to be flat. */
export const NEARLY_FLAT = Math.tan((3 * Math.PI) / 180);

function noticeRocking([{ path, isRing }]: readonly SectionPiece[], context: SectionContext): void {
  const [pole] = path;
  const lowest = lowestOf(path);
  const edge = path.findIndex(({ x, y }) => y - pole.y > NEARLY_FLAT * x);
  const base = path.slice(1, edge < 0 ? undefined : edge);
  const isWide = base.some(({ x }) => x > context.radius / 3);
  if (!isRing && pole.y === lowest && isWide && base.every(({ y }) => y - lowest > context.tolerance))
    context.addNotice(
      pole,
      (place) => `the base is nearly flat, but it stands on a point at ${place}; make it level`,
      'flatten',
    );
}

function noticeFlaws(
  pieces: readonly SectionPiece[],
  settings: SurfaceSettings,
  context: SectionContext,
): void {
  const pinches = pinchesOf(pieces, context);
  if (pinches.length > 0) {
    const others = pinches.length > 1 ? ` and at ${pinches.length - 1} more` : '';
    context.addNotice(
      pinches[0],
      (place) =>
        `the solid is pinched to a point on the axis at ${place}${others}, and has no strength there`,
    );
  }
  const parts = partsAmong(pieces);
  const poles = new Set<Point>(pinches);
  const separate = parts.filter(({ path }) => !poles.has(path[0])).length;
  if (separate > 1)
    context.addNotice(
      parts[1].path[0],
      (place) => `the solid is in ${separate} separate parts, one of them at ${place}`,
    );

  const hollows = pieces.filter(({ volume }) => volume < 0);
  if (hollows.length > 0 && isFullTurn(settings))
    context.addNotice(
      middleOf(largest(hollows)),
      (place) => `the hollow at ${place} is sealed, so resin or supports cannot be taken out of it`,
    );
  // It stands on the other end if it is built upside down or turned over, but not both.
  if (context.up > 0 !== Boolean(settings.turnedOver)) noticeRocking(parts, context);
}

/** A hollow that opens downward holds nothing, but it is lined all the same. */
function noticeNoHollow(
  pieces: readonly SectionPiece[],
  settings: SurfaceSettings,
  context: SectionContext,
): void {
  const { wall, floor = 0, hole, open } = settings;
  if (wall === null || pieces.some(({ path, isRing }) => isRing || path.some(({ inner }) => inner))) return;
  const [{ path }] = pieces;
  if (openVolume(pieces) > 0 || (wall < context.radius && floor >= highestOf(path) - lowestOf(path))) return;
  const unmade = hole ? ', and so no hole' : open ? ', and so no opening' : '';
  context.addNotice(lastOf(path), () => `a wall of ${wall} mm leaves no hollow in this profile${unmade}`);
}

function simplifiedLoop(loop: Path, context: SectionContext): Path {
  const simplified = loop.length > CUT_FACE_CORNERS ? simplify(loop, context.tolerance / 4) : loop;
  return simplified.length > 2 ? simplified : loop;
}

export interface SolidSection extends Omit<Shape, 'solid' | 'steps' | 'angle'> {
  /** For a pattern: a vessel's outside as it is drawn, and -1 if the drawing lies left of the axis. */
  readonly drawn?: { readonly outside?: Path; readonly side: number };
}

/** The loops to turn for a solid or a vessel, with what the user should know about them. */
export function buildSection(samples: Samples, settings: SurfaceSettings): SolidSection {
  const { wall } = settings;
  const context = new SectionContext(samples, settings);
  const profile = profilePath(samples, context);
  // A wall as thick as the radius leaves no hollow, but it still gives a level profile some height.
  const isFilled =
    wall === null || (wall >= context.radius && profile.path.some(({ y }) => y !== profile.path[0].y));
  const pieces = isFilled
    ? solidWithSpigots(solidSection(profile, context), settings, context)
    : vesselSection(profile, { ...settings, wall }, context, (hollowed) => fillPockets(hollowed, context));
  if (!pieces.some(({ volume }) => volume > 0))
    throw context.refusal(
      profile.path[0],
      () => 'the profile encloses no volume; give it some height and some width',
    );
  noticeNoHollow(pieces, settings, context);
  return finished(pieces, settings, context);
}

/** The same for all that closed loops sweep, on both sides of the axis. */
export function buildSweptSection(loops: readonly Samples[], settings: SurfaceSettings): SolidSection {
  const points = Float64Array.from(loops.flatMap((loop) => [...loop.points]));
  const context = new SectionContext({ points }, settings);
  const pieces = sweptSection(loops, context);
  if (!pieces.some(({ volume }) => volume > 0))
    throw new InputError('the region is empty, so it sweeps nothing');
  return finished(solidWithSpigots(pieces, settings, context), settings, context);
}

function finished(
  whole: readonly SectionPiece[],
  settings: SurfaceSettings,
  context: SectionContext,
): SolidSection {
  const { steps, wall, lid } = settings;
  const { pieces, sockets } = withSockets(whole, settings, context);
  noticeFlaws(pieces, settings, context);
  const full = isFullTurn(settings);
  // The mesh is a prism of flat sides, which holds this much less than the round shape.
  const polygon = (steps * Math.sin((2 * Math.PI) / steps)) / (2 * Math.PI);
  // A socket alone does not make a knob a container.
  const held = full && openVolume(whole) > 0 ? (polygon * openVolume(pieces)) / CUBIC_MM_IN_A_ML : 0;
  const loops = loopsOf(pieces, context);
  const { outside } = context;
  const asDrawn = (loop: Path): Outline => outlineOf(context.up > 0 ? loop : upsideDown(loop));
  const mouth = wall === null ? undefined : mouthOf(loops, { ...settings, wall }, context);
  const cap = wall !== null && lid ? lidOn(loops, mouth, { ...settings, wall }, context) : undefined;
  const fits = [...placedSpigots(whole, settings, context), ...sockets];
  return {
    outlines: loops.map((loop) => asDrawn(full ? loop : simplifiedLoop(loop, context))),
    capacity: held > 0 ? held : null,
    notices: context.notices,
    drawn: { outside: outside && (context.up > 0 ? outside : upsideDown(outside)), side: context.side },
    ...(mouth && { mouth }),
    ...(cap && { lid: { outline: asDrawn(cap.loop), depth: cap.depth, isOnTop: context.up > 0 } }),
    ...(fits.length > 0 && { fits }),
  };
}
