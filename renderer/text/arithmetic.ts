// What can be typed into a number's field: "35 - 1.6", "4 in", "2 * (3 cm + 1)".
import jsep from 'jsep';
import { InputError } from '../../shared/errors';

/** Each family's units, in its smallest. */
const FAMILIES: readonly Record<string, number>[] = [
  { mm: 1, cm: 10, m: 1000, in: 25.4, inch: 25.4, '"': 25.4 },
  { ml: 1, cl: 10, dl: 100, l: 1000 },
  { '°': 1, deg: 1 },
];

const OPERATORS: Record<string, ((a: number, b: number) => number) | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const LONGEST = 200;

function valueOf(expression: jsep.Expression): number {
  const node = expression as jsep.CoreExpression;
  if (node.type === 'Literal') return typeof node.value === 'number' ? node.value : NaN;
  if (node.type === 'UnaryExpression') return OPERATORS[node.operator]?.(0, valueOf(node.argument)) ?? NaN;
  if (node.type !== 'BinaryExpression') return NaN;
  return OPERATORS[node.operator]?.(valueOf(node.left), valueOf(node.right)) ?? NaN;
}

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
    .replaceAll('−', '-')
    .replaceAll(',', '.')
    .replaceAll('×', '*')
    // The unit of "1/4 in" belongs to the whole fraction.
    .replace(/((?:\d+\/)?[\d.]+(?:e[+-]?\d+)?) ?([a-z]+|["°])/g, (whole, number: string, name: string) =>
      Object.hasOwn(family, name) ? `(${number}*${family[name]}/${family[unit]})` : whole,
    );
  let value = NaN;
  try {
    if (text.length <= LONGEST) value = valueOf(jsep(plain));
  } catch (error) {
    // The parser's own errors name a character of the rewritten text, which would only confuse.
    if (!(error instanceof Error && 'index' in error)) throw error;
  }
  if (!Number.isFinite(value)) throw new InputError(`“${text.slice(0, 20)}” is not a number`);
  return Number(value.toPrecision(15));
}
