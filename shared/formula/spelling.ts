// Brings typed, pasted and LaTeX text to the one spelling that the grammar reads, and catches misspelt names.
import { FUNCTIONS } from './functions';

const OTHER_NAMES = { cosec: 'csc', cosech: 'csch', tg: 'tan', ctg: 'cot', arctg: 'arctan', lg: 'log' };

/** Each way to write a function, with its own name. */
export const FUNCTION_NAMES: Readonly<Record<string, string>> = {
  ...OTHER_NAMES,
  ...Object.fromEntries(
    Object.keys(FUNCTIONS)
      // "log2" is "log" and a base, and "asec" more likely a product.
      .filter((name) => name !== 'log2')
      .flatMap((name) => {
        const [, wave, hyperbolic] = /^arc(sin|cos|tan)(h?)$/.exec(name) ?? [];
        const short = wave ? [`a${wave}${hyperbolic}`, ...(hyperbolic ? [`ar${wave}h`] : [])] : [];
        return [name, ...short].map((written) => [written, name]);
      }),
  ),
};

const WORDS = [...Object.keys(FUNCTION_NAMES), 'pi', 'min', 'max'].sort((a, b) => b.length - a.length);
export const KNOWN_WORDS = new RegExp(WORDS.join('|'), 'gi');
export const LEADING_FUNCTION = new RegExp(
  `^(${WORDS.filter((word) => word in FUNCTION_NAMES).join('|')})`,
  'i',
);

export interface Spelt {
  readonly text: string;
  /** Where each character, and then the end, stood in the typed text. */
  readonly places: readonly number[];
}

type Rewrite = readonly [pattern: RegExp, replacement: string | ((found: string) => string)];

// prettier-ignore
const REWRITES: readonly Rewrite[] = [
  [/[\u{1d400}-\u{1d7ff}\uff01-\uff5eℎℯ]/gu, (found) => found.normalize('NFKC')],
  [/[\u200b-\u200d\u2061-\u2064\ufeff$]|\\[()[\]]|\\(left|right)\.|\\(left|right|[bB]igg?[lr]?|displaystyle)(?![a-z])/g, ''],
  [/\\begin\{cases\}/g, '{'], [/\\end\{cases\}/g, '}'], [/\\\\/g, ';'], [/,?\s*&/g, ','],
  [/\\(text|mathrm|operatorname)\s*\{[^{}]*\}/g, (found) => ` ${found.slice(found.indexOf('{') + 1, -1)} `],
  [/\s|\\[,;:! ]|\\q?quad|~/g, ' '],
  [/\\[dt]?frac/g, '\0'], [/[÷⁄∕]/g, '/'], [/\0/g, '⁄'], [/\\sqrt/g, '√'], [/∜/g, ' ⁴√'],
  [/[×·⋅∙∗]|\\cdot|\\times/g, '*'], [/[−–—‐‑‒﹣]/g, '-'],
  [/<=|⩽|≦|\\leq?(?![a-z])/g, '≤'], [/>=|⩾|≧|\\geq?(?![a-z])/g, '≥'], [/\\lt/g, '<'], [/\\gt/g, '>'], [/==/g, '='],
  [/∣|\\[lr]?vert/g, '|'], [/[«»¿¬∧]/g, '?'],
  [/\\(?=[a-z{}])/g, ' '], [/theta|ϑ/gi, 'θ'], [/\binf(inity|ty)?\b|\boo\b/gi, '∞'],
  [/\b(if|for|when)\b/g, '¿'], [/\b(otherwise|else)\b/g, '¬'], [/\band\b/g, '∧'],
  [/[₀-₉]+/g, (found) => `_${found.normalize('NFKC')} `],
  [/(?<!\d ?)[¼-¾⅐-⅞]/g, (found) => `(${found.normalize('NFKC').replace('⁄', '/')})`],
  [/[XY]/g, (found) => found.toLowerCase()],
];

function rewritten({ text, places }: Spelt, [pattern, replacement]: Rewrite): Spelt {
  const moved: number[] = [];
  let done = 0;
  const changed = text.replace(pattern, (found: string, ...rest: unknown[]) => {
    const at = rest.find((each) => typeof each === 'number') ?? 0;
    const put = typeof replacement === 'string' ? replacement : replacement(found);
    moved.push(...places.slice(done, at), ...Array.from(put, () => places[at]));
    done = at + found.length;
    return put;
  });
  return { text: changed, places: [...moved, ...places.slice(done)] };
}

