import { decodeText } from '../common/text';
import { isTextButNoList, type Format } from '../format';

export const svg = {
  name: 'SVG',
  label: 'SVG drawing',
  extensions: ['svg'],
  card: { group: 'print', title: 'Template', use: 'The profile at 1:1 on paper, or a potter’s rib' },
  reader: {
    opensAs: 'drawing',
    recognises: (head) => /^\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?svg\b)/i.test(head),
    trustsName: isTextButNoList,
    read: async (bytes) => (await import('./read')).readSvg(decodeText(bytes)),
  },
  writes: 'profile',
  isDrawing: true,
  async write({ samples, chain, axis, design }) {
    const [{ writeTemplate }, { insideOf }, { uprightChain, uprightSamples }] = await Promise.all([
      import('./write'),
      import('../template/inside'),
      import('../../surface/axis'),
    ]);
    return writeTemplate(
      uprightSamples(samples, axis),
      uprightChain(chain(), axis),
      design ? insideOf(design) : { lines: [], notes: [] },
    );
  },
} satisfies Format;
