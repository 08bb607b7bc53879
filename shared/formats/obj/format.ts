import { decodeText } from '../common/text';
import { isText, type Format } from '../format';

const TAIL_BYTES = 4096;

export const obj = {
  name: 'OBJ',
  label: 'Wavefront OBJ',
  extensions: ['obj'],
  card: { group: 'programs', use: 'With normals and texture coordinates' },
  reader: {
    opensAs: 'mesh',
    // The tail starts at an even byte, in case the text is UTF-16.
    recognises: (head, bytes) =>
      /^v[ \t]+[-+.\d]/m.test(head) &&
      /^f[ \t]+-?\d/m.test(decodeText(bytes.subarray(Math.max(0, bytes.length - TAIL_BYTES) & ~1))),
    trustsName: isText,
    read: async (bytes) => (await import('./read')).readObj(bytes),
  },
  writes: 'mesh',
  write: async (model) => (await import('./write')).writeObj(model),
  lacks: ['faceColours'],
} satisfies Format;
