// Random runs of everything that can touch a document, beside a model that knows only what the user did and said.
// The disk and the dialogs answer in their own time, so one command often starts in the middle of another.
import fc from 'fast-check';
import { expect, onTestFinished, vi } from 'vitest';
import { NEW_DESIGN, NEW_DOCUMENT } from '../../../shared/document/document';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { LESSON_NAMES } from '../../../shared/lessons';
import { HOSTS, World } from './world';

const PATHS = ['a.bezier', 'b.bezier', 'c.bezier'];

/** Tells one state of a design from every other. */
const versionOf = ({ profile, sampling, surface }) =>
  JSON.stringify([profile.kind, profile.points.map(({ x, y }) => [x, y]), sampling.samples, surface.steps]);
const versionIn = (text: string) => versionOf(readDocument(text));

const withSteps = (steps: number) =>
  writeDocument({ ...NEW_DOCUMENT, surface: { ...NEW_DOCUMENT.surface, steps } });
const FILES = { 'a.bezier': withSteps(5), 'b.bezier': withSteps(6), 'points.txt': '1 0\n2 5\n3 9\n' };

/** What the user would say that their document is. */
interface Model {
  past: string[];
  present: string;
  future: string[];
  /** Every state that it has had, as a slow save may write any of them. */
  states: Set<string>;
  /** States that may go: it was opened or saved so, or the user said Don't Save to them. */
  safe: string | null;
  discarded: string | null;
  /** Its own file, and any that the user has just picked for it. */
  path: string | null;
  picked: string | null;
}

const modelOf = (present: string, safe: string | null, path: string | null): Model => ({
  past: [],
  present,
  future: [],
  states: new Set([present]),
  safe,
  discarded: null,
  path,
  picked: null,
});

const counts = { replaced: 0, written: 0, restored: 0, kept: 0, failed: 0, editsToExamples: 0 };

