import type { Format } from '../format';

export const zip = {
  name: 'ZIP',
  label: 'Zip of a class’s work',
  extensions: ['zip'],
  writes: 'archive',
} satisfies Format;

export const isZipName = (name: string): boolean => /\.zip$/i.test(name);
