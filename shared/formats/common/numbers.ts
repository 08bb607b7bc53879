import { LARGEST_COORDINATE } from '../../limits';

/** The source of a pattern for a decimal number, with no capturing group. */
export const DECIMAL = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;

const WHOLE_DECIMAL = new RegExp(`^${DECIMAL}$`);

/** Stricter than `Number`, which also takes blanks, hexadecimal and "Infinity". */
export const isDecimal = (text: string): boolean => WHOLE_DECIMAL.test(text);

/** The minus sign, and the dashes that word processors put for it, become "-". */
export const withAsciiMinus = (text: string): string => text.replace(/[\u2010-\u2014\u2212\ufe63]/g, '-');

/** False for NaN too. */
export const isCoordinate = (value: number): boolean => Math.abs(value) <= LARGEST_COORDINATE;

export const COORDINATE_RANGE = `coordinates must lie within ±${LARGEST_COORDINATE.toExponential()}`;
