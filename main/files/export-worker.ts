// Turns a document or an opened mesh into bytes on a thread of its own, one chunk for each request.
import { once } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { exportSource, type ExportJob } from '../../shared/formats/export-source';
import type { ExportMessage } from './export-job';

async function serve(port: MessagePort, job: ExportJob): Promise<void> {
  let progress = 0;
  const { chunks, notices } = await exportSource(job, (fraction) => (progress = fraction));
  for (const chunk of chunks) {
    // A copy of the chunk alone: posting a view would clone the whole buffer behind it.
    const own = new Uint8Array(chunk);
    port.postMessage({ chunk: own, progress } satisfies ExportMessage, [own.buffer]);
    await once(port, 'message');
  }
  port.postMessage({ notices } satisfies ExportMessage);
}

if (parentPort) await serve(parentPort, workerData as ExportJob);
