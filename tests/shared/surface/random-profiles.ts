import { curve, polyline } from './shapes';

/** Park and Miller's generator, warmed up so that near seeds differ. */
export function seeded(seed: number) {
  let state = (seed * 2654435761 + 1) % 2147483647;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let i = 0; i < 4; i++) next();
  const range = (low, high) => low + (high - low) * next();
  const whole = (low, high) => Math.floor(range(low, high + 1));
  return { range, whole, pick: (...choices) => choices[whole(0, choices.length - 1)] };
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i, count));

/** Each kind gives points about 100 across. The first two are ordinary vases, which rise all the way. */
const KINDS = [
  ({ range, whole }) => times(whole(3, 8), (i, count) => [range(2, 60), (100 * (i + range(0, 0.9))) / count]),
  ({ whole }) => {
    let y = 0;
    return times(whole(2, 9), (i) => [2 * whole(1, 12), (y += i % 2 ? 2 * whole(1, 8) : 2 * whole(0, 3))]);
  },
  ({ range, whole }) =>
    times(whole(3, 7), (i, count) => [range(-15, 70), (100 * i) / count + range(-60, 60)]),
  ({ range, whole }) => times(whole(2, 8), () => [range(-20, 80), range(0, 100)]),
  ({ whole }) => times(whole(2, 8), () => [10 * whole(-1, 5), 10 * whole(0, 5)]),
];

/** A profile and settings, at any scale, on either side of the axis and drawn in either direction. */
export function randomCase(seed: number) {
  const random = seeded(seed);
  const { range, whole, pick } = random;
  const kind = seed % KINDS.length;
  const ordinary = kind < 2;
  const [scale, side] = [pick(1, 1, 1, 1e-3, 37.3, 1e4), pick(1, 1, -1)];
  const points = KINDS[kind](random).map(([x, y]) => [side * scale * x, scale * y]);
  if (pick(true, false)) points.reverse();
  if (!ordinary && whole(0, 3) === 0) points.push(points[0]);
  const isCurve = kind === 0 || kind === 2 || whole(0, 3) === 0;
  const samples = isCurve ? curve(points, pick(5, 11, 40, 200)) : polyline(points);
  const wall = pick(null, scale * range(0.2, 8), scale * whole(1, 4));
  const angle = pick(360, 360, -360, 180, 90, range(5, 355), -range(5, 355));
  return { samples, ordinary, points, settings: { solid: true, wall, angle, steps: whole(3, 12) } };
}
