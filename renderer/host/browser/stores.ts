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
