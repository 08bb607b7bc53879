import type { Stores } from './recovery-store';

/** Null where the page may keep nothing, as in a sandboxed frame. */
export function openStores(): Stores | null {
  let stores: Pick<Stores, 'tab' | 'site'>;
  try {
    stores = { tab: sessionStorage, site: localStorage };
  } catch (error) {
    if (error instanceof DOMException && error.name === 'SecurityError') return null;
    throw error;
  }
  // A site without https has no locks. Another tab's work is then offered as if that tab had been closed.
  const locks = navigator.locks as LockManager | undefined;
  return {
    ...stores,
    hold: (name) => void locks?.request(name, () => new Promise(() => undefined)),
    isHeld: async (name) => locks?.request(name, { ifAvailable: true }, (lock) => lock === null),
    wasReloaded: performance
      .getEntriesByType('navigation')
      .some((entry) => (entry as PerformanceNavigationTiming).type === 'reload'),
  };
}

/** A short key for a long text, by the FNV-1a hash. It only has to tell a few pages apart. */
export function keyFor(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}
