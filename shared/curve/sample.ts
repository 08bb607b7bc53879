import { InputError } from '../errors';
import { checkLimit } from '../limits';
import { isClosedChain } from './chain';
import { isStraight } from './flatness';
import { checkTolerance, flatten } from './flatten';
import { evenInLength } from './length';
import { fallbackTangent, restingSpeed, tangentsAt } from './tangent';
import type { Bezier, Chain, Samples, Sampling } from './types';
import { trace } from './velocity';

type Parameters = readonly number[];

const ENDS: Parameters = [0, 1];

/** Several views may sample one curve, each in its own way. */
const REMEMBERED = 4;

const searched = new WeakMap<Bezier, (Sampling & { readonly parameters: Parameters })[]>();

/** These take a search, and a drag changes few segments, so each segment remembers its last answers. */
function searchParameters(segment: Bezier, { samples, tolerance, spacing }: Sampling): Parameters {
  const answers = searched.get(segment) ?? [];
  const known = answers.find(
    (each) => each.samples === samples && each.tolerance === tolerance && each.spacing === spacing,
  );
  if (known) return known.parameters;
  const parameters =
    tolerance === null ? evenInLength(segment, samples) : flatten(segment, tolerance, spacing);
  searched.set(segment, [{ samples, tolerance, spacing, parameters }, ...answers].slice(0, REMEMBERED));
  return parameters;
}

/** The values of t to sample in each segment, and how many samples that makes. */
function chooseParameters(chain: Chain, sampling: Sampling): { lists: Parameters[]; count: number } {
  const { samples, tolerance, spacing } = sampling;
  const needsOnlyEnds = chain.map(
    (segment) => (chain.length > 1 || tolerance !== null) && isStraight(segment),
  );
  let even: Parameters | undefined;
  if (tolerance === null) {
    if (!Number.isInteger(samples) || samples < 2)
      throw new InputError(`a curve needs a whole number of samples, at least 2, not ${samples}`);
    checkLimit(
      'profilePoints',
      needsOnlyEnds.reduce((sum, onlyEnds) => sum + (onlyEnds ? 1 : samples - 1), 1),
    );
    if (spacing === 't' && needsOnlyEnds.includes(false))
      even = Array.from({ length: samples }, (_, i) => i / (samples - 1));
  } else {
    if (!(tolerance > 0)) throw new InputError(`the tolerance must be more than 0, not ${tolerance}`);
    checkTolerance(chain, tolerance);
  }
  let count = 1;
  const lists = chain.map((segment, i) => {
    const list = needsOnlyEnds[i] ? ENDS : (even ?? searchParameters(segment, sampling));
    checkLimit('profilePoints', (count += list.length - 1));
    return list;
  });
  return { lists, count };
}

export function emptySamples(count: number, dimension: number): Samples {
  const vectors = (): Float64Array => new Float64Array(count * dimension);
  const t = new Float64Array(count);
  return { count, dimension, points: vectors(), t, tangentsIn: vectors(), tangentsOut: vectors() };
}

/** Fills in the tangents left at zero, which are those at the two ends and those of steps of no length. */
export function completeTangents(
  { count, dimension, tangentsIn, tangentsOut }: Samples,
  closed: boolean,
): void {
  const isSet = (tangents: Float64Array, i: number): boolean => {
    for (let axis = 0; axis < dimension; axis++) if (tangents[i * dimension + axis] !== 0) return true;
    return false;
  };
  const at = (tangents: Float64Array, i: number): Float64Array =>
    tangents.subarray(i * dimension, (i + 1) * dimension);

  let first = 0;
  let last = count - 1;
  while (first < count && !isSet(tangentsOut, first)) first++;
  while (last >= 0 && !isSet(tangentsIn, last)) last--;
  const setOff = first < count ? at(tangentsOut, first) : fallbackTangent(dimension);
  const arrival = last >= 0 ? at(tangentsIn, last) : setOff;
  tangentsIn.set(closed ? arrival : setOff);
  tangentsOut.set(closed ? setOff : arrival, (count - 1) * dimension);
  for (let i = 1; i < count; i++) {
    const back = count - 1 - i;
    if (!isSet(tangentsIn, i)) tangentsIn.set(at(tangentsIn, i - 1), i * dimension);
    if (!isSet(tangentsOut, back)) tangentsOut.set(at(tangentsOut, back + 1), back * dimension);
  }
}

/** Points and tangents along a chain. Every join is a sample. */
export function sampleChain(chain: Chain, sampling: Sampling): Samples {
  const { lists, count } = chooseParameters(chain, sampling);
  const point = chain[0].points[0].slice();
  const velocity = point.slice();
  const samples = emptySamples(count, point.length);
  const { dimension, points, tangentsIn, tangentsOut } = samples;

  let first = 0;
  chain.forEach((segment, index) => {
    const resting = restingSpeed(segment);
    const list = lists[index];
    const last = list.length - 1;
    for (let i = 0; i <= last; i++) {
      const speed = trace(segment, list[i], point, velocity);
      const limits = speed > resting ? undefined : tangentsAt(segment, list[i]);
      const inverse = speed > resting ? 1 / speed : 0;
      samples.t[first + i] = (index + list[i]) / chain.length;
      for (let axis = 0, slot = (first + i) * dimension; axis < dimension; axis++, slot++) {
        points[slot] = point[axis];
        if (i > 0) tangentsIn[slot] = limits ? limits[0][axis] : velocity[axis] * inverse;
        if (i < last) tangentsOut[slot] = limits ? limits[1][axis] : velocity[axis] * inverse;
      }
    }
    first += last;
  });
  completeTangents(samples, isClosedChain(chain));
  return samples;
}
