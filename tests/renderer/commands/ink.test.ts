import { expect, test } from 'vitest';
import { slidesOfLesson } from '../../../renderer/commands/slide-taking';
import { NEW_DESIGN } from '../../../shared/document/document';
import { Desk } from './desk';

const TICK = [
  [11, 12],
  [13, 14],
];
const draw = ({ lecture }, picture = 'profile') =>
  lecture.ink.add([{ picture, points: TICK, size: { width: 480, height: 700 } }]);
const ticksIn = (studio) =>
  studio.profile.figure.scene({ width: 400, height: 400 }).marks.filter(({ points }) => points === TICK)
    .length;

async function handout(desk: Desk, read, presses = 0) {
  const pages = [];
  for await (const slide of slidesOfLesson(desk.app.parts)) {
    slide.lecture.reveal(presses);
    pages.push(read(slide));
  }
  return pages;
}

test('ink stays with its slide, which comes back as it was left, in the window and in the handout', async () => {
  const desk = new Desk();
  const { app } = desk;
  const read = (studio) => [
    ticksIn(studio),
    studio.lecture.page.value.situation.t,
    studio.surface.camera.value.yaw,
  ];
  await app.lecture.open('de-casteljau', 1);
  await desk.keys('k');
  draw(app);
  app.lecture.setT(0.25);
  await desk.run('view.side');
  await desk.keys('PageDown');
  app.lecture.setT(0.75);
  await desk.run('view.front');
  expect(read(app)).toEqual([0, 0.75, 0]);
  expect((await handout(desk, read)).slice(1, 3)).toEqual([
    [1, 0.25, Math.PI / 2],
    [0, 0.75, 0],
  ]);
  await desk.keys('PageUp');
  expect(read(app)).toEqual([1, 0.25, Math.PI / 2]);
  app.lecture.setT(0.5);
  expect((await handout(desk, read))[1]).toEqual([1, 0.5, Math.PI / 2]);
  expect([app.lecture.ink.isDrawing.value, app.documents.isUnsaved.value]).toEqual([true, false]);
  await desk.run('lesson.example');
  expect(ticksIn(app)).toBe(0);
});

test('Undo takes back strokes and a wipe, but never an edit, and Esc puts the pen down first', async () => {
  const desk = new Desk();
  await desk.run('curve.raise');
  await desk.app.lecture.open('de-casteljau');
  await desk.keys('F5', 'k');
  [1, 2].forEach(() => draw(desk.app));
  const counts = [];
  for (const key of ['Shift+W', 'Control+z', 'Control+z', 'Control+z', 'Control+z']) {
    await desk.keys(key);
    counts.push(ticksIn(desk.app));
  }
  expect(counts).toEqual([0, 2, 1, 0, 0]);
  expect(desk.points).toHaveLength(5);
  await desk.keys('Escape');
  expect([desk.app.lecture.ink.isDrawing.value, desk.app.view.mode.value]).toEqual([false, 'presenting']);
});

test('on her own slides ink follows a slide that is moved, hides with the answer, and goes with the document', async () => {
  const slide = { ...NEW_DESIGN, title: '', text: '' };
  const desk = new Desk({ slides: [{ ...slide, reveal: true, working: 'a\nb' }, slide] });
  await desk.app.lecture.load();
  draw(desk.app);
  await desk.keys('PageDown');
  draw(desk.app);
  await desk.run('slide.later');
  expect(await handout(desk, ticksIn)).toEqual([0, 1]);
  expect(await handout(desk, ticksIn, Infinity)).toEqual([0, 2]);
  desk.app.documents.load({ document: { ...NEW_DESIGN, slides: [slide] }, name: 'other' });
  expect(desk.app.lecture.ink.histories.value.size).toBe(0);
});
