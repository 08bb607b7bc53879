// Why an integral is wrong. A slip is named only if no other as simple would have given the same integral.
import { compile } from '../formula/evaluate';
import { allPartsOf } from '../formula/expression';
import { lastOf } from '../formula/region/edge';
import { describeAxis } from '../surface/axis';
import { hasCopy, isNear, ratioOf, type GivenIntegral } from './equivalence';
import { slicingsOf, type IntegralTask, type ShapeSlip, type Slicing } from './slicings';
import { integralOver, placesIn, stretchesOf } from './typed-integral';
import type { ValueKey } from './value';
import { rounded } from './verdict';

type FactorSlip = 'pi' | 'two' | 'twoPi' | 'doubled' | 'half';
export type Slip = ShapeSlip | FactorSlip | 'sign' | 'bounds';

export interface Diagnosis {
  readonly slips: readonly Slip[];
  readonly says: string;
  /** The line from which it measures radii, if that is not the axis. */
  readonly at?: number;
}

function wordsFor(slip: Slip, { axis, question }: IntegralTask, { variable, method }: Slicing): string {
  const other = variable === 'x' ? 'y' : 'x';
  return {
    squaredDifference: `It has (R − r)², where ${method === 'sectors' ? 'a sector less its inner part' : 'a washer'} has R² − r².`,
    radius: `A radius is not measured from the axis, which is ${describeAxis(axis)}.`,
    noHole: 'These are whole disks: the hole is not taken away.',
    unsquared: `The ${question.asks === 'sections' ? 'length of the slice' : 'radius'} is not squared.`,
    otherAxis: `It turns the region about the ${axis.along === 'x' ? 'y' : 'x'} axis.`,
    oneCurve: 'A slice runs from one curve to the other, and the second is left out.',
    pi: 'The factor π is missing.',
    two: 'The 2 of 2πr is missing.',
    twoPi: 'The factor 2π is missing.',
    doubled: 'A washer’s area has π, and not 2π.',
    half: 'The ½ of a sector’s area is missing.',
    sign: 'The sign is turned: look at the order of the bounds, and of what is subtracted.',
    bounds: `The bounds are values of ${other}, but the integral is in ${variable}.`,
  }[slip];
}

const SLICE_WORDS: Readonly<Record<Slicing['method'], string>> = {
  washers: 'π(R² − r²), with both radii from the axis',
  shells: '2πrh, with r from the axis',
  strips: 'a strip’s length',
  sections: 'a section’s area',
  sectors: '½(R² − r²)',
  curve: '2πr ds, with r from the axis',
};

function factorSlips({ question }: IntegralTask, { method }: Slicing): [FactorSlip, number][] {
  if (method === 'sectors') return [['half', 2]];
  const missingPi: [FactorSlip, number] = ['pi', 1 / Math.PI];
  if (method === 'washers') return [missingPi, ['doubled', 2]];
  if (method !== 'shells' && question.asks !== 'surface') return [];
  return [missingPi, ['two', 1 / 2], ['twoPi', 1 / (2 * Math.PI)]];
}

/** Every set of slips that turns the right integrand into the given one, where both have a meaning. */
function explanationsOf(
  given: GivenIntegral,
  task: IntegralTask,
  slicing: Slicing,
  places: readonly number[],
  copies: readonly number[],
): Omit<Diagnosis, 'says'>[] {
  const values = places.map(given.density);
  // Some part of what she typed is the true outer radius, so she did measure from the axis.
  const radii = places.map((u) => slicing.outerRadius?.(u) ?? NaN);
  const isFromAxis = given.integrands.flatMap(allPartsOf).some((part) => {
    const f = compile(part);
    return isNear(
      Math.abs(
        ratioOf(
          places.map((u) => f(u)),
          radii,
          1e-6,
        ),
      ),
      1,
      1e-6,
    );
  });
  const shapes = slicing.slips.filter(({ name }) => !(isFromAxis && name === 'radius'));
  const factors = [[null, 1] as const, ...factorSlips(task, slicing)];
  return [{ name: null, density: slicing.density, at: undefined }, ...shapes].flatMap(
    ({ name, density, at }) => {
      const ratio = ratioOf(values, places.map(density), given.tolerance);
      return factors
        .filter(([, factor]) => copies.some((k) => isNear(Math.abs(ratio), k * factor, given.tolerance)))
        .map(([slip]) => ({
          slips: [name, slip, ratio < 0 ? ('sign' as const) : null].filter((each) => each !== null),
          at,
        }));
    },
  );
}

const rangeOf = ({ breaks }: Slicing): number[] => [breaks[0], lastOf(breaks)];

