// Expressions written out: as TeX, and as plain text that reads back the same.
import { letter, type Case, type Expression, type Relation, type Sign } from './expression';
import type { FunctionName } from './functions';
import type { Statement } from './statements';

/** How tightly a part holds together, from a sum to a single sign. */
const BINDING = { sum: 0, signed: 1, product: 2, power: 3, atom: 4 };

const digitsOf = ({ value, text }: Expression & { kind: 'number' }): string => text ?? String(value);

function bindingOf(part: Expression): number {
  if (part.kind === 'number')
    return part.value < 0 ? BINDING.signed : /e/i.test(digitsOf(part)) ? BINDING.product : BINDING.atom;
  if (part.kind === 'letter') return BINDING.atom;
  if (part.kind === 'negate') return BINDING.signed;
  if (part.kind === 'call') return part.name === 'abs' ? BINDING.atom : BINDING.product;
  if (part.kind === '*') return Math.min(BINDING.product, bindingOf(part.left) || BINDING.product);
  return { '+': BINDING.sum, '-': BINDING.sum, cases: BINDING.sum, '/': BINDING.product, '^': BINDING.power }[
    part.kind
  ];
}

/** In signs, roughly. A line breaks inside brackets only if they hold more than a narrow panel has room for. */
const LONGEST_UNBROKEN = 11;

