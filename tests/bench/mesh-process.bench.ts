// Whole processes, from start to exit, with their files on disk.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { canMeasureMemory, compare, hasProgram, peakMemory, runProgram } from './measure';
import { SAMPLES, section, STEPS } from './mesh-job';

type Command = [program: string, ...parameters: string[]];

const folder = mkdtempSync(join(tmpdir(), '3d-classroom-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const cli = (...parameters: string[]): Command => [
  process.execPath,
  join(import.meta.dirname, '../../dist/cli/cli.js'),
  ...parameters,
];
const points = NEW_DOCUMENT.profile.points.map(({ x, y }) => `${x},${y}`).join(' ');
const revolve = (steps: number, file: string) =>
  cli('revolve', '--points', points, '--samples', `${SAMPLES}`, '--steps', `${steps}`, '--solid', '-o', file);

const timed = (name: string, command: Command) => ({ name, run: () => runProgram(...command) });
const weighed = (name: string, command: Command) => ({ name, run: () => peakMemory(...command) });

const off = join(folder, 'ours.off');
runProgram(...revolve(STEPS, off));

if (hasProgram('openscad', 'openscad')) {
  const script = join(folder, 'vase.scad');
  writeFileSync(script, `rotate_extrude($fn = ${STEPS}) polygon(${JSON.stringify(section)});\n`);
  const openscad: Command = ['openscad', '-o', join(folder, 'theirs.off'), script];
  await compare({
    job: 'revolve --solid to OFF, a million triangles',
    ours: timed('3D Classroom', revolve(STEPS, off)),
    peers: [timed('OpenSCAD rotate_extrude', openscad)],
    target: 5,
    rounds: 11,
  });
  if (canMeasureMemory())
    await compare({
      job: 'Peak memory of the same',
      ours: weighed('3D Classroom', revolve(STEPS, off)),
      peers: [weighed('OpenSCAD rotate_extrude', openscad)],
      target: 1,
      unit: 'MiB',
      rounds: 1,
    });
}

const hasAssimp = hasProgram('assimp', 'assimp-utils');
for (const format of ['off', 'obj', 'stl', 'ply']) {
  const file = join(folder, `ours.${format}`);
  runProgram(...revolve(STEPS, file));
  const info = timed('3D Classroom info', cli('info', file));
  if (hasAssimp)
    await compare({
      job: `info on a million triangles of ${format.toUpperCase()}`,
      ours: info,
      peers: [timed('assimp info -r', ['assimp', 'info', file, '-r'])],
      target: format === 'off' ? 1 / 1.25 : 1,
      rounds: 11,
    });
  await compare({
    job: '…and check on the same',
    ours: timed('3D Classroom check', cli('check', file)),
    peers: [info],
    target: 1 / 2,
    rounds: 11,
  });
}

/** The same facets, each run of 101 in another order, so that no corner can be guessed from those before it. */
function shuffled(stl: Buffer): Buffer {
  const copy = Buffer.from(stl);
  const facetAt = (facet: number) => 84 + 50 * facet;
  for (let run = 0; run + 101 <= stl.readUInt32LE(80); run += 101)
    for (let i = 0; i < 101; i++) {
      const from = facetAt(run + (i ** 3 % 101));
      stl.copy(copy, facetAt(run + i), from, from + 50);
    }
  return copy;
}

if (hasAssimp) {
  const file = join(folder, 'shuffled.stl');
  writeFileSync(file, shuffled(readFileSync(join(folder, 'ours.stl'))));
  await compare({
    job: 'info on that STL with its facets shuffled',
    ours: timed('3D Classroom info', cli('info', file)),
    peers: [timed('assimp info -r', ['assimp', 'info', file, '-r'])],
    rounds: 11,
  });
}

for (const format of ['off', 'stl']) {
  const file = join(folder, `large.${format}`);
  const tenth = () => {
    const start = performance.now();
    runProgram(...revolve(10 * STEPS, file));
    return { figure: (performance.now() - start) / 10 };
  };
  await compare({
    job: `Ten million triangles to ${format.toUpperCase()}, beside one million`,
    ours: { name: 'a tenth of the time for ten million', run: tenth },
    peers: [timed('the time for one million', revolve(STEPS, file))],
    target: 1 / 1.2,
    rounds: 3,
  });
}
