import { decodeText } from '../common/text';
import type { Format, Reader } from '../format';

export const pointsReader: Reader = {
  opensAs: 'points',
  read: async (bytes, fileName) => (await import('./read')).readPointsFile(decodeText(bytes), fileName),
};

export const points = {
  name: 'points',
  label: 'Points',
  extensions: ['txt', 'dat', 'tsv'],
  usualName: 'test.txt',
  card: { group: 'class', use: 'The samples, as the original wrote them' },
  reader: pointsReader,
  writes: 'profile',
  write: async ({ samples }) => (await import('./write')).writePoints(samples),
} satisfies Format;

export const csv = {
  name: 'CSV',
  label: 'Points as CSV',
  extensions: ['csv'],
  card: { group: 'programs', use: 'The samples, for a spreadsheet' },
  reader: pointsReader,
  writes: 'profile',
  write: async ({ samples }) => (await import('./write')).writeCsv(samples),
} satisfies Format;
