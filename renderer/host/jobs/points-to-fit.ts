import type { Vec } from '../../../shared/curve/vector';
import { pointsAlong, positionOf, type Profile } from '../../../shared/document/profile';
import { chainOf } from '../../../shared/document/profile-curve';
import { tracePoints } from '../../../shared/figure/trace';

export const pointsToFit = (profile: Profile): Vec[] =>
  profile.kind === 'polyline' ? pointsAlong(profile).map(positionOf) : tracePoints(chainOf(profile));
