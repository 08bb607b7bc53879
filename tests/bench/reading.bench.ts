// Each reader's time and memory at one and at ten times the size. Both should grow about tenfold.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { writeDocument } from '../../shared/formats/bezier/bezier-file';
import { readFile } from '../../shared/formats/read-file';
import { compare } from './measure';

const wave = (count: number) => Array.from({ length: count }, (_, i) => [30 + 9 * Math.sin(i / 50), i / 700]);
const lines = (count: number, write: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${write(i)}\n`).join('');
const pairs = (count: number, separator: string) =>
  wave(count).map((point) => point.map((value) => value.toFixed(6)).join(separator));

function off(triangles: number, spell: (value: number) => string) {
  const vertices = triangles / 2;
  const vertexLines = lines(vertices, (i) =>
    [30 * Math.cos(i), i / 5000, 30 * Math.sin(i)].map(spell).join(' '),
  );
  const faceLines = lines(
    triangles,
    (i) => `3 ${[0, 1, 500].map((step) => ((i >> 1) + step) % vertices).join(' ')}`,
  );
  return `OFF\n${vertices} ${triangles} 0\n${vertexLines}${faceLines}`;
}

const JOBS: [label: string, items: string, count: number, make: (count: number) => string][] = [
  ['OFF', 'triangles', 1e5, (count) => off(count, (value) => value.toFixed(6))],
  ['OFF with 17 digits', 'triangles', 1e5, (count) => off(count, String)],
  [
    'OBJ',
    'triangles',
    1e5,
    (count) =>
      off(count, (value) => value.toFixed(6))
        .split('\n')
        .slice(2)
        .join('\n')
        .replace(
          /^3 (\d+) (\d+) (\d+)$/gm,
          (_, ...corners) =>
            `f ${corners
              .slice(0, 3)
              .map((index) => +index + 1)
              .join(' ')}`,
        )
        .replace(/^(?=[-\d])/gm, 'v '),
  ],
  ['Points', 'rows', 1e5, (count) => pairs(count, ' ').join('\n')],
  [
    'CSV with decimal commas',
    'rows',
    1e5,
    (count) => `x;y\r\n${pairs(count, ';').join('\r\n').replaceAll('.', ',')}`,
  ],
  [
    'Document',
    'points',
    1e5,
    (count) => writeDocument({ ...NEW_DOCUMENT, profile: polylineProfile(wave(count)) }),
  ],
  [
    'SVG, one path',
    'cubics',
    1e4,
    (count) => `<svg><path d="M30,0C${pairs(3 * count, ',').join(' ')}"/></svg>`,
  ],
  [
    'SVG, many shapes',
    'circles',
    1e3,
    (count) => `<svg>${lines(count, (i) => `<circle cx="${i}" r="${1 + (i % 9)}"/>`)}</svg>`,
  ],
  [
    'SVG, a rule for each shape',
    'rules',
    1e3,
    (count) =>
      `<svg><style>${lines(count, (i) => `g > .c${i} { fill: none; stroke: red }`)}</style><g>${lines(count, (i) => `<path class="c${i}" d="M${i} 0v9"/>`)}</g></svg>`,
  ],
  [
    'DXF, loose lines',
    'lines',
    5e3,
    (count) => {
      const points = wave(count + 1);
      const entities = lines(
        count,
        (i) => `0 LINE 8 0 10 ${points[i].join(' 20 ')} 11 ${points[i + 1].join(' 21 ')}`,
      );
      return `0 SECTION 2 ENTITIES ${entities}0 ENDSEC 0 EOF`.replaceAll(' ', '\n');
    },
  ],
  ['SWP', 'points', 3e4, (count) => `bsp2 side 8 ${count}\n[${pairs(count, ' ').join(']\n[')}]`],
];

/** In a process of its own: how much reading a file adds to the peak, once the reader has been loaded. */
async function printMemory(warmUp: string, file: string) {
  await readFile('-', readFileSync(warmUp));
  const before = process.memoryUsage.rss();
  await readFile('-', readFileSync(file));
  const peak = 1024 * process.resourceUsage().maxRSS;
  console.log((peak - before) / 2 ** 20);
}

async function compareSizes(folder: string) {
  for (const [label, items, count, make] of JOBS) {
    const [warmUp, ...files] = [10, count, 10 * count].map((size) => {
      const path = join(folder, String(size));
      writeFileSync(path, make(size));
      return { name: `${size.toLocaleString('en-US')} ${items}`, path };
    });
    const [small, large] = files.map(({ name, path }) => ({
      name,
      run: () => readFile('-', readFileSync(path)),
    }));
    await compare({ job: `${label}: time`, ours: small, peers: [large], rounds: 3 });
    const [lean, heavy] = files.map(({ name, path }) => {
      const parameters = ['--import', 'tsx', import.meta.filename, warmUp.path, path];
      return {
        name,
        run: () => ({ figure: parseFloat(spawnSync(process.execPath, parameters).stdout.toString()) }),
      };
    });
    await compare({ job: `${label}: added peak memory`, ours: lean, peers: [heavy], rounds: 1, unit: 'MiB' });
  }
}

if (process.argv.length > 2) await printMemory(process.argv[2], process.argv[3]);
else {
  const folder = mkdtempSync(join(tmpdir(), 'reading-'));
  await compareSizes(folder).finally(() => rmSync(folder, { recursive: true }));
}
