import { safeParse, type BaseIssue, type InferOutput } from 'valibot';
import { NEW_DOCUMENT, type ClassroomDocument, type Design, type LessonState } from '../../document/document';
import type { InField } from '../../document/kinds/kind';
import type { ControlPoint, PointList } from '../../document/points';
import { kindOf, type Profile } from '../../document/profile';
import { InputError, type Notice, type Place } from '../../errors';
import { isLessonName, type LessonName } from '../../lessons';
import { checkLimit, LIMITS, WEIGHT_RANGE } from '../../limits';
import { checkSurfaceSettings } from '../../surface/settings';
import { parseJson, placeInJson, type JsonPath } from './json';
import { migrateLesson } from './migrate';
import { SECTIONS } from './schema';
import { isCoordinate } from '../common/numbers';
import { excerpt, quote } from '../common/text';

const FORMAT = '3d-classroom';
const VERSION = 1;

/** Finds where a field is written. Only called on failure. */
type Locate = (path: JsonPath) => Place;

const nameOf = (path: JsonPath): string =>
  path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${excerpt(key)}`)).join('');

/** Runs a check, and puts the field's name and place on its refusal. */
function checkField<Result>(path: JsonPath, locate: Locate, check: () => Result): Result {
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

const inProfile =
  (locate: Locate): InField =>
  (path, check) =>
    checkField(['profile', ...path], locate, check);

function checkProfile(profile: Profile, locate: Locate): void {
  const { points } = profile;
  if (points.length < 2 && 'points' in kindOf(profile).fields)
    throw new InputError('profile.points must hold at least 2 points', locate(['profile', 'points']));
  checkField(['profile', 'points'], locate, () => checkLimit('profilePoints', points.length));
  kindOf(profile).check(profile, inProfile(locate));
}

function parseSections(json: unknown, locate: Locate): InferOutput<typeof SECTIONS> {
  const result = safeParse(SECTIONS, json, { abortEarly: true });
  if (!result.success) throw issueError(result.issues[0], locate);
  return result.output;
}

export interface ReadDocument {
  readonly document: ClassroomDocument;
  readonly notices: Notice[];
}

function restoreDesign(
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

function validate(json: unknown, locate: Locate): ReadDocument {
  checkVersion(json, locate);
  const sections = parseSections(json, locate);
  const design = restoreDesign(sections, locate);
  const { name, examples: edited = [], ...place } = sections.lesson;
  const notices: Notice[] = [];
  // A later release may have more lessons, and the object is still worth opening.
  function isKnown(lesson: string, path: JsonPath, without: string): lesson is LessonName {
    const message = `there is no lesson called ${quote(lesson)}, so the document opens without ${without}`;
    if (!isLessonName(lesson)) notices.push({ message, ...locate([...path, 'name']) });
    return isLessonName(lesson);
  }
  const lesson =
    name === null || isKnown(name, ['lesson'], 'it')
      ? migrateLesson({ name, ...place })
      : NEW_DOCUMENT.lesson;
  const examples = edited.flatMap(({ name: topic, step, ...given }, i) => {
    const path = ['lesson', 'examples', i];
    return isKnown(topic, path, 'its example')
      ? [{ name: topic, step, ...restoreDesign(given, (within) => locate([...path, ...within])) }]
      : [];
  });
  return { document: { ...design, lesson: examples.length ? { ...lesson, examples } : lesson }, notices };
}

export function readDocumentWithNotices(text: string): ReadDocument {
  checkLimit('fileBytes', text.length);
  const json = text.replace(/^\ufeff/, '');
  return validate(parseJson(json), (path) => placeInJson(json, path));
}

export const readDocument = (text: string): ClassroomDocument => readDocumentWithNotices(text).document;

/** JSON on one line. `JSON.stringify` would drop the sign of -0. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${JSON.stringify(key)}: ${inline(field)}`);
  return `{${fields.join(', ')}}`;
}

const pointLine = ({ x, y, weight, join }: ControlPoint): string =>
  `      {"x": ${inline(x)}, "y": ${inline(y)}${weight ? `, "weight": ${weight}` : ''}${join ? `, "join": "${join}"` : ''}}`;

/** Only what its kind saves, in the order in which it is written. */
function savedFields(profile: Profile): Partial<PointList> {
  const entries = ['kind', ...Object.keys(kindOf(profile).fields)].map(
    (name) => [name, profile[name as keyof Profile]] as const,
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

const savedLesson = ({ examples, ...place }: LessonState): object => ({
  ...place,
  examples: examples?.map((example) => ({ ...example, profile: savedFields(example.profile) })),
});

/** The text of a document that is known to be sound. */
export function documentText({
  profile,
  sampling,
  surface,
  material,
  lesson,
  photo,
}: ClassroomDocument): string {
  const { points, ...settings } = savedFields(profile);
  const fields = (indent: string, values: object): string[] =>
    Object.entries(values).map(([key, value]) => `${indent}"${key}": ${inline(value)}`);
  const profileFields = [
    ...fields('    ', settings),
    ...(points ? [`    "points": [\n${points.map(pointLine).join(',\n')}\n    ]`] : []),
  ];
  const lines = [
    ...fields('  ', { format: FORMAT, version: VERSION }),
    `  "profile": {\n${profileFields.join(',\n')}\n  }`,
    ...fields('  ', { sampling, surface, material, lesson: savedLesson(lesson), ...(photo && { photo }) }),
  ];
  return `{\n${lines.join(',\n')}\n}\n`;
}

const HEADER = { format: FORMAT, version: VERSION };
const NOWHERE: Locate = () => ({});

/** Refuses a document that `readDocument` would refuse, so that a saved file always opens. */
export function writeDocument(document: ClassroomDocument): string {
  const text = documentText(
    validate(
      {
        ...HEADER,
        ...document,
        profile: savedFields(document.profile),
        lesson: savedLesson(document.lesson),
      },
      NOWHERE,
    ).document,
  );
  checkLimit('fileBytes', new TextEncoder().encode(text).length);
  return text;
}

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
