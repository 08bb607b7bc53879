import { describe, expect, test } from 'vitest';
import { chainBounds } from '../../../shared/curve/bounds';
import { crossingsBetween, selfCrossings } from '../../../shared/curve/crossings';
import { levelsAt, pointAt, reverse, subsegment } from '../../../shared/curve/de-casteljau';
import { raiseDegree, reduceDegree } from '../../../shared/curve/degree';
import { derivativesAt } from '../../../shared/curve/derivatives';
import { distanceToChord } from '../../../shared/curve/flatness';
import { frameAt } from '../../../shared/curve/frame';
import { lengthOf, lengthUpTo, tAtLength } from '../../../shared/curve/length';
import { nearestOn } from '../../../shared/curve/nearest';
import { sampleChain } from '../../../shared/curve/sample';
import { cusps } from '../../../shared/curve/tangent';
import {
  chordLength,
  curvesOfKind,
  distanceTo,
  evaluate,
  expectNear,
  gap,
  KINDS,
  least,
  randomCurve,
  range,
} from './reference';

/** Crossings of fine line strips, each narrowed down by searching the steps that cross in the same way. */
function stripCrossings(a, b, rangeA = [0, 1], rangeB = [0, 1], steps = 300) {
  const [first, second] = [
    [a, rangeA],
    [b, rangeB],
  ].map(([curve, [from, to]]) =>
    range(steps + 1)
      .map((share) => from + share * (to - from))
      .map((t) => ({ t, point: evaluate(curve, t) })),
  );
  const side = (p, q, r) => (q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0]);
  const found = [];
  for (let i = 0; i < steps; i++)
    for (let j = a === b && steps === 300 ? i + 4 : 0; j < steps; j++) {
      const [p, q, r, s] = [first[i].point, first[i + 1].point, second[j].point, second[j + 1].point];
      if (side(p, q, r) === side(p, q, s) || side(r, s, p) === side(r, s, q)) continue;
      const around = (strip, k) => [strip[Math.max(k - 1, 0)].t, strip[Math.min(k + 2, steps)].t];
      if (first[1].t - first[0].t < 1e-11) return [p];
      found.push(...stripCrossings(a, b, around(first, i), around(second, j), 31).slice(0, 1));
    }
  return found;
}

function expectCrossings({ crossings, overlaps }, a, b, size) {
  expect(overlaps).toEqual([]);
  for (const { t, otherT } of crossings) expectNear(evaluate(a, t), evaluate(b, otherT), 1e-8 * size);
  for (const point of stripCrossings(a, b))
    expect(crossings.filter((crossing) => gap(crossing.point, point) < 1e-8 * size)).toHaveLength(1);
}

