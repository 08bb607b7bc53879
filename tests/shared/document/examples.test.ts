import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chainOf } from '../../../shared/document/profile';
import { revolvedMeasures } from '../../../shared/curve/integrals';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';
import { checkMesh } from '../../../shared/mesh/check';
import { revolve } from '../../../shared/surface/revolve';
import { shapeOfDesign } from '../../../shared/document/design-shape';

const example = (name: string) => readDocument(readFileSync(`examples/${name}.bezier`, 'utf8'));

test.each([
  'vase',
  'wine-glass',
  'goblet',
  'pot',
  'bowl',
  'twisted-vase',
  'fluted-bowl',
  'faceted-planter',
  'jar',
  'knob',
  'nose-cone',
  'pawn',
  'sphere',
  'torus',
])('the %s is ready to print', (name) => {
  const shape = shapeOfDesign(example(name));
  expect(shape.notices).toEqual([]);
  expect(checkMesh(revolve(shape)).problems).toEqual([]);
});

test('the sphere and the torus are exact', () => {
  const volumeOf = (name: string) => revolvedMeasures(chainOf(example(name).profile)).volume;
  expect(volumeOf('sphere') / ((4 / 3) * Math.PI * 30 ** 3)).toBeCloseTo(1, 12);
  expect(volumeOf('torus') / (2 * Math.PI ** 2 * 30 * 12 ** 2)).toBeCloseTo(1, 12);
});
