// The limits of the user's printer, which are kept between launches.
import * as v from 'valibot';

const within = (least: number, most: number, message: string): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least, message), v.maxValue(most, message));

export const PRINTER = v.object({
  /** In degrees from upright. */
  overhang: within(0, 90, 'an overhang must be from 0 to 90 degrees'),
  /** In mm. */
  thinnest: within(0, 1000, 'a thickness must be from 0 to 1,000 mm'),
  /** The least area on the bed, in mm². */
  base: within(0, 1e6, 'an area must be from 0 to 1,000,000 mm²'),
  /** Of the material, in g/cm³. */
  density: within(0.01, 25, 'a density must be from 0.01 to 25 g/cm³'),
});

export type Printer = Readonly<v.InferOutput<typeof PRINTER>>;

/** What a filament printer with a 0.4 mm nozzle manages in PLA, without supports or a brim. */
export const USUAL_PRINTER: Printer = { overhang: 60, thinnest: 0.8, base: 100, density: 1.24 };

/** The usual one, unless the text is the JSON of another. */
export function printerFromText(text: string): Printer {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), PRINTER), text);
  return read.success ? read.output : USUAL_PRINTER;
}
