import { Bezier } from 'bezier-js';
import { selfCrossings } from '../../shared/curve/crossings';
import { pointAt } from '../../shared/curve/de-casteljau';
import { lengthOf, tAtLength } from '../../shared/curve/length';
import { nearestOn, nearestOnChain } from '../../shared/curve/nearest';
import { sampleChain } from '../../shared/curve/sample';
import { compare } from './measure';

const points = [
  [20, 0],
  [70, 35],
  [-5, 70],
  [22, 100],
];
const cubic = { points };
const peer = new Bezier(points.flat());

// Each contestant has its own loop and keeps its results, so that neither shares a call site or skips the work.
const kept = new Array(1024);

await compare({
  job: 'Evaluate a cubic 2,000,000 times',
  target: 1,
  ours: {
    name: 'pointAt',
    run() {
      for (let i = 0; i < 2e6; i++) kept[i & 1023] = pointAt(cubic, i / 2e6);
    },
  },
  peers: [
    {
      name: 'bezier-js get',
      run() {
        for (let i = 0; i < 2e6; i++) kept[i & 1023] = peer.get(i / 2e6);
      },
    },
  ],
});

const grid = Array.from({ length: 40_000 }, (_, i) => [(i % 200) / 2 - 20, Math.floor(i / 200) * 0.6 - 10]);
const peerGrid = grid.map(([x, y]) => ({ x, y }));

await compare({
  job: 'Nearest point of a cubic from 40,000 places',
  target: 1,
  ours: {
    name: 'nearestOn',
    run: () => grid.forEach((target, i) => (kept[i & 1023] = nearestOn(cubic, target))),
  },
  peers: [
    {
      name: 'bezier-js project (t to 0.001)',
      run: () => peerGrid.forEach((target, i) => (kept[i & 1023] = peer.project(target))),
    },
  ],
});

const wave = (i) => [30 + 10 * Math.sin(i / 2), i];
const curves = {
  'degree 100': () => [{ points: Array.from({ length: 101 }, (_, i) => wave(i)) }],
  '1,000 cubics': () =>
    Array.from({ length: 1000 }, (_, s) => ({ points: [0, 1, 2, 3].map((i) => wave(3 * s + i)) })),
};
const sample = (settings) => (chain) =>
  sampleChain(chain, { samples: 11, tolerance: null, spacing: 't', ...settings });
const jobs = {
  'Sample evenly in t': sample({}),
  'Sample evenly in length': sample({ spacing: 'length' }),
  'Sample to 0.01 mm': sample({ tolerance: 0.01 }),
  'Find the nearest point': (chain) => nearestOnChain(chain, [0, 50]),
  'Find self-crossings': selfCrossings,
};

for (const [name, make] of Object.entries(curves))
  for (const [job, work] of Object.entries(jobs)) {
    // As in a drag, one segment is new in each frame.
    const chain = make();
    const run = () => {
      const start = performance.now();
      for (let frame = 0; frame < 20; frame++) work(chain.with(0, { ...chain[0] }));
      return { figure: (performance.now() - start) / 20 };
    };
    await compare({ job: `${job}: one frame of a drag`, ours: { name, run }, peers: [] });
  }

const wild = () => ({
  points: Array.from({ length: 501 }, (_, i) => [50 + 45 * Math.sin(i * i), 50 + 45 * Math.cos(0.7 * i * i)]),
});
const { count } = sample({ tolerance: 0.01, spacing: 'length' })([wild()]);
await compare({
  job: `Sample a wild curve of degree 500 by length to 0.01 mm, which takes ${count} samples`,
  ours: { name: 'the whole search', run: () => sample({ tolerance: 0.01, spacing: 'length' })([wild()]) },
  peers: [
    {
      name: 'placing them just once, by plain quadrature',
      run() {
        const curve = wild();
        for (let i = 0; i < count; i++) tAtLength(curve, (i * lengthOf(curve)) / count);
      },
    },
  ],
  rounds: 1,
});
