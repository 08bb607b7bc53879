import { expect, test } from 'vitest';
import { chainProfile } from '../../../shared/document/kinds/chain/profile';
import { parsePointList } from '../../../shared/formats/points/point-list';
import { joinTask, matchTask, pointTask } from '../../../shared/practice/by-hand';

const chain = (...segments: string[]) =>
  chainProfile(
    segments.map((text) => ({ points: parsePointList(text) })),
    false,
  );
const verdict = (task, places: string) =>
  Object.values(task.judge(parsePointList(places)))
    .slice(0, 2)
    .join(': ');

test('a point is right within 2% of the size, and is otherwise told where it is', () => {
  // This parabola is (8t, 16t(1 − t)).
  const task = pointTask(chain('0,0 4,8 8,0'), 0.25);
  expect(task.solution).toEqual([[2, 3]]);
  expect(verdict(task, '2.1,3.1')).toMatch(/^right/);
  expect(verdict(task, '6,3')).toMatch(/^wrong.*1 − t/);
  expect(verdict(task, '4,4')).toMatch(/^wrong.*too far/);
  expect(verdict(task, '1,1.75')).toMatch(/^wrong.*not far enough/);
  expect(verdict(task, '4,5')).toMatch(/^wrong.* 1 away/);
});

test('a join is told what it still lacks', () => {
  const corner = chain('0,0 1,2 3,3 4,3', '4,3 5,5 7,5 8,2');
  const [c1, c2, g1] = (['C1', 'C2', 'G1'] as const).map((grade) => joinTask(corner, 1, grade));
  // Q₁ = 2P₃ − P₂, and Q₂ = P₁ + 4(P₃ − P₂).
  expect(c2.solution).toEqual(
    [
      [5, 3],
      [5, 2],
    ].map((point) => point.map((value) => expect.closeTo(value))),
  );
  expect([verdict(c1, '5,3'), verdict(g1, '7,3'), verdict(c2, '5,3 5,2')]).toEqual(Array(3).fill('right: '));
  expect(verdict(c1, '5,4')).toMatch(/^wrong.*45°/);
  expect(verdict(c1, '3,3')).toMatch(/^wrong.*180°/);
  expect(verdict(c1, '6,3')).toMatch(/^wrong.*2 times the speed/);
  expect(verdict(g1, '4,3')).toMatch(/^wrong.*stops/);
  expect(verdict(c2, '5,3 5,4')).toMatch(/^wrong.*opposite ways/);
  expect(verdict(c2, '5,3 5,0')).toMatch(/^wrong.*more sharply/);
  expect(verdict(c2, '5,3 7,2')).toMatch(/^wrong.*along the tangent/);
});

test('the degrees and weights of its sides count in a join’s velocity', () => {
  const after = { points: parsePointList('3,3 4,6 7,2'), weights: [1, 3, 1] };
  const profile = chainProfile([{ points: parsePointList('0,0 1,2 1,3 3,3') }, after], false);
  // 3 · (2, 0) = 2 · 3 · (Q₁ − Q₀).
  expect(joinTask(profile, 1, 'C1').solution).toEqual([[expect.closeTo(4), expect.closeTo(3)]]);
});

test('a curve is matched by its shape', () => {
  const task = matchTask(chain('0,0 4,8 8,0'));
  expect(verdict(task, '4,8.2')).toMatch(/^right/);
  // The top of a parabola is half as high as its middle point.
  expect(verdict(task, '4,6')).toMatch(/^wrong: The curves are 1 apart.*P₁ further up\./);
});

test('a curve that cannot carry the question is refused', () => {
  expect(() => matchTask(chain('0,0 1,1 2,2'))).toThrow('bends');
  expect(() => joinTask(chain('0,0 1,1 2,0'), 1, 'C1')).toThrow('2 segments');
  expect(() => joinTask(chain('0,0 1,1 2,1', '2,1 3,1 4,0'), 1, 'C1')).toThrow('not yet C1');
  expect(() => pointTask(chain('1,1 1,1'), 0.5)).toThrow('single place');
});