/** A bar closes an absolute value if one is open and a value has just ended. */
function withPairedBars(text: string): string {
  let open = 0;
  return text.split('').reduce((done, character) => {
    if (character !== '|') return done + character;
    const closes = open > 0 && /[\w.πθ)\]}»⁰¹²³⁴-⁹] *$/.test(done.replace(KNOWN_WORDS, asOperator));
    open += closes ? -1 : 1;
    return done + (closes ? '»' : '«');
  }, '');
}

/** A function's name, like an operator, waits for a value. */
export const asOperator = (word: string): string => (word.toLowerCase() === 'pi' ? word : '+');

export function spelt(typed: string): Spelt {
  const start = { text: typed, places: Array.from({ length: typed.length + 1 }, (_, i) => i) };
  const { text, places } = REWRITES.reduce(rewritten, start);
  return { text: withPairedBars(text), places };
}

/** How many letters must be added, dropped, changed or swapped with the next. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    rows.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]?.[j - 2] : undefined;
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, changed, (swapped ?? Infinity) + 1);
    }
  }
  return rows[a.length][b.length];
}

// prettier-ignore
const SHORT_SLIPS: Readonly<Record<string, string>> = { in: 'ln', lm: 'ln', sn: 'sin', cs: 'cos', tn: 'tan', sq: 'sqrt' };

function nearestName(word: string): string | undefined {
  const names = Object.keys(FUNCTIONS).filter((name) => name !== 'log2');
  const cost = (name: string): number =>
    word.startsWith(name) ? 1 - name.length / 100 : editDistance(word, name);
  const best = names.reduce((a, b) => (cost(b) < cost(a) ? b : a));
  return cost(best) <= (word.length > 5 ? 2 : 1) ? best : undefined;
}

export interface StrangeWord {
  readonly word: string;
  readonly offset: number;
  readonly meant?: string;
}

/** Without this, "floor(x)" would be a product of five letters and x, and "sine(x)" would be x times sin e. */
export function strangeWordIn(text: string): StrangeWord | undefined {
  for (const { 0: word, index: offset } of text.matchAll(/[a-z]{2,}/gi)) {
    const [lower, after] = [word.toLowerCase(), text.slice(offset + word.length)];
    const rest = lower.replace(KNOWN_WORDS, (known) => (known === 'pi' ? 'π' : ' '));
    const isCalled = /^ *(\^ *-?\d+ *|[²³] *)?[([{«]|^ +[\dxyθ]/.test(after);
    if (Object.hasOwn(SHORT_SLIPS, lower) && (isCalled || word === 'In'))
      return { word, offset, meant: SHORT_SLIPS[lower] };
    // A name with letters stuck to its end, and then the argument that it was meant to have.
    const stuck = / ([a-z]+)$/.exec(rest)?.[1];
    const isSlip = stuck !== undefined && isCalled && (!/[xyt]/.test(stuck) || /tt$/.test(lower));
    if (isSlip || lower === 'sine' || /[a-z]{3}/.test(rest)) {
      const meant =
        nearestName(lower) ?? nearestName(lower.replace(/[xy]$/, '')) ?? nearestName(lower.slice(1));
      return { word, offset, meant };
    }
  }
  return undefined;
}

/** Whether the text ends in what may be the first letters of a name, as "2 ex" does. */
export function endsInHalfWord(text: string): boolean {
  const word = /[a-z]+$/i.exec(text)?.[0].toLowerCase() ?? '';
  const names = [...WORDS, 'theta', 'inf', 'infinity', 'if', 'for', 'and', 'else', 'otherwise'];
  // Only the letters after the last whole word count, unless that word is itself the start of a longer one.
  const rest = word.replace(new RegExp(`^.*(${names.join('|')})`), '');
  const isStart = (part: string): boolean => names.some((name) => name !== part && name.startsWith(part));
  return [...rest].some((_, i) => isStart(rest.slice(i))) || (rest !== '' && isStart(word));
}
