// From integrals to their value, line by line: the integrand tidied, its antiderivative, and that at both bounds.
import { antiderivativeOf } from '../algebra/antiderivative';
import { PI, rebuilt, signedAt, withValue } from '../algebra/calls';
import { expressionOf, ifClosedForm, sumOf } from '../algebra/convert';
import { NoClosedForm, ratio } from '../algebra/rational';
import {
  asRational,
  expanded,
  isCall,
  keyOf,
  minus,
  negative,
  ONE,
  plus,
  raisedTo,
  scaled,
  times,
  valueAt,
  type Sum,
} from '../algebra/sum';
import { letter } from '../expression';
import { placeOnWideScale } from '../region/zeros';
import { bracketed, texOf, texOfFactor } from '../write';
import { guessesFor } from './exact-places';
import { decimalOf, written, type Integral, type Limit } from './integrals';

export interface Working {
  /** TeX for the integrals as they are set up. */
  readonly setUp: string;
  /** Each line that follows from it, up to the value. */
  readonly steps: readonly string[];
  /** Only if the antiderivatives give the very figure that was confirmed. */
  readonly exact?: Sum;
  /** Where one integral ends and the next begins. */
  readonly splits: readonly Limit[];
}

const MOST_INTEGRALS = { shown: 4, worked: 24 };

/** Neighbours with the same integrand are one integral, unless it is improper between them. */
export function merged(
  integrals: readonly Integral[],
  keyFor: (integral: Integral) => string = ({ tex }) => tex,
): Integral[] {
  const runs: Integral[] = [];
  for (const next of integrals.toSorted(
    (a, b) =>
      a.variable.localeCompare(b.variable) ||
      Number(a.isSubtracted ?? 0) - Number(b.isSubtracted ?? 0) ||
      a.limits[0].value - b.limits[0].value,
  )) {
    const [start, end] = next.limits;
    const i = runs.findIndex(
      (run) =>
        keyFor(run) === keyFor(next) &&
        run.variable === next.variable &&
        run.isSubtracted === next.isSubtracted &&
        !start.isImproper &&
        Math.abs(run.limits[1].value - start.value) <= 1e-7 * (1e-3 + Math.abs(start.value)),
    );
    if (i < 0) runs.push(next);
    else runs[i] = { ...runs[i], limits: [runs[i].limits[0], end] };
  }
  return runs;
}

function texOfLimit({ value, exact }: Limit): string {
  if (!Number.isFinite(value)) return value < 0 ? '-\\infty' : '\\infty';
  const tex = exact && written(exact).tex;
  return tex && tex.length < 60
    ? tex.replace(/^(-?)\\frac\{([^{}]*)\}\{(\d+)\}$/, '$1$2/$3')
    : decimalOf(value, 5);
}

const texOfIntegral = ({ limits: [from, to], variable, tex }: Integral): string =>
  `\\int_{${texOfLimit(from)}}^{${texOfLimit(to)}} ${tex}\\,d${texOf(letter(variable))}`;

/** What F tends to at an improper end. The caller checks the sum against the confirmed figure. */
function limitAt(F: Sum, name: string, { value, exact }: Limit, side: number): Sum {
  const places = Number.isFinite(value)
    ? [1e-4, value ? 1e-12 : 1e-60].map((step) => value - side * step)
    : [side * 1e7, side * 1e30];
  const rest: Sum[] = [];
  const parts = expanded(F).map((term): Sum => {
    const own = exact && ifClosedForm(() => withValue([term], name, exact));
    const [near, far] = places.map((at) => Math.abs(valueAt([term], at)));
    if (own || far <= near / 3 || (Number.isNaN(far) && !(near > 1e-50))) return own ?? [];
    const settled = rebuilt([term], ({ base, power }) => {
      const inner = isCall(base, 'arctan') ? valueAt(base.of, places[1]) : 0;
      return Math.abs(inner) > 1e9 ? raisedTo(scaled(PI, ratio(Math.sign(inner), 2)), power) : undefined;
    });
    if (Number.isNaN(valueAt(settled))) rest.push(settled);
    return Number.isNaN(valueAt(settled)) ? [] : settled;
  });
  // What is left, such as ln x − ln(x + 1), has a limit only as a whole.
  const left = valueAt(plus(...rest), Number.isFinite(value) ? places[1] : side * 1e12);
  const [guess] = guessesFor(Math.abs(left) < 1e-10 ? 0 : left, 1e-10);
  if (!guess) throw new NoClosedForm();
  return plus(...parts, sumOf(guess));
}

function valueAtLimit(F: Sum, name: string, limit: Limit, side: number): Sum {
  const { exact, isImproper } = limit;
  if (!exact && !isImproper) throw new NoClosedForm();
  return expanded((exact && ifClosedForm(() => withValue(F, name, exact))) ?? limitAt(F, name, limit, side));
}