describe.each(KINDS)('%s curves of degree 1 to 30', (kind) => {
  const forEach = (name, check) =>
    test(name, () => {
      for (const each of curvesOfKind(kind)) check(each);
    });

  forEach('points, levels and subsegments follow the definition', ({ curve, size, random }) => {
    const [t, from, to] = [random(), random(), random()];
    expectNear(pointAt(curve, t), evaluate(curve, t), 1e-12 * size);
    expectNear(levelsAt(curve, t).at(-1), evaluate(curve, t), 1e-12 * size);
    expectNear(
      pointAt(subsegment(curve, from, to), t),
      evaluate(curve, from + t * (to - from)),
      1e-12 * size,
    );
  });

  forEach('derivatives agree with differences', ({ curve, size, random }) => {
    const [t, h] = [0.1 + 0.8 * random(), 1e-5];
    const [before, here, after] = [t - h, t, t + h].map((u) => evaluate(curve, u));
    const { velocity, acceleration } = derivativesAt(curve, t);
    expectNear(
      velocity,
      here.map((_, i) => (after[i] - before[i]) / (2 * h)),
      1e-6 * size,
    );
    expectNear(
      acceleration,
      here.map((x, i) => (after[i] - 2 * x + before[i]) / h ** 2),
      1e-3 * size,
    );
  });

  forEach('frames are square and free of NaN', ({ curve, random }) => {
    for (const t of [0, 1, random(), ...cusps(curve)]) {
      const { tangent, normal, curvature, radius, centre } = frameAt(curve, t);
      expectNear(
        [Math.hypot(...tangent), Math.hypot(...normal), gap(tangent, normal)],
        [1, 1, Math.SQRT2],
        1e-6,
      );
      expect([curvature, radius, ...(centre ?? [])]).not.toContain(NaN);
    }
  });

  forEach('lengths agree with fine chords', ({ curve, size, random }) => {
    const t = random();
    const part = chordLength(curve, size, 0, t);
    expectNear(lengthOf(curve), part + chordLength(curve, size, t, 1), 1e-8 * size);
    expectNear(lengthUpTo(curve, t), part, 1e-8 * size);
    expectNear(evaluate(curve, tAtLength(curve, part)), evaluate(curve, t), 1e-8 * size);
  });

  forEach('bounds are tight', ({ curve, size }) => {
    const { min, max } = chainBounds([curve]);
    const extreme = (sign) => min.map((_, axis) => sign * least((t) => sign * evaluate(curve, t)[axis]));
    expectNear([min, max], [extreme(1), extreme(-1)], 1e-8 * size);
  });

  forEach('nearest points are nearest', ({ curve, size, random }) => {
    for (const away of [2, 0.01]) {
      const target = evaluate(curve, random()).map((value) => value + away * size * (random() - 0.5));
      const { t, point, distance } = nearestOn(curve, target);
      expectNear(point, evaluate(curve, t), 1e-12 * size);
      expectNear(distance, distanceTo(curve, target), 1e-8 * size);
    }
    for (const t of [1e-3, random(), ...cusps(curve)])
      expect(nearestOn(curve, evaluate(curve, t)).distance).toBeLessThan(1e-8 * size);
  });

  forEach('raising keeps the curve, and reducing undoes it or owns up', ({ curve, size, random }) => {
    const t = random();
    expectNear(evaluate(raiseDegree(curve), t), evaluate(curve, t), 1e-12 * size);
    expectNear(reduceDegree(raiseDegree(curve)).curve.points, curve.points, 1e-10 * size);
    if (curve.points.length === 2) return;
    const { curve: lower, error } = reduceDegree(curve);
    expectNear(error, -least((u) => -gap(evaluate(curve, u), evaluate(lower, u)), 201), 1e-8 * size);
  });

  forEach('adaptive samples keep their tolerance', ({ curve, size }) => {
    for (const spacing of ['t', 'length']) {
      const { t, tangentsIn, tangentsOut } = sampleChain([curve], {
        samples: 11,
        tolerance: size / 500,
        spacing,
      });
      expect([...tangentsIn, ...tangentsOut]).not.toContain(NaN);
      const strays = [...t]
        .slice(1)
        .flatMap((to, i) =>
          [0.2, 0.5, 0.8].map((share) =>
            distanceToChord(
              evaluate(curve, t[i] + share * (to - t[i])),
              evaluate(curve, t[i]),
              evaluate(curve, to),
            ),
          ),
        );
      expect(Math.max(...strays)).toBeLessThanOrEqual(size / 500);
    }
  });

  if (kind === 'space') return;

  forEach('crossings agree with fine line strips', ({ curve, size, random }) => {
    const other = randomCurve(random, 1 + Math.floor(random() * 12), 'plain', size);
    const [from, to] = [evaluate(other, 0.4), evaluate(curve, random()).map((x) => x + size / 100)];
    other.points = other.points.map((point) => point.map((x, axis) => x - from[axis] + to[axis]));
    const found = crossingsBetween([curve], [other]);
    if (kind !== 'collinear' && curve.points.length !== 3) expectCrossings(found, curve, other, size);
    // A curve that goes to and fro on one line crosses at one place several times.
    else expect(found.crossings).toHaveLength(stripCrossings(curve, other).length);
  });

  if (kind === 'collinear') return;

  forEach('self-crossings agree with fine line strips', ({ curve, size }) => {
    // A quadratic with a cusp is a line that doubles back.
    if (curve.points.length > 3) expectCrossings(selfCrossings([curve]), curve, curve, size);
  });

  forEach('a part of a curve overlaps it', ({ curve, size }) => {
    if (curve.points.length < 4) return;
    const { overlaps } = crossingsBetween([curve], [reverse(subsegment(curve, 0.23, 0.81))]);
    expect(overlaps).toHaveLength(1);
    expectNear(
      overlaps[0].t.map((t) => evaluate(curve, t)),
      [evaluate(curve, 0.23), evaluate(curve, 0.81)],
      1e-8 * size,
    );
  });
});
