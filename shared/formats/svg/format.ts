import { decodeText } from '../common/text';
import { isTextButNoList, type Format } from '../format';

export const svg = {
  name: 'SVG',
  label: 'SVG drawing',
  extensions: ['svg'],
  card: { group: 'print', title: 'SVG template', use: 'The profile at 1:1, for a lathe or a wheel' },
  reader: {
    opensAs: 'drawing',
    recognises: (head) => /^\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?svg\b)/i.test(head),
    trustsName: isTextButNoList,
    read: async (bytes) => (await import('./read')).readSvg(decodeText(bytes)),
  },
  writes: 'profile',
  isDrawing: true,
  async write({ samples, chain, axis }) {
    const [{ writeTemplate }, { uprightChain, uprightSamples }] = await Promise.all([
      import('./write'),
      import('../../surface/axis'),
    ]);
    return writeTemplate(uprightSamples(samples, axis), uprightChain(chain(), axis));
  },
} satisfies Format;
