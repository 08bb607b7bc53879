import type { Vec } from '../../../shared/curve/vector';
import { pointsAlong, positionOf } from '../../../shared/document/points';
import { chainOf, isSampled, type Profile } from '../../../shared/document/profile';
import { tracePoints } from '../../../shared/figure/trace';

export const pointsToFit = (profile: Profile): Vec[] =>
  isSampled(profile) ? tracePoints(chainOf(profile)) : pointsAlong(profile).map(positionOf);
