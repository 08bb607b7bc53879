// A student's integral: from its fields to a function, and on to a number.
import { InputError } from '../errors';
import { integral, METHODS, type Quadrature } from '../formula/answer/quadrature';
import { compile, valueOf } from '../formula/evaluate';
import { combined, isNumber, letter, lettersIn, number, substituted } from '../formula/expression';
import type { Expression } from '../formula/expression';
import { CONSTANTS } from '../formula/functions';
import { parseExpression, quoted } from '../formula/parse';
import { ascending } from '../formula/region/zeros';
import { texOf, texOfFactor } from '../formula/write';
import type { TypedIntegral } from './attempt';
import { hasDecimal, roundingOf } from './value';

export type Real = (u: number) => number;

export interface Term {
  readonly variable: string;
  /** With its factor. */
  readonly integrand: Expression;
  readonly f: Real;
  readonly bounds: readonly [number, number];
  readonly isBoundRounded: readonly boolean[];
  readonly tex: string;
}

export function readTerm(typed: TypedIntegral, letters: Readonly<Record<string, number>>): Term {
  const { variable } = typed;
  const values = Object.entries(letters).flatMap(([name, value]) =>
    name === variable ? [] : [[name, number(value)] as const],
  );
  function read(text: string, field: string, allowed = ''): Expression {
    if (!text.trim()) throw new InputError(`type the ${field} first`);
    const whole = substituted(parseExpression(text), Object.fromEntries(values));
    const stray = lettersIn(whole).find((name) => name !== allowed && CONSTANTS[name] === undefined);
    if (stray && allowed)
      throw new InputError(`the integrand has ${stray} in it, but the integral is in ${variable}`);
    if (stray) throw new InputError(`the ${field} must be a number, with no ${stray} in it`);
    if (!allowed && Number.isNaN(valueOf(whole)))
      throw new InputError(`${quoted(text)} is not a real number`);
    return whole;
  }
  const differential = /(?:\\,|\*)?\s*d\s*(\\?theta|[xytθu])\s*$/.exec(typed.integrand);
  const written = differential?.[1].replace(/\\?theta/, 'θ') ?? variable;
  if (written !== variable)
    throw new InputError(`the integrand ends in d${written}, but the integral is in ${variable}`);
  const inside = read(typed.integrand.slice(0, differential?.index), 'integrand', variable);
  const bounds = [read(typed.from, 'lower bound'), read(typed.to, 'upper bound')];
  const lead = typed.factor.trim().replace(/^[-−+]?$/, '$&1');
  const factor = read(lead, 'factor');
  const integrand = combined('*', factor, inside);
  const front = (factor.kind === 'negate' ? [factor.of] : [factor]).map((part) =>
    isNumber(part, 1) ? '' : texOfFactor(part),
  );
  const limits = `_{${texOf(bounds[0])}}^{${texOf(bounds[1])}}`;
  return {
    variable,
    integrand,
    f: compile(integrand),
    bounds: [valueOf(bounds[0]), valueOf(bounds[1])],
    isBoundRounded: bounds.map(hasDecimal),
    tex: `${factor.kind === 'negate' ? '-' : ''}${front[0]}\\int${limits} ${texOfFactor(inside)}\\,d${texOf(letter(variable))}`,
  };
}

export const texOfTerms = (terms: readonly Term[]): string =>
  terms.map(({ tex }, i) => (i && !tex.startsWith('-') ? `+ ${tex}` : tex)).join(' ');

/** A decimal bound stands for the place that it is the rounding of, as a corner may have no exact form. */
export function withBoundsAt(term: Term, places: readonly number[]): Term {
  const [from, to] = term.bounds.map(
    (bound, i) =>
      places.find((place) => term.isBoundRounded[i] && Math.abs(place - bound) <= roundingOf(place)) ?? bound,
  );
  return { ...term, bounds: [from, to] };
}

export const boundsOfTerms = (terms: readonly Term[]): number[] =>
  ascending(terms.flatMap(({ bounds }) => bounds));

/** What terms in one variable add up to at each place. An integral that runs backwards counts against the rest. */
export const densityOf =
  (terms: readonly Term[]): Real =>
  (u) =>
    terms.reduce(
      (sum, { f, bounds: [from, to] }) =>
        (u - from) * (u - to) < 0 ? sum + (from < to ? f(u) : -f(u)) : sum,
      0,
    );

/** The stretches from the first bound to the last, cut at the bounds and at `breaks`. */
export function stretchesOf(bounds: readonly number[], breaks: readonly number[] = []): [number, number][] {
  const [low, high] = [Math.min(...bounds), Math.max(...bounds)];
  const isClear = (place: number): boolean =>
    bounds.every((bound) => !(Math.abs(bound - place) <= 1e-5 * (1 + Math.abs(place))));
  const cuts = ascending([...bounds, ...breaks.filter((each) => each > low && each < high && isClear(each))]);
  return cuts.slice(1).map((to, i) => [cuts[i], to]);
}

const SAMPLES = 24;

/** Places within each stretch, none of them a round number, and none at an end. */
export const placesIn = (stretches: readonly (readonly [number, number])[]): number[] =>
  stretches.flatMap(([from, to]) =>
    Array.from({ length: SAMPLES }, (_, i) => {
      const part = (i + 0.3 + 0.4 * ((i * Math.SQRT2 + 0.137) % 1)) / SAMPLES;
      if (Number.isFinite(to - from)) return from + part * (to - from);
      if (Number.isFinite(from)) return from + part / (1 - part);
      return Number.isFinite(to) ? to - part / (1 - part) : Math.tan(Math.PI * (part - 0.5));
    }),
  );

/** By two methods that must agree. NaN if they do not, and Infinity if it diverges. */
export function integralOver(f: Real, stretches: readonly (readonly [number, number])[]): number {
  // Rounding can put the place next to an end outside a root's domain.
  const real: Real = (u) => f(u) || 0;
  const by = (method: Quadrature, from: number, to: number, isImproper: readonly boolean[]): number =>
    integral(isImproper.includes(true) ? f : real, from, to, isImproper, method);
  return stretches.reduce((sum, [from, to]) => {
    const grows = (end: number, inward: number): boolean =>
      !Number.isFinite(end) ||
      Math.abs(f(end + 1e-11 * inward)) > 10 * Math.abs(f(end + 1e-6 * inward)) + 1e-3;
    const width = Math.min(to - from, 1);
    const isImproper = [grows(from, width), grows(to, -width)];
    const [first, second] = METHODS.map((method) => by(method, from, to, isImproper));
    const size = Math.max(...placesIn([[from, to]]).map((u) => Math.abs(real(u)))) * width;
    const agrees = (other: number): boolean =>
      other === second || Math.abs(other - second) <= 2e-7 * Math.abs(second) + 1e-10 * size;
    if (agrees(first)) return sum + second;
    // The first method is slow at a corner, such as |x| has. The second is then checked against itself on other panels.
    const cut = from + (to - from) / Math.E;
    const again =
      by(METHODS[1], from, cut, [isImproper[0], false]) + by(METHODS[1], cut, to, [false, isImproper[1]]);
    return agrees(again) ? sum + second : NaN;
  }, 0);
}
