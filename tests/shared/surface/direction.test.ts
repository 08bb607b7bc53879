import { expect, test } from 'vitest';
import { cosineAndSine } from '../../../shared/surface/direction';

test('it agrees with Math, and is exact at quarter turns', () => {
  for (let degrees = -360; degrees <= 360; degrees += 0.37) {
    const [cos, sin] = cosineAndSine(degrees);
    const radians = (degrees * Math.PI) / 180;
    expect(Math.hypot(cos - Math.cos(radians), sin - Math.sin(radians))).toBeLessThan(2e-15);
  }
  expect([0, 90, 180, -90, 360].flatMap(cosineAndSine)).toEqual([1, 0, 0, 1, -1, 0, 0, -1, 1, 0]);
});
