// Every "Try this" line is tried, on its example and on each of a teacher's curves that its step takes.
import { describe, expect, test } from 'vitest';
import { curveOf } from '../../renderer/teaching/lessons/page';
import { scaleToHeight } from '../../shared/document/edit/transform';
import { LESSON_NAMES } from '../../shared/lessons';
import { course, open } from '../renderer/teaching/pages';
import { EXERCISES, USERS_CURVES } from '../renderer/teaching/users-curves';
import { ON_CURVES } from './try-this/on-curves';
import { ON_SURFACES } from './try-this/on-surfaces';
import { Teacher } from './try-this/teacher';

const TRIALS = Object.entries({ ...ON_CURVES, ...ON_SURFACES });
/** The lines of these are tried with their other claims, in tests/renderer/teaching. */
const TRIED_ELSEWHERE = ['first-curve', 'sweeps', 'subdivision'];

async function tryOn(design, name, index: number) {
  const teacher = new Teacher(design);
  await teacher.run(`lesson.${name}`);
  await teacher.app.lecture.open(name, index);
  if (design) expect(teacher.app.documents.showsExample.value).toBe(false);
  else teacher.app.lecture.chooseExample(true);
  const { tryThis } = teacher.page;
  const trials = TRIALS.filter(([words]) => tryThis.includes(words));
  expect(trials, tryThis).toHaveLength(1);
  if (tryThis.includes('Convert to Bézier Chain')) await teacher.run('curve.toChain');
  await trials[0][1](teacher);
  await teacher.finish();
  expect(teacher.slide, 'the slide gave way to a warning').not.toBeNull();
}

describe.each(LESSON_NAMES.filter((name) => !TRIED_ELSEWHERE.includes(name)))('%s', (name) => {
  for (const [index, step] of course[name].steps(curveOf(course[name].example)).entries()) {
    if (step.question) continue;
    test(`${step.title}, on the example`, () => tryOn(undefined, name, index));
    if (step.standsAlone) continue;
    // Some steps take only a curve that is much like their example.
    const example = step.example ?? course[name].example;
    const alike = {
      ...(step.takesFormulas && EXERCISES),
      ...(example.profile.kind !== 'formula' && {
        'a copy': { ...example, profile: scaleToHeight(example.profile, 71.3) },
      }),
    };
    for (const [kind, design] of Object.entries({ ...USERS_CURVES, ...alike })) {
      const page = open(name, index, { design });
      // A curve of a low degree has fewer levels, and so comes to the questions sooner.
      if (!page.unmet && !page.step.question)
        test(`${step.title}, on ${kind}`, () => tryOn(design, name, index));
    }
  }
});