export function bracketed(tex: string, [open, close] = '()'): string {
  const size = /\\frac|\\begin/.test(tex) ? 'Big' : /\\sqrt|\^|\(/.test(tex) ? 'big' : '';
  const whole = size ? `\\${size}l${open}${tex}\\${size}r${close}` : `${open}${tex}${close}`;
  return tex.replace(/\\(frac|[bB]ig[lr]|,)|[{}^ ]/g, '').replace(/\\[a-z]+/g, '#').length > LONGEST_UNBROKEN
    ? whole
    : `{${whole}}`;
}

const within = (part: Expression, least: number): string =>
  bindingOf(part) < least ? bracketed(texOf(part)) : texOf(part);

/** Ready to stand in a product. */
export const texOfFactor = (part: Expression): string => within(part, BINDING.product);

const SIGNS_ROUND: Partial<Record<FunctionName, string[]>> = {
  sqrt: ['\\sqrt{', '}'],
  cbrt: ['\\sqrt[3]{', '}'],
  abs: ['\\left|', '\\right|'],
};

const isNamedCall = (part: Expression): part is Expression & { kind: 'call' } =>
  part.kind === 'call' && !(part.name in SIGNS_ROUND) && part.name !== 'exp';

const startsWithCall = (part: Expression): boolean =>
  isNamedCall(part) || ((part.kind === '^' || part.kind === '*') && startsWithCall(part.left));

/** What followed it with no sign between would seem a part of its argument. */
const endsInCall = (part: Expression): boolean =>
  isNamedCall(part) ||
  (part.kind === '^' && isNamedCall(part.left)) ||
  (part.kind === '*' && endsInCall(part.right));

function texOfCall({ name, of }: Expression & { kind: 'call' }, power = ''): string {
  const isBare = bindingOf(of) === BINDING.atom;
  const written =
    name === 'log2'
      ? '\\log_2'
      : /^(arc(sec|csc|cot|.*h)|sech|csch)$/.test(name)
        ? `\\operatorname{${name}}`
        : `\\${name}`;
  return `${written}${power} ${isBare ? texOf(of) : bracketed(texOf(of))}`;
}

const TEX_SIGNS = { '=': '=', '<': '<', '≤': '\\le', '>': '>', '≥': '\\ge' };
const TEX_LETTERS: Readonly<Record<string, string>> = { π: '\\pi ', θ: '\\theta ', '∞': '\\infty ' };

/** "0 < x" and "x < 1" are written as one. */
const chainedRelations = (
  when: readonly Relation[],
  write: (part: Expression) => string,
  sign: (relation: Relation) => string,
  and: string,
): string =>
  when
    .map((each, i) => {
      const follows = i > 0 && write(when[i - 1].right) === write(each.left);
      return `${follows ? '' : `${i ? and : ''}${write(each.left)}`} ${sign(each)} ${write(each.right)}`;
    })
    .join('');

const texOfCase = ({ value, when }: Case): string =>
  `${texOf(value)} & ${when.length ? chainedRelations(when, texOf, ({ sign }) => TEX_SIGNS[sign], ',\\ ') : '\\text{otherwise}'}`;

function texOfPower(base: Expression, exponent: Expression): string {
  const slanted = (part: Expression): string => {
    if (part.kind === 'negate' && part.of.kind === '/') return `-${slanted(part.of)}`;
    return part.kind === '/'
      ? `${within(part.left, BINDING.signed)}/${within(part.right, BINDING.power)}`
      : texOf(part);
  };
  const power = `^{${slanted(exponent)}}`;
  const isWave = isNamedCall(base) && /^(sin|cos|tan|sec|csc|cot)/.test(base.name);
  if (isWave && exponent.kind === 'number' && exponent.value > 0) return texOfCall(base, power);
  return within(base, BINDING.atom) + power;
}

export function texOf(part: Expression): string {
  switch (part.kind) {
    case 'number':
      return digitsOf(part).replace(/e\+?(-?\d+)/i, '{\\times}10^{$1}');
    case 'letter':
      return TEX_LETTERS[part.name] ?? part.name;
    case 'negate':
      return `-${texOfFactor(part.of)}`;
    case 'cases':
      return `\\begin{cases}${part.cases.map(texOfCase).join('\\\\')}\\end{cases}`;
    case 'call':
      if (part.name === 'exp') return texOfPower(letter('e'), part.of);
      return SIGNS_ROUND[part.name]?.join(texOf(part.of)) ?? texOfCall(part);
    case '+':
    case '-':
      return `${texOf(part.left)} ${part.kind} ${texOfFactor(part.right)}`;
    case '*': {
      const [left, right] = [within(part.left, BINDING.signed), texOfFactor(part.right)];
      const isUnclear =
        /^(\d|\.|\\frac)/.test(right) || (endsInCall(part.left) && !startsWithCall(part.right));
      return `${left}${isUnclear ? ' \\cdot ' : left.includes('\\sqrt') && /}$/.test(left) ? '\\,' : ' '}${right}`;
    }
    case '/':
      return `\\frac{${texOf(part.left)}}{${texOf(part.right)}}`;
    case '^':
      return texOfPower(part.left, part.right);
  }
}

/** In plain text a function's brackets hold it together. */
const textWithin = (part: Expression, least: number): string =>
  (isNamedCall(part) ? BINDING.power : bindingOf(part)) < least ? `(${textOf(part)})` : textOf(part);

export function textOf(part: Expression): string {
  switch (part.kind) {
    case 'number':
      return digitsOf(part).replace(/^-/, '−');
    case 'letter':
      return part.name;
    case 'negate':
      return `−${textWithin(part.of, BINDING.product)}`;
    case 'cases': {
      const lines = part.cases.map(({ value, when }) =>
        when.length
          ? `${textOf(value)} if ${chainedRelations(when, textOf, ({ sign }) => sign, ' and ')}`
          : `${textOf(value)} otherwise`,
      );
      return `{${lines.join('; ')}}`;
    }
    case 'call': {
      const sign = { sqrt: '√', cbrt: '∛' }[part.name as string];
      if (sign) return sign + textWithin(part.of, BINDING.atom);
      return part.name === 'abs' ? `|${textOf(part.of)}|` : `${part.name}(${textOf(part.of)})`;
    }
    case '+':
    case '-':
      return `${textOf(part.left)} ${part.kind === '+' ? '+' : '−'} ${textWithin(part.right, BINDING.product)}`;
    case '*': {
      // "1/2x" would leave in doubt where the x is.
      const left = part.left.kind === '/' ? `(${textOf(part.left)})` : textWithin(part.left, BINDING.signed);
      const right =
        part.right.kind === '/' ? `(${textOf(part.right)})` : textWithin(part.right, BINDING.product);
      const isCoefficient = /^−?[\d.]+$/.test(left) && !/^[\d.]/.test(right);
      const isAdjacent = /[)π]$/.test(left) && /^[(√]/.test(right) && !left.includes('^');
      return `${left}${isCoefficient || isAdjacent ? (/^[a-z]{2}/.test(right) ? ' ' : '') : '·'}${right}`;
    }
    case '/': {
      const isRoot = part.right.kind === 'call' && part.right.name in SIGNS_ROUND;
      return `${textWithin(part.left, BINDING.signed)}/${isRoot ? textOf(part.right) : textWithin(part.right, BINDING.power)}`;
    }
    case '^': {
      const raised = { 2: '²', 3: '³' }[textOf(part.right)];
      const base = isNamedCall(part.left) ? `(${textOf(part.left)})` : textWithin(part.left, BINDING.atom);
      return base + (raised ?? `^${textWithin(part.right, BINDING.atom)}`);
    }
  }
}

function writeStatements(
  all: readonly Statement[],
  write: (part: Expression) => string,
  signOf: (sign: Sign) => string,
  comma: string,
): { tex: string; index: number }[] {
  const written: { tex: string; index: number }[] = [];
  all.forEach(({ form, left, sign, right }, i) => {
    const before = all[i - 1];
    // "t ≥ 0" and "t ≤ π" were most likely typed as one.
    const isInterval =
      before && '>≥'.includes(before.sign) && '<≤'.includes(sign) && write(before.left) === write(left);
    const start = isInterval ? `${write(before.right)} ${signOf(before.sign === '>' ? '<' : '≤')} ` : '';
    if (isInterval) written.pop();
    written.push({
      index: i,
      tex:
        form === 'parametric'
          ? `x = ${write(left)}${comma}y = ${write(right)}`
          : `${start}${write(left)} ${signOf(sign)} ${write(right)}`,
    });
  });
  return written;
}

/** Each with its number in the list. */
export const texOfStatements = (all: readonly Statement[]): { tex: string; index: number }[] =>
  writeStatements(all, texOf, (sign) => TEX_SIGNS[sign], ',\\allowbreak\\; ');

export const textOfStatements = (all: readonly Statement[]): string =>
  writeStatements(all, textOf, String, ', ')
    .map(({ tex }) => tex)
    .join(', ');
