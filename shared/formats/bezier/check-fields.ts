// The checks on a document's fields, whose refusals name the field and its place.
import { safeParse, type BaseIssue, type InferOutput } from 'valibot';
import { NEW_DOCUMENT, type Design } from '../../document/document';
import type { InField } from '../../document/kinds/kind';
import { kindOf, type Profile } from '../../document/profile';
import { InputError, type Place } from '../../errors';
import { checkLimit } from '../../limits';
import { checkSurfaceSettings } from '../../surface/settings';
import { excerpt, quote } from '../common/text';
import type { JsonPath } from './json';
import { SECTIONS } from './schema';

/** Finds where a field is written. Only called on failure. */
export type Locate = (path: JsonPath) => Place;

export const NOWHERE: Locate = () => ({});

const nameOf = (path: JsonPath): string =>
  path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${excerpt(key)}`)).join('');

/** Runs a check, and puts the field's name and place on its refusal. */
export function checkField<Result>(path: JsonPath, locate: Locate, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${nameOf(path)}: ${error.message}`, locate(path))
      : error;
  }
}

function issueError(
  { path, type, expected, input, received, message }: BaseIssue<unknown>,
  locate: Locate,
): InputError {
  const keys = path?.map(({ key }) => key as string | number) ?? [];
  const isAboutKey = type === 'strict_object' && path?.at(-1)?.origin === 'key';
  const found =
    typeof input === 'string' ? quote(input) : Array.isArray(input) ? `a list of ${input.length}` : received;
  const fault = !isAboutKey
    ? `must be ${message}, not ${found}`
    : expected === 'never'
      ? 'is not a known field; check its spelling'
      : 'is missing';
  return new InputError(`${nameOf(keys)} ${fault}`, locate(keys));
}

export const inProfile =
  (locate: Locate): InField =>
  (path, check) =>
    checkField(['profile', ...path], locate, check);

export function checkProfile(profile: Profile, locate: Locate): void {
  const { points } = profile;
  if (points.length < 2 && 'points' in kindOf(profile).fields)
    throw new InputError('profile.points must hold at least 2 points', locate(['profile', 'points']));
  checkField(['profile', 'points'], locate, () => checkLimit('profilePoints', points.length));
  kindOf(profile).check(profile, inProfile(locate));
}

export function parseSections(json: unknown, locate: Locate): InferOutput<typeof SECTIONS> {
  const result = safeParse(SECTIONS, json, { abortEarly: true });
  if (!result.success) throw issueError(result.issues[0], locate);
  return result.output;
}

export function restoreDesign(
  {
    profile: given = NEW_DOCUMENT.profile,
    sampling,
    surface,
    material,
    photo,
  }: Omit<Design, 'profile'> & Partial<Design>,
  locate: Locate,
): Design {
  const profile = kindOf(given).restore(given, inProfile(locate));
  checkProfile(profile, locate);
  checkField(['surface'], locate, () => checkSurfaceSettings(surface));
  return { profile, sampling, surface, material, ...(photo && { photo }) };
}
