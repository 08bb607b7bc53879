import type { ClassroomDocument } from '../document/document';
import { InputError, type Notice } from '../errors';
import { checkLimit } from '../limits';
import { detectFormat } from './detect';
import type { Drawing } from './common/drawing/drawing';
import type { MeshFile } from './common/mesh/mesh-file';
import type { Table } from './points/types';
import { decodeText } from './common/text';

export type Opened = { readonly notices: Notice[] } & (
  | { readonly kind: 'document'; readonly document: ClassroomDocument }
  | { readonly kind: 'points'; readonly table: Table }
  | ({ readonly kind: 'mesh' } & MeshFile)
  | { readonly kind: 'drawing'; readonly drawing: Drawing }
);

/** Reads any file that we open. Each reader is loaded when it is first needed. */
export async function readFile(name: string, bytes: Uint8Array): Promise<Opened> {
  if (!bytes.length) throw new InputError('the file is empty');
  const format = detectFormat(name, bytes);
  if (format === 'off') return { kind: 'mesh', ...(await import('./off/read')).readOff(bytes) };
  if (format === 'obj') return { kind: 'mesh', ...(await import('./obj/read')).readObj(bytes) };
  if (format === 'stl') return { kind: 'mesh', ...(await import('./stl/read')).readStl(bytes) };
  if (format === 'ply') return { kind: 'mesh', ...(await import('./ply/read')).readPly(bytes) };
  checkLimit('fileBytes', bytes.length);
  const text = decodeText(bytes);
  switch (format) {
    case 'bezier':
      return { kind: 'document', ...(await import('./bezier/bezier-file')).readDocumentWithNotices(text) };
    case 'svg':
      return { kind: 'drawing', ...(await import('./svg/read')).readSvg(text) };
    case 'dxf':
      return { kind: 'drawing', ...(await import('./dxf/read')).readDxf(text) };
    case 'swp':
      return { kind: 'points', ...(await import('./swp/read')).readSwp(text) };
    case 'points': {
      const { table, notices } = (await import('./points/read')).readTable(text);
      const curve = table.curve ?? (/\.bzc$/i.test(name) ? { kind: 'bezier' } : undefined);
      return { kind: 'points', table: { ...table, curve }, notices };
    }
  }
}
