// Saving, recovery, sharing and handouts all take the document, so a slide must come back from its text as it was shown.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { LESSON_NAMES } from '../../../shared/lessons';
import { Desk } from './desk';

const shownOn = ({ app: { lecture, editor, documents } }: Desk) => {
  const { title, text, slide } = lecture.page.value;
  return JSON.stringify([
    title,
    text,
    slide?.formulas,
    slide?.working,
    slide?.marks,
    editor.settled.value,
    documents.showsExample.value,
  ]);
};

test.each(LESSON_NAMES)(
  'every slide of %s, with its example edited and t moved, opens as it was shown',
  async (name) => {
    const [teacher, student] = [new Desk(), new Desk()];
    const { lecture, editor, documents } = teacher.app;
    await lecture.open(name);
    lecture.chooseExample(true);
    for (let step = 0; step < lecture.steps.value.length; step++) {
      await lecture.open(name, step);
      editor.changeSettings('surface', { steps: 20 + step });
      lecture.setT(0.37);
      await teacher.finish();
      student.app.documents.load({
        document: readDocument(writeDocument(documents.ownDocument.value)),
        name: 'shared',
      });
      await student.finish();
      expect(JSON.parse(shownOn(student)), `step ${step}`).toEqual(JSON.parse(shownOn(teacher)));
      expect(student.app.documents.isUnsaved.value).toBe(false);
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
