// Random patterned designs, judged by the triangles of their STL files.
import { expect, test } from 'vitest';
import { InputError, orRefusal } from '../../shared/errors';
import { countShape } from '../../shared/surface/count';
import { checkPrint } from '../../shared/surface/printing/check';
import { USUAL_PRINTER } from '../../shared/surface/printing/printer';
import { measured } from '../shared/surface/measure-stl';
import { seeded } from '../shared/surface/random-profiles';
import { curve, polyline, shapeOf } from '../shared/surface/shapes';

const COUNT = Number(process.env.PATTERN_DESIGNS ?? 20);

function randomCase(seed: number) {
  const { range, whole, pick } = seeded(seed + 311);
  const count = whole(2, 5);
  const points = Array.from({ length: count }, (_, i) => [whole(8, 36), (60 * i) / (count - 1)]);
  if (whole(0, 4) === 0) points.unshift([0, pick(0, 3, -8)]);
  const kind = pick('polygon', 'waves', 'flutes', 'ribs');
  const settings = {
    solid: true,
    wall: pick(null, 0.8, 1.2, 2, 3),
    angle: pick(360, -360),
    ...pick({}, {}, { open: true }, { floor: range(3, 10) }, { hole: 6 }),
    rim: pick('flat', 'flat', 'round'),
    closedEnd: pick('bottom', 'bottom', 'top'),
    turnedOver: pick(false, false, true),
    lid: pick(undefined, undefined, undefined, {}),
    fits: pick([], [], [], [{ kind: 'spigot', end: 'top', diameter: 15, length: 5 }]),
    pattern: {
      kind,
      count: whole(3, kind === 'polygon' ? 9 : 24),
      depth: range(0.5, 6),
      twist: pick(0, range(-90, 90), range(-270, 270)),
      fade: pick(0, 0, range(2, 25)),
    },
  };
  return { points, settings, samples: pick(polyline, (list) => curve(list, 30))(points) };
}

test('a patterned solid is closed, clear of itself, as thick as was asked, and has the figures that are given for it', async () => {
  const failures: string[] = [];
  let made = 0;
  for (let seed = 0; seed < COUNT; seed++) {
    const { points, samples, settings } = randomCase(seed);
    const shape = orRefusal(() => shapeOf(samples, settings));
    const fail = (what: string) =>
      failures.push(
        `seed ${seed}: ${what}; ${samples.count} ${points.join(' ')} ${JSON.stringify(settings)}`,
      );
    if (shape instanceof InputError && shape.message.includes('pattern')) fail(shape.message);
    if (shape instanceof InputError || countShape(shape).triangles > 120_000) continue;
    made++;
    const stl = await measured(shape);
    const { figures, grams } = checkPrint(shape, USUAL_PRINTER);
    const solid = stl.solid();
    if (Math.abs((1.24e-3 * solid.volume()) / grams - 1) > 1e-4) fail('volume');
    solid.delete();
    if (Math.abs(stl.baseWithin(5e-5) - figures.base) > 0.05) fail('base');
    if (
      stl.overhang > figures.overhang + 0.3 ||
      (stl.overhang < figures.overhang - 3 && figures.overhang < 90)
    )
      fail(`overhang ${stl.overhang} ${figures.overhang}`);
    const [pierced] = stl.piercings(300);
    if (pierced) fail(`pierced at ${pierced}`);
    const { wall } = settings;
    if (!wall) continue;
    // The ends are cut level or square, and sharp ridges are not walls.
    const depths = stl.depths(1500, wall).filter(({ facing }) => facing > 0.91);
    const [thinnest] = depths.filter(({ at }) => at[2] > 1.5 * wall && at[2] < stl.height - 1.5 * wall);
    if (thinnest?.depth < 0.95 * wall)
      fail(
        `${thinnest.depth / wall} of the wall at ${Math.hypot(thinnest.at[0], thinnest.at[1])}, ${thinnest.at[2]}`,
      );
    if (depths[0]?.depth < 0.99 * figures.thinnest)
      fail(`thinner than ${figures.thinnest}: ${depths[0].depth}`);
  }
  expect(failures.join('\n')).toBe('');
  expect(made).toBeGreaterThan(COUNT / 2);
});
