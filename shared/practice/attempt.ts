// A student's work on a question. It is kept on her device and never in the document, so sharing cannot pass it on.
import * as v from 'valibot';

export const VARIABLES = ['x', 'y', 't', 'θ', 'u'] as const;
export const MOST_INTEGRALS = 3;
/** Past this many questions, the work that was touched longest ago is dropped. */
const MOST_ATTEMPTS = 500;
export const LONGEST_FIELD = 500;

const field = v.pipe(v.string(), v.maxLength(LONGEST_FIELD));
/** One integral of a sum, as it is typed. The factor stands before the sign, and may be empty. */
const typedIntegral = v.object({
  factor: field,
  from: field,
  to: field,
  integrand: field,
  variable: v.picklist(VARIABLES),
});
const place = v.pipe(v.array(v.pipe(v.number(), v.finite())), v.length(2));

/** Each kind of question uses one of these. */
const ENTRY = v.object({
  value: v.optional(field),
  integrals: v.optional(v.pipe(v.array(typedIntegral), v.nonEmpty(), v.maxLength(MOST_INTEGRALS))),
  places: v.optional(v.pipe(v.array(place), v.maxLength(100))),
});

const ATTEMPT = v.object({
  /** Names the question, with its numbers. */
  key: field,
  /** For a question of the course: its name, and the round that has these numbers. */
  question: v.optional(field),
  round: v.optional(v.number()),
  entry: ENTRY,
  /** The entry as it was when she last pressed Check. */
  checked: v.optional(ENTRY),
  tries: v.number(),
  help: v.picklist(['none', 'hint', 'solution']),
});

export type TypedIntegral = v.InferOutput<typeof typedIntegral>;
export type Entry = v.InferOutput<typeof ENTRY>;
export type Attempt = v.InferOutput<typeof ATTEMPT>;

export const blankAttempt = (key: string): Attempt => ({ key, entry: {}, tries: 0, help: 'none' });

/** One damaged attempt does not cost the others. */
export const ATTEMPTS = v.pipe(
  v.array(v.unknown()),
  v.transform((all) => all.filter((each) => v.is(ATTEMPT, each))),
);

export function attemptsFromText(text: string | null): Attempt[] {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), ATTEMPTS), text);
  return read.success ? read.output : [];
}

/** Null clears them all. A store applies each change to what it holds now, so that two windows keep each other's work. */
export function withAttempts(all: readonly Attempt[], changed: readonly Attempt[] | null): Attempt[] {
  if (!changed) return [];
  const others = all.filter(({ key }) => changed.every((each) => each.key !== key));
  return [...others, ...changed].slice(-MOST_ATTEMPTS);
}
