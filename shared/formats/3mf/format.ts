import type { Format } from '../format';

export const threeMf = {
  name: '3MF',
  label: '3MF',
  extensions: ['3mf'],
  card: { group: 'print', use: 'Smaller, and knows its units' },
  forPrinting: true,
  writes: 'mesh',
  write: async (model) => (await import('./write')).writeThreeMf(model),
  lacks: ['pointsAndLines'],
} satisfies Format;
