import { expect, test } from 'vitest';
import { formulaProfile } from '../../../shared/document/kinds/formula/profile';
import { judge, taskOf } from '../../../shared/practice/task';
import { judgeValue, keyOfText } from '../../../shared/practice/value';

// prettier-ignore
test.each([
  // 8π/15 = 1.675516…
  ['8pi/15', 'right', ['8pi/15', '16π/30', '\\frac{8\\pi}{15}', 'V = (8/15) pi', '1.68', '1,68', '≈ 1.6755', '0.5333pi']],
  ['8pi/15', 'close', ['1.7', '1.67', '5/3']],
  ['8pi/15', 'wrong', ['8/15', '2', '-8pi/15', '1.8', 'inf']],
  ['8pi/15', 'unreadable', ['', '8pi/', 'banana', '8x', '1.68 cm', '(1, 2)', '1,676', 'sqrt(-1)', '1 = 2', 'alert(1)']],
  ['pi', 'close', ['22/7', '3.1']],
  ['400pi', 'right', ['1257', '1260', '1256.6']],
  ['1262', 'wrong', ['1260', '1263', '1262.4']],
  ['0', 'right', ['0', '0.0', 'sin(pi)', '-0']],
  ['0', 'wrong', ['0.001']],
  ['1.68', 'right', ['8pi/15']],
  ['inf', 'right', ['∞', 'diverges']],
  ['(3/2, -2)', 'right', ['(1.5, -2)', '1.5,-2', '(1,5; −2)', '(1,5, -2)', '<3/2,-2>', 'x = 1.5, y = -2', 'C(0.5) = (1.5, -2)', '(1+2)/2, -(2)']],
  ['(1, 2)', 'right', ['(1,2)', '1,2', '[1 , 2]', '(max(0, 1), 2)']],
  ['(1, 2)', 'unreadable', ['1', '(1, 2, 3)', '(1, )', '(1, 2']],
])('for %s, these are %s', (key, outcome, typed) => {
  for (const text of typed) expect(judgeValue(keyOfText(key), text).outcome, text).toBe(outcome);
});

test('says which part of a point is off', () => {
  const says = (text: string) => judgeValue(keyOfText('(1, 2)'), text).says;
  expect(['(2, 1)', '(1, 3)', '(-1, -2)', '(5, 6)'].map(says)).toEqual([
    expect.stringContaining('changed places'),
    'Only the second coordinate is off.',
    expect.stringContaining('sign'),
    '',
  ]);
});

test('a formula’s slide has its own answer, and knows what its slips come to', () => {
  const surface = { steps: 36, angle: 360, solid: true, wall: null, axis: { along: 'x', at: 0 } };
  const fields = { formulas: ['y = x', 'y = x^2'], from: '', to: '', letters: {} };
  const judged = (value: string, more = {}) =>
    judge(taskOf({ profile: formulaProfile({ ...fields, ...more }), surface }, { kind: 'value' }), { value });
  expect(judged('2pi/15').outcome).toBe('right');
  expect(judged('pi/30').says).toContain('(R − r)²');
  expect(judged('2/15').says).toContain('π is missing');
  expect(judged('(1/2, 2/5)', { question: 'centroid' }).outcome).toBe('right');
});
