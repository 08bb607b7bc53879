import type { Format } from '../format';

export const ply = {
  name: 'PLY',
  label: 'PLY',
  extensions: ['ply'],
  card: { group: 'programs', use: 'For mesh tools' },
  reader: {
    opensAs: 'mesh',
    recognises: (head) => /^\s*ply\s+(?:format|comment)\b/.test(head),
    trustsName: () => true,
    read: async (bytes) => (await import('./read')).readPly(bytes),
  },
  writes: 'mesh',
  write: async (model) => (await import('./write')).writePly(model),
} satisfies Format;
