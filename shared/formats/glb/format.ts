import type { Format } from '../format';

export const glb = {
  name: 'GLB',
  label: 'glTF binary',
  extensions: ['glb'],
  card: { group: 'programs', use: 'With the material, for the web' },
  writes: 'mesh',
  write: async (model) => (await import('./write')).writeGlb(model),
} satisfies Format;