function isSameRange(a: readonly number[], b: readonly number[]): boolean {
  return a.every((end, i) => end === b[i] || Math.abs(end - b[i]) <= 1e-5 * Math.min(1 + Math.abs(end), 1e3));
}

export function diagnose(given: GivenIntegral, task: IntegralTask): Diagnosis {
  const { variable, bounds } = given;
  const slicings = slicingsOf(task);
  const slicing = slicings.find((each) => each.variable === variable);
  const isInPlane = 'xy'.includes(variable);
  if (!slicing || !(isInPlane || slicing.method === 'sectors')) return { slips: [], says: '' };
  const [range, own] = [[bounds[0], lastOf(bounds)], rangeOf(slicing)];
  const other = slicings.find((each) => each.variable === (variable === 'x' ? 'y' : 'x'));
  const places = placesIn(stretchesOf(bounds, slicing.breaks)).filter((u) => slicing.density(u) !== 0);
  const middle = Number.isFinite(own[0]) ? (own[0] + own[1]) / 2 : 0;
  const isWhole = isSameRange(range, own);
  const isHalf =
    own.some((end) => isSameRange(range, [Math.min(end, middle), Math.max(end, middle)])) &&
    hasCopy(slicing, places, range);

  const found = places.length ? explanationsOf(given, task, slicing, places, isHalf ? [1, 2] : [1]) : [];
  const fewest = Math.min(...found.map(({ slips }) => slips.length));
  const simplest = found.filter(({ slips }) => slips.length === fewest);
  const isSingledOut = new Set(simplest.map(({ slips }) => slips.join())).size === 1;
  const { slips: ofIntegrand = [], at = undefined } = isSingledOut ? simplest[0] : {};
  // Half of a symmetric figure may as well be a forgotten 2.
  const isOthers =
    isInPlane && !isWhole && !isHalf && other !== undefined && isSameRange(range, rangeOf(other));
  const slips: Slip[] = [...ofIntegrand, ...(isOthers ? (['bounds'] as const) : [])];

  const remarks = slips.map((slip) => wordsFor(slip, task, slicing));
  if (fewest === 0 && isHalf) remarks.push('The slices are right, but the bounds take in only half of them.');
  else if (fewest === 0) remarks.unshift('The integrand is right.');
  else if (!isSingledOut && places.length)
    remarks.unshift(
      whereItDiffers(given, slicing, places, isHalf),
      ...(found.length
        ? [`More than one slip gives this, so check each part of ${SLICE_WORDS[slicing.method]}.`]
        : []),
    );
  const areBoundsOff = !isOthers && !isWhole && !isHalf && (isInPlane || fewest === 0);
  if (areBoundsOff) remarks.push(`The bounds are not where the slices begin and end.`);
  else if (isWhole && !isSingledOut) remarks.unshift('The bounds are right.');
  else if (isWhole && fewest === 0) remarks.push('The bounds leave some slices out.');
  return { slips, at, says: remarks.join(' ') };
}

function whereItDiffers(
  { density, variable, tolerance }: GivenIntegral,
  slicing: Slicing,
  places: readonly number[],
  isHalf: boolean,
): string {
  const [values, wanted] = [places.map(density), places.map(slicing.density)];
  const varies = Number.isNaN(
    ratioOf(
      wanted,
      places.map(() => 1),
      1e-6,
    ),
  );
  if (varies && !Number.isNaN(ratioOf(values, wanted, tolerance)))
    return 'The integrand is off by a constant factor.';
  if (isHalf) return 'The integrand is not that of a slice.';
  const gaps = values.map((value, i) => value - wanted[i]);
  const worst = gaps.reduce((best, gap, i) => (Math.abs(gap) > Math.abs(gaps[best]) ? i : best), 0);
  return `The integrand is too ${gaps[worst] > 0 ? 'large' : 'small'} near ${variable} = ${rounded(places[worst], 2)}.`;
}

/** What the figure comes to with each slip alone, for a student who gives only its value. */
export function slipValuesOf(task: IntegralTask): NonNullable<ValueKey['slips']> {
  const slicings = slicingsOf(task).filter(({ variable }) => 'xy'.includes(variable));
  return slicings.flatMap((slicing) =>
    [
      ...slicing.slips.map(({ name, density }) => ({
        name,
        value: integralOver(density, stretchesOf(slicing.breaks)),
      })),
      ...factorSlips(task, slicing).map(([name, factor]) => ({ name, value: factor * task.value })),
    ]
      .filter(({ value }) => Number.isFinite(value))
      .map(({ name, value }) => ({
        values: [value],
        says: `One slip gives just this value. ${wordsFor(name, task, slicing)}`,
      })),
  );
}
