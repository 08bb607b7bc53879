// `check` on a class's meshes, beside a script that only loads them and tests their winding and watertightness.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileOf, PROGRAMS, run } from '../shared/check/programs';
import { compare } from './measure';
import { cli, revolveTo, runProgram, scratch, STEPS, timed } from './processes';

const TRIMESH = `import sys, trimesh
for name in sys.argv[1:]:
    mesh = trimesh.load(name, force='mesh')
    print(name, mesh.is_winding_consistent, mesh.is_watertight)`;

const programs = Object.values(PROGRAMS);
const files = Array.from({ length: 200 }, (_, i) => {
  const program = programs[i % programs.length];
  const file = scratch(`${i}.${program.format}`);
  writeFileSync(file, fileOf(run(program.text, program, 11, 36), program.format));
  return file;
});

const python = process.env.PYTHON ?? 'python3';
if (spawnSync(python, ['-c', 'import trimesh']).status === 0)
  await compare({
    job: 'check on 200 meshes of 11 samples in 36 steps',
    ours: timed('3D Classroom check', cli('check', ...files)),
    peers: [timed('trimesh', [python, '-c', TRIMESH, ...files])],
    target: 1 / 1.5,
  });
else console.log('\ntrimesh is missing, so its contest is left out. PYTHON may name a Python that has it.');

const [small, large] = [STEPS / 10, STEPS].map((steps) => {
  runProgram(...revolveTo(scratch(`${steps}.obj`), steps));
  return cli('check', scratch(`${steps}.obj`));
});
await compare({
  job: 'check on an OBJ with normals and texture coordinates',
  ours: timed('100,000 triangles', small),
  peers: [timed('a million', large)],
  rounds: 3,
});
