import * as v from 'valibot';
import { catmullRomToChain, spanDurations, type CatmullRom } from '../../curve/catmull-rom';
import type { Chain } from '../../curve/types';
import { counted } from '../../words';
import { barePointList, numberBetween, closedFlag } from '../field-schemas';
import { isClosed, positionOf, type ControlPoint, type PointList } from '../points';
import { ProfileKind, type Edit, type Edits } from './kind';
import { legAt, withPointsReversed, withClosedToggled, withoutPoints, withPointAfter } from './list-edits';

/** A smooth curve that passes through its points. They have no weights. */
export interface CatmullRomProfile extends Pick<CatmullRom, 'closed' | 'alpha' | 'tension'> {
  readonly kind: 'catmull-rom';
  readonly points: readonly ControlPoint[];
}

/** Centripetal, which never loops or comes to a cusp between two points. */
export const CATMULL_ROM_DEFAULTS = { alpha: 0.5, tension: 0 } as const;

function toCatmullRom({ points, closed, alpha, tension }: CatmullRomProfile): CatmullRom {
  return { points: points.map(positionOf), closed, alpha, tension };
}

/** A smooth curve through the same points. Of a chain of several segments it takes the joins, and not the handles. */
export function asCatmullRom(profile: PointList): CatmullRomProfile {
  const joins = profile.points.filter(({ join }) => join);
  const points = (profile.kind === 'chain' && joins.length > 2 ? joins : profile.points).map(({ x, y }) => ({
    x,
    y,
  }));
  return { kind: 'catmull-rom', points, closed: isClosed(profile), ...CATMULL_ROM_DEFAULTS };
}

export class CatmullRomKind extends ProfileKind<CatmullRomProfile> {
  readonly fields = {
    closed: closedFlag,
    alpha: v.optional(numberBetween(0, 1), CATMULL_ROM_DEFAULTS.alpha),
    tension: v.optional(numberBetween(0, 1), CATMULL_ROM_DEFAULTS.tension),
    points: barePointList,
  };
  readonly edits: Edits<CatmullRomProfile> = {
    addControlPoint: withPointAfter,
    insertAt: (profile, t) => this.insertAt(profile, t),
    deletePoints: withoutPoints,
    bendThrough: (start, t, target) => {
      const { profile, selection } = this.insertAt(start, t);
      return this.movePoints(profile, selection, selection[0], target);
    },
    reverse: withPointsReversed,
    toggleClosed: withClosedToggled,
  };

  /** The curve settles a little round the new point. */
  private insertAt(profile: CatmullRomProfile, t: number): Edit<CatmullRomProfile> {
    const leg = legAt(profile, t);
    if (leg.t === 0 || leg.t === 1) return { profile, selection: [leg.ends[leg.t]] };
    return withPointAfter(profile, leg.ends[0], this.pointAt(profile, t));
  }

  protected buildChain(profile: CatmullRomProfile): Chain {
    return catmullRomToChain(toCatmullRom(profile));
  }

  override breakpoints(profile: CatmullRomProfile): number[] {
    const breakpoints = [0];
    spanDurations(toCatmullRom(profile)).forEach((duration, i) =>
      breakpoints.push(breakpoints[i] + duration),
    );
    return breakpoints;
  }

  describe({ points, closed }: CatmullRomProfile): string {
    return `${closed ? 'closed ' : ''}curve through ${counted(points.length, 'point')}`;
  }

  override segmentEndsAt(profile: CatmullRomProfile, t: number): number[] {
    return legAt(profile, t).ends;
  }

  override withPoints(profile: CatmullRomProfile, points: readonly ControlPoint[]): CatmullRomProfile {
    return { ...profile, points };
  }
}
