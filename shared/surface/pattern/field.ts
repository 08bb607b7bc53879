// A pattern as one map: where it takes the point of a round object at a radius, a height and an angle.
import { cosineAndSine } from '../direction';
import type { Pattern, SurfaceSettings } from '../types';

/** How far the section lies below its crests, from 0 to 1, at a phase that runs from 0 to 1 between two of them. */
export function dipOf({ kind, count }: Pick<Pattern, 'kind' | 'count'>, phase: number): number {
  switch (kind) {
    case 'waves':
      return (1 - cosineAndSine(360 * phase)[0]) / 2;
    case 'flutes':
      return 4 * phase * (1 - phase);
    case 'ribs':
      return 4 * Math.min(phase, 1 - phase) ** 2;
    case 'polygon': {
      const [flat] = cosineAndSine(180 / count);
      return (1 - flat / cosineAndSine((360 * (phase - 0.5)) / count)[0]) / (1 - flat);
    }
  }
}

/** The phase at which the section has a sharp edge. */
export const SHARP_PHASE = { polygon: 0, waves: undefined, flutes: 0, ribs: 0.5 } as const;

/** All within this radius stays round between two heights, as a bore or the seat of a lid must. */
export interface RoundZone {
  readonly radius: number;
  readonly low: number;
  readonly high: number;
}

/** A trough takes at most this much of the radius that is free for it. Under 1, no two points can change places. */
const DEEPEST = 2 / 3;

/** Nor is it deeper than this much of the way to the next, or the crests would be fins. */
const STEEPEST = 0.75;

export class PatternField {
  private readonly polygonDepth: number;

  /** The pattern runs from `low` to `high`, and never reaches within `core` of the axis. */
  constructor(
    readonly pattern: Pattern,
    private readonly low: number,
    private readonly high: number,
    private readonly core: number,
    private readonly zones: readonly RoundZone[],
  ) {
    this.polygonDepth = 1 - cosineAndSine(180 / pattern.count)[0];
  }

  /** From crest to trough. The point's radius becomes `radius − depthAt(radius, height) · dipOf(phase)`. */
  depthAt(radius: number, height: number): number {
    const { kind, count, depth, fade = 0 } = this.pattern;
    // Beyond its ends, a zone narrows at 45°.
    const kept = this.zones.reduce(
      (most, zone) => Math.max(most, zone.radius - Math.max(zone.low - height, height - zone.high, 0)),
      this.core,
    );
    const grown = fade ? Math.max(0, Math.min(height - this.low, this.high - height, fade)) / fade : 1;
    const full =
      kind === 'polygon'
        ? radius * this.polygonDepth
        : Math.min(depth, (STEEPEST * 2 * Math.PI * radius) / count);
    return Math.min(full * grown * grown * (3 - 2 * grown), DEEPEST * Math.max(radius - kept, 0));
  }

  /** In degrees, added to the point's angle. */
  twistAt(height: number): number {
    const { low, high } = this;
    return high > low
      ? (this.pattern.twist ?? 0) * Math.min(Math.max((height - low) / (high - low), 0), 1)
      : 0;
  }
}

/** In mm: how far the faces may stray from the true pattern. A thin wall or a small object needs less. */
export const toleranceFor = (radius: number, { wall, isDraft }: SurfaceSettings): number =>
  isDraft ? radius / 150 : Math.max(Math.min(0.025, radius / 500, (wall ?? Infinity) / 50), radius / 20_000);

/** The steps from one crest to the next: an even number, so that a trough has its own, and enough for `steps` in all. */
export function columnsFor(
  { kind, count, depth }: Pattern,
  radius: number,
  tolerance: number,
  steps: number,
): number {
  // A chord over a fraction h of the period strays by h² / 8 times the second derivative.
  const bend =
    kind === 'polygon' ? 0 : Math.min(depth, DEEPEST * radius) * (kind === 'waves' ? 2 * Math.PI ** 2 : 8);
  const needed = Math.sqrt((bend + radius * ((2 * Math.PI) / count) ** 2) / (8 * tolerance));
  return 2 * Math.ceil(Math.max(needed || 0, steps / count, 4) / 2);
}
