// What the fields of a document may hold. Every message here completes the sentence "FIELD must be …".
import * as v from 'valibot';
import { LARGEST_COORDINATE, WEIGHT_RANGE } from '../limits';
import { JOINS, type ControlPoint } from './points';

const spell = (value: number): string =>
  value && Math.abs(Math.log10(Math.abs(value))) > 6 ? value.toExponential() : String(value);

export function numberBetween(min: number, max: number, { whole = false } = {}): v.GenericSchema<number> {
  return v.custom<number>(
    (value) =>
      typeof value === 'number' && value >= min && value <= max && (!whole || Number.isInteger(value)),
    `a ${whole ? 'whole ' : ''}number from ${spell(min)} to ${spell(max)}`,
  );
}

export const anyOf = (names: readonly string[]): string =>
  `one of ${names.map((name) => `"${name}"`).join(', ')}`;
export const oneOf = <const T extends readonly string[]>(names: T): v.GenericSchema<T[number]> =>
  v.picklist(names, anyOf(names));

export const OBJECT = 'an object in { }';
export const LIST = 'a list in [ ]';
export const flag = v.boolean('true or false');
export const coordinate = numberBetween(-LARGEST_COORDINATE, LARGEST_COORDINATE);

const POINT = 'a point such as {"x": 1, "y": 2}';
const barePoint = v.strictObject({ x: coordinate, y: coordinate }, POINT);
const pointObject = v.strictObject(
  {
    x: coordinate,
    y: coordinate,
    weight: v.optional(numberBetween(WEIGHT_RANGE.min, WEIGHT_RANGE.max)),
    join: v.optional(oneOf(JOINS)),
  },
  POINT,
);
const pointPair = v.pipe(
  v.array(coordinate),
  v.length(2, 'a pair such as [1, 2]'),
  v.transform(([x, y]) => ({ x, y })),
);
const listOf = (asObject: v.GenericSchema<ControlPoint>): v.GenericSchema<unknown, ControlPoint[]> =>
  v.array(
    v.lazy((point) => (Array.isArray(point) ? pointPair : asObject)),
    LIST,
  );
export const pointList = listOf(pointObject);
/** With no weights and no joins. */
export const barePointList = listOf(barePoint);
export const closedFlag = v.optional(flag, false);
