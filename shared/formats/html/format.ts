import type { Format } from '../format';

export const html = {
  name: 'HTML',
  label: 'Web page',
  extensions: ['html', 'htm'],
  card: { group: 'class', title: 'Web page', use: 'The whole app, to share with a class' },
  writes: 'page',
} satisfies Format;
