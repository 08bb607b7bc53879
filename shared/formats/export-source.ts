import { shapeOfDesign } from '../document/design-shape';
import { NEW_DOCUMENT } from '../document/document';
import { lidOf } from '../surface/turn-over';
import type { Shape } from '../surface/types';
import { withYUp } from './common/mesh/mesh-file';
import { readFile } from './read-file';
import type { FormatOf } from './registry';
import { exportMesh, exportNotices } from './export';

export interface ExportJob {
  readonly format: FormatOf<'mesh'>;
  /** Of the source, which is a document or a mesh file. */
  readonly name: string;
  readonly source: Uint8Array;
  /** The document's lid is wanted in place of its vessel. */
  readonly lid?: boolean;
}

/** Turns a document or an opened mesh into a file. The chunks are made as they are asked for. */
export async function exportSource(
  { format, name, source, lid }: ExportJob,
  onProgress: (fraction: number) => void,
): Promise<{ chunks: Iterable<Uint8Array>; notices: string[] }> {
  const opened = await readFile(name, source);
  if (opened.kind !== 'mesh' && opened.kind !== 'document')
    throw new Error('only a document or a mesh can be exported');
  const partOf = (shape: Shape): Shape => (lid ? lidOf(shape) : shape);
  const subject =
    opened.kind === 'mesh' ? { mesh: withYUp(opened) } : { shape: partOf(shapeOfDesign(opened.document)) };
  const { material } = opened.kind === 'mesh' ? NEW_DOCUMENT : opened.document;
  return {
    chunks: await exportMesh(format, subject, material, onProgress),
    notices: exportNotices(format, subject).map(({ message }) => message),
  };
}
