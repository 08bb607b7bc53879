import { decodeText } from '../common/text';
import { isText, type Format } from '../format';

export const dxf = {
  name: 'DXF',
  label: 'DXF drawing',
  extensions: ['dxf'],
  card: { group: 'print', use: 'The profile, for CAD, a CNC lathe or a laser' },
  reader: {
    opensAs: 'drawing',
    recognises: (head) =>
      /^\s*(?:999[ \t]*[\r\n]+.*[\r\n]+[ \t]*){0,50}0[ \t]*[\r\n]+\s*SECTION\b/.test(head),
    trustsName: isText,
    read: async (bytes) => (await import('./read')).readDxf(decodeText(bytes)),
  },
  writes: 'profile',
  isDrawing: true,
  write: async ({ chain, axis }) => (await import('./write')).writeDxf(chain(), axis),
} satisfies Format;
