// What a teacher's drags do in a lesson.
import { expect, test } from 'vitest';
import { LESSON_NAMES, type LessonName } from '../../../shared/lessons';
import { cubicAt, expectNear, plus, VASE } from '../../plane';
import { Desk } from './desk';

async function inLesson(name: LessonName, step = 0) {
  const desk = new Desk();
  await desk.run(`lesson.${name}`);
  await desk.keys(...Array(step).fill('PageDown'));
  return desk;
}

const slideOf = (desk: Desk) => desk.app.lecture.page.value.slide;

/** A control point of each example that is shown in place of a new document. */
const ON_EXAMPLE = {
  derivatives: [70, -15],
  continuity: [50, 30],
  interpolation: [56, 16],
  'b-splines': [72, 34],
  weights: [60, 0],
  patches: [60, 25],
};

test.each(LESSON_NAMES)(
  'in %s the slide follows a drag of the teacher’s curve or of the example',
  async (name) => {
    const desk = await inLesson(
      name,
      { 'first-curve': 9, revolution: 1, patches: 4, sweeps: 8, subdivision: 2 }[name],
    );
    const { showsExample, isUnsaved } = desk.app.documents;
    expect(showsExample.value).toBe(name in ON_EXAMPLE);
    // These have no formula with figures from the teacher's curve.
    const shown = () =>
      slideOf(desk)[['first-curve', 'sweeps', 'subdivision'].includes(name) ? 'marks' : 'formulas'];
    const before = shown();
    const grabbed = ON_EXAMPLE[name] ?? VASE[1];
    desk.drag(grabbed, plus(grabbed, -5, 3));
    expect(shown()).not.toEqual(before);
    expect(isUnsaved.value).toBe(true);
    await desk.run('edit.undo');
    expect(isUnsaved.value).toBe(false);
    expect(shown()).toEqual(before);
  },
);

test('each continuity step shows its own example, and a dragged handle changes the grade', async () => {
  const desk = await inLesson('continuity');
  const grade = () => slideOf(desk).summary.name;
  for (const name of ['C0', 'G1', 'C1', 'G2']) {
    expect(grade()).toBe(name);
    await desk.keys('PageDown');
  }
  expect(grade()).toBe('C2');
  desk.drag([50, 70], [55, 70]);
  expect(grade()).toBe('C0');
  await desk.run('lesson.mine');
  expect([grade(), desk.points]).toEqual(['C2', VASE]);
});

test('dragging the point on the curve moves t and not the curve', async () => {
  const desk = await inLesson('bernstein');
  desk.drag(cubicAt(VASE, 0.4), cubicAt(VASE, 0.8));
  expect(desk.app.documents.lesson.value.t).toBeCloseTo(0.8, 2);
  expect([desk.points, desk.app.documents.isUnsaved.value]).toEqual([VASE, false]);
});

test('a point of the control net is dragged in 3D, and Undo takes that back', async () => {
  const desk = await inLesson('patches');
  const netOnScreen = () => slideOf(desk).surface.handles.map(({ at }) => desk.onScreen(at, 'surface'));
  const [before, sum] = [netOnScreen(), slideOf(desk).formulas];
  expect(before).toHaveLength(16);
  desk.strokeOnScreen([before[0], plus(before[0], 90, 10)], 'surface');
  expectNear(netOnScreen().flat(), before.with(0, plus(before[0], 90, 10)).flat(), 1);
  expect(slideOf(desk).formulas).not.toEqual(sum);
  expect(desk.app.documents.isUnsaved.value).toBe(true);
  await desk.run('edit.undo');
  expect([netOnScreen(), desk.app.documents.isUnsaved.value]).toEqual([before, false]);
});

test('a dragged curve in space lasts from step to step, is saved, and can be undone', async () => {
  const desk = await inLesson('sweeps');
  const pointsOn = (each: Desk) => slideOf(each).surface.handles.map(({ at }) => at);
  const before = pointsOn(desk);
  const grabbed = desk.onScreen(before[3], 'surface');
  desk.strokeOnScreen([grabbed, plus(grabbed, -40, -30)], 'surface');
  const dragged = pointsOn(desk);
  expectNear(desk.onScreen(dragged[3], 'surface'), plus(grabbed, -40, -30), 1);
  await desk.keys('PageDown');
  await desk.run('file.saveAs');
  const student = new Desk({}, { 'class.bezier': desk.disk.get('mine.bezier').text });
  await student.runOn('file.open', 'class.bezier');
  expect(pointsOn(student)).toEqual(dragged);
  await desk.run('edit.undo');
  expect(pointsOn(desk)).toEqual(before);

  await student.run('slide.add');
  await student.run('lesson.subdivision');
  await student.run('slide.open');
  expect(pointsOn(student)).toEqual(dragged);
});

test('a saved document reopens on its lesson, step, t and overlays', async () => {
  const first = await inLesson('derivatives', 1);
  first.app.lecture.apply({ t: 0.75, options: { comb: true } });
  await first.run('file.saveAs');

  const desk = new Desk({}, { 'class.bezier': first.disk.get('mine.bezier').text });
  await desk.runOn('file.open', 'class.bezier');
  const { lecture, documents, view } = desk.app;
  expect([view.tab.value, lecture.step.value.title]).toEqual(['lesson', 'The osculating circle']);
  expect(documents.lesson.value).toMatchObject({ t: 0.75, options: { comb: true } });
  expect([documents.own.value.name.value, documents.isUnsaved.value]).toEqual(['class.bezier', false]);
});

test('the second curve of Finding crossings stays in the pane at every t', async () => {
  const desk = await inLesson('splitting', 4);
  for (const t of [0, 0.3, 1]) {
    desk.app.lecture.setT(t);
    const { min, max } = desk.scene().view.visible;
    const { points } = slideOf(desk).marks.find(({ style }) => style === 'dashed');
    expect(points.filter((point) => point.some((value, k) => value < min[k] || value > max[k]))).toEqual([]);
  }
});

test('Stripes is offered just where the surface is on the stage', async () => {
  const desk = await inLesson('continuity');
  for (let step = 0; step < 5; step++, await desk.keys('PageDown')) {
    const { page, stage } = desk.app.lecture;
    expect(page.value.controls.some(({ name }) => name === 'stripes')).toBe(stage.value.includes('surface'));
  }
});
