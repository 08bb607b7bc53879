// What can be typed for one number: "35 - 1.6", "1 1/2 in", "10 cm 5 mm", "2 * (3 cm + 1)".
import { InputError, orRefusal } from '../errors';
import { isConstant, valueOf } from './evaluate';
import { checkCommas, parseExpression, quoted } from './parse';

/** Each family's units, in its smallest. */
// prettier-ignore
const FAMILIES: readonly Record<string, number>[] = [
  { mm: 1, cm: 10, m: 1000, in: 25.4, inch: 25.4, inches: 25.4, '"': 25.4, ft: 304.8, "'": 304.8 },
  { ml: 1, cl: 10, dl: 100, l: 1000 },
  { '°': 1, deg: 1 },
];

/** In `unit`, which is also what a number with none is taken to be in. */
export function readQuantity(text: string, unit = ''): number {
  checkCommas(text);
  const hyphenated = /(\d+)-(\d+\/\d+) ?(?=in|["”″])/i.exec(text);
  if (hyphenated) {
    const [whole, units, fraction] = hyphenated;
    throw new InputError(
      `${quoted(whole.trim())} can be read two ways; write ${units} ${fraction} or ${units} - ${fraction}`,
    );
  }
  const family = FAMILIES.find((units) => Object.hasOwn(units, unit)) ?? {};
  const units = Object.fromEntries(Object.entries(family).map(([name, size]) => [name, size / family[unit]]));
  const spelt = text
    .toLowerCase()
    .replace(/[”″]|''/g, '"')
    .replace(/[’′]/g, "'")
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replaceAll('⁄', '/');
  // The parser's own refusal is worded for a formula.
  const parsed = orRefusal(() => parseExpression(spelt, units));
  const value = parsed instanceof InputError || !isConstant(parsed) ? NaN : valueOf(parsed);
  if (!Number.isFinite(value)) throw new InputError(`“${text.slice(0, 20)}” is not a number`);
  return Number(value.toPrecision(15));
}
