import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { slidesOfLesson } from '../../../renderer/commands/slide-taking';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { checkSlidesInFull } from '../../../shared/formats/bezier/check-slides';
import { attemptsFromText } from '../../../shared/practice/attempt';
import { Desk } from './desk';

const FIXTURE = readFileSync('tests/fixtures/version-1/exercises.bezier', 'utf8');
const [POINT, VOLUME, WASHERS, BY_EYE, JOIN, MATCH] = Array(6).keys();
const withFields = (fields: object) => JSON.stringify({ format: '3d-classroom', version: 1, ...fields });
const withSlide = (index: number, fields: object) =>
  withFields({ slides: [{ ...JSON.parse(FIXTURE).slides[index], ...fields }, { title: 'Next' }] });

async function opened(text: string, slide?: number, attempts = []) {
  const desk = new Desk({}, { 'week.bezier': text });
  desk.app.lecture.practice.attempts.value = attempts;
  await desk.runOn('file.open', 'week.bezier');
  if (slide !== undefined) desk.app.lecture.showSlide(slide);
  return desk;
}
const question = ({ app }: Desk) => app.lecture.page.value.question;
const saved = ({ app }: Desk) => writeDocument(app.documents.ownDocument.value);

function answer(desk: Desk, entry?: object) {
  if (entry) desk.app.lecture.practice.enter(entry);
  desk.app.lecture.practice.check();
  return question(desk).verdict;
}
const integral = (integrand: string) => ({
  integrals: [{ factor: 'pi', from: '0', to: '1', integrand, variable: 'x' }],
});

/** All the words and formulas of the slide. */
function written({ lecture }) {
  const { slide, own, question: asked } = lecture.page.value;
  const labels = [...slide.marks, ...(slide.overPoints ?? [])].map(({ text }) => text);
  const words = [asked.statement, asked.hint, asked.solution, own?.working];
  return JSON.stringify([words, labels, slide.formulas, slide.working, slide.board?.columns]);
}

describe('a teacher’s question', () => {
  test.each([
    [POINT, /22\.5/],
    [VOLUME, /32|20\.1/],
    [WASHERS, /int/],
    [BY_EYE, /11, 25/],
    [JOIN, /70, 50/],
    [MATCH, /10, 60/],
  ])(
    'on slide %i holds its answer back, past a wrong try and the hint, until the solution',
    async (slide, shows) => {
      const desk = await opened(FIXTURE, slide);
      const { practice, hidesAnswer } = desk.app.lecture;
      expect(answer(desk, { value: slide === POINT ? '(1, 1)' : '1', ...integral('x') }).outcome).toBe(
        'wrong',
      );
      practice.help(false);
      expect([question(desk).hint.length > 20, hidesAnswer.value]).toEqual([true, true]);
      expect(written(desk.app).replace('an integral', '')).not.toMatch(shows);
      practice.help(true);
      expect([written(desk.app).replace('an integral', ''), hidesAnswer.value]).toEqual([
        expect.stringMatching(shows),
        false,
      ]);
    },
  );

  test('is done by dragging, which leaves the document as it was', async () => {
    const desk = await opened(FIXTURE, JOIN);
    const before = saved(desk);
    desk.drag([10, 30], [20, 20]);
    desk.doubleClick([60, 30]);
    desk.app.lecture.showSlide(JOIN);
    desk.drag([50, 10], [55, 45]);
    expect(answer(desk).says).toContain('0.5 times the speed');
    desk.drag([55, 45], [70.1, 49.9]);
    expect([answer(desk).outcome, question(desk).attempt.tries]).toEqual(['right', 2]);
    expect([saved(desk), desk.app.documents.isUnsaved.value]).toEqual([before, false]);
  });

  test('draws a wrong integral as its own solid, and keeps that picture’s camera out of the document', async () => {
    const desk = await opened(FIXTURE, WASHERS);
    const before = saved(desk);
    expect(answer(desk, integral('(x - x^2)^2')).slips).toEqual(['squaredDifference']);
    // The washers reach 2 from their axis. Disks of radius x − x² reach ¼.
    const reaches = desk
      .scene('surface')
      .subject.meshes.map(({ mesh: { positions } }) =>
        positions.reduce((most, value, i) => (i % 3 === 2 ? Math.max(most, value) : most), 0),
      );
    expect([reaches.slice(0, 6), reaches.slice(6)].map((each) => Math.max(...each))).toEqual([
      expect.closeTo(2, 3),
      expect.closeTo(1 / 4, 3),
    ]);
    desk.strokeOnScreen(
      [
        [9, 9],
        [90, 40],
      ],
      'surface',
    );
    expect(saved(desk)).toBe(before);
    expect(answer(desk, integral('(x + 1)^2 - (x^2 + 1)^2')).outcome).toBe('right');
    expect([desk.scene('surface').subject.meshes, saved(desk)]).toEqual([undefined, before]);
  });

  test('with Reveal, gives the hint at the first press and the answer at the last', async () => {
    const desk = await opened(withSlide(BY_EYE, { reveal: true }));
    const states = [];
    for (; question(desk); await desk.keys('PageDown'))
      states.push([question(desk).hint !== '', question(desk).isOut]);
    expect(states).toEqual([
      [false, false],
      [true, false],
      [false, true],
    ]);
    await desk.keys('PageUp');
    expect(question(desk).isOut).toBe(false);
  });

  test('is set, undone and limited like the rest of a slide', async () => {
    const desk = await opened(withSlide(VOLUME, { exercise: undefined }));
    const { change } = desk.app.documents.ownLesson.value;
    change({ exercise: { kind: 'match' } });
    expect(desk.app.lecture.page.value.slide.note).toContain('needs a curve with control points');
    expect(desk.app.lecture.page.value.slide.working).toEqual([]);
    expect(() => checkSlidesInFull(readDocument(saved(desk)).slides)).toThrow(
      'slides[0]: this question needs',
    );
    expect(() => change({ exercise: { kind: 'value', answer: '1'.repeat(501) } })).toThrow('limit of 500');
    await desk.run('edit.undo');
    expect([desk.app.lecture.isAsking.value, desk.app.documents.isUnsaved.value]).toEqual([false, false]);
  });

  test.each([
    [{ kind: 'essay' }, 'slides[0].exercise.kind must be'],
    [{ kind: 'point', t: 2 }, 'slides[0].exercise.t must be'],
    [{ kind: 'point' }, 'slides[0].exercise.t'],
    [{ kind: 'match', anser: '1' }, 'slides[0].exercise.anser is not a known field'],
    [{ kind: 'match', hint: 'a'.repeat(3001) }, 'limit of 3,000'],
  ])('that is written wrongly is refused: %#', (exercise, message) =>
    expect(() => readDocument(withSlide(MATCH, { exercise }))).toThrow(message),
  );
});

