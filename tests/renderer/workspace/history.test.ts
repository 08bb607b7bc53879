import { expect, test } from 'vitest';
import { createHistory } from '../../../renderer/workspace/history';

test.each([
  [{ a: 1 }, { a: 1, b: undefined }, false],
  [{ a: { b: undefined } }, { a: { c: undefined } }, false],
  [{ a: [{ x: 1 }] }, { a: [{ x: 1 }] }, false],
  [{ a: undefined }, { b: 1 }, true],
  [{ a: 1 }, { a: 1, b: null }, true],
  [{ a: 1 }, { a: 1, b: false }, true],
  [{ a: [1] }, { a: [1, 2] }, true],
])('between %o and %o, in either order, there is an undo step: %s', (one, other, isStep) => {
  for (const [first, next] of [
    [one, other],
    [other, one],
  ]) {
    const history = createHistory(first);
    history.commit(next);
    expect(history.canUndo.value).toBe(isStep);
  }
});
