// Pictures of known shapes, with noise, uneven light, a soft shadow and a tilt.
import { seeded } from '../surface/random-profiles';

/** The radius at each height, for a height of 1. */
export const SHAPES = {
  vase: (y: number) => 0.2 + 0.1 * Math.sin(6.5 * y),
  ball: (y: number) => Math.sqrt(Math.max(y * (1 - y), 0)),
  cone: (y: number) => 0.35 * (1 - y),
  spool: (y: number) => (y < 0.15 || y > 0.85 ? 0.3 : 0.12),
};

export const [WIDTH, HEIGHT] = [520, 560];

export function photograph(
  radiusAt,
  { colour = [170, 80, 50], ground = [232, 230, 224], tilt = 3, size = 380, shade = 0.3 } = {},
) {
  const { range } = seeded(size + tilt + 20);
  const [cos, sin] = [Math.cos((tilt * Math.PI) / 180), Math.sin((tilt * Math.PI) / 180)];
  const foot = [245, 475];
  const data = new Uint8ClampedArray(4 * WIDTH * HEIGHT).fill(255);
  for (let row = 0; row < HEIGHT; row++)
    for (let column = 0; column < WIDTH; column++) {
      const [dx, dy] = [(column + 0.5 - foot[0]) / size, (row + 0.5 - foot[1]) / size];
      const [x, y] = [dx * cos + dy * sin, dx * sin - dy * cos];
      const isIn = y >= 0 && y <= 1 && Math.abs(x) <= radiusAt(y);
      const shadow = shade / (1 + Math.exp(12 * (Math.hypot((x - 0.22) / 0.36, y / 0.07) - 1)));
      const light = isIn ? 0.9 - (0.15 * x) / radiusAt(y) : (1 - shadow) * (1 - (0.08 * column) / WIDTH);
      for (let i = 0; i < 3; i++)
        data[4 * (row * WIDTH + column) + i] = light * (isIn ? colour : ground)[i] + range(-12, 12);
    }
  return {
    width: WIDTH,
    height: HEIGHT,
    data,
    foot,
    top: [foot[0] + size * sin, foot[1] - size * cos],
    size,
  };
}
