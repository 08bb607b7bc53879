import { readFileSync } from 'node:fs';
import katex from 'katex';
import { expect, test } from 'vitest';
import { valueOf } from '../../../shared/formula/evaluate';
import { parseExpression } from '../../../shared/formula/parse';
import { answerTo } from './exercises';

const LINES = readFileSync('tests/shared/formula/textbook.txt', 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'));

test.each(LINES)('%s', (line) => {
  const [text, question, answer] = line.split(/ \? | => /);
  const { results, problem } = answerTo(text, question);
  const { value, exact } = results.at(-1);
  for (const { setUp, steps, conclusion } of results)
    for (const tex of [setUp, ...steps, conclusion]) katex.renderToString(tex, { strict: 'error' });
  const wanted = valueOf(parseExpression(answer.replace('≈', '')));
  if (wanted === Infinity)
    return expect([value, problem]).toEqual([Infinity, expect.stringContaining('diverges')]);
  const isDecimal = /\.\d{4}/.test(answer);
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual((isDecimal ? 2e-6 : 1e-9) * Math.abs(wanted));
  if (!isDecimal && !answer.startsWith('≈')) expect(valueOf(parseExpression(exact))).toBeCloseTo(wanted, 9);
});
