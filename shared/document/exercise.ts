// What makes a slide a question. The slide's own text asks it, and its design is what it is about.
import * as v from 'valibot';
import { anyOf, numberBetween, OBJECT, oneOf } from './field-schemas';

export const EXERCISE_KINDS = ['value', 'integral', 'point', 'join', 'match'] as const;
export const JOIN_GRADES = ['G1', 'C1', 'G2', 'C2'] as const;

export type SlideExercise = {
  /** Plain text with TeX between dollar signs. Each kind has its own to fall back on. */
  readonly hint?: string;
  readonly solution?: string;
} & (
  | {
      readonly kind: 'value';
      /** A number or a point, as it would be typed. A formula's slide may leave it to its own answer. */
      readonly answer?: string;
    }
  | { readonly kind: 'integral' }
  | { readonly kind: 'point'; readonly t: number }
  /** Joins count from 1. */
  | { readonly kind: 'join'; readonly grade: (typeof JOIN_GRADES)[number]; readonly join: number }
  | { readonly kind: 'match' }
);

const words = v.optional(v.string('text in " "'));
const help = { hint: words, solution: words };

export const SLIDE_EXERCISE: v.GenericSchema<unknown, SlideExercise> = v.variant(
  'kind',
  [
    v.strictObject({ kind: v.literal('value'), answer: words, ...help }),
    v.strictObject({ kind: v.literal('integral'), ...help }),
    v.strictObject({ kind: v.literal('point'), t: numberBetween(0, 1), ...help }),
    v.strictObject({
      kind: v.literal('join'),
      grade: oneOf(JOIN_GRADES),
      join: v.optional(numberBetween(1, 1e6, { whole: true }), 1),
      ...help,
    }),
    v.strictObject({ kind: v.literal('match'), ...help }),
  ],
  ({ path }) => (path ? anyOf(EXERCISE_KINDS) : OBJECT),
);
