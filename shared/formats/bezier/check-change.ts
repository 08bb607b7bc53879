import { safeParse } from 'valibot';
import type { Design } from '../../document/document';
import type { ControlPoint } from '../../document/points';
import { kindOf, type Profile } from '../../document/profile';
import { checkLimit, LIMITS, WEIGHT_RANGE } from '../../limits';
import { checkSurfaceSettings } from '../../surface/settings';
import { isCoordinate } from '../common/numbers';
import { HEADER, inline, pointLine, savedFields } from './bezier-file';
import { checkProfile, NOWHERE, parseSections } from './check-fields';
import { SECTIONS } from './schema';

const pointBytes = new WeakMap<Profile['points'], number>();

/** The size of a profile's part of the file. That of its points is worked out from those that it shares with `before`. */
function bytesOf(profile: Profile, before: Profile): number {
  const total = (points: Profile['points'], except: Profile['points'] = []): number =>
    points.reduce((sum, point, i) => (point === except[i] ? sum : sum + pointLine(point).length + 2), 0);
  const [points, old] = [profile.points, before.points];
  const oldBytes = pointBytes.get(old);
  const bytes = oldBytes === undefined ? total(points) : oldBytes + total(points, old) - total(old, points);
  pointBytes.set(points, bytes);
  return bytes + inline({ ...savedFields(profile), points: [] }).length;
}

/** The most that each part of a profile can take of a file, as a number has at most 25 characters. */
const MOST_BYTES = { place: 72, weight: 37, join: 22, number: 27 };

function mostBytesOf(profile: Profile): number {
  let bytes = 0;
  for (const field of Object.values(profile))
    if (Array.isArray(field) && field !== profile.points) bytes += MOST_BYTES.number * field.length;
  for (const { weight, join } of profile.points)
    bytes += MOST_BYTES.place + (weight ? MOST_BYTES.weight : 0) + (join ? MOST_BYTES.join : 0);
  return bytes;
}

/**
 * Refuses a change after which a sound design could no longer be saved. It looks only at what is new, so moving one
 * point of a million costs about as much as comparing them.
 */
export function checkChange(before: Design, { profile, ...settings }: Partial<Design>): void {
  // First, as this refusal is worded for a person at a field rather than for a file.
  if (settings.surface) checkSurfaceSettings(settings.surface);
  parseSections({ ...HEADER, ...settings }, NOWHERE);
  if (!profile || profile === before.profile) return;

  const saved = savedFields(profile);
  const kind = kindOf(profile);
  const known = kind === kindOf(before.profile) ? before.profile.points : [];
  // The schema is slow, so a point that is clearly sound is not put to it.
  const isSound = ({ x, y, weight, join }: ControlPoint): boolean =>
    isCoordinate(x) &&
    isCoordinate(y) &&
    (kind.hasWeights
      ? weight === undefined || (weight >= WEIGHT_RANGE.min && weight <= WEIGHT_RANGE.max)
      : weight === undefined && !join);
  const points = saved.points?.filter((point, i) => point !== known[i] && !isSound(point));
  // Only a refusal needs the whole list, so that it names the point by its own number.
  if (!safeParse(SECTIONS, { ...HEADER, profile: { ...saved, ...(points && { points }) } }).success)
    parseSections({ ...HEADER, profile: saved }, NOWHERE);
  checkProfile(profile, NOWHERE);
  if (mostBytesOf(profile) > LIMITS.fileBytes) checkLimit('fileBytes', bytesOf(profile, before.profile));
}
