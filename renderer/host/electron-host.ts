import type { Bridge, Reply } from '../../shared/ipc';
import { createJobRunner } from './background';
import type { Host } from './host';

declare global {
  interface Window {
    readonly classroom: Bridge<File>;
  }
}

function unwrap<T>(reply: Reply<T>): T {
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

export const createElectronHost = (bridge = window.classroom): Host => ({
  isMac: navigator.userAgent.includes('Macintosh'),
  ownKeys: {},
  call: async (name, ...args) => unwrap(await bridge.call(name, ...args)),
  loadDropped: async (file) => unwrap(await bridge.openDropped(file)),
  folderOf: (file) => bridge.folderOf(file),
  listen: (name, listener) => bridge.listen(name, listener),
  runJob: createJobRunner(() => new Worker('worker.js', { type: 'module' })),
});
