// What the course's questions are made with.
import type { Vec } from '../../../../../shared/curve/vector';
import { NEW_DESIGN } from '../../../../../shared/document/document';
import type { SlideExercise } from '../../../../../shared/document/exercise';
import type { Profile } from '../../../../../shared/document/profile';
import { memoised } from '../../../../../shared/memoised';
import type { Posed } from '../question';

export interface Dice {
  /** Both ends can come up. */
  readonly whole: (low: number, high: number) => number;
  readonly oneOf: <T>(choices: readonly T[]) => T;
}

export interface QuestionMaker {
  readonly name: string;
  readonly title: string;
  readonly make: (dice: Dice) => Posed;
}

/** The Lehmer generator, whose products stay exact in a double. The square spreads seeds that follow each other. */
export function diceFor(seed: number): Dice {
  const MODULUS = 2 ** 31 - 1;
  let state = 1 + ((((seed % 1e6) + 1009) ** 2 * 7919) % (MODULUS - 1));
  function whole(low: number, high: number): number {
    state = (48271 * state) % MODULUS;
    return low + Math.floor((state / MODULUS) * (high - low + 1));
  }
  return { whole, oneOf: (choices) => choices[whole(0, choices.length - 1)] };
}

/** Control points on whole numbers, from left to right, with the ends low. */
export const arch = ({ whole }: Dice, count: number): Vec[] =>
  Array.from({ length: count }, (_, i) => [
    4 * i + whole(0, 2),
    i === 0 || i === count - 1 ? whole(0, 2) : whole(4, 9),
  ]);

const LARGEST_DENOMINATOR = 10_000;

function fractionOf(value: number): [number, number] {
  for (let below = 1; below <= LARGEST_DENOMINATOR; below++)
    if (Math.abs(value * below - Math.round(value * below)) < 1e-8) return [Math.round(value * below), below];
  throw new Error(`${value} is no simple fraction`);
}

/** A fraction, or a point of fractions, in TeX. */
export function exactly(...values: readonly number[]): string {
  const parts = values.map((value) => {
    const [above, below] = fractionOf(value);
    return below === 1 ? `${above}` : `${above < 0 ? '-' : ''}\\tfrac{${Math.abs(above)}}{${below}}`;
  });
  return values.length > 1 ? `(${parts.join(', ')})` : parts[0];
}

/** The same as it would be typed. */
export function typed(...values: readonly number[]): string {
  const parts = values.map((value) => fractionOf(value).join('/').replace(/\/1$/, ''));
  return values.length > 1 ? `(${parts.join(', ')})` : parts[0];
}

export const pointList = (points: readonly Vec[]): string =>
  points.map((point) => `$${exactly(...point)}$`).join(', ');

type ValueQuestion = Pick<Posed, 'text' | 'picture' | 'isDirection'> & {
  readonly answer: string;
  readonly hint: string;
  readonly solution: string;
  /** What a usual mistake comes to, and what is said of it. */
  readonly slips?: readonly (readonly [Vec, string])[];
};

export const byValue = ({ text, picture, isDirection, slips = [], ...exercise }: ValueQuestion): Posed => ({
  text,
  // The slide is made again on every key of the answer.
  picture: picture && memoised(picture),
  isDirection,
  design: NEW_DESIGN,
  exercise: { kind: 'value', ...exercise },
  slips: slips.map(([values, says]) => ({ values, says })),
});

export const byHand = (text: string, profile: Profile, exercise: SlideExercise): Posed => ({
  text,
  design: { ...NEW_DESIGN, profile },
  exercise,
});
