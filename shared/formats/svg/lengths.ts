import { InputError } from '../../errors';
import { DECIMAL } from '../common/numbers';
import { quote } from '../common/text';

/** CSS's absolute units. Those that follow the font are resolved with the style. */
const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);

const LENGTH = new RegExp(`^(${DECIMAL}) ?([a-z]*|%)$`, 'i');
const NUMBERS = new RegExp(DECIMAL, 'g');

/** In user units, with percentages taken of `whole`. Undefined when it is absent or left to the viewer. */
export function parseLength(text: string | undefined, whole: number): number | undefined {
  if (text === undefined || /^\s*(?:auto|inherit|none|null|undefined)?$/.test(text.trimEnd()))
    return undefined;
  const [, number, unit = '?'] = LENGTH.exec(text.trim()) ?? [];
  const factor = /^(?:%|v[wh])$/.test(unit) ? whole / 100 : PIXELS.get(unit.toLowerCase());
  if (factor === undefined) throw new InputError(`${quote(text)} is not a length, such as "12.5" or "40mm"`);
  return Number(number) * factor;
}

export function parseNumbers(text: string): number[] {
  if (/[^\s,]/.test(text.replace(NUMBERS, '')))
    throw new InputError(`${quote(text)} is not a list of numbers`);
  return (text.match(NUMBERS) ?? []).map(Number);
}
