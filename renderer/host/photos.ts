// Pictures are decoded and encoded by the browser itself.
import { checkPhoto, damagedPhoto } from '../../shared/formats/photo/header';

/** In pixels along the longer side. */
const KEPT_SIZE = 1600;

/** Turned as its EXIF says. */
async function decode(bytes: Uint8Array): Promise<ImageBitmap> {
  checkPhoto(bytes);
  return createImageBitmap(new Blob([new Uint8Array(bytes)]), { imageOrientation: 'from-image' }).catch(
    () => {
      throw damagedPhoto();
    },
  );
}

export const decodeKept = async (jpeg: string): Promise<ImageBitmap> =>
  decode(Uint8Array.from(atob(jpeg), (letter) => letter.charCodeAt(0)));

/** On white, which shows where it is transparent. */
export function reducedTo(picture: ImageBitmap, size: number): HTMLCanvasElement {
  const factor = Math.min(1, size / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [picture.width, picture.height].map((side) =>
    Math.max(1, Math.round(factor * side)),
  );
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('the picture could not be drawn');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** What a document keeps of a picture: its pixels alone, as a JPEG in base 64. */
export async function keptFormOf(bytes: Uint8Array): Promise<string> {
  const picture = await decode(bytes);
  const [, jpeg] = reducedTo(picture, KEPT_SIZE).toDataURL('image/jpeg', 0.88).split(',');
  picture.close();
  return jpeg;
}