async function run(host, steps: [string, number][]) {
  let dice = 0;
  let serial = 1000;
  let askedAbout = '';
  /** What the last step made of an example. */
  let editToExample = '';
  let model = modelOf(versionOf(NEW_DESIGN), versionOf(NEW_DESIGN), null);
  /** Work that a crash interrupted, and that the user has not yet restored or refused. */
  let owed: string[] = [];
  const faults: string[] = [];
  const check = (holds: boolean, fault: string) => void (holds || faults.push(fault));

  const world = new World(
    {
      askToSave() {
        const answer = (['save', 'discard', 'cancel', 'save'] as const)[dice % 4];
        if (answer === 'discard') model.discarded = askedAbout;
        return answer;
      },
      chooseTarget: () => (model.picked = [...PATHS, null][dice % 4]),
      mayReplaceChanged: () => dice % 2 === 0,
    },
    FILES,
    host,
  );
  world.onAsk = () => (askedAbout = model.present);
  world.failsToWrite = () => dice % 5 === 4 && ++counts.failed > 0;
  world.onWrite = (path, text) => {
    check(
      path === model.path || path === model.picked,
      `${path} was written, which the user never chose for this document`,
    );
    check(model.states.has(versionIn(text)), `${path} was replaced by what was never the user's document`);
    Object.assign(model, { safe: versionIn(text), path, picked: null });
    counts.written++;
  };

  function followReplacements() {
    const { documents } = world.app;
    const first = documents.own.value;
    documents.own.subscribe((own) => {
      if (own === first) return;
      check(
        [model.safe, model.discarded].includes(model.present),
        'a document was replaced with its last edit neither saved nor discarded',
      );
      const [version, path] = [versionOf(own.history.present.value), own.file.value?.name ?? null];
      const isRestored = own.saved.value === null;
      if (isRestored) owed = owed.toSpliced(owed.indexOf(version), Number(owed.includes(version)));
      else if (path)
        check(version === versionIn(world.disk.get(path).text), `${path} was opened as it no longer is`);
      model = modelOf(version, isRestored ? null : version, path);
      counts[isRestored ? 'restored' : 'replaced']++;
    });
  }
  followReplacements();

  const isOnOwn = () => !world.app.documents.showsExample.value;
  const attempt = (task: () => unknown) => world.app.messages.attempt(task);
  function commit(version: string) {
    if (version === model.present) return;
    Object.assign(model, { past: [...model.past, model.present], present: version, future: [] });
    model.states.add(version);
  }
  function travel(direction: 'undo' | 'redo', from: string[], to: string[]) {
    if (isOnOwn() && from.length > 0) {
      to.push(model.present);
      model.present = from.pop();
    }
    world.app.editor[direction]();
  }
  const onScreen = () => versionOf(world.app.editor.settled.value);

  const ACTIONS = {
    edit() {
      world.edit(++serial);
      if (isOnOwn()) commit(onScreen());
      else editToExample = (counts.editsToExamples++, onScreen());
    },
    undo: () => travel('undo', model.past, model.future),
    redo: () => travel('redo', model.future, model.past),
    lesson: () => world.app.lecture.open(LESSON_NAMES[dice % LESSON_NAMES.length]),
    page: () => world.app.lecture.turnPage(dice % 3 ? 1 : -1),
    close: () => world.app.lecture.close(),
    switch: () => world.app.lecture.name.value && world.app.lecture.chooseExample(isOnOwn()),
    keep() {
      if (isOnOwn()) return;
      commit(onScreen());
      world.app.keepExample();
      counts.kept++;
    },
    save: () => attempt(world.app.save),
    saveAs: () => attempt(world.app.saveAs),
    open: () => attempt(() => world.open([...world.disk.keys()][dice % world.disk.size])),
    new: () => attempt(() => world.app.replaceDocument(() => ({ document: NEW_DESIGN, name: 'Untitled' }))),
    answer: () => world.pending.splice(dice % 3 ? 0 : dice % (world.pending.length || 1), 1)[0]?.answer(),
    async answerAll() {
      for (; world.pending.length > 0; await world.idle()) {
        dice = (31 * dice + 7) % 1009;
        world.pending.shift().answer();
      }
    },
    restore: () => world.press('Restore'),
    refuse() {
      const offered = world.abandoned[0] && versionIn(world.abandoned[0].text);
      if (world.press('Discard')) owed = owed.filter((version) => version !== offered);
    },
    crash() {
      if (model.present !== model.safe) owed.push(model.present);
      vi.clearAllTimers();
      world.crash();
      model = modelOf(versionOf(NEW_DESIGN), versionOf(NEW_DESIGN), null);
      followReplacements();
    },
  };

  for (const [name, roll] of steps) {
    [dice, editToExample] = [roll, ''];
    await ACTIONS[name]();
    await world.idle();
    const { documents, lecture, messages } = world.app;
    check(
      versionOf(documents.ownDocument.value) === model.present,
      'the document is not what the user last made of it',
    );
    check(
      isOnOwn() ? onScreen() === model.present : lecture.name.value !== null,
      'the last edit is neither on screen nor one switch away',
    );
    if (model.present !== model.safe) {
      check(documents.isUnsaved.value, 'an edit that is in no file is shown as saved');
      check(
        world.kept !== null && versionIn(world.kept.text) === model.present,
        'an edit that is in no file is not in recovery',
      );
    }
    // A formula's points are only its bounds, and are not saved.
    if (editToExample && !editToExample.includes('formula')) {
      const kept = world.kept && readDocument(world.kept.text).lesson;
      check(documents.isUnsaved.value, 'an edit to an example is shown as saved');
      check(
        kept?.options.example === true && kept.examples.some((each) => versionOf(each) === editToExample),
        'an edit to an example is not in recovery',
      );
    }
    const recoverable = world.abandoned.map(({ text }) => versionIn(text));
    check(
      owed.every((version) => recoverable.includes(version)),
      'work from before a crash is gone',
    );
    const problems = messages.banners.value.filter(
      ({ tone, text }) => tone === 'problem' && !/disk is full|ait for “Opening/.test(text),
    );
    faults.push(...problems.map(({ text }) => text));
    if (faults.length > 0) expect.fail(`after ${name}: ${faults.join('; ')}`);
  }
  vi.clearAllTimers();
}

// prettier-ignore
const WEIGHTS = {
  edit: 6, undo: 2, redo: 1, lesson: 2, page: 2, close: 1, switch: 2, keep: 1, save: 2, saveAs: 1, open: 3, new: 1,
  answer: 7, answerAll: 4, restore: 2, refuse: 1, crash: 1,
};

export async function expectNoLostWork(host: (typeof HOSTS)[number], runs: number) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  for (const name of Object.keys(counts)) counts[name] = 0;
  const action = fc.constantFrom(
    ...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name)),
  );
  const steps = fc.array(fc.tuple(action, fc.nat(1000)), { maxLength: 60, size: 'max' });
  await fc.assert(
    fc.asyncProperty(steps, (each) => run(host, each)),
    { seed: 2014, numRuns: runs },
  );
  // The runs are worth something only if they get this far.
  for (const [name, count] of Object.entries(counts)) expect(count, name).toBeGreaterThan(runs / 20);
}
