// Runs every NAME.bench.ts in this folder, or those named. Each is a script that calls `compare`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';

const SUFFIX = '.bench.ts';

const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const named = process.argv.slice(2);
const unknown = named.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark called ${unknown}. Choose from: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
console.log("Figures are medians. A ratio is that contestant's figure divided by the first one's.");
for (const name of named.length > 0 ? named : all) {
  console.log(`\n== ${name} ==`);
  // A process each, so that no benchmark inherits another's heap or compiled code.
  const file = join(import.meta.dirname, name + SUFFIX);
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file], {
    stdio: 'inherit',
    // Node reads such certificates at every start, which is no part of any job.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  if (status !== 0) process.exitCode = 1;
}
