// What a picture is, and how large, from its first bytes. Nothing is decoded until that is known.
import { InputError } from '../../errors';

export const PHOTO_EXTENSIONS = ['png', 'jpg', 'jpeg', 'webp'];

/** Above what a phone or a camera takes. Decoding it needs four bytes a pixel. */
const MOST_PIXELS = 120e6;

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 16));

const SIGNATURES = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  webp: /^RIFF[^]{4}WEBP/,
  heic: /^[^]{4}ftyp(?:hei|hev|mif1|msf1)/,
};

const kindOf = (bytes: Uint8Array): string | undefined =>
  Object.entries(SIGNATURES).find(([, signature]) => signature.test(startOf(bytes)))?.[0];

/** By its content. A name counts only where the content is not text, which may be a list of points. */
export const isPhoto = (name: string, bytes: Uint8Array): boolean =>
  kindOf(bytes) !== undefined ||
  (/\.(?:png|jpe?g|webp|hei[cf])$/i.test(name) && !/^[\s!-~]+$/.test(startOf(bytes)));

function jpegSize(view: DataView): number[] {
  for (let at = 2; ; at += view.getUint8(at + 1) === 0xff ? 1 : 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    // The markers from C0 to CF start a frame, but for three that are tables.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
  }
}

function webpSize(view: DataView): number[] {
  const form = String.fromCharCode(view.getUint8(15));
  if (form === 'X') return [24, 27].map((at) => 1 + (view.getUint32(at, true) & 0xffffff));
  if (form === 'L') return [0, 14].map((shift) => 1 + ((view.getUint32(21, true) >>> shift) & 0x3fff));
  return [26, 28].map((at) => view.getUint16(at, true) & 0x3fff);
}

export const damagedPhoto = (): InputError =>
  new InputError('this picture is damaged, or is no PNG, JPEG or WebP; save it again as one of those');

/** Refuses what cannot, or should not, be decoded. */
export function checkPhoto(bytes: Uint8Array): void {
  const kind = kindOf(bytes);
  if (kind === 'heic')
    throw new InputError('this is a HEIC picture, which cannot be read here; save it as JPEG');
  if (!kind) throw damagedPhoto();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let size;
  try {
    size =
      kind === 'png'
        ? [view.getUint32(16), view.getUint32(20)]
        : kind === 'jpeg'
          ? jpegSize(view)
          : webpSize(view);
  } catch (error) {
    throw error instanceof RangeError ? damagedPhoto() : error;
  }
  if (size[0] * size[1] > MOST_PIXELS)
    throw new InputError(
      `this picture of ${size.join(' × ')} pixels is past the limit of ${MOST_PIXELS / 1e6} million; make it smaller`,
    );
}
