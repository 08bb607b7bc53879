/** A point or a direction, in any dimension. */
export type Vec = readonly number[];

export const add = (a: Vec, b: Vec): Vec => a.map((value, i) => value + b[i]);

export const subtract = (a: Vec, b: Vec): Vec => a.map((value, i) => value - b[i]);

export const scale = (a: Vec, factor: number): Vec => a.map((value) => value * factor);

/** Exactly `a` at t = 0 and exactly `b` at t = 1. */
export const lerp = (a: Vec, b: Vec, t: number): Vec => a.map((value, i) => (1 - t) * value + t * b[i]);

export const dot = (a: Vec, b: Vec): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

export const norm = (a: Vec): number => Math.sqrt(dot(a, a));

export function distance(a: Vec, b: Vec): number {
  let squared = 0;
  for (let i = 0; i < a.length; i++) squared += (a[i] - b[i]) * (a[i] - b[i]);
  return Math.sqrt(squared);
}

/** The zero vector stays zero. */
export const unit = (a: Vec): Vec => scale(a, 1 / (norm(a) || 1));

/** The signed area spanned by two plane vectors: positive when `b` turns left from `a`. */
export const cross2 = (a: Vec, b: Vec): number => a[0] * b[1] - a[1] * b[0];

export const cross3 = (a: Vec, b: Vec): Vec =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

/** Σ factors[i] × vectors[i]. */
export const weightedSum = (vectors: readonly Vec[], factors: readonly number[]): Vec =>
  vectors[0].map((_, axis) => vectors.reduce((sum, vector, i) => sum + factors[i] * vector[axis], 0));
