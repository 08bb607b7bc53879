import { readFileSync } from 'node:fs';
import katex from 'katex';
import { expect, test } from 'vitest';
import { partsOfText } from '../../../renderer/teaching/lessons/slide-text';
import { EXAMPLE_LESSON_NAMES } from '../../../shared/examples';
import { Desk } from './desk';

async function* slidesOf(name: string) {
  const desk = new Desk({}, { 'week.bezier': readFileSync(`examples/${name}.bezier`, 'utf8') });
  await desk.runOn('file.open', 'week.bezier');
  const { lecture, documents } = desk.app;
  for (const [index, slide] of documents.ownLesson.value.slides.value.entries()) {
    lecture.showSlide(index);
    lecture.reveal(Infinity);
    yield { slide, page: lecture.page.value, isStandingIn: documents.ownLesson.value.isStandingIn.value };
  }
}

test.each(EXAMPLE_LESSON_NAMES)(
  'every slide of %s is drawn on its own curve, and its TeX can be set',
  async (name) => {
    for await (const { slide, page, isStandingIn } of slidesOf(name)) {
      expect([Boolean(page.slide), page.unmet ?? null, isStandingIn], slide.title).toEqual([
        true,
        null,
        false,
      ]);
      const { title, text, working, exercise } = slide;
      const parts = [title, text, working, exercise?.hint, exercise?.solution].flatMap((each) =>
        partsOfText(each ?? ''),
      );
      for (const part of parts)
        if (part.kind === 'words') expect(part.text).not.toContain('$');
        else katex.renderToString(part.text);
    }
  },
);

test('the calculus week’s worked slides end on their closed forms', async () => {
  const values = [];
  for await (const { slide, page } of slidesOf('calculus-week'))
    if (slide.reveal) values.push(Number(/\d+\.\d+/.exec(page.slide.working.at(-1))[0]));
  const { PI } = Math;
  expect(values).toEqual([4 / 3, 8 * PI, (104 * PI) / 15, 16 / 3, PI].map((each) => expect.closeTo(each, 4)));
});
