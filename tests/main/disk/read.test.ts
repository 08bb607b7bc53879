import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readWithinLimit } from '../../../main/disk/read';

test('a large file, read in two halves, is whole', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'read-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const bytes = randomBytes(5_000_001);
  writeFileSync(join(folder, 'a.stl'), bytes);
  expect(bytes.equals(await readWithinLimit(join(folder, 'a.stl')))).toBe(true);
});
