import loadManifold from 'manifold-3d';
import { expect, test } from 'vitest';
import { InputError, orRefusal } from '../../shared/errors';
import { checkMesh } from '../../shared/mesh/check';
import { triangulate } from '../../shared/mesh/triangulate';
import { revolve } from '../../shared/surface/revolve';
import { buildShape } from '../../shared/surface/shape';
import { randomCase, seeded } from '../shared/surface/random-profiles';
import { cornersOf, distanceToStrip, expectSound, isInside } from '../shared/surface/shapes';

const manifold = await loadManifold();
manifold.setup();

const SEEDS = Array.from({ length: Number(process.env.SOLID_PROFILES ?? 1000) }, (_, seed) => seed);

function shapeOrRefusal({ samples, settings, ordinary }) {
  try {
    return buildShape(samples, settings);
  } catch (error) {
    if (ordinary || !(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^[a-z].*; .*$/);
    return null;
  }
}

function forEachSeed(check) {
  for (const seed of SEEDS) {
    try {
      check(randomCase(seed), seed);
    } catch (cause) {
      throw new Error(`seed ${seed}`, { cause });
    }
  }
}

function expectManifoldAgrees(shape) {
  const { volume, area } = expectSound(shape);
  const mesh = revolve(shape);
  const rounded = Float32Array.from(mesh.positions);
  expect(checkMesh({ ...mesh, positions: Float64Array.from(rounded) }).problems).toEqual([]);

  const theirs = new manifold.Manifold(
    new manifold.Mesh({ numProp: 3, vertProperties: rounded, triVerts: triangulate(mesh).indices }),
  );
  // Rounding to floats moves the surface by a ten-millionth of the coordinates.
  const reach = rounded.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  expect(Math.abs(theirs.volume() - volume)).toBeLessThan(2e-7 * reach * area);
  theirs.delete();
}

test('a random profile is refused clearly, or makes a solid that manifold-3d finds the same volume in', () => {
  let solids = 0;
  forEachSeed((drawn) => {
    const shape = shapeOrRefusal(drawn);
    if (!shape) return;
    solids++;
    expectManifoldAgrees(shape);
  });
  expect(solids).toBeGreaterThan(0.7 * SEEDS.length);
});

test('so it is with a random bottom and rim, and ordinary profiles are seldom refused', () => {
  let refused = 0;
  forEachSeed(({ samples, settings, ordinary, points }, seed) => {
    const { pick, range } = seeded(seed + 5000);
    const size = Math.max(...points.flat().map(Math.abs));
    const bottom = pick(
      { open: true },
      { floor: size * range(0.002, 0.3) },
      { hole: size * range(0.01, 0.05) },
      { floor: size / 10, hole: size / 50 },
    );
    const vessel = { wall: settings.wall ?? size / 50, ...bottom, rim: pick('flat', 'round') };
    const shape = orRefusal(() => buildShape(samples, { ...settings, ...vessel }));
    if (shape instanceof InputError) refused += Number(ordinary && !/as wide as/.test(shape.message));
    else expectManifoldAgrees(shape);
  });
  expect(refused).toBeLessThan(0.008 * SEEDS.length);
});

test("an ordinary vase's wall is what lies inside its profile and within the thickness of it", () => {
  let points = 0;
  forEachSeed(({ samples, settings, ordinary }, seed) => {
    const { wall } = settings;
    if (!ordinary || wall === null) return;
    const vessel = buildShape(samples, settings);
    const filled = buildShape(samples, { ...settings, wall: null });
    const profile = cornersOf(samples).map(([x, y]) => [Math.abs(x), y]);
    if (profile[0][1] > profile.at(-1)[1]) profile.reverse();
    const outside = [[0, profile[0][1]], ...profile];
    const top = profile.at(-1)[1];
    const hasPocket = vessel.notices.some(({ message }) => message.includes('pocket'));

    const { range, whole } = seeded(seed);
    for (let i = 0; i < 60; i++) {
      const [x, y] = outside[whole(0, outside.length - 1)].map((value) =>
        Math.abs(value + range(-3, 3) * wall),
      );
      // The rim is square or level, which this rule does not say.
      if (y > top - 1.1 * wall) continue;
      const depth = isInside(filled, x, y) ? distanceToStrip(outside, x, y) / wall : Infinity;
      if (depth > 0.999 && depth < Infinity && (hasPocket || depth < 1.021)) continue;
      points++;
      if (isInside(vessel, x, y) !== depth < 1) expect.fail(`(${x}, ${y}) is ${depth} walls deep`);
    }
  });
  expect(points).toBeGreaterThan(SEEDS.length);
});
