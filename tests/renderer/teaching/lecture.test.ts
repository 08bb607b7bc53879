import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NEW_DESIGN, NEW_DOCUMENT } from '../../../shared/document/document';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { LESSON_NAMES } from '../../../shared/lessons';
import { World } from '../workspace/world';
import { bezier, designOf, EXAMPLE_DOCUMENTS } from './pages';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

function appOn(document) {
  const { app } = new World(null);
  app.documents.load({ document, name: 'mine' });
  app.view.tab.value = 'lesson';
  return app;
}

test.each(Object.entries({ new: NEW_DESIGN, straight: bezier('10,0 10,30'), ...EXAMPLE_DOCUMENTS }))(
  'on the %s document, Page Down runs through the whole course on curves that suit, and Page Up all the way back',
  async (_name, design) => {
    const { lecture, documents } = appOn(design);
    await lecture.open(LESSON_NAMES[0]);
    const seen = [];
    const here = () => `${lecture.name.value} ${lecture.stepIndex.value}`;
    for (; ; lecture.turnPage(1)) {
      seen.push(here());
      expect([lecture.page.value.unmet?.wording, lecture.page.value.slide !== null], here()).toEqual([
        undefined,
        true,
      ]);
      if (!lecture.canTurn(1)) break;
    }
    expect([...new Set(seen.map((place) => place.split(' ')[0]))]).toEqual(LESSON_NAMES);
    const back = [here()];
    while (lecture.canTurn(-1)) back.push((lecture.turnPage(-1), here()));
    expect(back.reverse()).toEqual(seen);
    expect([documents.isUnsaved.value, documents.own.value.history.canUndo.value]).toEqual([false, false]);
  },
);

test('a step uses the teacher’s curve when that shows its point, and says why when it does not', async () => {
  const { lecture, documents } = appOn(NEW_DESIGN);
  await lecture.open('elevation', 3);
  expect([documents.showsExample.value, lecture.lack.value]).toEqual([false, null]);
  await lecture.open('continuity');
  expect([documents.showsExample.value, lecture.lack.value]).toEqual([true, 'a join with a corner']);
  await lecture.open('revolution');
  expect(documents.showsExample.value).toBe(false);
});

test('a teacher who asks for the example keeps getting examples', async () => {
  const { lecture, documents } = appOn(NEW_DESIGN);
  await lecture.open('de-casteljau', 3);
  lecture.chooseExample(true);
  while (lecture.name.value === 'de-casteljau') lecture.turnPage(1);
  expect([lecture.name.value, documents.showsExample.value]).toEqual(['bernstein', true]);
});

test('a step sets t, but not between steps about the same place', async () => {
  const { lecture, documents } = appOn(NEW_DESIGN);
  const t = () => documents.lesson.value.t;
  await lecture.open('de-casteljau');
  lecture.setT(0.25);
  lecture.turnPage(1);
  expect(t()).toBe(0.25);
  lecture.setT(1);
  lecture.turnPage(1);
  expect(t()).toBe(0.4);
  await lecture.open('continuity');
  expect(t()).toBe(0.5);
});

test('a step chooses its stage, and an enlarged view lasts for that step', async () => {
  const { lecture, view } = appOn(NEW_DESIGN);
  await lecture.open('bernstein', 1);
  expect(lecture.stage.value).toEqual(['profile', 'board']);
  view.enlarged.value = 'surface';
  expect(lecture.stage.value).toEqual(['surface']);
  lecture.turnPage(-1);
  expect(lecture.stage.value).toEqual(['profile', 'board']);
  view.tab.value = 'surface';
  expect(lecture.stage.value).toEqual(['profile', 'surface']);
});

test('a drag of the net lasts from step to step, is undone by itself, and is no edit of the curve', async () => {
  const { lecture, documents } = appOn(NEW_DESIGN);
  const corner = () => lecture.surfaceOverlay.value.grips[0].at;
  await lecture.open('patches');
  const [grip] = lecture.surfaceOverlay.value.grips;
  grip.move([1, 2, 3]);
  grip.cancel();
  expect(corner()).toEqual([-60, 0, 60]);
  grip.move([4, 5, 6]);
  grip.finish();
  lecture.turnPage(1);
  expect([corner(), documents.isUnsaved.value, lecture.hidesCurve.value]).toEqual([[4, 5, 6], true, true]);
  lecture.drags.value.undo();
  expect([corner(), documents.isUnsaved.value]).toEqual([[-60, 0, 60], false]);
});

test('a curve with too many points gives way to the example', async () => {
  const { lecture, documents } = appOn(
    designOf(polylineProfile(Array.from({ length: 20_001 }, (_, i) => [5, i]))),
  );
  await lecture.open('volume');
  expect([documents.showsExample.value, lecture.lack.value]).toEqual([
    true,
    'a curve of at most 1,000 points',
  ]);
});

// The steps as they were numbered when version 1 of the format was released.
test.each([
  ['de-casteljau', ['Level 1', 'Level 2', 'Level 3', 'Tracing']],
  ['bernstein', ['A function', 'add up to 1', 'convex hull']],
  ['derivatives', ['Tangent', 'osculating', 'comb', 'Extrema', 'Offset']],
  ['splitting', ['Two halves', 'once', 'twice', 'four times', 'crossings', 'Even in t']],
  ['elevation', ['One more', 'And more', 'closes in', 'back down']],
  ['continuity', ['C0', 'G1', 'C1', 'G2', 'C2']],
  ['interpolation', ['One polynomial', 'wild', 'Hermite', 'Catmull', 'centripetal', 'matrices', 'Back to']],
  ['b-splines', ['Knots and', 'Repeated', 'Cox', 'Local', 'De Boor’s', 'Inserting', 'Chaikin', 'limit']],
  ['normals', ['Two tangents', 'Winding', 'vertex normals', 'Flat', 'Gouraud', 'Phong', 'Seams', 'Texture']],
  ['patches', ['control net', 'in u', 'in v', 'weight', 'Revolving']],
  ['weights', ['parabola', 'ellipse', 'circle', 'hyperbola', 'B-splines', 'Local and global']],
  ['revolution', ['Sweeping', 'One vertex', 'Counting', 'two files', 'depth test']],
  ['volume', ['few disks', 'Many disks', 'few shells', 'Many shells', 'Pappus', 'Exact and mesh']],
])('a document that was saved in %s opens on a slide of the same subject', async (name, titles) => {
  for (const [step, title] of titles.entries()) {
    const { lecture } = appOn({ ...NEW_DOCUMENT, lesson: { name, step, t: 0.3, options: {} } });
    await lecture.open(name);
    expect(lecture.page.value).toMatchObject({
      title: expect.stringContaining(title),
      slide: {},
      situation: { t: 0.3 },
    });
  }
});
