// Builds the app for this system into release/, or into the folder that is named.
import { build } from 'electron-builder';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { FALLBACK_VERSION } from '../main/launch/fallback-runtime';
import { findRuntime } from '../main/launch/runtime';

const output = process.argv[2] ?? 'release';
const { executable, official } = await findRuntime();

if (official) {
  await build({ config: { directories: { output } } });
} else {
  console.error(
    'The fallback Electron never goes into an installer. This builds an unpacked app, for testing only.',
  );
  const runtime = dirname(executable);
  const electronDist = mkdtempSync(join(tmpdir(), 'classroom-electron-'));
  try {
    cpSync(runtime, electronDist, {
      recursive: true,
      filter: (path) => path !== join(runtime, 'resources', 'app'),
    });
    await build({
      dir: true,
      config: { directories: { output }, electronDist, electronVersion: FALLBACK_VERSION },
    });
  } finally {
    rmSync(electronDist, { recursive: true });
  }
}
