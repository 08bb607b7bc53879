import { expect, test } from 'vitest';
import { dots, fill, label, line } from '../../../shared/figure/marks';
import { morphedMarks } from '../../../shared/figure/morph';

const [RED, BLACK] = ['#c80000', '#000000'];
const leg = (y) => [
  [0, y],
  [8, y],
];

test('a mark that stays is left alone, one that moves goes straight, and the rest grow or dwindle', () => {
  const from = [
    line(leg(0), RED, 2),
    line(leg(4), RED, 2),
    dots([[1, 1]], RED, 8),
    label([0, 0], 'P', RED),
    label([0, 0], 'Q', RED),
  ];
  const to = [line(leg(12), RED, 6), line(leg(0), RED, 2), fill(leg(1), RED, 0.8), label([4, 0], 'P', BLACK)];
  expect(morphedMarks(from, to, 0.25)).toEqual([
    dots([[1, 1]], RED, 6),
    label([0, 0], 'Q', RED),
    line(leg(6), RED, 3),
    line(leg(0), RED, 2),
    fill(leg(1), RED, 0.2),
    label([1, 0], 'P', '#960000'),
  ]);
  expect(new Set(morphedMarks(from, to, 0))).toEqual(new Set(from));
  expect(morphedMarks(from, to, 1)).toEqual(to);
});

test('the hole of a ring stays in it', () => {
  const ring = (x, colour) => [dots([[x, 0]], colour, 9), dots([[x, 0]], BLACK, 5)];
  const halfWay = morphedMarks([...ring(0, '#0000ff'), ...ring(10, RED)], ring(20, RED), 0.5);
  expect(halfWay.slice(-2)).toEqual(ring(15, RED));
});