describe('progress', () => {
  test('comes back in a new version of the lesson, and is printed only when it is asked for', async () => {
    const first = await opened(FIXTURE, VOLUME);
    answer(first, { value: '32pi/5' });
    await first.finish();
    first.app.documents.ownLesson.value.move(VOLUME, 0);
    const desk = await opened(saved(first), 0, attemptsFromText(JSON.stringify([7, ...first.attempts])));
    expect(question(desk).verdict.outcome).toBe('right');
    async function shown(attempts?) {
      const out = [];
      for await (const { lecture } of slidesOfLesson(desk.app, attempts))
        out.push(lecture.page.value.question.isOut);
      return out.filter(Boolean).length;
    }
    expect([await shown(), await shown(first.attempts)]).toEqual([0, 1]);

    await desk.run('question.forget');
    expect(question(desk).verdict).toBeNull();
    desk.app.messages.banners.value[0].choices[0].run();
    await desk.finish();
    expect([question(desk).verdict.outcome, desk.attempts.length]).toEqual(['right', 1]);
  });

  test('in the course, new numbers are shared with the slide, and are there when she comes back', async () => {
    const desk = await opened(withFields({ lesson: { name: 'bernstein', step: 2 } }));
    await desk.keys('PageDown');
    const old = question(desk).statement;
    await desk.run('question.newNumbers');
    const fresh = question(desk).statement;
    expect([fresh === old, question(await opened(saved(desk))).statement]).toEqual([false, fresh]);
    await desk.keys('PageDown', 'PageUp');
    expect([question(desk).statement, desk.app.documents.isUnsaved.value]).toEqual([fresh, false]);
  });
});

test.each([
  [{ step: 3 }, 'Tracing the curve'],
  [{ step: 99 }, 'Tracing the curve'],
  [{ step: 1, options: { question: 'work-point' } }, 'Your turn: work out the point'],
])('on a quadratic, which has one level fewer, the place %j is "%s"', async (place, title) => {
  const profile = {
    points: [
      [0, 0],
      [40, 20],
      [10, 60],
    ],
  };
  const { app } = await opened(withFields({ profile, lesson: { name: 'de-casteljau', ...place } }));
  expect([app.lecture.page.value.title, app.messages.banners.value]).toEqual([title, []]);
});

test('a question of the course that she has added is fitted to its new numbers, and marks its answer once that is out', async () => {
  const desk = new Desk();
  const { lecture, documents } = desk.app;
  await desk.run('lesson.de-casteljau');
  await lecture.open('de-casteljau', Infinity);
  await desk.run('slide.add');
  expect(documents.ownDocument.value.slides[0].camera).toBeUndefined();

  const answer = () => lecture.page.value.slide.marks.find(({ text }) => text === 'the answer')?.at;
  expect(answer()).toBeUndefined();
  lecture.practice.help(true);
  // The quadratic on (2, 0), (5, 9) and (8, 1), at t = 3/4.
  expect(lecture.page.value.question.statement).toMatch(/\(2, 0\).*\(5, 9\).*\(8, 1\).*\{3\}\{4\}/);
  expect(answer()).toEqual([(2 + 6 * 5 + 9 * 8) / 16, (6 * 9 + 9) / 16]);
});
