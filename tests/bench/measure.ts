import { setTimeout } from 'node:timers/promises';

export interface Contestant {
  readonly name: string;
  /** Timed as a whole, unless it returns `{ figure }`, a measurement of its own. */
  readonly run: () => unknown;
}

export interface Contest {
  readonly job: string;
  readonly ours: Contestant;
  /** We are compared with the best of these. */
  readonly peers: readonly Contestant[];
  /** The least that the peer's figure divided by ours should be: 5 is five times faster, 1 / 1.5 within 1.5×. */
  readonly target?: number;
  /** Counted rounds, 5 by default. One more comes first, to warm up. */
  readonly rounds?: number;
  /** Of the figures, ms by default. Less is better. */
  readonly unit?: string;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function measure({ run }: Contestant): Promise<number> {
  // No contestant pays for collecting what another left behind, which goes on in the background for a moment.
  globalThis.gc?.();
  await setTimeout(100);
  const start = performance.now();
  const result = await run();
  const elapsed = performance.now() - start;
  return (result as { figure?: number } | undefined)?.figure ?? elapsed;
}

const short = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');

/** Runs the contestants in turn, round after round so that all meet the same noise, and prints their medians. */
export async function compare({ job, ours, peers, target, rounds = 5, unit = 'ms' }: Contest): Promise<void> {
  const contestants = [ours, ...peers];
  const figures = contestants.map((): number[] => []);
  for (let round = 0; round <= rounds; round++)
    for (const [i, contestant] of contestants.entries()) figures[i].push(await measure(contestant));
  const medians = figures.map((all) => median(all.slice(1)));

  console.log(`\n${job}`);
  contestants.forEach(({ name }, i) => {
    const ratio = i > 0 ? `${short(medians[i] / medians[0])}×` : '';
    console.log(
      `  ${name.padEnd(44)}${short(medians[i]).padStart(10)} ${unit.padEnd(4)}${ratio.padStart(9)}`,
    );
  });
  if (target === undefined || peers.length === 0) return;
  const met = Math.min(...medians.slice(1)) / medians[0] >= target;
  console.log(`  ${`target ${met ? 'met' : 'MISSED'}`.padEnd(59)}${`${short(target)}×`.padStart(9)}`);
}
