import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cameraOf } from '../../../renderer/commands/cameras';
import { slidesOfLesson } from '../../../renderer/commands/slide-taking';
import { forSharing } from '../../../shared/document/sharing';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { Desk } from './desk';

const FIXTURE = readFileSync('tests/fixtures/version-1/slides.bezier', 'utf8');
const withSlides = (slides: object[], rest = {}) =>
  JSON.stringify({ format: '3d-classroom', version: 1, slides, ...rest });

async function opened(text: string) {
  const desk = new Desk(
    {},
    { 'week.bezier': text, 'other.bezier': FIXTURE, 'points.txt': '1 0\n2 5\n3 9\n' },
  );
  await desk.runOn('file.open', 'week.bezier');
  return desk;
}
const own = (desk: Desk) => desk.app.documents.ownLesson.value;
const titles = (desk: Desk) => own(desk).slides.value.map(({ title }) => title);
const place = (desk: Desk) => desk.app.lecture.position.value.number;
const saved = (desk: Desk) => writeDocument(desk.app.documents.ownDocument.value);
const LETTERS = withSlides([...'abcd'].map((title) => ({ title })));

describe('a document with slides', () => {
  test('opens on the slide that it was saved on, with its camera, and is shared from its first', async () => {
    const desk = await opened(FIXTURE);
    expect([place(desk), desk.app.view.tab.value]).toEqual([2, 'lesson']);
    desk.app.lecture.showSlide(2);
    expect(cameraOf(desk.app)).toEqual(JSON.parse(FIXTURE).slides[2].camera);
    expect([desk.design.surface.wall, desk.design.material.colour]).toEqual([2, '#3366aa']);
    expect(place(await opened(saved(desk)))).toBe(3);

    const student = await opened(writeDocument(forSharing(desk.app.documents.ownDocument.value)));
    const { title, text, situation } = student.app.lecture.page.value;
    expect([title, text, situation.t, student.points.flat()]).toEqual([
      'Week 3',
      'Stop at $t = 0.4$.',
      0.4,
      [0, 0, 40, 20, 10, 60],
    ]);
    // The pot's view stays with the pot.
    desk.app.lecture.showSlide(0);
    expect(cameraOf(desk.app)).toEqual(cameraOf(student.app));
    expect(desk.app.documents.isUnsaved.value).toBe(false);
  });

  test('saved on her own curve, it opens there', async () => {
    const desk = await opened(FIXTURE);
    await desk.run('lesson.close');
    expect((await opened(saved(desk))).app.lecture.isOpen.value).toBe(false);
  });

  test('a slide whose formula draws nothing says so, can be paged past, and is saved as it was', async () => {
    const profile = { kind: 'formula', formulas: ['y = sqrt(-1 - x^2)'], from: '0', to: '1' };
    const desk = await opened(withSlides([{ title: 'a' }, { title: 'b', profile }, { title: 'c' }]));
    await desk.run('lesson.next');
    expect([own(desk).problem.value, desk.app.lecture.stage.value]).toEqual([
      expect.stringContaining('profile.formulas'),
      [],
    ]);
    await desk.run('lesson.next');
    expect([place(desk), own(desk).problem.value]).toEqual([3, null]);
    expect(JSON.parse(saved(desk)).slides[1].profile).toMatchObject(profile);
  });

  test('a slide whose curve cannot show its step shows the example, and keeps its curve', async () => {
    const profile = { kind: 'formula', formulas: ['y = x'], from: '0', to: '1' };
    const desk = await opened(withSlides([{ profile, lesson: { name: 'bernstein' } }]));
    expect([desk.design.profile.kind, own(desk).isStandingIn.value]).toEqual(['chain', true]);
    expect(JSON.parse(saved(desk)).slides[0].profile).toMatchObject(profile);
  });

  test.each([
    [[{ title: 5 }], {}, 'slides[0].title must be text'],
    [[{}, { titel: 'a' }], {}, 'slides[1].titel is not a known field'],
    [[{ profile: { kind: 'formula', formulas: ['y = x +* 2'] } }], {}, 'slides[0]: profile.formulas:'],
    [[{ profile: { points: [[0, 0]] } }], {}, 'slides[0]: profile.points must hold at least 2'],
    [[{ surface: { steps: 1 } }], {}, 'slides[0]: surface:'],
    [[{ text: 'a'.repeat(3001) }], {}, 'past the limit of 3,000'],
    [
      [{ camera: { profile: { centre: [0, 0], extent: [0, 1] } } }],
      {},
      'slides[0].camera.profile.extent[0] must be',
    ],
    [Array(501).fill({}), {}, '501 slides are past the limit of 500'],
    [[{}], { slide: 1 }, 'less than the number of slides, 1'],
  ])('refuses what is wrong, and names it (%#)', (slides, rest, cause) => {
    expect(() => readDocument(withSlides(slides, rest))).toThrow(cause);
  });
});

