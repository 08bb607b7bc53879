import { expect, test } from 'vitest';
import { asSentence, withSumsUnbroken } from '../../shared/words';

test('a line may end round a sum, but not inside it', () => {
  const pieces = withSumsUnbroken('take (j + 1) at t = ½').split(' ');
  expect(pieces.map((piece) => piece.replaceAll('\u00a0', ' '))).toEqual(['take', '(j + 1)', 'at', 't = ½']);
  expect(withSumsUnbroken('$y = x + 1$, y = 2')).toBe('$y = x + 1$, y\u00a0=\u00a02');
});

test('a sentence gets a full stop unless it has an end already', () => {
  expect(['saved', 'saving…', 'save it?'].map(asSentence)).toEqual(['Saved.', 'Saving…', 'Save it?']);
});
