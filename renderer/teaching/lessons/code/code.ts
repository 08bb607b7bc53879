import type { Code, Control } from '../types';

/** A lesson with code lists this among its controls, and its name among what it keeps. It is offered where a slide has code. */
export const CODE_CONTROL: Control = { name: 'code', label: 'Code' };

/** The lines of a text, with the first that holds `lit` as the current one. */
export function linesOf(text: string, lit: string): Pick<Code, 'lines' | 'current'> {
  const lines = text.trim().split('\n');
  const current = lines.findIndex((line) => line.includes(lit));
  if (current < 0) throw new Error(`the code has no line with ${lit}`);
  return { lines, current };
}

export const MIX = `
const mix = (a, b, t) =>
  a.map((x, k) => (1 - t) * x + t * b[k]);
`;