describe('making a lesson', () => {
  test('a slide owes nothing to the curve that it was made from, nor the curve to it', async () => {
    const desk = new Desk();
    desk.edit(31);
    await desk.keys('n');
    desk.edit(32);
    await desk.run('slide.open');
    expect(desk.points[0][0]).toBe(31);
    desk.drag(desk.points[1], [80, 35]);
    await desk.run('lesson.close');
    expect(desk.points.slice(0, 2)).toEqual([
      [32, 0],
      [70, 35],
    ]);
    expect(own(desk).slides.value[0].profile.points[1].x).toBeCloseTo(80, 0);
  });

  test('a whole lesson comes with the slide on the screen as it is there, and is one undo step', async () => {
    const desk = new Desk();
    await desk.app.lecture.open('revolution', 1);
    desk.app.lecture.setT(0.77);
    const stepTitles = desk.app.lecture.steps.value.map(({ title }) => title);
    await desk.run('slide.addLesson');
    expect(titles(desk).slice(0, 5)).toEqual(stepTitles.slice(0, 5));
    expect(own(desk).slides.value.map(({ lesson }) => lesson.t === 0.77)).toEqual(
      stepTitles.map((_, i) => i === 1),
    );
    expect([desk.app.lecture.isOwn.value, desk.app.documents.isUnsaved.value]).toEqual([false, true]);
    await desk.run('edit.undo');
    expect([titles(desk), desk.app.documents.isUnsaved.value]).toEqual([[], false]);
  });

  test('adding is undone and redone in its turn among edits of the curve', async () => {
    const desk = new Desk();
    desk.edit(1);
    await desk.run('slide.add');
    desk.edit(2);
    const states = [];
    for (const id of ['undo', 'undo', 'undo', 'redo', 'redo', 'redo']) {
      await desk.run(`edit.${id}`);
      states.push(`${desk.points[0][0]} ${titles(desk).length}`);
    }
    expect(states).toEqual(['1 1', '1 0', '20 0', '1 0', '1 1', '2 1']);
  });

  test('ordering, copying, deleting and typing are undone one by one, each on its own slide', async () => {
    const desk = await opened(LETTERS);
    const seen = () =>
      titles(desk)
        .map((title, i) => (i === place(desk) - 1 ? title.toUpperCase() : title))
        .join(' ');
    await desk.run('slide.later', 'slide.later');
    expect(seen()).toBe('b c A d');
    await desk.run('slide.copy');
    const run = {};
    for (const title of ['x', 'xy']) own(desk).change({ title }, run);
    await desk.run('lesson.next', 'slide.delete');
    expect(seen()).toBe('b c a XY');
    desk.app.lecture.showSlide(0);
    const states = [];
    for (let i = 0; i < 3; i++) states.push((await desk.run('edit.undo'), seen()));
    expect(states).toEqual(['b c a xy D', 'b c a A d', 'b c a D']);
    await desk.run('edit.undo', 'edit.undo');
    expect([titles(desk).join(''), desk.app.documents.isUnsaved.value]).toEqual(['abcd', false]);
  });

  test('a slide keeps its t and camera, but not from a presentation, and a choice is an edit', async () => {
    const desk = await opened(withSlides([{ lesson: { name: 'de-casteljau' } }, {}]));
    const { lecture, surface, documents } = desk.app;
    const turnedBack = async () => (
      await desk.run('lesson.next', 'lesson.previous'),
      [documents.lesson.value.t, surface.camera.value.pitch]
    );
    lecture.setT(0.9);
    await desk.run('view.top');
    expect([await turnedBack(), documents.isUnsaved.value]).toEqual([[0.9, Math.PI / 2], false]);
    await desk.run('view.present', 'view.front');
    lecture.setT(0.2);
    expect(await turnedBack()).toEqual([0.9, Math.PI / 2]);
    lecture.apply({ options: { trace: true } });
    expect(documents.isUnsaved.value).toBe(true);
    await desk.run('edit.undo');
    expect([lecture.page.value.situation.shows('trace'), documents.lesson.value.t]).toEqual([false, 0.9]);
  });

  test('an example or an imported curve leaves her slides in place, and another file’s can be added', async () => {
    const desk = await opened(LETTERS);
    const { profile, surface } = readDocument(readFileSync('examples/pot.bezier', 'utf8'));
    await desk.finish(desk.app.openDesign({ ...desk.design, profile, surface }, 'pot'));
    await desk.run('slide.add');
    await desk.runOn('file.open', 'points.txt');
    expect([desk.points.length, own(desk).slides.value[4].surface.wall > 0]).toEqual([3, true]);
    await desk.runOn('slide.addFile', 'other.bezier');
    desk.put('six.bezier', readFileSync('examples/washers.bezier', 'utf8'));
    await desk.runOn('slide.addFile', 'six.bezier');
    expect(titles(desk)).toEqual([...'abcd', '', 'Week 3', 'Your turn', 'Ein Topf', 'six']);
    await desk.run('file.new');
    expect([titles(desk), desk.app.lecture.isOpen.value]).toEqual([[], false]);
  });

  test('an edit that a slide could not hold is refused', async () => {
    const desk = await opened(LETTERS);
    const points = Array.from({ length: 1001 }, (_, y) => ({ x: 5, y }));
    expect(() => desk.app.editor.replaceProfile({ kind: 'polyline', points, closed: false })).toThrow(
      'limit of 1,000 for a slide',
    );
    expect(desk.app.documents.isUnsaved.value).toBe(false);
  });
});

