import {
  NEW_DOCUMENT,
  type ClassroomDocument,
  type LessonState,
  type OwnSlide,
  type SavedProfile,
} from '../../document/document';
import type { ControlPoint, PointList } from '../../document/points';
import { KINDS } from '../../document/profile';
import { InputError, type Notice } from '../../errors';
import { isLessonName, type LessonName } from '../../lessons';
import { checkLimit } from '../../limits';
import { memoised } from '../../memoised';
import { checkField, NOWHERE, parseSections, restoreDesign, type Locate } from './check-fields';
import { parseJson, placeInJson, type JsonPath } from './json';
import { migrateLesson } from './migrate';
import { restoreSlide } from './slides';
import { quote } from '../common/text';

const FORMAT = '3d-classroom';
const VERSION = 1;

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

export interface ReadDocument {
  readonly document: ClassroomDocument;
  readonly notices: Notice[];
}

function validate(json: unknown, locate: Locate): ReadDocument {
  checkVersion(json, locate);
  const sections = parseSections(json, locate);
  const design = restoreDesign(sections, locate);
  const { name, examples: edited = [], dragged: moved = {}, ...place } = sections.lesson;
  const notices: Notice[] = [];
  // A later release may have more lessons, and the object is still worth opening.
  function isKnown(lesson: string, path: JsonPath, without: string): lesson is LessonName {
    const message = `there is no lesson called ${quote(lesson)}, so the document opens without ${without}`;
    if (!isLessonName(lesson)) notices.push({ message, ...locate(path) });
    return isLessonName(lesson);
  }
  const lesson =
    name === null || isKnown(name, ['lesson', 'name'], 'it')
      ? migrateLesson({ name, ...place })
      : NEW_DOCUMENT.lesson;
  const examples = edited.flatMap(({ name: topic, step, ...given }, i) => {
    const path = ['lesson', 'examples', i];
    return isKnown(topic, [...path, 'name'], 'its example')
      ? [{ name: topic, step, ...restoreDesign(given, (within) => locate([...path, ...within])) }]
      : [];
  });
  const dragged = Object.entries(moved).filter(([topic]) =>
    isKnown(topic, ['lesson', 'dragged', topic], 'its points'),
  );
  const { camera, slides: given = [], slide } = sections;
  checkField(['slides'], locate, () => checkLimit('slides', given.length));
  const slides = given.map(({ lesson: step, profile = NEW_DOCUMENT.profile, ...rest }, i): OwnSlide => {
    const own = checkField(['slides', i], locate, () => restoreSlide({ ...rest, profile }));
    const topic = step?.name ?? null;
    return step && (topic === null || isKnown(topic, ['slides', i, 'lesson', 'name'], `it on slide ${i + 1}`))
      ? { ...own, lesson: migrateLesson({ ...step, name: topic }) }
      : own;
  });
  if (typeof slide === 'number' && slide >= slides.length)
    throw new InputError(
      `slide counts from 0, and must be less than the number of slides, ${slides.length}`,
      locate(['slide']),
    );
  const document = {
    ...design,
    lesson: {
      ...lesson,
      ...(examples.length > 0 && { examples }),
      ...(dragged.length > 0 && { dragged: Object.fromEntries(dragged) }),
    },
    ...(camera && { camera }),
    ...(slides.length > 0 && { slides, ...(slide !== undefined && { slide }) }),
  };
  return { document, notices };
}

export function readDocumentWithNotices(text: string): ReadDocument {
  checkLimit('fileBytes', text.length);
  const json = text.replace(/^\ufeff/, '');
  return validate(parseJson(json), (path) => placeInJson(json, path));
}

export const readDocument = (text: string): ClassroomDocument => readDocumentWithNotices(text).document;

/** JSON on one line. `JSON.stringify` would drop the sign of -0. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${JSON.stringify(key)}: ${inline(field)}`);
  return `{${fields.join(', ')}}`;
}

export const pointLine = ({ x, y, weight, join }: ControlPoint): string =>
  `      {"x": ${inline(x)}, "y": ${inline(y)}${weight ? `, "weight": ${weight}` : ''}${join ? `, "join": "${join}"` : ''}}`;

/** Only what its kind saves, in the order in which it is written. */
export function savedFields(profile: SavedProfile): Partial<PointList> {
  const entries = ['kind', ...Object.keys(KINDS[profile.kind].fields)].map(
    (name) => [name, profile[name as keyof SavedProfile]] as const,
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

const savedLesson = ({ examples, ...place }: LessonState): object => ({
  ...place,
  examples: examples?.map((example) => ({ ...example, profile: savedFields(example.profile) })),
});

const savedSlide = (slide: OwnSlide): object => ({ ...slide, profile: savedFields(slide.profile) });

/** Recovery writes the whole document on every key that is typed. */
const slideLine = memoised((slide: OwnSlide): string => `    ${inline(savedSlide(slide))}`);

/** The text of a document that is known to be sound. */
export function documentText({
  profile,
  sampling,
  surface,
  material,
  lesson,
  camera,
  slides = [],
  slide,
  photo,
}: ClassroomDocument): string {
  const { points, ...settings } = savedFields(profile);
  const fields = (indent: string, values: object): string[] =>
    Object.entries(values).flatMap(([key, value]) =>
      value === undefined ? [] : `${indent}"${key}": ${inline(value)}`,
    );
  const profileFields = [
    ...fields('    ', settings),
    ...(points ? [`    "points": [\n${points.map(pointLine).join(',\n')}\n    ]`] : []),
  ];
  const lines = [
    ...fields('  ', { format: FORMAT, version: VERSION }),
    `  "profile": {\n${profileFields.join(',\n')}\n  }`,
    ...fields('  ', { sampling, surface, material, lesson: savedLesson(lesson), camera, slide }),
    ...(slides.length > 0 ? [`  "slides": [\n${slides.map(slideLine).join(',\n')}\n  ]`] : []),
    ...fields('  ', { photo }),
  ];
  return `{\n${lines.join(',\n')}\n}\n`;
}

export const HEADER = { format: FORMAT, version: VERSION };

/** Refuses a document that `readDocument` would refuse, so that a saved file always opens. */
export function writeDocument(document: ClassroomDocument): string {
  const text = documentText(
    validate(
      {
        ...HEADER,
        ...document,
        profile: savedFields(document.profile),
        lesson: savedLesson(document.lesson),
        slides: document.slides?.map(savedSlide),
      },
      NOWHERE,
    ).document,
  );
  checkLimit('fileBytes', new TextEncoder().encode(text).length);
  return text;
}
