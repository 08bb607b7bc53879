// What can be typed into a number's field: "35 - 1.6", "4 in", "2 * (3 cm + 1)".
import { InputError, orRefusal } from '../../shared/errors';
import { isConstant, valueOf } from '../../shared/formula/evaluate';
import { parseExpression } from '../../shared/formula/parse';

/** Each family's units, in its smallest. */
const FAMILIES: readonly Record<string, number>[] = [
  { mm: 1, cm: 10, m: 1000, in: 25.4, inch: 25.4, '"': 25.4 },
  { ml: 1, cl: 10, dl: 100, l: 1000 },
  { '°': 1, deg: 1 },
];

/** In the field's own `unit`. Either decimal sign will do. */
export function readNumber(text: string, unit = ''): number {
  const unclear = /(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d)/.exec(text)?.[0];
  if (unclear)
    throw new InputError(
      `“${unclear}” can be read two ways; write ${unclear.replace(',', '')} or ${unclear.replace(',', '.')}`,
    );
  const family = FAMILIES.find((units) => Object.hasOwn(units, unit)) ?? {};
  const plain = text
    .toLowerCase()
    .replaceAll(',', '.')
    // The unit of "1/4 in" belongs to the whole fraction.
    .replace(/((?:\d+\/)?[\d.]+(?:e[+-]?\d+)?) ?([a-z]+|["°])/g, (whole, number: string, name: string) =>
      Object.hasOwn(family, name) ? `(${number}*${family[name]}/${family[unit]})` : whole,
    );
  // The parser's own refusal names a character of the rewritten text, which would only confuse.
  const parsed = orRefusal(() => parseExpression(plain));
  const value = parsed instanceof InputError || !isConstant(parsed) ? NaN : valueOf(parsed);
  if (!Number.isFinite(value)) throw new InputError(`“${text.slice(0, 20)}” is not a number`);
  return Number(value.toPrecision(15));
}