describe('revealing', () => {
  const written = ({ lecture }) =>
    [...lecture.page.value.own.working, ...lecture.page.value.slide.working].join(' ');

  test('her lines and then the slide’s come one press at a time, and the answer last', async () => {
    const desk = await opened(FIXTURE);
    const seen = [written(desk.app)];
    while (desk.app.lecture.hidesAnswer.value) seen.push((await desk.keys('PageDown'), written(desk.app)));
    expect(seen.slice(0, 3)).toEqual(['', 'Slice across $x$.', 'Slice across $x$. Each slice is a disk.']);
    // π∫x⁴ from 0 to 2 is 32π/5.
    expect(seen.map((text) => text.includes('20.1'))).toEqual(seen.map((_, i) => i === seen.length - 1));
    await desk.keys('PageUp');
    expect(written(desk.app)).toBe(seen.at(-2));
    await desk.keys('PageDown', 'PageDown', 'PageUp');
    expect([place(desk), written(desk.app)]).toEqual([2, '']);
  });

  test('a handout goes through her slides in a studio of its own', async () => {
    const desk = await opened(FIXTURE);
    const pages = [];
    for await (const { lecture } of slidesOfLesson(desk.app)) pages.push(lecture.page.value.title);
    expect([pages, place(desk)]).toEqual([['Week 3', 'Your turn', 'Ein Topf'], 2]);
  });
});
