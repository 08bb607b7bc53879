import type { Format } from '../format';

export const png = {
  name: 'PNG',
  label: 'PNG picture',
  extensions: ['png'],
  card: { group: 'class', title: 'Picture', use: 'PNG or SVG, for slides and worksheets' },
  writes: 'picture',
} satisfies Format;

export const gif = {
  name: 'GIF',
  label: 'GIF clip',
  extensions: ['gif'],
  card: { group: 'class', title: 'Clip', use: 'What Play shows, as a looping GIF' },
  writes: 'picture',
} satisfies Format;

export const pdf = {
  name: 'PDF',
  label: 'PDF document',
  extensions: ['pdf'],
  card: { group: 'class', title: 'Handout', use: 'The open lesson as a PDF' },
  writes: 'picture',
} satisfies Format;
