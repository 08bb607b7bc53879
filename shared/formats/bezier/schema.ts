import * as v from 'valibot';
import { FINISHES, NEW_DOCUMENT } from '../../document/document';
import { MOST_SLICES } from '../../document/formula-profile';
import { CATMULL_ROM_DEFAULTS, JOINS, type ControlPoint } from '../../document/profile';
import { LIMITS } from '../../limits';
import { LARGEST_COORDINATE, WEIGHT_RANGE } from '../common/numbers';

// Version 1 of the format. Every message here completes the sentence "FIELD must be …".

const spell = (value: number): string =>
  value && Math.abs(Math.log10(Math.abs(value))) > 6 ? value.toExponential() : String(value);

function between(min: number, max: number, { whole = false } = {}): v.GenericSchema<number> {
  return v.custom<number>(
    (value) =>
      typeof value === 'number' && value >= min && value <= max && (!whole || Number.isInteger(value)),
    `a ${whole ? 'whole ' : ''}number from ${spell(min)} to ${spell(max)}`,
  );
}

const anyOf = (names: readonly string[]): string => `one of ${names.map((name) => `"${name}"`).join(', ')}`;
const oneOf = <const T extends readonly string[]>(names: T): v.GenericSchema<T[number]> =>
  v.picklist(names, anyOf(names));

const OBJECT = 'an object in { }';
const LIST = 'a list in [ ]';
const flag = v.boolean('true or false');
const coordinate = between(-LARGEST_COORDINATE, LARGEST_COORDINATE);

const POINT = 'a point such as {"x": 1, "y": 2}';
const barePoint = v.strictObject({ x: coordinate, y: coordinate }, POINT);
const pointObject = v.strictObject(
  {
    x: coordinate,
    y: coordinate,
    weight: v.optional(between(WEIGHT_RANGE.min, WEIGHT_RANGE.max)),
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
const points = listOf(pointObject);
const closed = v.optional(flag, false);

const text = v.string('text in quotes');
const bound = v.optional(
  v.union([text, v.pipe(coordinate, v.transform(String))], 'a number, or text such as "pi/2"'),
  '',
);

const profile = v.variant(
  'kind',
  [
    v.strictObject({ kind: v.optional(v.literal('chain'), 'chain'), closed, points }),
    v.strictObject({ kind: v.literal('polyline'), closed, points }),
    v.strictObject({
      kind: v.literal('spline'),
      degree: between(1, LIMITS.degree, { whole: true }),
      knots: v.array(coordinate, LIST),
      points,
    }),
    v.strictObject({
      kind: v.literal('catmull-rom'),
      closed,
      alpha: v.optional(between(0, 1), CATMULL_ROM_DEFAULTS.alpha),
      tension: v.optional(between(0, 1), CATMULL_ROM_DEFAULTS.tension),
      points: listOf(barePoint),
    }),
    v.strictObject({
      kind: v.literal('formula'),
      formulas: v.array(text, LIST),
      from: bound,
      to: bound,
      letters: v.optional(
        v.record(v.pipe(v.string(), v.regex(/^[a-z]$/i, 'named by one letter')), coordinate, OBJECT),
        {},
      ),
      scale: v.optional(v.pipe(v.array(between(1e-9, 1e9), LIST), v.length(2, 'a pair such as [10, 10]'))),
      stack: v.optional(
        v.strictObject(
          { of: oneOf(['washers', 'shells']), count: between(1, MOST_SLICES, { whole: true }) },
          OBJECT,
        ),
      ),
    }),
  ],
  ({ path }) => (path ? anyOf(['chain', 'polyline', 'spline', 'catmull-rom', 'formula']) : OBJECT),
);

const defaults = NEW_DOCUMENT;

const sampling = v.strictObject(
  {
    samples: v.optional(between(2, LIMITS.profilePoints, { whole: true }), defaults.sampling.samples),
    tolerance: v.nullish(v.pipe(coordinate, v.gtValue(0, 'more than 0, or null')), null),
    spacing: v.optional(oneOf(['t', 'length']), defaults.sampling.spacing),
  },
  OBJECT,
);

const surface = v.strictObject(
  {
    steps: v.optional(v.number('a number'), defaults.surface.steps),
    angle: v.optional(v.number('a number'), defaults.surface.angle),
    solid: v.optional(flag, defaults.surface.solid),
    wall: v.nullish(coordinate, null),
    floor: v.optional(coordinate),
    hole: v.optional(coordinate),
    open: v.optional(flag),
    rim: v.optional(oneOf(['flat', 'round'])),
    axis: v.optional(v.strictObject({ along: oneOf(['x', 'y']), at: v.optional(coordinate, 0) }, OBJECT)),
  },
  OBJECT,
);

const COLOUR = 'a colour such as "#c8ccd2"';
const material = v.strictObject(
  {
    finish: v.optional(oneOf(FINISHES), defaults.material.finish),
    colour: v.optional(v.pipe(v.string(COLOUR), v.regex(/^#[\da-f]{6}$/i, COLOUR)), defaults.material.colour),
  },
  OBJECT,
);

const option = v.union([coordinate, flag, v.string()], 'a number, true, false or text');
const lesson = v.strictObject(
  {
    name: v.nullish(v.string('the name of a lesson, or null'), null),
    step: v.optional(between(0, 1e6, { whole: true }), defaults.lesson.step),
    t: v.optional(between(0, 1), defaults.lesson.t),
    options: v.optional(v.record(v.string(), option, OBJECT), {}),
  },
  OBJECT,
);

/** Unknown fields are refused, so that a misspelt one is not silently without effect. */
export const SECTIONS = v.strictObject({
  format: v.unknown(),
  version: v.unknown(),
  profile: v.optional(profile),
  sampling: v.optional(sampling, {}),
  surface: v.optional(surface, {}),
  material: v.optional(material, {}),
  lesson: v.optional(lesson, {}),
});
