import type { Format } from '../format';
import { isBinaryStl } from './layout';

export const stl = {
  name: 'STL',
  label: 'STL',
  extensions: ['stl'],
  card: { group: 'print', use: 'For any slicer' },
  forPrinting: true,
  reader: {
    opensAs: 'mesh',
    recognises: (head, bytes) => isBinaryStl(bytes) || /^\s*solid\b[^]*\bfacet\s+normal/i.test(head),
    trustsName: () => true,
    read: async (bytes) => (await import('./read')).readStl(bytes),
  },
  writes: 'mesh',
  write: async (model) => (await import('./write')).writeStl(model),
  lacks: ['vertexColours', 'faceColours', 'pointsAndLines'],
} satisfies Format;
