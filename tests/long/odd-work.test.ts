// Tiny lathes that fold back, lie on the axis or have lost faces, against curves that are as odd.
import { expect, test } from 'vitest';
import { checkFile } from '../../shared/check/check-file';
import { NEW_DESIGN } from '../../shared/document/document';
import { bezierProfile } from '../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { generator } from '../shared/check/students';

// prettier-ignore
const PLACES = [[0, 0], [1, 0], [2, 1], [1, 2], [0, 2], [-1, 1], [1, 1], [0, 1]];
const range = (count: number) => [...Array(count).keys()];

function oddWork(seed: number) {
  const random = generator(seed);
  const below = (count: number) => Math.floor(random() * count);
  const somePlaces = (least: number) => range(least + below(4)).map(() => PLACES[below(PLACES.length)]);
  const [d, rows] = [3 + below(4), somePlaces(1)];
  const vertices = rows.flatMap(([x, y]) =>
    range(d).map((j) => [x * Math.cos((2 * Math.PI * j) / d), y, x * Math.sin((2 * Math.PI * j) / d)]),
  );
  let faces = range((rows.length - 1) * d).map((k) => [
    k,
    k + d,
    k - (k % d) + d + ((k + 1) % d),
    k - (k % d) + ((k + 1) % d),
  ]);
  const damage = [
    () => (faces = faces.filter(() => random() < 0.6)),
    () => (faces = faces.map((face) => face.slice(0, 3))),
    () => faces.push(range(3 + below(3)).map(() => below(vertices.length))),
    () => faces.push(range(d)),
    () => (vertices[below(vertices.length)] = [below(3), below(3), 0]),
  ];
  for (let times = below(3); times > 0; times--) damage[below(damage.length)]();
  const mesh = [
    ...vertices.flatMap((place) => [
      `v ${place.map((value) => value.toFixed(6)).join(' ')}`,
      'vn 0 1 0',
      `vt ${below(2)} ${random()}`,
    ]),
    ...faces.map(
      (face) => `f ${face.map((i) => (seed % 2 ? `${i + 1}/${i + 1}/${i + 1}` : i + 1)).join(' ')}`,
    ),
  ];
  const curve = random() < 0.5 && rows.length > 1 ? rows : somePlaces(2);
  const profile = random() < 0.6 ? polylineProfile(curve) : bezierProfile(curve);
  const reference = {
    design:
      random() < 0.7
        ? { ...NEW_DESIGN, profile, surface: { ...NEW_DESIGN.surface, solid: random() < 0.2 } }
        : undefined,
    samples: random() < 0.3 ? 2 + below(4) : undefined,
    steps: random() < 0.3 ? d : undefined,
  };
  const [name, lines] =
    seed % 5 ? ['a.obj', mesh] : ['test.txt', somePlaces(1).map((place) => place.join(' '))];
  return [name, Buffer.from(lines.join('\n')), reference] as const;
}

test('odd work always gets a verdict in readable words', async () => {
  for (const seed of range(12_000)) {
    const { faults, notes } = await checkFile(...oddWork(seed));
    expect([...faults, ...notes].map(({ message }) => message).join(), `seed ${seed}`).not.toMatch(
      /NaN|undefined|Infinity/,
    );
  }
});
