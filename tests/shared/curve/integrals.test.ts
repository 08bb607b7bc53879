import { test } from 'vitest';
import { ellipticalArc } from '../../../shared/curve/arc';
import { reverseChain } from '../../../shared/curve/chain';
import { revolvedMeasures } from '../../../shared/curve/integrals';
import { bezier, expectNear, polyline } from './reference';

const { PI } = Math;
const arc = (x, radius, start, sweep) =>
  ellipticalArc({ centre: [x, 0], radii: [radius, radius], start, sweep });

test.each([
  ['cylinder', polyline('2,0 2,5'), 20 * PI, 20 * PI, 28 * PI, [1, 2.5]],
  ['cone', polyline('3,0 0,4'), 12 * PI, 15 * PI, 24 * PI, [1, 4 / 3]],
  ['sphere', arc(0, 3, -PI / 2, PI), 36 * PI, 36 * PI, 36 * PI, [4 / PI, 0]],
  ['torus', arc(5, 2, 0, 2 * PI), 40 * PI * PI, 40 * PI * PI, 40 * PI * PI, [5, 0]],
  ['ring left of the axis', polyline('-2,0 -1,0 -1,1 -2,1 -2,0'), 3 * PI, 12 * PI, 12 * PI, [-1.5, 0.5]],
  ['flat disc', polyline('0,1 2,1'), 0, 4 * PI, 8 * PI, [0, 1]],
])('%s', (_name, chain, volume, surfaceArea, solidArea, centroid) => {
  for (const measures of [chain, reverseChain(chain)].map(revolvedMeasures)) {
    const { region, curve } = measures;
    expectNear([measures.volume, measures.surfaceArea, measures.solidArea], [volume, surfaceArea, solidArea]);
    expectNear(region.centroid, centroid);
    expectNear(2 * PI * Math.abs(region.centroid[0]) * region.area, volume);
    expectNear(2 * PI * curve.centroid[0] * curve.length, surfaceArea);
  }
});

test('a region that crosses the axis is cut off there', () => {
  // A cylinder of radius 4 and height 6, less a cone of that radius and height 4.
  expectNear(revolvedMeasures(polyline('-2,0 4,0 4,6 -2,0')).volume, 96 * PI - (64 * PI) / 3);
});

test('lopsided weights change the pace and not the measures', () => {
  const { volume, curve } = revolvedMeasures([bezier('0,0 0.5,0 1,1', [1e9, 1, 1e-9])]);
  expectNear([volume, curve.length], [PI / 2, Math.sqrt(5) / 2 + Math.asinh(2) / 4]);
  expectNear(revolvedMeasures([bezier('0,0 1,0 1,1', [1e-9, 1e9, 1e-9])]).curve.length, 2, 1e-8);
});

test('a paraboloid holds half of its cylinder, at any scale', () => {
  for (const size of [1e-6, 1, 1e6]) {
    const points = bezier('0,0 0.5,0 1,1').points.map((point) => point.map((value) => value * size));
    const { volume, surfaceArea } = revolvedMeasures([{ points }]);
    expectNear([volume / size ** 3, surfaceArea / size ** 2], [PI / 2, (PI / 6) * (5 ** 1.5 - 1)], 1e-12);
  }
});
