import { expect, test } from 'vitest';
import { packed, unpacked } from '../../../renderer/host/jobs/transfer';

test('a large profile comes through to another thread as it was, in one flat array', () => {
  const kinds = [
    {},
    { join: 'corner' },
    { join: 'smooth', weight: 2 },
    { weight: 0.5 },
    { join: 'symmetric' },
  ];
  const points = Array.from({ length: 2000 }, (_, i) => ({ x: i / 3, y: -i, ...kinds[i % 5] }));
  const message = {
    target: { profile: { kind: 'chain', closed: true, points }, selection: [4] },
    argument: null,
  };
  const sent = structuredClone(packed(message));
  expect(sent.target.profile.packedPoints).toHaveLength(8000);
  expect(unpacked(sent)).toStrictEqual(message);
});
