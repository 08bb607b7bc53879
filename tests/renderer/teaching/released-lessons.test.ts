import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadCourse } from '../../../renderer/teaching/lessons/course';
import { World } from '../workspace/world';

const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/version-1/lesson-${name}.bezier`, import.meta.url), 'utf8');

/** Opens a document as the window does, and gives its step and the label of each button that is pressed. */
async function opened(text: string) {
  const world = new World(null, { 'old.bezier': text });
  await world.finish(world.open('old.bezier'));
  const { lecture, messages, documents } = world.app;
  await expect.poll(() => lecture.page.value).toBeTruthy();
  const { controls, situation } = lecture.page.value;
  expect([messages.banners.value, documents.isUnsaved.value]).toEqual([[], false]);
  const pressed = controls.flatMap(({ name, choices }) =>
    choices ? [[name, choices[situation.choice(name)]]] : [],
  );
  return {
    place: [lecture.name.value, lecture.stepIndex.value],
    pressed: Object.fromEntries(pressed),
    situation,
    documents,
  };
}

test.each([
  ['basis', ['interpolation', 5], { form: 'Hermite' }],
  ['net', ['patches', 0], {}],
  ['sums', ['volume', 6], { rule: 'Right', method: 'Shells' }],
  ['texture', ['normals', 7], { spacing: 'v by t' }],
])('the released lesson-%s opens on its step with its choices', async (name, place, pressed) => {
  expect(await opened(fixture(name))).toMatchObject({ place, pressed });
});

test('their sliders, tick boxes, dragged points and example switch are as they were saved', async () => {
  const sums = await opened(fixture('sums'));
  expect([sums.situation.value('slices'), sums.documents.showsExample.value]).toEqual([7, true]);
  expect((await opened(fixture('texture'))).situation.shows('shared')).toBe(true);
  expect((await opened(fixture('net'))).situation.choice('net')).toBe(
    JSON.parse(fixture('net')).lesson.options.net,
  );
});

const RELEASED_LABELS = [
  ['basis', 'form', ['Catmull–Rom', 'Hermite', 'Bézier']],
  ['sums', 'rule', ['Left', 'Middle', 'Right']],
  ['sums', 'method', ['Washers', 'Shells']],
  ['texture', 'spacing', ['v by length', 'v by t']],
] as const;

test.each(RELEASED_LABELS)(
  'in lesson-%s, each label that was saved for %s is still chosen',
  async (name, option, labels) => {
    for (const label of labels) {
      const json = JSON.parse(fixture(name));
      json.lesson.options[option] = label;
      const { pressed, situation, documents } = await opened(JSON.stringify(json));
      expect(pressed[option]).toBe(label);
      // A step's first choice would also be shown for a value that was not understood.
      expect(documents.ownDocument.value.lesson.options[option]).toBe(situation.choice(option));
    }
  },
);

test('every choice is saved by a name of its own', async () => {
  const controls = Object.values(await loadCourse()).flatMap((lesson) => lesson.controls);
  for (const value of controls.flatMap(({ choices = {} }) => Object.keys(choices)))
    expect(value).toMatch(/^[a-z][a-z-]*$/);
});
