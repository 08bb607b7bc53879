import { signal } from '@preact/signals';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createEditor } from '../../../renderer/workspace/editor';
import { createHistory } from '../../../renderer/workspace/history';
import { movePoints } from '../../../shared/document/edit/point-edits';
import { NEW_DESIGN, NEW_DOCUMENT } from '../../../shared/document/document';
import { formulaProfile } from '../../../shared/document/kinds/formula/profile';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { HOSTS, World } from './world';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

const CONE = writeDocument({
  ...NEW_DOCUMENT,
  profile: bezierProfile([
    [10, 0],
    [0, 20],
  ]),
});
const firstX = (design) => design.profile.points[0].x;
const askNothing = async () => null;

describe.each(HOSTS)('on the %s', (host) => {
  /** The cone is open, and the person answers Save and takes whatever name is suggested. */
  async function withCone() {
    const asked = [];
    const world = new World(
      {
        askToSave: () => 'save',
        chooseTarget: (request) => (asked.push(request), request.name),
        mayReplaceChanged: () => false,
      },
      { 'cone.bezier': CONE },
      host,
    );
    await world.finish(world.open('cone.bezier'));
    return Object.assign(world, { asked });
  }

  test('a formula’s solid is only called weak once it has a size', async () => {
    const { editor, model } = (await withCone()).app;
    const fields = { formulas: ['y = x', 'y = x^2'], from: '0', to: '1', letters: {} };
    editor.change({ profile: formulaProfile(fields), surface: { ...NEW_DESIGN.surface, solid: true } });
    expect(model.notices.value).toEqual([]);
    editor.change({ profile: formulaProfile({ ...fields, scale: [50, 50] }) });
    expect(model.notices.value[0].message).toContain('no strength');
  });

  const fresh = () => ({ document: NEW_DESIGN, name: 'Untitled' });

  describe('the example', () => {
    test('has a history of its own, and the document’s is as it was left', async () => {
      const world = await withCone();
      const { editor, lecture, documents } = world.app;
      world.edit(11);
      await lecture.open('bernstein');
      expect([documents.showsExample.value, editor.canUndo.value]).toEqual([true, false]);
      world.edit(99);
      editor.undo();
      editor.undo();
      expect(firstX(editor.settled.value)).toBe(12);
      lecture.chooseExample(false);
      expect(firstX(editor.settled.value)).toBe(11);
      editor.undo();
      expect(firstX(editor.settled.value)).toBe(10);
      lecture.chooseExample(true);
      editor.redo();
      expect(firstX(editor.settled.value)).toBe(99);
    });

    test('keeps its edits while other steps and lessons are shown', async () => {
      const world = await withCone();
      const { editor, lecture } = world.app;
      await lecture.open('continuity');
      world.edit(7);
      lecture.turnPage(1);
      expect(firstX(editor.settled.value)).toBe(20);
      await lecture.open('volume');
      await lecture.open('continuity');
      expect(firstX(editor.settled.value)).toBe(7);
    });

    test('becomes the document in one undo step when it is kept', async () => {
      const world = await withCone();
      const { editor, lecture, documents } = world.app;
      await lecture.open('bernstein');
      world.edit(98);
      world.edit(99);
      expect(firstX(documents.ownDocument.value)).toBe(10);
      world.app.keepExample();
      expect([
        documents.showsExample.value,
        documents.isUnsaved.value,
        firstX(documents.ownDocument.value),
      ]).toEqual([false, true, 99]);
      editor.undo();
      expect([documents.isUnsaved.value, firstX(editor.settled.value)]).toEqual([false, 10]);
    });

    test('goes away with its lesson, and is offered once if it was edited', async () => {
      const world = await withCone();
      const { editor, lecture } = world.app;
      await lecture.open('bernstein');
      lecture.close();
      expect([firstX(editor.settled.value), world.press('Keep the example instead')]).toEqual([10, false]);
      await lecture.open('bernstein');
      world.edit(99);
      lecture.close();
      expect(firstX(editor.settled.value)).toBe(10);
      world.press('Keep the example instead');
      expect(firstX(world.app.documents.ownDocument.value)).toBe(99);
    });

    test('is what is exported, under a title and a name that say so', async () => {
      const world = await withCone();
      await world.app.lecture.open('bernstein');
      await world.finish(world.app.exporting.points());
      await world.finish(world.app.exporting.surface(askNothing, 'obj'));
      expect(world.asked.map(({ title, name }) => [title, name])).toEqual([
        ['Save Points of the Example', 'test.txt'],
        ['Export Surface of the Example', 'bernstein-example.obj'],
      ]);
      expect(world.disk.get('test.txt').text).toMatch(/^12 0\n/);
      expect(firstX(world.documentIn('bernstein-example.obj'))).toBe(12);
    });

    test('never takes a preview that was begun on the other curve', async () => {
      const world = await withCone();
      const { editor, lecture, documents } = world.app;
      await lecture.open('bernstein');
      editor.preview({ profile: NEW_DESIGN.profile });
      lecture.chooseExample(false);
      editor.commitPreview();
      expect(documents.isUnsaved.value).toBe(false);
    });
  });

  describe('the place in a lesson', () => {
    test('is no edit, and yet a save records it, with the side that the switch is on', async () => {
      const world = await withCone();
      const { lecture, documents } = world.app;
      await lecture.open('bernstein');
      lecture.turnPage(1);
      lecture.apply({ t: 0.75, options: { hull: true } });
      expect([documents.isUnsaved.value, world.kept]).toEqual([false, null]);
      await world.finish(world.app.save());
      expect(world.documentIn('cone.bezier')).toMatchObject({
        profile: { points: [{ x: 10 }, { x: 0 }] },
        lesson: { name: 'bernstein', step: 1, t: 0.75, options: { hull: true, example: true } },
      });

      world.crash();
      await world.finish(world.open('cone.bezier'));
      await world.app.lecture.open('bernstein');
      expect(world.app.lecture.page.value).toMatchObject({
        title: 'They add up to 1',
        situation: { t: 0.75 },
      });
      expect(firstX(world.app.editor.settled.value)).toBe(12);
    });

    test('of a lesson or an option that is not known opens with a notice', async () => {
      const world = await withCone();
      const texts = () => world.app.messages.banners.value.map(({ text }) => text);
      world.put('later.bezier', CONE.replace('"name": null', '"name": "nurbs-surfaces"'));
      await world.finish(world.open('later.bezier'));
      expect(texts()).toEqual([expect.stringMatching(/line \d+.*no lesson called "nurbs-surfaces"/)]);
      expect(firstX(world.app.editor.settled.value)).toBe(10);
      world.put(
        'later.bezier',
        CONE.replace('"name": null', '"name": "volume"').replace('{}', '{"glow": true}'),
      );
      await world.finish(world.open('later.bezier'));
      await world.app.lecture.open('volume');
      expect(texts()).toEqual([expect.stringContaining('no option “glow”')]);
    });
  });

  describe('saving', () => {
    test('on the way to opening the same file again is what then opens', async () => {
      const world = await withCone();
      world.edit(11);
      await world.finish(world.open('cone.bezier'));
      expect([firstX(world.app.editor.settled.value), world.app.documents.isUnsaved.value]).toEqual([
        11,
        false,
      ]);
      await world.finish(world.app.save());
      expect(firstX(world.documentIn('cone.bezier'))).toBe(11);
    });

    test('on the way to New is asked about again if the user edits during the write', async () => {
      const world = await withCone();
      world.edit(11);
      world.onWrite = () => {
        world.onWrite = () => undefined;
        world.edit(12);
      };
      await world.finish(world.app.replaceDocument(fresh));
      expect(firstX(world.documentIn('cone.bezier'))).toBe(12);
    });

    test('that fails on the way to New leaves the document open and unsaved', async () => {
      const world = await withCone();
      world.edit(11);
      world.failsToWrite = () => true;
      await expect(world.finish(world.app.replaceDocument(fresh))).rejects.toThrow('the disk is full');
      expect([firstX(world.app.editor.settled.value), world.app.documents.isUnsaved.value]).toEqual([
        11,
        true,
      ]);
    });

    test('that is still under way does not give its file to the next document', async () => {
      const world = await withCone();
      world.edit(11);
      await world.finish(Promise.all([world.app.save(), world.app.replaceDocument(fresh)]));
      expect([world.app.documents.own.value.file.value, firstX(world.documentIn('cone.bezier'))]).toEqual([
        null,
        11,
      ]);
    });
  });

  describe('a change', () => {
    test('that could not be saved is refused on every way in, and leaves nothing behind', async () => {
      const world = await withCone();
      const { editor } = world.app;
      const far = bezierProfile([
        [0, 0],
        [2e12, 1],
      ]);
      expect(() => editor.change({ profile: far })).toThrow(/points\[1\].x must be a number/);
      editor.preview({ profile: far });
      expect(editor.commitPreview).toThrow(/points\[1\].x must be a number/);
      expect(() => editor.changeSettings('surface', { steps: 2 })).toThrow('at least 3 steps');
      expect(() => editor.changeSettings('sampling', { samples: 1 })).toThrow('sampling.samples');
      expect([firstX({ profile: editor.profile.value }), editor.canUndo.value]).toEqual([10, false]);
    });

    test('reads no point but those that it changes', () => {
      // An editor alone, as the workspace goes on to hand the whole profile to another thread.
      const editor = createEditor(signal(createHistory(NEW_DESIGN)));
      let reads = 0;
      const watched = {
        y: 1,
        get x() {
          return ++reads;
        },
      };
      const profile = polylineProfile(Array.from({ length: 6000 }, (_, i) => [1, i]));
      editor.change({ profile: { ...profile, points: profile.points.with(3000, watched) } });
      reads = 0;
      editor.change({ profile: movePoints(editor.profile.value, [0], 0, [5, 0]) });
      expect([firstX(editor.settled.value), reads]).toEqual([5, 0]);
    });

    test('to a very large profile reaches recovery a moment later', async () => {
      const world = await withCone();
      world.app.editor.change({ profile: polylineProfile(Array.from({ length: 6000 }, (_, i) => [77, i])) });
      vi.advanceTimersByTime(500);
      await world.finish();
      expect(world.kept.text).toContain('{"x": 77, "y": 5999}');
    });
  });
});

test('a change that would take the file past its limit is refused', () => {
  const editor = createEditor(signal(createHistory(NEW_DESIGN)));
  const points = Array.from({ length: 1_000_000 }, (_, i) => ({
    x: -1e-5 / 3,
    y: -(1 + i) / 7e11,
    weight: 1 / 3,
  }));
  expect(() => editor.change({ profile: { kind: 'polyline', closed: false, points } })).toThrow(
    'limit of 64 MB',
  );
});
