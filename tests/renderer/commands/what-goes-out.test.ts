// Saving, recovery, sharing and handouts all take the document, so a slide must come back from its text as it was shown.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cameraOf } from '../../../renderer/commands/cameras';
import { slidesOfLesson } from '../../../renderer/commands/slide-taking';
import { NEW_DESIGN } from '../../../shared/document/document';
import { forSharing } from '../../../shared/document/sharing';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { LESSON_NAMES } from '../../../shared/lessons';
import { Desk } from './desk';

function shownOn(studio) {
  const { title, text, slide } = studio.lecture.page.value;
  const { profile, sampling, surface, material } = studio.workspace.editor.settled.value;
  const { formulas, working, marks, board } = slide ?? {};
  const shown = { title, formulas, working, marks, board, profile, sampling, surface, material };
  return JSON.parse(
    JSON.stringify({ ...shown, text: text.replaceAll('\\$', '$'), camera: cameraOf(studio) }),
  );
}

test.each(LESSON_NAMES)(
  'every slide of %s, with its example edited and t and the camera moved, is shared, printed and added as it was shown',
  async (name) => {
    const [teacher, student] = [new Desk(), new Desk()];
    const { lecture, editor, documents } = teacher.app;
    const screens = [];
    async function printed() {
      const pages = [];
      for await (const studio of slidesOfLesson(teacher.app)) pages.push(shownOn(studio));
      return pages;
    }
    async function share() {
      await teacher.finish();
      const document = readDocument(writeDocument(documents.ownDocument.value));
      student.app.documents.load({ document, name: 'shared' });
      await student.finish();
    }
    await teacher.run(`lesson.${name}`);
    lecture.chooseExample(true);
    for (let step = 0; step < lecture.steps.value.length; step++) {
      await lecture.open(name, step);
      editor.changeSettings('surface', { steps: 20 + step });
      lecture.setT(0.37);
      teacher.app.surface.camera.value = { ...teacher.app.surface.camera.value, yaw: 1 + step / 10 };
      await share();
      screens.push(shownOn(teacher.app));
      expect(shownOn(student.app), `step ${step}`).toEqual(screens[step]);
      expect(student.app.documents.showsExample.value).toBe(documents.showsExample.value);
      expect(student.app.documents.isUnsaved.value).toBe(false);
      await teacher.run('slide.add');
    }
    expect((await printed()).at(-1)).toEqual(screens.at(-1));

    await teacher.run('slide.open');
    expect(await printed()).toEqual(screens);
    await share();
    for (const [i, screen] of screens.entries()) {
      student.app.lecture.showSlide(i);
      expect(shownOn(student.app), `slide ${i + 1}`).toEqual(screen);
    }
  },
);

test('an edit to an example is unsaved work, goes when the document is opened again, and is one undo from the lesson’s own', async () => {
  const desk = new Desk();
  const { lecture, editor, documents } = desk.app;
  await lecture.open('de-casteljau');
  lecture.chooseExample(true);
  const [original, handedOut] = [desk.points, documents.ownDocument.value];
  desk.edit(77);
  const edited = readDocument(writeDocument(documents.ownDocument.value));
  expect(documents.isUnsaved.value).toBe(true);

  documents.load({ document: handedOut, name: 'theirs' });
  expect([desk.points, documents.isUnsaved.value]).toEqual([original, false]);
  documents.load({ document: edited, name: 'mine', unsaved: true });
  expect(desk.points[0][0]).toBe(77);
  editor.undo();
  expect([desk.points, documents.ownDocument.value.lesson.examples]).toEqual([original, undefined]);
});

test('a kept document opens on its edited example, with its own curve one switch away', async () => {
  const desk = new Desk(
    {},
    { 'a.bezier': readFileSync('tests/fixtures/version-1/edited-example.bezier', 'utf8') },
  );
  await desk.runOn('file.open', 'a.bezier');
  expect([desk.points.flat(), desk.design.surface.steps]).toEqual([[10, 0, 50, 40, 20, 90], 12]);
  desk.app.lecture.chooseExample(false);
  expect(desk.points).toHaveLength(4);
});

test.each(['first-curve', 'patches', 'sweeps', 'subdivision'] as const)(
  'the points that are dragged in %s are unsaved work, and outlast the lesson, a save and a share',
  async (name) => {
    const desk = new Desk();
    const { lecture, documents } = desk.app;
    const grip = () => {
      const { board } = lecture.page.value.slide;
      const handle = board?.kind === 'plots' && board.plots[0].handles?.[0];
      return handle ? lecture.gripOf(handle) : lecture.surfaceOverlay.value?.grips[0];
    };
    const places = async () => {
      const all = [];
      await lecture.open(name, 0);
      for (const step of lecture.steps.value.keys()) {
        await lecture.open(name, step);
        if (lecture.step.value.standsAlone && !lecture.isAsking.value) all.push(grip()?.at);
      }
      return all;
    };
    await desk.run(`lesson.${name}`);
    const untouched = await places();
    for (const step of lecture.steps.value.keys()) {
      await lecture.open(name, step);
      if (!lecture.step.value.standsAlone || lecture.isAsking.value || !grip()) continue;
      const held = grip();
      held.move(held.at.map((value) => value + 0.5));
      held.finish();
    }
    const moved = await places();
    expect(moved).not.toEqual(untouched);
    expect(documents.isUnsaved.value).toBe(true);

    await desk.run('slide.add');
    const whileOpen = documents.ownDocument.value;
    await lecture.open('bernstein');
    expect(await places()).toEqual(moved);
    lecture.close();
    for (const document of [whileOpen, forSharing(whileOpen), documents.ownDocument.value]) {
      documents.load({ document: readDocument(writeDocument(document)), name: 'again' });
      await lecture.open('bernstein');
      expect([await places(), documents.isUnsaved.value]).toEqual([moved, false]);
    }
    documents.load({ document: NEW_DESIGN, name: 'new' });
    expect(await places()).toEqual(untouched);
  },
);

test('a kept document has the points that were dragged in another lesson', async () => {
  const desk = new Desk(
    {},
    { 'a.bezier': readFileSync('tests/fixtures/version-1/dragged-points.bezier', 'utf8') },
  );
  await desk.runOn('file.open', 'a.bezier');
  await desk.run('lesson.sweeps');
  expect(desk.app.lecture.surfaceOverlay.value.grips[1].at).toEqual([-20, 80, 30]);
});
