// Judges the set-up of an integral. It is right if it has the right value and adds up the right slices.
import { InputError, orRefusal } from '../errors';
import { asSentence } from '../words';
import type { TypedIntegral } from './attempt';
import { copiesAsWritten, isNear, ratioOf, substitutionFor, type GivenIntegral } from './equivalence';
import { slicingsOf, type IntegralTask, type Slicing } from './slicings';
import { diagnose, type Diagnosis } from './slips';
import {
  boundsOfTerms,
  densityOf,
  integralOver,
  placesIn,
  readTerm,
  stretchesOf,
  withBoundsAt,
  type Term,
} from './typed-integral';
import { mayBeRounded } from './value';
import { rounded, type Verdict } from './verdict';

/** As fractions. The second lets 3.14 stand for π. */
const TOLERANCE = { exact: 2e-6, decimal: 2e-3 };

export interface IntegralVerdict extends Verdict, Partial<Omit<Diagnosis, 'says'>> {
  /** Given if it is not right and can be drawn. */
  readonly terms?: readonly Term[];
}

const METHOD_WORDS: Readonly<Record<Slicing['method'], string>> = {
  washers: 'disks or washers',
  shells: 'shells',
  strips: 'strips',
  sections: 'cross-sections',
  sectors: 'sectors',
  curve: 'steps along the curve',
};

function setUpVerdict(given: GivenIntegral, task: IntegralTask): Verdict {
  const slicings = slicingsOf(task);
  const { variable, bounds, density } = given;
  const right = ({ method }: Slicing, how: string): Verdict => ({
    outcome: 'right',
    says: `It adds up the ${METHOD_WORDS[method]}${how}.`,
  });
  const unproven = (why: string): Verdict => ({
    outcome: 'unproven',
    says: `It has the right value, but ${why}`,
  });
  for (const slicing of slicings.filter((each) => each.variable === variable)) {
    const copies = copiesAsWritten(given, slicing);
    if (copies) return right(slicing, copies > 1 ? ', using a symmetry' : '');
  }
  const places = placesIn(stretchesOf(bounds));
  const isConstant = !Number.isNaN(
    ratioOf(
      places.map(density),
      places.map(() => 1),
      1e-9,
    ),
  );
  const { slips, says } = diagnose(given, task);
  const renamed = slicings.find((slicing) => copiesAsWritten(given, slicing));
  if (slips.length) return unproven(`perhaps only by chance. ${says}`);
  if (renamed) return right(renamed, `, with ${variable} for ${renamed.variable}`);
  if (isConstant)
    return unproven('a constant integrand says nothing of the slices. Write what one slice adds.');
  for (const slicing of slicings) {
    const substitution = substitutionFor(given, slicing, task);
    if (substitution) return right(slicing, `, after the substitution ${substitution}`);
  }
  const advice = 'xy'.includes(variable)
    ? 'If you substituted, call the new variable u.'
    : 'Try it in x or y.';
  return unproven(`its slices could not be matched with the figure’s, so that may be chance. ${advice}`);
}

export function judgeIntegral(task: IntegralTask, typed: readonly TypedIntegral[]): IntegralVerdict {
  const read = orRefusal(() => typed.map((each) => readTerm(each, task.letters)));
  if (read instanceof InputError) return { outcome: 'unreadable', says: asSentence(read.message) };
  const slicings = slicingsOf(task);
  const breaksIn = (name?: string): number[] =>
    slicings.flatMap(({ variable, breaks }) => (!name || variable === name ? breaks : []));
  const terms = read.map((term) => withBoundsAt(term, [...breaksIn(term.variable), ...breaksIn()]));
  const isRounded = terms.some(
    ({ integrand, bounds, isBoundRounded }) =>
      mayBeRounded(integrand) || bounds.some((bound, i) => isBoundRounded[i] && !breaksIn().includes(bound)),
  );
  const tolerance = isRounded ? TOLERANCE.decimal : TOLERANCE.exact;
  const parts = [...new Set(terms.map(({ variable }) => variable))].map((variable): GivenIntegral => {
    const own = terms.filter((term) => term.variable === variable);
    const integrands = own.map(({ integrand }) => integrand);
    return { variable, tolerance, integrands, density: densityOf(own), bounds: boundsOfTerms(own) };
  });
  const [given] = parts;
  const drawn = parts.length === 1 ? terms : undefined;
  const stretches = parts.map(({ bounds, variable }) => stretchesOf(bounds, breaksIn(variable)));
  if (!stretches.flat().length) return { outcome: 'wrong', says: 'The bounds are the same, so it is 0.' };

  const diagnosis = (): Diagnosis => (drawn ? diagnose(given, task) : { slips: [], says: '' });
  const wrong = (lead: string): IntegralVerdict => {
    const { says, ...rest } = diagnosis();
    return { outcome: 'wrong', ...rest, terms: drawn, says: `${says} ${lead}`.trim() };
  };
  for (const [i, { density, variable }] of parts.entries()) {
    const unreal = placesIn(stretches[i]).find((u) => Number.isNaN(density(u)));
    if (unreal !== undefined) return wrong(`It has no real value at ${variable} = ${rounded(unreal, 2)}.`);
  }
  const value = parts.reduce((sum, { density }, i) => sum + integralOver(density, stretches[i]), 0);
  if (Number.isNaN(value))
    return {
      outcome: 'unproven',
      says: 'Its value could not be worked out. Has it a pole between its bounds?',
    };
  const isCancelled = Math.abs(value) < 1e-10 * Math.abs(task.value);
  if (!isNear(value, task.value, tolerance))
    return wrong(
      Number.isFinite(value) ? `It comes to ${rounded(isCancelled ? 0 : value, 4)}.` : 'It diverges.',
    );
  if (!drawn)
    return {
      outcome: 'unproven',
      says: 'It has the right value, but parts in different variables cannot be held against the slices. Write it in one.',
    };
  const verdict = setUpVerdict(given, task);
  return verdict.outcome === 'right' ? verdict : { ...verdict, terms };
}
