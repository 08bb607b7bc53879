// For random designs, what the Surface tab says is what the exported file measures.
import { expect, test } from 'vitest';
import { shapeOfDesign } from '../../shared/document/design-shape';
import { NEW_DESIGN, NEW_DOCUMENT } from '../../shared/document/document';
import { bezierProfile } from '../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { InputError, orRefusal } from '../../shared/errors';
import { writeDocument } from '../../shared/formats/bezier/bezier-file';
import { joinChunks } from '../../shared/formats/common/chunks';
import { exportSource } from '../../shared/formats/export-source';
import { extentOf } from '../../shared/surface/extent';
import { checkPrint } from '../../shared/surface/printing/check';
import { USUAL_PRINTER } from '../../shared/surface/printing/printer';
import { Stl } from '../shared/surface/measure-stl';
import { seeded } from '../shared/surface/random-profiles';

const COUNT = Number(process.env.OBJECT_DESIGNS ?? 300);

function randomDesign(seed: number) {
  const { range, whole, pick } = seeded(seed + 77);
  const count = whole(2, 6);
  const wander = pick(0, 0, 22);
  const points = Array.from({ length: count }, (_, i) => [
    whole(8, 45),
    Math.round((80 * i) / (count - 1) + range(-wander, wander)),
  ]);
  if (whole(0, 3) === 0) points.unshift([0, points[0][1] + pick(0, 0, 4, -6)]);
  const wall = pick(null, 0.6, 1.2, 2, 3);
  const fit = (kind, end) => ({
    kind,
    end,
    diameter: whole(4, kind === 'socket' ? 14 : 30),
    length: whole(2, 12),
  });
  const surface = {
    steps: pick(3, 5, 6, 12, 36),
    angle: pick(360, 360, 360, 360, -360, 200, 90),
    solid: true,
    wall,
    ...pick({}, {}, { open: true }, { floor: range(0.5, 20) }, { hole: range(2, 14) }),
    rim: pick('flat', 'round'),
    closedEnd: pick('bottom', 'bottom', 'top'),
    turnedOver: pick(false, true),
    fits: pick(
      [],
      [],
      [fit('socket', pick('top', 'bottom'))],
      [fit('spigot', pick('top', 'bottom'))],
      [fit('spigot', 'top'), fit('socket', 'bottom')],
    ),
    lid: pick(undefined, {}),
    smoothAlong: whole(0, 4) === 0,
    smoothAround: whole(0, 9) === 0,
  };
  return { ...NEW_DESIGN, profile: pick(polylineProfile, bezierProfile)(points), surface };
}

async function exported(design, lid = false) {
  const source = new TextEncoder().encode(writeDocument({ ...NEW_DOCUMENT, ...design }));
  const { chunks } = await exportSource({ format: 'stl', name: 'a.bezier', source, lid }, () => undefined);
  return new Stl(joinChunks(chunks));
}

function expectFigures(shape, stl: Stl) {
  const { figures, faults, grams } = checkPrint(shape, USUAL_PRINTER);
  const { height, diameter } = extentOf(shape);
  expect([stl.height, stl.diameter]).toEqual([expect.closeTo(height, 3), expect.closeTo(diameter, 3)]);
  expect((1.24e-3 * stl.volume) / grams).toBeCloseTo(1, 3);
  expect(figures.base).toBeGreaterThan(stl.baseWithin(1e-5) - 0.05);
  expect(figures.base).toBeLessThan(stl.baseWithin(2e-4) + 0.05);
  expect(Math.abs(stl.overhang - figures.overhang)).toBeLessThan(0.3);
  expect(stl.layers()).toEqual({ islands: figures.islands, parts: figures.parts });
  // A caliper tries only some places, so it can find no less.
  const slack = Math.abs(shape.angle) === 360 ? 0.97 : 0.75;
  expect(Math.min(...stl.walls(60))).toBeGreaterThan(slack * figures.thinnest - 1e-3);
  expect(faults.includes('base')).toBe(stl.baseWithin(1e-4) < 100);
  if (stl.overhang < 59.5) expect(faults).not.toContain('overhang');
}

/** A rod or a tube of the size asked for goes in all the way, with half the clearance to spare on each side. */
function expectFits(shape, stl: Stl, { turnedOver }) {
  for (const { kind, end, diameter, length } of Math.abs(shape.angle) === 360 ? (shape.fits ?? []) : []) {
    if (kind === 'socket' && shape.fits.some((other) => other.kind === 'spigot' && other.end === end))
      continue;
    const depthOf = (z: number) => ((end === 'bottom') !== turnedOver ? z : stl.height - z);
    const near = stl.corners.filter(([, , z]) => depthOf(z) < length - 1e-3);
    const radii = near.map(([x, y]) => Math.hypot(x, y));
    if (kind === 'spigot') expect(radii.reduce((a, b) => Math.max(a, b))).toBeCloseTo(diameter / 2 - 0.1, 3);
    else
      expect(radii.reduce((a, b) => Math.min(a, b)) * Math.cos(Math.PI / shape.steps)).toBeGreaterThan(
        diameter / 2 + 0.099,
      );
  }
}

/** Laid on the mouth, the lid does not cut into the vessel, and a tenth of a millimetre further down it does. */
function expectLidSeats(vessel: Stl, lid: Stl, isOnTop: boolean, { wall, angle }) {
  if (Math.abs(angle) !== 360) return;
  const [jar, lying] = [vessel.solid(), lid.solid()];
  const overlap = (sunk: number) =>
    jar
      .intersect(
        isOnTop
          ? lying.mirror([0, 0, 1]).translate(0, 0, vessel.height + wall - sunk)
          : lying.translate(0, 0, sunk - wall),
      )
      .volume();
  expect([overlap(-1e-3), overlap(0.1) > 0]).toEqual([0, true]);
}

test('every figure of the print check, every fit and every lid is true of the exported file', async () => {
  let made = 0;
  const failures: string[] = [];
  for (let seed = 0; seed < COUNT; seed++) {
    const design = randomDesign(seed);
    try {
      const shape = orRefusal(() => shapeOfDesign(design));
      if (shape instanceof InputError) {
        expect(shape.place.at).toHaveLength(2);
        continue;
      }
      made++;
      const stl = await exported(design);
      expectFigures(shape, stl);
      expectFits(shape, stl, design.surface);
      if (shape.lid) expectLidSeats(stl, await exported(design, true), shape.lid.isOnTop, design.surface);
    } catch (error) {
      failures.push(
        `seed ${seed}: ${error.message}\n${design.profile.kind} ${design.profile.points.map(({ x, y }) => [x, y]).join(' ')} ${JSON.stringify(design.surface)} ${error.stack
          .split('\n')
          .find((line) => line.includes('one-object'))
          ?.slice(-12)}`,
      );
    }
  }
  expect(failures.join('\n')).toBe('');
  expect(made).toBeGreaterThan(COUNT / 2);
});
