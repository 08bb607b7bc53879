import { mayBeWork } from '../../../shared/check/class/roster';
import { unpack, type Unpacked } from '../../../shared/formats/zip/read';

export { feedbackZip } from '../../../shared/check/class/feedback';
export { assess } from '../../../shared/check/class/assess';

export const unpackWork = (zip: Uint8Array): Unpacked[] => unpack(zip, mayBeWork);
