// Keeps work over a reload, in the tab's own storage, and over the closing of a tab, in that of the site.
import type { Work } from '../../../shared/ipc';
import type { FileHandlers } from './files';

export interface Stores {
  readonly tab: Pick<Storage, 'getItem' | 'setItem'>;
  readonly site: Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;
  /** Marks a name as in use for as long as the page lives, and tells whether another page has so marked one. */
  readonly hold: (name: string) => void;
  readonly isHeld: (name: string) => Promise<boolean>;
}

export interface RecoveryStore {
  /** What this tab held before it was loaded again. */
  readonly resumed: Work | null;
  readonly handlers: FileHandlers<'keepWork' | 'findAbandonedWork' | 'dropAbandonedWork'>;
}

interface StoredWork extends Omit<Work, 'file'> {
  /** The key of the run that wrote it. */
  readonly run: string;
}

/** The right to write a file does not outlast the page, so work comes back without one. */
const workOf = ({ name, text, unsaved }: StoredWork): Work => ({ name, text, unsaved, file: null });

const read = (store: Stores['tab'], key: string): StoredWork | null =>
  JSON.parse(store.getItem(key) ?? 'null') as StoredWork | null;

/** `page` tells one shared file or link from another. Each run of it has a key of its own, so tabs never mix. */
export function createRecoveryStore(
  { tab, site, hold, isHeld }: Stores,
  page: string,
  run: string,
): RecoveryStore {
  const key = `${page} ${run}`;
  const before = read(tab, page);
  let offered: string | undefined;
  hold(key);

  return {
    resumed: before && workOf(before),
    handlers: {
      keepWork({ name, text, unsaved }) {
        const record = JSON.stringify({ name, text, unsaved, run: key } satisfies StoredWork);
        try {
          tab.setItem(page, record);
          // Moved rather than copied. If this tab is a duplicate, the first writes its own again at its next edit.
          if (before && site.getItem(before.run) === JSON.stringify(before)) site.removeItem(before.run);
          if (unsaved) site.setItem(key, record);
          else site.removeItem(key);
        } catch (error) {
          throw new Error('the browser has no room to keep it; save it to a file', { cause: error });
        }
      },
      async findAbandonedWork() {
        const keys = Array.from({ length: site.length }, (_, i) => site.key(i) ?? '');
        for (const other of keys
          .filter((each) => each.startsWith(`${page} `) && each !== key)
          .sort()
          .reverse()) {
          const kept = (await isHeld(other)) ? null : read(site, other);
          if (!kept) continue;
          offered = other;
          return workOf(kept);
        }
        return null;
      },
      dropAbandonedWork: () => void (offered && site.removeItem(offered)),
    },
  };
}
