// Slow, plain answers that share no method with the curve core, and the curves to try them on.

import { expect } from 'vitest';

export const bezier = (text, weights?) => ({
  points: text.split(' ').map((point) => point.split(',').map(Number)),
  ...(weights && { weights }),
});

export const polyline = (text) => {
  const { points } = bezier(text);
  return points.slice(1).map((point, i) => ({ points: [points[i], point] }));
};

export const gap = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));

export function expectNear(actual, expected, tolerance = 1e-9) {
  const [got, wanted] = [actual, expected].map((value) =>
    value.length === undefined ? [value] : [...value].flat(),
  );
  expect(got).toHaveLength(wanted.length);
  expect(gap(got, wanted), `${got} should be ${wanted}`).toBeLessThanOrEqual(tolerance);
}

/** Mulberry32. */
export function seeded(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** The definition: a sum of binomial terms. */
export function evaluate({ points, weights }, t) {
  const degree = points.length - 1;
  const [near, far] = t < 0.5 ? [t, 1 - t] : [1 - t, t];
  const sum = new Array(points[0].length).fill(0);
  let total = 0;
  for (let k = 0, term = far ** degree; k <= degree; term *= ((degree - k) * near) / (++k * far)) {
    const i = t < 0.5 ? k : degree - k;
    const share = term * (weights?.[i] ?? 1);
    total += share;
    for (let axis = 0; axis < sum.length; axis++) sum[axis] += share * points[i][axis];
  }
  return sum.map((value) => value / total);
}

export const range = (count) => Array.from({ length: count }, (_, i) => i / (count - 1));

/** The least value of f on 0 … 1: a scan, then a search by thirds in each dip. */
export function least(f, count = 1001) {
  const values = range(count).map(f);
  let best = Math.min(...values);
  values.forEach((value, i) => {
    if (value >= values[i - 1] || value > values[i + 1]) return;
    let [low, high] = [Math.max(i - 1, 0) / (count - 1), Math.min(i + 1, count - 1) / (count - 1)];
    while (high - low > 1e-13) {
      const third = (high - low) / 3;
      if (f(low + third) < f(high - third)) high -= third;
      else low += third;
    }
    best = Math.min(best, f(low));
  });
  return best;
}

export const distanceTo = (curve, point, count?) => least((t) => gap(evaluate(curve, t), point), count);

/** Chords, halved until they stop growing, with Richardson's correction. */
export function chordLength(curve, size, from = 0, to = 1) {
  const measure = (a, b, start, end) => {
    const middle = evaluate(curve, (a + b) / 2);
    const halves = gap(start, middle) + gap(middle, end);
    const growth = halves - gap(start, end);
    const turnsBack = [1 / 4096, 1 / 4].some(
      (share) =>
        gap(evaluate(curve, a + share * (b - a)), middle) > gap(start, middle) + 1e-14 * size ||
        gap(evaluate(curve, b - share * (b - a)), middle) > gap(end, middle) + 1e-14 * size,
    );
    if (b - a < 1 / 200 && growth < 1e-10 * size && !turnsBack) return halves + growth / 3;
    return measure(a, (a + b) / 2, start, middle) + measure((a + b) / 2, b, middle, end);
  };
  return measure(from, to, evaluate(curve, from), evaluate(curve, to));
}

export const KINDS = ['plain', 'doubled', 'cusp', 'collinear', 'weighted', 'space'];

/** Control points within `size` of a centre that is itself a few sizes from the origin. */
export function randomCurve(random, degree, kind, size) {
  const draw = (count) => Array.from({ length: count }, () => 2 * random() - 1);
  let points = Array.from({ length: degree + 1 }, () => draw(kind === 'space' ? 3 : 2));
  if (kind === 'doubled' && degree > 1)
    for (const i of [1, degree, Math.ceil(random() * degree)].slice(0, degree - 1)) points[i] = points[i - 1];
  if (kind === 'collinear') points = points.map(([x]) => [0.6 * x, 0.8 * x]);
  if (kind === 'cusp' && degree > 1) {
    // Taking away the velocity at one t, as a straight line's, leaves the curve at rest there.
    const legs = points.slice(1).map((point, i) => point.map((value, axis) => value - points[i][axis]));
    const leg = evaluate({ points: legs }, 0.1 + 0.8 * random());
    points = points.map((point, i) => point.map((value, axis) => value - i * leg[axis]));
    const reach = Math.max(...points.flat().map(Math.abs));
    points = points.map((point) => point.map((value) => value / reach));
  }
  const centre = draw(3);
  return {
    points: points.map((point) => point.map((value, axis) => size * (value + 3 * centre[axis]))),
    ...(kind === 'weighted' && { weights: draw(degree + 1).map((value) => 5 ** value) }),
  };
}

/** Every degree from 1 to 30, at scales from 1e-6 to 1e6. Set CURVE_SEED to try other curves. */
export function* curvesOfKind(kind) {
  const random = seeded(KINDS.indexOf(kind) + 100 * Number(process.env.CURVE_SEED ?? 1));
  for (let degree = 1; degree <= 30; degree++) {
    const size = 10 ** (((degree * 5) % 13) - 6);
    yield { curve: randomCurve(random, degree, kind, size), size, random };
  }
}
