import { decodeText } from '../common/text';
import type { Format } from '../format';

export const swp = {
  name: '.swp',
  label: 'Curve files of courses',
  // Only the content tells a sweep file. Any other with one of these names is a list of points.
  extensions: ['swp', 'bzc', 'bspline', 'xy', 'xyz', 'pts'],
  reader: {
    opensAs: 'points',
    recognises: (head) =>
      /^\s*(?:#.*\n\s*){0,50}(?:(?:(?:bez|bsp)[23]|circ)\s+\S+|num_splines|(?:surface_of_revolution\s+)?(?:bezier|bspline)\s+num_vertices)\s+\d+\s/.test(
        head,
      ),
    read: async (bytes) => (await import('./read')).readSwp(decodeText(bytes)),
  },
  writes: 'nothing',
} satisfies Format;
