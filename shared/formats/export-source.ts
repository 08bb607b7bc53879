import { shapeOfDesign, standingMeshOf } from '../document/design-shape';
import { NEW_DOCUMENT, type Design } from '../document/document';
import { isUnitless } from '../document/profile';
import { lidOf } from '../surface/turn-over';
import type { Shape } from '../surface/types';
import { withYUp } from './common/mesh/mesh-file';
import { readFile } from './read-file';
import { FORMATS, type FormatOf } from './registry';
import { exportMesh, exportNotices, type MeshSource } from './export';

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
  const sourceOf = (design: Design): MeshSource => {
    const mesh = standingMeshOf(design)?.();
    return mesh ? { mesh } : { shape: partOf(shapeOfDesign(design)) };
  };
  const subject = opened.kind === 'mesh' ? { mesh: withYUp(opened) } : sourceOf(opened.document);
  const { material } = opened.kind === 'mesh' ? NEW_DOCUMENT : opened.document;
  const isUnsized =
    opened.kind === 'document' &&
    'mesh' in subject &&
    isUnitless(opened.document.profile) &&
    FORMATS[format].forPrinting;
  return {
    chunks: await exportMesh(format, subject, material, onProgress),
    notices: [
      ...exportNotices(format, subject).map(({ message }) => message),
      ...(isUnsized ? ['the formula has no size, so one unit is 1 mm; the Surface tab gives it one'] : []),
    ],
  };
}
