import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { uptime } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { describeDiskError, errorCode, nullIfMissing } from '../disk/errors';
import { writeAtomically } from '../disk/write';

const SCHEMA = v.object({
  name: v.string(),
  text: v.string(),
  /** The document's own file, and the stamp that it had when it was last read or written. */
  origin: v.nullable(v.object({ path: v.string(), stamp: v.nullable(v.string()) })),
});

export type KeptWork = v.InferOutput<typeof SCHEMA>;

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Unsaved work on disk. Each file is named for the process that owns it, so running copies keep apart. */
export class Recovery {
  /** Settles when all changes so far are on disk. */
  written: Promise<void> = Promise.resolve();
  private readonly ownPath: string;
  private latest: KeptWork | null = null;
  private claimed: { path: string; work: KeptWork } | null = null;

  constructor(
    private readonly folder: string,
    private readonly report: (problem: string) => void,
  ) {
    this.ownPath = this.newPath();
  }

  private newPath(): string {
    return join(this.folder, `${process.pid}-${randomUUID()}.json`);
  }

  /** Null means that nothing is unsaved. */
  keep(work: KeptWork | null): void {
    if (work === this.latest) return;
    this.latest = work;
    this.written = this.written
      .then(async () => {
        if (work !== this.latest) return;
        if (!work) return rm(this.ownPath, { force: true });
        await mkdir(this.folder, { recursive: true });
        await writeAtomically(this.ownPath, [Buffer.from(JSON.stringify(work))]);
      })
      .catch((error: unknown) =>
        this.report(`Your work is not protected against a crash: ${describeDiskError(error)}. Save it soon.`),
      );
  }

  /** Newest first. */
  private async abandonedPaths(): Promise<string[]> {
    const bootTime = Date.now() - uptime() * 1000;
    const found: { path: string; time: number }[] = [];
    for (const name of (await readdir(this.folder).catch(nullIfMissing)) ?? []) {
      const path = join(this.folder, name);
      const pid = Number(/^(\d+)-.*\.json$/.exec(name)?.[1]);
      const time = pid && path !== this.ownPath && (await stat(path).catch(nullIfMissing))?.mtimeMs;
      // After a restart, or in a container, a dead copy's number may be in use again.
      if (time && (time < bootTime || pid === process.pid || !isRunning(pid))) found.push({ path, time });
    }
    return found.sort((a, b) => b.time - a.time).map(({ path }) => path);
  }

  /** Takes over the newest work that a dead copy left. It stays on disk until `dropAbandoned`. */
  async findAbandoned(): Promise<KeptWork | null> {
    if (this.claimed) return this.claimed.work;
    for (const abandoned of await this.abandonedPaths()) {
      const path = this.newPath();
      // Of two copies that start together, only one can win the rename.
      if ((await rename(abandoned, path).catch(nullIfMissing)) === null) continue;
      try {
        this.claimed = { path, work: v.parse(SCHEMA, JSON.parse(await readFile(path, 'utf8'))) };
        return this.claimed.work;
      } catch {
        await rename(path, `${path}.damaged`);
        this.report(
          'A recovery file was damaged. It was set aside in the recovery folder, as a .damaged file.',
        );
      }
    }
    return null;
  }

  async dropAbandoned(): Promise<void> {
    // Restored work must be safe in our own file before the old one goes.
    await this.written;
    if (this.claimed) await rm(this.claimed.path, { force: true });
    this.claimed = null;
  }
}
