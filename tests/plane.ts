// Points in the plane, for tests of the window and of the studio under it.
import { expect } from 'vitest';

export type Point = [number, number];

export const plus = ([x, y]: number[], dx: number, dy: number): Point => [x + dx, y + dy];

/** The control points of a new document. */
// prettier-ignore
export const VASE: Point[] = [[20, 0], [70, 35], [-5, 70], [22, 100]];

/** The closed form of a cubic. */
export function cubicAt(points: number[][], t: number) {
  const shares = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return [0, 1].map((axis) => shares.reduce((sum, share, i) => sum + share * points[i][axis], 0));
}

export function expectNear(actual: number[], expected: number[], within: number) {
  expect(actual).toHaveLength(expected.length);
  expect(
    Math.hypot(...actual.map((value, i) => value - expected[i])),
    `${actual} should be near ${expected}`,
  ).toBeLessThanOrEqual(within);
}

/** The lines that run to a dot shade its edge, so its middle seems to move a little when they turn. */
export function expectUnmoved(after: Point[], before: Point[]) {
  expect(after).toHaveLength(before.length);
  after.forEach((at, i) => expectNear(at, before[i], 0.4));
}