function texOfEvaluation(F: Sum, { limits }: Integral): string {
  const names = limits.map((limit, i) => (limit.isImproper ? 'ab'[i] : texOfLimit(limit)));
  const approaches = limits.map((limit, i) =>
    limit.isImproper
      ? `\\lim_{${names[i]} \\to ${texOfLimit(limit)}${Number.isFinite(limit.value) ? `{}^${'+-'[i]}` : ''}}`
      : '',
  );
  return `${approaches.join('')}\\Bigl[${written(F).tex}\\Bigr]_{${names[0]}}^{${names[1]}}`;
}

/** The shorter of a sum and the same multiplied out, which a student does before integrating. */
function readyToIntegrate(sum: Sum): Sum {
  const open = ifClosedForm(() => expanded(sum));
  const isPolynomial = open?.every(({ factors }) => factors.every(({ base }) => base.kind !== 'group'));
  return open && (open.length <= sum.length || (isPolynomial && open.length <= 6)) ? open : sum;
}

/** `factor` stands before each integral, and `value` is the figure that they must come to. */
export function workingOf(integrals: readonly Integral[], factor: Sum, value: number): Working {
  const lead =
    keyOf(factor) === keyOf(ONE)
      ? ''
      : texOfFactor(expressionOf(factor)).replace(/^\\frac\{\\pi \}\{(\d+)\}$/, '\\frac{\\pi}{$1}');
  const line = (all: readonly Integral[], write: (integral: Integral, i: number) => string): string => {
    const shown = all.length > MOST_INTEGRALS.shown ? all.slice(0, 2) : all;
    const parts = shown.map(
      (each, i) =>
        `${i ? '\\\\ \\quad ' : ''}${each.isSubtracted ? '-\\nobreak ' : i ? '+\\nobreak ' : ''}${lead}${write(each, i)}`,
    );
    return (parts.join('') || '0') + (shown === all ? '' : ' + \\cdots');
  };
  const asSetUp = merged(integrals);
  const setUp = line(asSetUp, texOfIntegral);
  const splits = asSetUp
    .slice(1)
    .flatMap(({ limits }) => (limits[0].value > asSetUp[0].limits[0].value ? limits[0] : []));
  const bare = { setUp, steps: [], splits };
  if (Number.isNaN(value) || integrals.some(({ sum }) => !sum)) return bare;

  const tidied = merged(
    integrals.map((each) => {
      const sum = readyToIntegrate(each.sum ?? []);
      return { ...each, sum, tex: texOfFactor(expressionOf(sum)) };
    }),
  );
  if (tidied.length > MOST_INTEGRALS.worked) return bare;
  const antiderivatives = tidied.flatMap(({ sum = [], variable, limits }) => {
    const [from, to] = [
      Math.max(limits[0].value, Math.min(limits[1].value, 0) - 9),
      Math.min(limits[1].value, Math.max(limits[0].value, 0) + 9),
    ];
    const places = [0.4371, 0.06, 0.29, 0.71, 0.95].map((part) => placeOnWideScale(from, to, part));
    const F = antiderivativeOf(sum, variable, places);
    // Bars are dropped where they change nothing.
    const plain = F && ifClosedForm(() => signedAt(F, places[0]));
    const isSame =
      F &&
      plain &&
      places.every((at) => Math.abs(valueAt(plain, at) - valueAt(F, at)) <= 1e-12 * Math.abs(valueAt(F, at)));
    return F ? [isSame ? plain : F] : [];
  });
  const steps = [line(tidied, texOfIntegral)].filter((tex) => tex !== setUp);
  if (antiderivatives.length < tidied.length) return { ...bare, steps };
  steps.push(line(tidied, (each, i) => texOfEvaluation(antiderivatives[i], each)));
  if (value === Infinity) return { ...bare, steps };

  const worked = ifClosedForm(() => {
    const ends = tidied.map(({ variable, limits }, i) =>
      limits.map((limit, k) => valueAtLimit(antiderivatives[i], variable, limit, k ? 1 : -1)),
    );
    const parts = ends.map(([low, high], i) =>
      tidied[i].isSubtracted ? negative(minus(high, low)) : minus(high, low),
    );
    const term = (sum: Sum): string => (asRational(sum)?.n === 0n ? '0' : texOfFactor(expressionOf(sum)));
    const texAt = (i: number): string =>
      `${ends[i][1].length > 1 ? term(ends[i][1]) : written(ends[i][1]).tex} - ${term(ends[i][0])}`;
    const size =
      Math.abs(valueAt(factor)) * ends.flat(2).reduce((sum, each) => sum + Math.abs(valueAt([each])), 0);
    const tex = line(tidied, (_, i) => (lead || tidied.length > 1 ? bracketed(texAt(i), '[]') : texAt(i)));
    return { exact: times(factor, plus(...parts)), tex, size };
  });
  const agrees =
    worked && Math.abs(valueAt(worked.exact) - value) <= 2e-8 * Math.abs(value) + 1e-13 * worked.size;
  if (worked && !agrees) return bare;
  return worked ? { setUp, splits, steps: [...steps, worked.tex], exact: worked.exact } : { ...bare, steps };
}
