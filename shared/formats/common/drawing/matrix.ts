import type { Vec } from '../../../curve/vector';

/** SVG's matrix(a b c d e f), which takes (x, y) to (a x + c y + e, b x + d y + f). */
export type Matrix = readonly number[];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const IDENTITY = translation(0, 0);

export const transformPoint = ([a, b, c, d, e, f]: Matrix, [x, y]: Vec): Vec => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** The last matrix acts first, as in a transform attribute. */
export const compose = (...matrices: Matrix[]): Matrix =>
  matrices.reduce((m, n) => [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    ...transformPoint(m, [n[4], n[5]]),
  ]);

export function rotation(degrees: number): Matrix {
  const exact = [Math.cos, Math.sin].map((ratio) => ratio(degrees * (Math.PI / 180)));
  const [cos, sin] = degrees % 90 ? exact : exact.map(Math.round);
  return [cos, sin, -sin, cos, 0, 0];
}
