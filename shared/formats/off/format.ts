import { isText, type Format } from '../format';
import { readKeyword } from './header';

export const off = {
  name: 'OFF',
  label: 'OFF mesh',
  extensions: ['off'],
  usualName: 'sample.off',
  card: { group: 'class', use: 'The surface, as the original wrote it' },
  reader: {
    opensAs: 'mesh',
    recognises: (head, bytes) =>
      [new TextEncoder().encode(head), bytes].some((start) => readKeyword(start)?.isAbsent === false),
    trustsName: isText,
    read: async (bytes) => (await import('./read')).readOff(bytes),
  },
  writes: 'mesh',
  write: async (model) => (await import('./write')).writeOff(model),
} satisfies Format;
