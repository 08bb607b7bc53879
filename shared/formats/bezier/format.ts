import { decodeText } from '../common/text';
import { isTextButNoList, type Format } from '../format';

export const bezier = {
  name: '.bezier',
  label: '3D Classroom document',
  extensions: ['bezier'],
  reader: {
    opensAs: 'document',
    recognises: (head) => /^\s*\{[^]*"format"\s*:\s*"3d-classroom"/.test(head),
    trustsName: isTextButNoList,
    read: async (bytes) => (await import('./bezier-file')).readDocumentWithNotices(decodeText(bytes)),
  },
  writes: 'document',
} satisfies Format;
