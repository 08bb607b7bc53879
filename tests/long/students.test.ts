import { expect, test } from 'vitest';
import { misjudged } from '../shared/check/rates';
import { MISTAKES } from '../shared/check/students';

test('none of 2,000 right programs is faulted', async () =>
  expect(await misjudged(undefined, 2000)).toEqual([]));

test.each(MISTAKES)('%s is named, alone, in each of 300 programs', async (mistake) =>
  expect(await misjudged(mistake, 300)).toEqual([]),
);
