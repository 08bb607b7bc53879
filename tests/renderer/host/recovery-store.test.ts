// Random runs of a student's tabs on one address, beside a model of the work that she has neither saved nor discarded.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRecoveryStore } from '../../../renderer/host/browser/recovery-store';
import { storageOf } from '../workspace/tab';

const ROOM = 1000;

async function run(hasLocks: boolean, steps: [string, number][]) {
  const [site, held] = [new Map<string, string>(), new Set<string>()];
  const tabs = [];
  /** The unsaved work of tabs that have gone. */
  const owed = new Set<string>();
  let [clock, version] = [0, 0];

  async function open(own = new Map<string, string>(), wasReloaded = false) {
    const storage = storageOf(own);
    const tab = { own, version, key: '', work: null, store: null };
    const setItem = (key, value) => {
      if (value.length > ROOM) throw new Error('no room');
      storage.setItem(key, value);
    };
    const stores = {
      tab: { getItem: storage.getItem, removeItem: storage.removeItem, setItem },
      site: storageOf(site),
      hold: (key) => held.add((tab.key = key)),
      isHeld: async (key) => (hasLocks ? held.has(key) : undefined),
      wasReloaded,
    };
    tab.store = createRecoveryStore(stores, {
      version: `v${version}`,
      address: 'here',
      run: String(++clock).padStart(4, '0'),
    });
    tabs.push(tab);
    await keep(tab, tab.store.resumed?.text ?? 'handed out', tab.store.resumed?.unsaved ?? false);
    return tab;
  }
  async function keep(tab, text: string, unsaved: boolean) {
    tab.work = unsaved && text.length < ROOM ? text : null;
    const keeping = tab.store.handlers.keepWork({ name: 'a', text, unsaved, file: null });
    await (text.length < ROOM ? keeping : expect(keeping).rejects.toThrow('no room'));
    expect(tab.store.isKept()).toBe(text.length < ROOM);
  }
  function end(tab) {
    tabs.splice(tabs.indexOf(tab), 1);
    held.delete(tab.key);
  }
  const ACTIONS = {
    open: () => open(),
    edit: (tab) => keep(tab, `edit ${++clock}`, true),
    save: (tab) => keep(tab, `saved ${++clock}`, false),
    openHuge: (tab) => keep(tab, 'x'.repeat(ROOM), true),
    duplicate: (tab) => open(new Map(tab.own)),
    upload: () => version++,
    close: (tab) => (end(tab), tab.work && owed.add(tab.work)),
    async reload(tab) {
      end(tab);
      const again = await open(tab.own, true);
      if (tab.version === version) expect(again.work).toBe(tab.work);
      else if (tab.work) owed.add(tab.work);
    },
  };
  for (const [name, roll] of steps) {
    await ACTIONS[name](tabs[roll % tabs.length] ?? (await open()));
    for (const { key, work } of tabs) if (work) expect(JSON.parse(site.get(key)).text).toBe(work);
  }

  for (const tab of [...tabs]) ACTIONS.close(tab);
  const { handlers } = (await open()).store;
  const offered = new Set();
  for (let work; (work = await handlers.findAbandonedWork()); handlers.dropAbandonedWork())
    offered.add(work.text);
  expect([...offered].sort()).toEqual([...owed].sort());
}

test.each([true, false])(
  'with locks %s, just the work that is owed is offered, whatever the tabs and the teacher do',
  (hasLocks) => {
    const action = fc.constantFrom(
      'open',
      'edit',
      'edit',
      'save',
      'openHuge',
      'duplicate',
      'upload',
      'close',
      'reload',
    );
    const steps = fc.array(fc.tuple(action, fc.nat(9)), { maxLength: 25, size: 'max' });
    return fc.assert(
      fc.asyncProperty(steps, (each) => run(hasLocks, each)),
      { seed: 2014, numRuns: 500 },
    );
  },
);
