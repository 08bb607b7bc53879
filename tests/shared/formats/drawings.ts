import { expect } from 'vitest';
import { chainBounds } from '../../../shared/curve/bounds';
import { revolvedMeasures } from '../../../shared/curve/integrals';
import { chainOf } from '../../../shared/document/profile';
import type { ImportChoice } from '../../../shared/formats/import/choice';
import { importDrawing } from '../../../shared/formats/import/from-drawing';
import { readSvg } from '../../../shared/formats/svg/read';
import { svg } from './samples';

export const shapesOf = (text: string) => readSvg(text).drawing.shapes;
export const path = (data: string) => svg(`<path d="${data}"/>`);
export const near = (values: number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));

/** Left, top, right and bottom of the first shape, in mm down a page 100 mm high. */
export function boxOf(text: string) {
  const { min, max } = shapesOf(text)[0].bounds;
  return [min[0], 100 - max[1], max[0], 100 - min[1]];
}

export function revolved(text: string, choice: ImportChoice = {}, reader = readSvg) {
  const read = reader(text);
  const {
    design: { profile, sampling },
    notices,
  } = importDrawing(read.drawing, choice);
  const chain = chainOf(profile);
  const { min, max } = chainBounds(chain);
  const ends = [profile.points[0].x, profile.points.at(-1)!.x];
  const said = [...notices, ...read.notices]
    .map(({ message, otherwise }) => (otherwise ? `${message}: ${JSON.stringify(otherwise)}` : message))
    .join('\n');
  return { profile, sampling, said, ends, min, size: max, volume: revolvedMeasures(chain).volume };
}
