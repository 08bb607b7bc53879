import * as v from 'valibot';
import { STAGE_PARTS } from '../../document/camera';
import { FINISHES, NEW_DOCUMENT } from '../../document/document';
import { SLIDE_EXERCISE } from '../../document/exercise';
import { anyOf, numberBetween, coordinate, flag, LIST, OBJECT, oneOf } from '../../document/field-schemas';
import { KINDS, type Profile } from '../../document/profile';
import { LIMITS } from '../../limits';
import { usualPattern } from '../../surface/settings';
import { ENDS, FIT_KINDS, PATTERN_KINDS } from '../../surface/types';

// Version 1 of the format. Every message here completes the sentence "FIELD must be …".

/** A profile that names no kind is a chain. */
const profile = v.variant(
  'kind',
  Object.entries(KINDS).map(([name, { fields }]) =>
    v.strictObject({
      kind: name === 'chain' ? v.optional(v.literal(name), name) : v.literal(name),
      ...fields,
    }),
  ),
  ({ path }) => (path ? anyOf(Object.keys(KINDS)) : OBJECT),
) as v.GenericSchema as v.GenericSchema<unknown, Profile>;

const defaults = NEW_DOCUMENT;

const sampling = v.strictObject(
  {
    samples: v.optional(numberBetween(2, LIMITS.profilePoints, { whole: true }), defaults.sampling.samples),
    tolerance: v.nullish(v.pipe(coordinate, v.gtValue(0, 'more than 0, or null')), null),
    spacing: v.optional(oneOf(['t', 'length']), defaults.sampling.spacing),
  },
  OBJECT,
);

const fit = v.strictObject(
  { kind: oneOf(FIT_KINDS), end: oneOf(ENDS), diameter: coordinate, length: coordinate },
  OBJECT,
);

const pattern = v.strictObject(
  {
    kind: oneOf(PATTERN_KINDS),
    count: v.number('a number'),
    depth: v.optional(coordinate, usualPattern('waves').depth),
    twist: v.optional(coordinate),
    fade: v.optional(coordinate),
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
    closedEnd: v.optional(oneOf(ENDS)),
    lid: v.optional(v.strictObject({ depth: v.optional(coordinate) }, OBJECT)),
    fits: v.optional(v.array(fit, LIST)),
    clearance: v.optional(coordinate),
    turnedOver: v.optional(flag),
    smoothAlong: v.optional(flag),
    smoothAround: v.optional(flag),
    pattern: v.optional(pattern),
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

const design = {
  profile: v.optional(profile),
  sampling: v.optional(sampling, {}),
  surface: v.optional(surface, {}),
  material: v.optional(material, {}),
};

const step = v.optional(numberBetween(0, 1e6, { whole: true }), defaults.lesson.step);
const editedExample = v.strictObject({ name: v.string('the name of a lesson'), step, ...design }, OBJECT);
const JPEG = 'a JPEG file in base 64';
const CORNERS = 'three corners, each [x, y]';
const photo = v.strictObject(
  {
    jpeg: v.pipe(v.string(JPEG), v.regex(/^\/9j\/[\w+/]*={0,2}$/, JPEG)),
    corners: v.pipe(
      v.array(v.pipe(v.array(coordinate, CORNERS), v.length(2, CORNERS)), CORNERS),
      v.length(3, CORNERS),
    ),
    opacity: numberBetween(0, 1),
    isShared: v.optional(flag),
  },
  OBJECT,
);

const option = v.union([coordinate, flag, v.string()], 'a number, true, false or text');
const place = {
  name: v.nullish(v.string('the name of a lesson, or null'), null),
  step,
  t: v.optional(numberBetween(0, 1), defaults.lesson.t),
  options: v.optional(v.record(v.string(), option, OBJECT), {}),
};
const dragged = v.record(v.string(), v.record(v.string(), v.string('coordinates, as text'), OBJECT), OBJECT);
const lesson = v.strictObject(
  { ...place, examples: v.optional(v.array(editedExample, LIST)), dragged: v.optional(dragged) },
  OBJECT,
);

// A view may be zoomed or panned far beyond any coordinate of the design.
const anywhere = numberBetween(-1e100, 1e100);
const anySize = numberBetween(1e-100, 1e100);
const numbers = (count: number, each: v.GenericSchema<number>): v.GenericSchema<number[]> =>
  v.pipe(v.array(each, LIST), v.length(count, `a list of ${count} numbers`));
const camera = v.strictObject(
  {
    profile: v.optional(
      v.strictObject({ centre: numbers(2, anywhere), extent: numbers(2, anySize) }, OBJECT),
    ),
    surface: v.optional(
      v.strictObject(
        {
          centre: numbers(3, anywhere),
          radius: anySize,
          yaw: anywhere,
          pitch: numberBetween(-1.571, 1.571),
          fieldOfView: v.optional(numberBetween(1, 170), 30),
          orthographic: v.optional(flag, false),
          crop: v.optional(numbers(2, anySize)),
        },
        OBJECT,
      ),
    ),
    wireframe: v.optional(flag),
    flatShading: v.optional(flag),
    cutAway: v.optional(anywhere),
    enlarged: v.optional(oneOf(STAGE_PARTS)),
  },
  OBJECT,
);

const words = v.string('text in " "');
const slide = v.strictObject(
  {
    title: v.optional(words, ''),
    text: v.optional(words, ''),
    working: v.optional(words),
    reveal: v.optional(flag),
    exercise: v.optional(SLIDE_EXERCISE),
    ...design,
    lesson: v.optional(v.strictObject(place, OBJECT)),
    camera: v.optional(camera),
  },
  OBJECT,
);

/** Unknown fields are refused, so that a misspelt one is not silently without effect. */
export const SECTIONS = v.strictObject({
  format: v.unknown(),
  version: v.unknown(),
  ...design,
  lesson: v.optional(lesson, {}),
  camera: v.optional(camera),
  slides: v.optional(v.array(slide, LIST)),
  slide: v.nullish(numberBetween(0, 1e6, { whole: true })),
  photo: v.optional(photo),
});
