import { expect, test } from 'vitest';
import { evenInLength, lengthOf, lengthUpTo } from '../../../shared/curve/length';
import { seeded } from '../surface/random-profiles';

test.each([12, 60, 500])(
  'at degree %i the series spaces samples as evenly as quadrature measures them',
  (degree) => {
    const { range } = seeded(degree);
    const curve = { points: Array.from({ length: degree + 1 }, () => [range(0, 100), range(0, 100)]) };
    const shares = evenInLength(curve, 201).map((t) => lengthUpTo(curve, t) / lengthOf(curve));
    expect(shares).toEqual(shares.map((_, i) => expect.closeTo(i / 200, 10)));
  },
);
