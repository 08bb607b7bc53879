import { expect, test } from 'vitest';
import { judgeMutants } from '../shared/check/mutants';
import { PROGRAMS } from '../shared/check/programs';
import { misjudged, verdictsOnVariety } from '../shared/check/rates';
import { MISTAKES } from '../shared/check/students';

test('none of 1,000 right programs is faulted', async () =>
  expect(await misjudged(undefined, 1000)).toEqual([]));

test.each(MISTAKES)('%s is named, alone, in each of 150 programs', async (mistake) =>
  expect(await misjudged(mistake, 150)).toEqual([]),
);

test('of 300 right programs in every style, all are right with their curve, and none is faulty without', async () => {
  const results = await verdictsOnVariety(300);
  const amiss = results.filter(({ verdict }, i) => (i % 2 ? verdict === 'faulty' : verdict !== 'right'));
  expect(amiss.map(({ about }) => about)).toEqual([]);
  const unproven = results.filter(({ verdict }) => verdict === 'unproven').length;
  console.log(`Right programs with nothing given: ${unproven} of 300 unproven`);
  expect(unproven).toBeLessThan(9);
});

test('no wrong mutant is called right, and no right one faulty', async () => {
  const total = {};
  for (const [n, d] of [
    [6, 7],
    [5, 8],
  ])
    for (const name of Object.keys(PROGRAMS)) {
      const { tally, misjudged: amiss } = await judgeMutants(name, n, d);
      expect(amiss, `${name}, ${n} × ${d}`).toEqual([]);
      for (const key of Object.keys(tally)) total[key] = (total[key] ?? 0) + tally[key];
    }
  // docs/checking.md gives these.
  console.log(Object.fromEntries(Object.entries(total).sort()));
});
