// Turns a document or an opened mesh into bytes on a thread of its own, one chunk for each request.
import { once } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { NEW_DOCUMENT, type Material } from '../../shared/document/document';
import { sampleProfile } from '../../shared/document/profile-curve';
import { readFile } from '../../shared/formats/read/read-file';
import { exportMesh, exportNotices } from '../../shared/formats/write/export';
import { buildShape } from '../../shared/surface/shape';
import type { Mesh } from '../../shared/mesh/types';
import type { Shape } from '../../shared/surface/types';
import type { ExportJob, ExportMessage } from './export-job';

async function readSource(bytes: Uint8Array): Promise<[{ shape: Shape } | { mesh: Mesh }, Material]> {
  // A document is known by its content, but an OFF file may have no keyword.
  const opened = await readFile('source.off', bytes);
  if (opened.kind === 'mesh') return [{ mesh: opened.mesh }, NEW_DOCUMENT.material];
  if (opened.kind !== 'document') throw new Error('only a document or a mesh can be exported');
  const { profile, sampling, surface, material } = opened.document;
  return [{ shape: buildShape(sampleProfile(profile, sampling), surface) }, material];
}

async function serve(port: MessagePort, { format, source: bytes }: ExportJob): Promise<void> {
  const [source, material] = await readSource(bytes);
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
