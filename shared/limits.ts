import { InputError, type Place } from './errors';

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  degree: 500,
  profilePoints: 1_000_000,
  triangles: 20_000_000,
  meshFileBytes: 512 * MEGABYTE,
  fileBytes: 64 * MEGABYTE,
  nesting: 256,
  classFiles: 2000,
  zipEntries: 20_000,
  unpackedBytes: 512 * MEGABYTE,
  slides: 500,
  slidePoints: 1000,
  titleLength: 200,
  textLength: 3000,
  answerLength: 500,
} as const;

/** In mm. Far past any real object, and small enough that volumes stay finite even in single precision. */
export const LARGEST_COORDINATE = 1e12;

/** A curve's derivatives divide by powers of its weights, which this range keeps finite. */
export const WEIGHT_RANGE = { min: 1e-9, max: 1e9 } as const;

export type Limit = keyof typeof LIMITS;

const count = (value: number): string =>
  value < 1e15 ? value.toLocaleString('en-US') : value.toPrecision(2);
const size = (bytes: number): string => `${count(Math.ceil(bytes / MEGABYTE))} MB`;

const REFUSALS: Record<Limit, (value: number, limit: number) => string> = {
  degree: (value, limit) => `degree ${count(value)} is past the limit of ${limit} for one segment`,
  profilePoints: (value, limit) => `${count(value)} profile points are past the limit of ${count(limit)}`,
  triangles: (value, limit) => `${count(value)} triangles are past the limit of ${count(limit)}`,
  meshFileBytes: (value, limit) => `${size(value)} is past the limit of ${size(limit)} for a mesh file`,
  fileBytes: (value, limit) => `${size(value)} is past the limit of ${size(limit)} for this kind of file`,
  nesting: (_value, limit) => `the nesting is past the limit of ${limit} levels`,
  classFiles: (value, limit) =>
    `${count(value)} files to check are past the limit of ${count(limit)} for a class`,
  zipEntries: (_value, limit) => `it holds more than the limit of ${count(limit)} files`,
  unpackedBytes: (_value, limit) => `unpacked, its meshes and lists are past the limit of ${size(limit)}`,
  slides: (value, limit) => `${count(value)} slides are past the limit of ${limit} for one lesson`,
  slidePoints: (value, limit) => `${count(value)} points are past the limit of ${count(limit)} for a slide`,
  titleLength: (value, limit) => `${count(value)} characters are past the limit of ${limit} for a title`,
  textLength: (value, limit) =>
    `${count(value)} characters are past the limit of ${count(limit)} for a slide's text`,
  answerLength: (value, limit) => `${count(value)} characters are past the limit of ${limit} for an answer`,
};

/** A refusal of the whole input, where a reader would otherwise leave out the one bad part. */
export class LimitError extends InputError {}

/** Call before allocating for `value`. */
export function checkLimit(limit: Limit, value: number, place?: Place): void {
  if (value > LIMITS[limit]) throw new LimitError(REFUSALS[limit](value, LIMITS[limit]), place);
}
