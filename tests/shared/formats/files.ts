import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validateBytes } from 'gltf-validator';
import { onTestFinished } from 'vitest';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { joinChunks } from '../../../shared/formats/common/chunks';
import { exportMesh, exportProfile } from '../../../shared/formats/export';
import { Y_AXIS } from '../../../shared/surface/axis';

export const MESH_FORMATS = ['off', 'stl', 'obj', 'ply', 'glb', '3mf'] as const;

export const bytesOf = async (format, source, material = NEW_DOCUMENT.material) =>
  Buffer.from(joinChunks(await exportMesh(format, source, material)));

export const profileBytesOf = async (format, samples, chain?, axis = Y_AXIS) =>
  Buffer.from(joinChunks(await exportProfile(format, { samples, chain: () => chain, axis })));

export const isInstalled = (program: string) => !spawnSync(program, ['--version']).error;

/** What another program prints about an export. `command` is given the file's path. */
export async function reportOn(format, source, command: (file: string) => string[]) {
  const folder = mkdtempSync(join(tmpdir(), '3d-classroom-export-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, `model.${format}`);
  writeFileSync(file, await bytesOf(format, source));
  const [program, ...parameters] = command(file);
  const { status, stdout, stderr } = spawnSync(program, parameters, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed on ${format}: ${stdout}${stderr}`);
  return stdout;
}

export const gltfOf = (glb: Buffer) => JSON.parse(glb.toString('utf8', 20, 20 + glb.readUInt32LE(12)));

/** The errors and warnings of Khronos's validator. */
export async function gltfIssues(glb: Buffer) {
  const { issues } = await validateBytes(new Uint8Array(glb));
  return issues.messages.filter(({ severity }) => severity < 2);
}
