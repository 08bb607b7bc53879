// Keeps work over a reload, in the tab's own storage, and over the closing of a tab, in that of the site.
import type { Work } from '../../../shared/ipc';
import type { FileHandlers } from './files';

export interface Stores {
  readonly tab: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
  readonly site: Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;
  /** Marks a name as in use for as long as the page lives, and tells whether another page has so marked one. */
  readonly hold: (name: string) => void;
  /** Undefined where the browser cannot tell. */
  readonly isHeld: (name: string) => Promise<boolean | undefined>;
  /** The tab's storage is its own from before, and not a copy of another tab's. */
  readonly wasReloaded: boolean;
}

export interface RecoveryStore {
  /** What this tab held before it was loaded again. */
  readonly resumed: Work | null;
  /** Whether the work as it is now would outlast the page. */
  readonly isKept: () => boolean;
  readonly handlers: FileHandlers<'keepWork' | 'findAbandonedWork' | 'dropAbandonedWork'>;
}

interface StoredWork extends Omit<Work, 'file'> {
  /** The key of the run that wrote it. */
  readonly run: string;
}

/** The right to write a file does not outlast the page, so work comes back without one. */
const workOf = ({ name, text, unsaved }: StoredWork): Work => ({ name, text, unsaved, file: null });

const read = (store: Stores['site' | 'tab'], key: string): StoredWork | null =>
  JSON.parse(store.getItem(key) ?? 'null') as StoredWork | null;

/** Which page this is, each part with no space in it. */
export interface PageIdentity {
  /** Tells one shared file or link from another, and one version of it from the next. */
  readonly version: string;
  /** Stays the same when the teacher puts a new version in its place. */
  readonly address: string;
  /** Tells one loading of it from another, and grows with time. */
  readonly run: string;
}

/** Each run has a key of its own, so tabs never mix. */
export function createRecoveryStore(
  { tab, site, hold, isHeld, wasReloaded }: Stores,
  { version, address, run }: PageIdentity,
): RecoveryStore {
  const page = `3d-classroom ${version}`;
  const key = `${page} ${run} ${address}`;
  const before = read(tab, page);
  let offered: string | undefined;
  let isKept: boolean | undefined;
  hold(key);

  /** The resumed work is now under this run's key. Its old copy stays if that is a tab's that is still open. */
  async function dropResumedCopy({ run: oldKey }: StoredWork): Promise<void> {
    const isInUse = !wasReloaded && ((await isHeld(oldKey)) ?? true);
    if (!isInUse && site.getItem(oldKey) === JSON.stringify(before)) site.removeItem(oldKey);
  }

  return {
    resumed: before && workOf(before),
    isKept: () => isKept !== false,
    handlers: {
      async keepWork({ name, text, unsaved }) {
        const record = JSON.stringify({ name, text, unsaved, run: key } satisfies StoredWork);
        const isFirst = isKept === undefined;
        try {
          tab.setItem(page, record);
          if (unsaved) site.setItem(key, record);
          else site.removeItem(key);
          isKept = true;
        } catch (error) {
          // What was kept before is older than this, and may be a document that has since been discarded.
          if (tab.getItem(page) !== record) tab.removeItem(page);
          site.removeItem(key);
          isKept = false;
          throw new Error('the browser has no room to keep it; save it to a file', { cause: error });
        }
        if (isFirst && before) await dropResumedCopy(before);
      },
      async findAbandonedWork() {
        const runOf = (other: string): string => other.split(' ')[2];
        const others = Array.from({ length: site.length }, (_, i) => site.key(i) ?? '')
          .filter((each) => (each.startsWith(`${page} `) || each.endsWith(` ${address}`)) && each !== key)
          .sort((a, b) => runOf(b).localeCompare(runOf(a)));
        for (const other of others) {
          const kept = (await isHeld(other)) ? null : read(site, other);
          if (!kept || (other === before?.run && kept.text === before.text)) continue;
          offered = other;
          return workOf(kept);
        }
        return null;
      },
      dropAbandonedWork: () => void (offered && site.removeItem(offered)),
    },
  };
}
