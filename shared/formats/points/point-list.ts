import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { COORDINATE_RANGE, isCoordinate, isDecimal, withAsciiMinus } from '../common/numbers';
import { quote } from '../common/text';

const EXAMPLE = 'write points as "0,0 10,20" or "0,0,0 10,20,5"';

function parsePoint(text: string): Vec {
  const fields = text.split(',');
  if (fields.length < 2 || fields.length > 3)
    throw new InputError(`${quote(text)} is not a point; ${EXAMPLE}`);
  return fields.map((field) => {
    if (!isDecimal(field))
      throw new InputError(`${quote(field)} in ${quote(text)} is not a number; ${EXAMPLE}`);
    if (!isCoordinate(Number(field)))
      throw new InputError(`${quote(field)} is too large: ${COORDINATE_RANGE}`);
    return Number(field);
  });
}

/** Points typed in one line: "0,0 10,20". Brackets, semicolons and spaces beside commas may be added. */
export function parsePointList(text: string): Vec[] {
  const fields = withAsciiMinus(text)
    .replace(/\s+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .replace(/[)\]],?|[([;]/g, ' ')
    .split(' ')
    .filter(Boolean);
  if (!fields.length) throw new InputError(`there are no points; ${EXAMPLE}`);
  const points = fields.map(parsePoint);
  const odd = points.findIndex((point) => point.length !== points[0].length);
  if (odd >= 0)
    throw new InputError(
      `${quote(fields[odd])} has ${points[odd].length} coordinates, but the first point has ${points[0].length}`,
    );
  return points;
}
