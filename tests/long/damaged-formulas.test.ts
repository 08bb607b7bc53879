import katex from 'katex';
import { expect, test } from 'vitest';
import { workedLines } from '../../renderer/teaching/lessons/calculus/answer-text';
import { shapeOfDesign } from '../../shared/document/design-shape';
import { exactMeasures } from '../../shared/document/exact';
import { InputError, orRefusal } from '../../shared/errors';
import { mutant } from '../shared/formats/mutation';
import { answerTo, exercise, EXERCISES } from '../shared/formula/exercises';

test('a damaged exercise gives sound figures or a clear refusal', () => {
  const outcomes = { read: 0, refused: 0 };
  for (let seed = 0; seed < Number(process.env.FORMULA_MUTANTS ?? 700); seed++) {
    const [curves, axis = 'x'] = EXERCISES[seed % EXERCISES.length][0].split(' @ ');
    const text = `${mutant([curves], seed)
      .toString()
      .replace(/[\r\n@]/g, ' ')} @ ${axis}`;
    const result = orRefusal(() => {
      const design = exercise(text);
      const { volume, area } = exactMeasures(design, shapeOfDesign(design));
      // A figure that could not be confirmed is NaN, and is not shown.
      expect([volume <= 0, area <= 0], text).toEqual([false, false]);
      const question = ['washers', 'shells', 'centroid', 'surface', 'sections square y'][seed % 5];
      for (const tex of workedLines(answerTo(text, question, design)))
        katex.renderToString(tex, { strict: 'error' });
    });
    if (result instanceof InputError) expect(result.message, text).toMatch(/^\P{Cc}{10,300}$/u);
    outcomes[result instanceof InputError ? 'refused' : 'read']++;
  }
  // Most damage to a few letters leaves no formula, but both outcomes must be well tried.
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(40);
});
