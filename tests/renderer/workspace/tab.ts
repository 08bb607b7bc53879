// The browser host's own files and keeper, over a world's disk and person.
import { createFiles } from '../../../renderer/host/browser/files';
import { createRecoveryStore } from '../../../renderer/host/browser/recovery-store';

export const storageOf = (map: Map<string, string>, onChange = () => undefined) => ({
  get length() {
    return map.size;
  },
  key: (index) => [...map.keys()][index],
  getItem: (key) => map.get(key) ?? null,
  setItem: (key, value) => (map.set(key, value), onChange()),
  removeItem: (key) => (map.delete(key), onChange()),
});

export function openTab(world, site: Map<string, string>, run: number) {
  const fileAt = (path) =>
    new File([world.disk.get(path).text], path, { lastModified: world.disk.get(path).stamp });
  const handleOf = (name) => ({
    name,
    async getFile() {
      if (!world.disk.has(name)) throw new DOMException('gone', 'NotFoundError');
      return fileAt(name);
    },
    async createWritable() {
      let text;
      return {
        write: async (blob) => void (text = await blob.text()),
        async close() {
          if (world.failsToWrite()) throw new Error('the disk is full');
          world.onWrite(name, text);
          world.put(name, text);
        },
      };
    },
  });
  const files = createFiles(
    {
      async pickToSave(name, _formats, title) {
        const path = world.person.chooseTarget({ title, name });
        return path && handleOf(path);
      },
      confirmReplace: async (name) => world.person.mayReplaceChanged(name),
    },
    // As in the desktop's world, an export writes its source, for a test to read.
    async (_job, { source }) => ({ file: new Blob([source]), notices: [] }),
    () => undefined,
  );

  let held;
  function report() {
    world.kept = JSON.parse(site.get(held) ?? 'null');
    world.abandoned = [...site]
      .filter(([key]) => key !== held)
      .map(([, record]) => JSON.parse(record))
      .reverse();
  }
  const stores = {
    tab: storageOf(new Map()),
    site: storageOf(site, report),
    hold: (key) => (held = key),
    isHeld: async (key) => key === held,
    wasReloaded: false,
  };
  const keeper = createRecoveryStore(stores, {
    version: 'page',
    address: 'here',
    run: String(run).padStart(6, '0'),
  });
  report();
  return {
    handlers: { ...files.handlers, ...keeper.handlers },
    load: (path) => files.load(fileAt(path), handleOf(path)),
  };
}
