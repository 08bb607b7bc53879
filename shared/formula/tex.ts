import { combined, letter, number, type Expression } from './expression';
import { fractionOf, multipleOfPi, type MultipleOfPi } from './recognise';

/** A bound or a coefficient that is no simpler than this is written as a decimal. */
const SIMPLE = 2000;

const decimal = (text: string): string => text.replace(/e\+?(-?\d+)/i, '{\\times}10^{$1}');

const over = (top: string, denominator: number): string =>
  denominator === 1 ? top : `\\frac{${top}}{${denominator}}`;

export const texOfMultiple = ({ numerator, denominator, power }: MultipleOfPi): string =>
  over(`${numerator === 1 ? '' : numerator}\\pi${power === 2 ? '^2' : ''} `, denominator);

/** A computed number, not negative, as one would write it: 3, 1/3, π/2, √2, e or else a decimal. */
function texOfNumber(value: number): string {
  const [fraction, multiple, square] = [
    fractionOf(value, SIMPLE),
    multipleOfPi(value, SIMPLE),
    fractionOf(value ** 2, 200),
  ];
  if (fraction && fraction.denominator % 10) return over(String(fraction.numerator), fraction.denominator);
  if (multiple) return texOfMultiple(multiple);
  if (!fraction && square) return `\\sqrt{${over(String(square.numerator), square.denominator)}}`;
  return value === Math.E
    ? 'e'
    : decimal(String(Number.isInteger(value) ? value : Number(value.toPrecision(6))));
}

/** How tightly a part holds together, from a sum to a single sign. */
const BINDING = { sum: 0, signed: 1, call: 2, product: 2, power: 3, atom: 4 };

const BRACKETED = { sqrt: ['\\sqrt{', '}'], cbrt: ['\\sqrt[3]{', '}'], abs: ['\\left|', '\\right|'] };

function bindingOf(part: Expression): number {
  if (part.kind === 'number')
    return part.value < 0 ? BINDING.signed : /^[\d.]+$/.test(texOf(part)) ? BINDING.atom : BINDING.product;
  if (part.kind === 'letter') return BINDING.atom;
  if (part.kind === 'negate') return BINDING.signed;
  if (part.kind === 'call') return part.name === 'abs' ? BINDING.atom : BINDING.call;
  if (part.kind === '*') return Math.min(BINDING.product, bindingOf(part.left) || BINDING.product);
  return { '+': BINDING.sum, '-': BINDING.sum, '/': BINDING.product, '^': BINDING.power }[part.kind];
}

const within = (part: Expression, least: number): string =>
  bindingOf(part) < least ? `\\left(${texOf(part)}\\right)` : texOf(part);

/** Ready to stand in a product. */
export const texOfFactor = (part: Expression): string => within(part, BINDING.product);

export const texOfSquare = (part: Expression): string => texOf({ kind: '^', left: part, right: number(2) });

const isNamedCall = (part: Expression): part is Expression & { kind: 'call' } =>
  part.kind === 'call' && !(part.name in BRACKETED) && part.name !== 'exp';

/** What followed it with no sign between would seem a part of its argument. */
const endsInCall = (part: Expression): boolean =>
  isNamedCall(part) ||
  (part.kind === '^' && isNamedCall(part.left)) ||
  (part.kind === '*' && endsInCall(part.right));

const texOfCall = ({ name, of }: Expression & { kind: 'call' }, power = ''): string =>
  `\\${name === 'log2' ? 'log_2' : name}${power} ${of.kind === 'letter' ? texOf(of) : `\\!\\left(${texOf(of)}\\right)`}`;

export function texOf(part: Expression): string {
  switch (part.kind) {
    case 'number':
      return part.text
        ? decimal(part.text)
        : `${part.value < 0 ? '-' : ''}${texOfNumber(Math.abs(part.value))}`;
    case 'letter':
      return part.name === 'π' ? '\\pi ' : part.name;
    case 'negate':
      return `-${texOfFactor(part.of)}`;
    case 'call':
      if (part.name === 'exp') return texOf(combined('^', letter('e'), part.of));
      return isNamedCall(part)
        ? texOfCall(part)
        : BRACKETED[part.name as keyof typeof BRACKETED].join(texOf(part.of));
    case '+':
    case '-':
      return `${texOf(part.left)} ${part.kind} ${part.kind === '+' && bindingOf(part.right) === BINDING.sum ? texOf(part.right) : texOfFactor(part.right)}`;
    case '*': {
      const [left, right] = [within(part.left, BINDING.signed), texOfFactor(part.right)];
      const isUnclear = /^(\d|\.|\\frac)/.test(right) || (endsInCall(part.left) && !endsInCall(part.right));
      return `${left}${isUnclear ? ' \\cdot ' : ' '}${right}`;
    }
    case '/':
      return `\\frac{${texOf(part.left)}}{${texOf(part.right)}}`;
    case '^': {
      const { left, right } = part;
      const isRoot = right.kind === 'number' && !right.text && !Number.isInteger(right.value);
      const fraction = isRoot ? fractionOf(right.value, SIMPLE) : null;
      const power = `^{${fraction ? `${fraction.numerator}/${fraction.denominator}` : texOf(right)}}`;
      const isWave = isNamedCall(left) && /^(sin|cos|tan|sec|csc|cot)/.test(left.name);
      if (isWave && right.kind === 'number' && right.value > 0) return texOfCall(left, power);
      return within(left, BINDING.atom) + power;
    }
  }
}
