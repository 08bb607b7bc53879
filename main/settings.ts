import { readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as v from 'valibot';
import { THEMES } from '../shared/ipc';
import { ATTEMPTS } from '../shared/practice/attempt';
import { PRINTER, USUAL_PRINTER } from '../shared/surface/printing/printer';
import { describeDiskError, errorCode } from './disk/errors';
import { writeAtomically } from './disk/write';

const pixels = v.pipe(v.number(), v.integer(), v.minValue(-100_000), v.maxValue(100_000));

// Each field falls back alone, so that one damaged value does not cost the others.
const SCHEMA = v.object({
  theme: v.fallback(v.picklist(THEMES), 'dark'),
  printer: v.fallback(PRINTER, USUAL_PRINTER),
  attempts: v.fallback(ATTEMPTS, []),
  lastFolder: v.fallback(v.nullable(v.string()), null),
  recent: v.fallback(v.array(v.string()), []),
  bounds: v.fallback(v.nullable(v.object({ x: pixels, y: pixels, width: pixels, height: pixels })), null),
  maximised: v.fallback(v.boolean(), false),
});

export type SettingValues = v.InferOutput<typeof SCHEMA>;

export class Settings {
  values: SettingValues;
  /** Settles when all changes so far are on disk. */
  written: Promise<void> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly report: (problem: string) => void,
  ) {
    this.values = this.read((cause) =>
      report(`The settings could not be read (${cause}), so the defaults are in use.`),
    );
  }

  private read(onDamage?: (cause: string) => void): SettingValues {
    try {
      return v.parse(SCHEMA, JSON.parse(readFileSync(this.path, 'utf8')));
    } catch (error) {
      if (errorCode(error) !== 'ENOENT')
        onDamage?.(errorCode(error) ? describeDiskError(error) : 'the file is damaged');
      return v.parse(SCHEMA, {});
    }
  }

  /** The change is applied afresh to what is on disk, which keeps what other running copies have stored. */
  update(change: (values: SettingValues) => Partial<SettingValues>): void {
    const apply = (values: SettingValues): SettingValues => ({ ...values, ...change(values) });
    this.values = apply(this.values);
    this.written = this.written
      .then(async () => {
        await mkdir(dirname(this.path), { recursive: true });
        await writeAtomically(this.path, [Buffer.from(JSON.stringify(apply(this.read()), null, 2))]);
      })
      .catch((error: unknown) =>
        this.report(`The settings could not be stored: ${describeDiskError(error)}.`),
      );
  }
}
