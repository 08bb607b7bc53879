// The types of the parser that the build generates from grammar.peggy.
import type { Expression } from './expression';

/** "f(x) = …" has the name f, and is of x. A bare expression has neither. */
export interface Equation {
  readonly name?: string;
  readonly of?: string | null;
  readonly right: Expression;
}

/** The size of each unit that may follow a number. */
export type Units = Readonly<Record<string, number>>;

export declare function parse(
  text: string,
  options: { functions: readonly string[]; units?: Units },
): Equation[];

export declare class SyntaxError extends Error {
  readonly location: { readonly start: { readonly offset: number } };
}
