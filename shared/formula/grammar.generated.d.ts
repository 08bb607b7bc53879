// The types of the parser that the build generates from grammar.peggy.
import type { Expression, Sign } from './expression';

/** A side of an equation or inequality, with where it starts and ends in the text. */
export interface Side {
  readonly value: Expression;
  readonly span: readonly [number, number];
}

/** What stands between two commas, such as "0 ≤ x ≤ 2". A bare expression has one side and no sign. */
export interface Clause {
  /** In "f(x) = …" the first side is the letter f, and this is x. */
  readonly of?: string;
  readonly sides: readonly Side[];
  readonly signs: readonly Sign[];
}

/** The size of each unit that may follow a number. */
export type Units = Readonly<Record<string, number>>;

export declare function parse(
  text: string,
  options: { functions: Readonly<Record<string, string>>; functionPattern: RegExp; units?: Units },
): Clause[];

export declare class SyntaxError extends Error {
  readonly location: { readonly start: { readonly offset: number } };
}
