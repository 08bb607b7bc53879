// The types of the parser that the build generates from grammar.peggy.
import type { Expression } from './expression';

/** "f(x) = …" has the name f, and is of x. A bare expression has neither. */
export interface Equation {
  readonly name?: string;
  readonly of?: string | null;
  readonly right: Expression;
}

export declare function parse(text: string, options: { functions: readonly string[] }): Equation[];

export declare class SyntaxError extends Error {
  readonly location: { readonly start: { readonly offset: number } };
}
