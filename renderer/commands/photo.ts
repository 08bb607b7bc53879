import { chainProfile } from '../../shared/document/kinds/chain/profile';
import { cornersFor, type Photo } from '../../shared/document/photo';
import { describeError } from '../../shared/errors';
import { mapChain, Y_AXIS } from '../../shared/surface/axis';
import { withAxis } from '../../shared/surface/settings';
import { counted } from '../../shared/words';
import { decodeKept, keptFormOf } from '../host/photos';
import type { CommandContext } from './behaviour';

/** Asks for its axis and its scale, and lays it under the profile, which a traced outline replaces. One undo step. */
export async function placePhoto(
  context: CommandContext,
  photo: Omit<Photo, 'corners'> & Partial<Photo>,
): Promise<void> {
  const { editor, messages, documents } = context.workspace;
  context.lecture.showSlide(null);
  documents.showExample(false);
  const picture = await decodeKept(photo.jpeg);
  const choice = await context.dialogs.placePhoto(picture, photo.corners);
  if (!choice) return;
  const { placing, outline } = choice;
  const placed = { ...photo, corners: cornersFor(placing, picture.height / picture.width) };
  const { profile, surface } = editor.settled.value;
  const traced =
    outline &&
    mapChain(outline, (point) => point.map((value) => Number((value * placing.length).toPrecision(5))));
  editor.replaceAndFit(traced ? chainProfile(traced, false) : profile, {
    photo: placed,
    surface: withAxis(surface, Y_AXIS),
  });
  context.view.tab.value = 'curve';
  messages.say(
    traced
      ? `Traced the outline in ${counted(traced.length, 'segment')}.`
      : 'Draw over the picture with the pen (P).',
  );
}

export async function openPhoto(context: CommandContext, name: string, bytes: Uint8Array): Promise<void> {
  const jpeg = await keptFormOf(bytes).catch((error: unknown) => {
    throw new Error(describeError(error, name), { cause: error });
  });
  await placePhoto(context, { jpeg, opacity: 0.5 });
}
