import type { Bridge, Calls, Events, LoadedFile, PageCall, Reply } from '../shared/ipc';

declare global {
  interface Window {
    readonly classroom: Bridge<File>;
  }
}

function unwrap<T>(reply: Reply<T>): T {
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

export async function call<Name extends PageCall>(
  name: Name,
  ...args: Parameters<Calls[Name]>
): Promise<ReturnType<Calls[Name]>> {
  return unwrap(await window.classroom.call(name, ...args));
}

export async function loadDropped(file: File): Promise<LoadedFile> {
  return unwrap(await window.classroom.openDropped(file));
}

export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): void {
  window.classroom.listen(name, listener);
}
