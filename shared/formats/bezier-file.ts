import { safeParse, type BaseIssue } from 'valibot';
import { checkSpline } from '../curve/b-spline';
import { NEW_DOCUMENT, type ClassroomDocument } from '../document/document';
import { toSpline, type ChainProfile, type ControlPoint, type Profile } from '../document/profile';
import { InputError, type Place } from '../errors';
import { checkLimit, LIMITS } from '../limits';
import { checkSurfaceSettings } from '../surface/settings';
import { parseJson, placeInJson, type JsonPath } from './read/document/json';
import { SECTIONS } from './read/document/schema';
import { excerpt, quote } from './read/text';

const FORMAT = '3d-classroom';
const VERSION = 1;

/** Finds where a field is written. Only called on failure. */
type Locate = (path: JsonPath) => Place;

const nameOf = (path: JsonPath): string =>
  path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${excerpt(key)}`)).join('');

/** Runs a check, and puts the field's name and place on its refusal. */
function checkField(path: JsonPath, locate: Locate, check: () => void): void {
  try {
    check();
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

function checkVersion(json: unknown, locate: Locate): void {
  const { format, version } = (json ?? {}) as Record<string, unknown>;
  if (format !== FORMAT)
    throw new InputError(
      `this is not a 3D Classroom document, which has "format": "${FORMAT}"`,
      locate(['format']),
    );
  if (Number.isInteger(version) && Number(version) > VERSION)
    throw new InputError(
      `the document has version ${Number(version)}, which is newer than this 3D Classroom can read (${VERSION}); update the app`,
      locate(['version']),
    );
  if (version !== VERSION) throw new InputError(`version must be the number ${VERSION}`, locate(['version']));
}

/** A chain's ends are joins by definition, so a hand-written file need not say so. */
function withEndJoins(chain: ChainProfile): ChainProfile {
  const isEnd = (i: number): boolean => i === 0 || (!chain.closed && i === chain.points.length - 1);
  return {
    ...chain,
    points: chain.points.map((point, i) => (isEnd(i) && !point.join ? { ...point, join: 'corner' } : point)),
  };
}

function checkProfile(profile: Profile, locate: Locate): void {
  const { points } = profile;
  if (points.length < 2)
    throw new InputError('profile.points must hold at least 2 points', locate(['profile', 'points']));
  checkField(['profile', 'points'], locate, () => checkLimit('profilePoints', points.length));
  if (profile.kind === 'spline') checkField(['profile'], locate, () => checkSpline(toSpline(profile)));
  if (profile.kind !== 'chain') return;
  for (let start = 0, end = 1; end <= points.length; end++) {
    if (end < points.length && !points[end].join) continue;
    if (end - start > LIMITS.degree)
      checkField(['profile', 'points', start], locate, () => checkLimit('degree', end - start));
    start = end;
  }
}

function validate(json: unknown, locate: Locate): ClassroomDocument {
  checkVersion(json, locate);
  const result = safeParse(SECTIONS, json, { abortEarly: true });
  if (!result.success) throw issueError(result.issues[0], locate);
  const { profile: given = NEW_DOCUMENT.profile, sampling, surface, material, lesson } = result.output;
  const profile = given.kind === 'chain' ? withEndJoins(given) : given;
  checkProfile(profile, locate);
  checkField(['surface'], locate, () => checkSurfaceSettings(surface));
  return { profile, sampling, surface, material, lesson };
}

export function readDocument(text: string): ClassroomDocument {
  checkLimit('fileBytes', text.length);
  const json = text.replace(/^\ufeff/, '');
  return validate(parseJson(json), (path) => placeInJson(json, path));
}

/** JSON on one line. `JSON.stringify` would drop the sign of -0. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  const fields = Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${inline(field)}`);
  return `{${fields.join(', ')}}`;
}

const pointLine = ({ x, y, weight, join }: ControlPoint): string =>
  `      {"x": ${inline(x)}, "y": ${inline(y)}${weight ? `, "weight": ${weight}` : ''}${join ? `, "join": "${join}"` : ''}}`;

/** A profile that was spread from one of another kind may carry fields that its type does not show. */
function ownFields(profile: Profile): Profile {
  const { points } = profile;
  return profile.kind === 'spline'
    ? { kind: profile.kind, degree: profile.degree, knots: profile.knots, points }
    : { kind: profile.kind, closed: profile.closed, points };
}

/** Refuses a document that `readDocument` would refuse, so that a saved file always opens. */
export function writeDocument(document: ClassroomDocument): string {
  const { profile, ...sections } = validate(
    { format: FORMAT, version: VERSION, ...document, profile: ownFields(document.profile) },
    () => ({}),
  );
  const { points, ...settings } = profile;
  const fields = (indent: string, values: object): string[] =>
    Object.entries(values).map(([key, value]) => `${indent}"${key}": ${inline(value)}`);
  const profileFields = [
    ...fields('    ', settings),
    `    "points": [\n${points.map(pointLine).join(',\n')}\n    ]`,
  ];
  const lines = [
    ...fields('  ', { format: FORMAT, version: VERSION }),
    `  "profile": {\n${profileFields.join(',\n')}\n  }`,
    ...fields('  ', sections),
  ];
  const text = `{\n${lines.join(',\n')}\n}\n`;
  checkLimit('fileBytes', new TextEncoder().encode(text).length);
  return text;
}
