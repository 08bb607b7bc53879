// Regions that nobody designed, judged by methods that share no code with the product.
import { expect, test } from 'vitest';
import { InputError, orRefusal } from '../../shared/errors';
import { answerTo, exercise } from '../shared/formula/exercises';
import { seeded } from '../shared/surface/random-profiles';

const { PI, abs, exp, sin, sqrt } = Math;
const valueOf = (design, question) => answerTo('', question, design).results.at(-1).value;

/** Small whole numbers, so that curves often touch, or meet three at a point. */
function inequality({ whole, pick }) {
  const [a, b, c] = [pick(1, -1, 2, 0.5), whole(-2, 2), whole(-2, 2)];
  const [text, margin] = pick(
    [`v >= ${a}u + (${c})`, (u, v) => v - a * u - c],
    [`v >= ${c}`, (_, v) => v - c],
    [`v >= ${a}(u - (${b}))^2 + (${c})`, (u, v) => v - a * (u - b) ** 2 - c],
    [`v >= ${a}u^3 + (${b})u`, (u, v) => v - a * u ** 3 - b * u],
    [`v >= ${a}|u - (${b})| + (${c})`, (u, v) => v - a * abs(u - b) - c],
    [`v >= ${a} sin(2u) + (${c})`, (u, v) => v - a * sin(2 * u) - c],
    [`v >= ${a}e^u + (${c})`, (u, v) => v - a * exp(u) - c],
    [`v >= ${a}u^(2/3) + (${c})`, (u, v) => v - a * abs(u) ** (2 / 3) - c],
    [`(u - (${b}))^2 + (v - (${c}))^2 >= 1`, (u, v) => (u - b) ** 2 + (v - c) ** 2 - 1],
    [`u^2 - v^2 >= ${abs(b) + 1}`, (u, v) => u * u - v * v - abs(b) - 1],
    [`u v >= ${a}`, (u, v) => u * v - a],
  );
  const [sign, isTurned] = [pick(1, -1), pick(true, false)];
  return {
    text: text
      .replace('>=', sign > 0 ? '>=' : '<=')
      .replaceAll('u', isTurned ? 'y' : 'x')
      .replaceAll('v', isTurned ? 'x' : 'y'),
    holds: (x, y) => sign * (isTurned ? margin(y, x) : margin(x, y)) >= 0,
  };
}

test('what meets random inequalities has the area and the volume that counting points gives', () => {
  let judged = 0;
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const all = Array.from({ length: random.whole(1, 4) }, () => inequality(random));
    const holds = (x, y) => x * x + y * y <= 9 && all.every((each) => each.holds(x, y));
    const [across, at] = [random.pick('x', 'y'), random.whole(-2, 2)];
    const text = `x^2 + y^2 <= 9 & ${all.map((each) => each.text).join(' & ')} @ ${across}=${at}`;
    // A Fibonacci lattice over the radius from 0 to 5, and the height from −3 to 3.
    const count = 121_393;
    let [area, volume] = [0, 0];
    for (let i = 0; i < count; i++) {
      const [radius, height] = [(5 * (i + 0.5)) / count, (6 * (((i * 75_025) % count) + 0.5)) / count - 3];
      const sides = [at + radius, at - radius].filter((place) =>
        across === 'x' ? holds(place, height) : holds(height, place),
      );
      area += (30 * sides.length) / count;
      volume += sides.length && (30 * 2 * PI * radius) / count;
    }
    const design = orRefusal(() => exercise(text));
    if (design instanceof InputError) {
      expect(area, text).toBe(0);
      continue;
    }
    expect(abs(valueOf(design, 'area') - area), text).toBeLessThan(0.02);
    expect(abs(valueOf(design, random.pick('washers', 'shells')) - volume), text).toBeLessThan(0.3);
    judged++;
  }
  expect(judged).toBeGreaterThan(40);
});

test('high powers, wide ranges and narrow humps have their closed forms', () => {
  for (let seed = 0; seed < 120; seed++) {
    const { whole, pick } = seeded(seed);
    const [n, k, far, c] = [
      whole(2, 200),
      pick(1, 7, 100, 10_000),
      pick(50, 1000, 10_000, 'inf'),
      whole(-30, 30) / 7,
    ];
    const [text, area, volume] = pick(
      [`x^${n} : -1 .. 1`, 2 / (n + 1), (2 * PI) / (2 * n + 1)],
      [`x^${n} & x^${n + 1}`, 1 / ((n + 1) * (n + 2)), (2 * PI) / ((2 * n + 1) * (2 * n + 3))],
      [`x^(1/${n}) : 0 .. 1`, n / (n + 1), (PI * n) / (n + 2)],
      [`e^(-${k}(x - (${c}))^2) : -${far} .. ${far}`, sqrt(PI / k), PI * sqrt(PI / (2 * k))],
      [`x e^(-${k}x) : 0 .. ${far}`, 1 / k ** 2, PI / (4 * k ** 3)],
      [`sech(${k}(x - (${c}))) : -${far} .. ${far}`, PI / k, (2 * PI) / k],
      [`x^(-${n}) : 1 .. inf`, 1 / (n - 1), PI / (2 * n - 1)],
    );
    const design = exercise(text);
    expect([valueOf(design, 'area') / area, valueOf(design, 'volume') / volume], text).toEqual([
      expect.closeTo(1, 8),
      expect.closeTo(1, 8),
    ]);
  }
});
