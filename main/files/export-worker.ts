// Turns a document or an opened mesh into bytes on a thread of its own, one chunk for each request.
import { once } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { shapeOfDesign } from '../../shared/document/design-shape';
import { NEW_DOCUMENT, type Material } from '../../shared/document/document';
import { withYUp } from '../../shared/formats/read/mesh/mesh-file';
import { readFile } from '../../shared/formats/read/read-file';
import { exportMesh, exportNotices } from '../../shared/formats/write/export';
import type { Mesh } from '../../shared/mesh/types';
import type { Shape } from '../../shared/surface/types';
import type { ExportJob, ExportMessage } from './export-job';

async function readSource({
  name,
  source,
}: ExportJob): Promise<[{ shape: Shape } | { mesh: Mesh }, Material]> {
  const opened = await readFile(name, source);
  if (opened.kind === 'mesh') return [{ mesh: withYUp(opened) }, NEW_DOCUMENT.material];
  if (opened.kind !== 'document') throw new Error('only a document or a mesh can be exported');
  return [{ shape: shapeOfDesign(opened.document) }, opened.document.material];
}

async function serve(port: MessagePort, job: ExportJob): Promise<void> {
  const { format } = job;
  const [source, material] = await readSource(job);
  let progress = 0;
  for (const chunk of await exportMesh(format, source, material, (fraction) => (progress = fraction))) {
    // A copy of the chunk alone: posting a view would clone the whole buffer behind it.
    const own = new Uint8Array(chunk);
    port.postMessage({ chunk: own, progress } satisfies ExportMessage, [own.buffer]);
    await once(port, 'message');
  }
  port.postMessage({
    notices: exportNotices(format, source).map(({ message }) => message),
  } satisfies ExportMessage);
}

if (parentPort) await serve(parentPort, workerData as ExportJob);
