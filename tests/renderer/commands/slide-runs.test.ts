// Random runs of all that a teacher does to her slides, beside a model that is a list and a number.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { NEW_DESIGN } from '../../../shared/document/document';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { Desk } from './desk';

/** Each edit moves the first point to an x of its own. */
const xOf = ({ profile }) => profile.points[0].x;
const stateOf = (document) => ({
  curve: xOf(document),
  slides: (document.slides ?? []).map((slide) => [slide.title, xOf(slide)]),
});
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const begun = (present) => ({ past: [], present, future: [] });

const counts = { undone: 0, editsOnSlides: 0, restored: 0, reopened: 0 };

async function run(steps: [string, number][]) {
  vi.stubGlobal('window', new EventTarget());
  const desk = new Desk();
  let serial = 100;
  let model = { curve: begun(xOf(NEW_DESIGN)), slides: begun([]) };
  const wanted = () => ({ curve: model.curve.present, slides: model.slides.present });
  const held = () => stateOf(readDocument(writeDocument(desk.app.documents.ownDocument.value)));
  const own = () => desk.app.documents.ownLesson.value;
  const at = () => own().index.value;
  const commit = (part, present) => {
    if (!same(part.present, present))
      Object.assign(part, { past: [...part.past, part.present], present, future: [] });
  };
  const changeSlides = (change) => commit(model.slides, change(model.slides.present));
  const tryTo = async (id) => desk.app.commands.state.value.disabled.includes(id) || desk.run(id);
  const beginAgain = () =>
    (model = { curve: begun(model.curve.present), slides: begun(model.slides.present) });

  /** One of the two histories takes one step, or an example's does. */
  async function travel(id, from, to) {
    await tryTo(id);
    const moved = Object.keys(model).filter((name) => !same(held()[name], model[name].present));
    expect(moved.length).toBeLessThan(2);
    if (moved.length === 0) return;
    const part = model[moved[0]];
    part[to].push(part.present);
    part.present = part[from].pop();
    counts.undone++;
  }
  const move = (id, by) => () => {
    const [from, slides] = [at(), model.slides.present];
    if (from >= 0 && from + by in slides)
      changeSlides(() => slides.with(from, slides[from + by]).with(from + by, slides[from]));
    return tryTo(id);
  };

  const ACTIONS = {
    edit() {
      desk.edit(++serial);
      if (at() >= 0) changeSlides((slides) => slides.with(at(), [slides[at()][0], serial]));
      else if (!desk.app.documents.showsExample.value) commit(model.curve, serial);
      counts.editsOnSlides += Number(at() >= 0);
    },
    add() {
      const slide = [desk.app.lecture.page.value?.title ?? '', xOf(desk.design)];
      changeSlides((slides) => slides.toSpliced(at() < 0 ? slides.length : at() + 1, 0, slide));
      return desk.run('slide.add');
    },
    title() {
      if (at() < 0) return;
      own().change({ title: `title ${++serial}` });
      changeSlides((slides) => slides.with(at(), [`title ${serial}`, slides[at()][1]]));
    },
    delete() {
      if (at() >= 0) changeSlides((slides) => slides.toSpliced(at(), 1));
      return tryTo('slide.delete');
    },
    earlier: move('slide.earlier', -1),
    later: move('slide.later', 1),
    slides: () => tryTo('slide.open'),
    page: (dice) => tryTo(dice % 2 ? 'lesson.next' : 'lesson.previous'),
    lesson: (dice) => desk.app.lecture.open(['de-casteljau', 'bernstein'][dice % 2]),
    example: () => tryTo('lesson.example'),
    close: () => tryTo('lesson.close'),
    present: () => desk.run('view.present'),
    undo: () => travel('edit.undo', 'past', 'future'),
    redo: () => travel('edit.redo', 'future', 'past'),
    object() {
      const points = NEW_DESIGN.profile.points.with(0, { ...NEW_DESIGN.profile.points[0], x: ++serial });
      commit(model.curve, serial);
      if (model.slides.present.length === 0) beginAgain();
      return desk.finish(
        desk.app.openDesign({ ...NEW_DESIGN, profile: { ...NEW_DESIGN.profile, points } }, 'pot'),
      );
    },
    async reopen() {
      await desk.run('file.save');
      await desk.runOn('file.open', desk.app.documents.own.value.name.value);
      counts.reopened++;
      beginAgain();
    },
    async crash() {
      if (!desk.app.documents.isUnsaved.value) return;
      vi.clearAllTimers();
      desk.crash();
      await desk.finish();
      expect(desk.press('Restore')).toBe(true);
      counts.restored++;
      beginAgain();
    },
  };

  for (const [name, dice] of steps) {
    await ACTIONS[name](dice);
    await desk.finish();
    expect(held(), `after ${name}`).toEqual(wanted());
    if (at() >= 0) expect(xOf(desk.design)).toBe(wanted().slides[at()][1]);
    const { isUnsaved, own: document } = desk.app.documents;
    const safe = isUnsaved.value ? desk.kept : desk.disk.get(document.value.file.value?.name);
    if (isUnsaved.value || safe)
      expect(stateOf(readDocument(safe.text)), `kept after ${name}`).toEqual(wanted());
    else expect(wanted().slides).toEqual([]);
  }
}

// prettier-ignore
const WEIGHTS = {
  edit: 5, add: 4, title: 2, delete: 1, earlier: 1, later: 1, slides: 4, page: 3, lesson: 1, example: 1, close: 1,
  present: 1, undo: 4, redo: 2, object: 1, reopen: 1, crash: 1,
};

test('no run loses a slide or an edit of one, or lets an edit reach the wrong curve', async () => {
  const action = fc.constantFrom(
    ...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name)),
  );
  const steps = fc.array(fc.tuple(action, fc.nat(9)), { maxLength: 50, size: 'max' });
  await fc.assert(fc.asyncProperty(steps, run), { seed: 2014, numRuns: 80 });
  for (const [name, count] of Object.entries(counts)) expect(count, name).toBeGreaterThan(10);
});
