import type { Vec } from '../../../../shared/curve/vector';
import { isUnitless, type Profile } from '../../../../shared/document/profile';
import { formatNumber, formatPoint } from '../../../kit/numbers';

const inTex = (text: string): string =>
  text
    .replaceAll('−', '-')
    .replaceAll('∞', '\\infty')
    .replace(/,(?=\d)/g, '{,}')
    .replace(/e\+?(-?\d+)/g, '{\\times}10^{$1}');

export const texNumber = (value: number, digits = 3): string => inTex(formatNumber(value, digits));

export const texPoint = (point: Vec, digits = 3): string => inTex(formatPoint(point, digits));

const millimetres = (power: number): string => `\\,\\text{mm}${power === 1 ? '' : `^{${power}}`}`;

/** A length, an area or a volume of an object. The theory of curves has no units. */
export const texMm = (value: number, digits = 3, power = 1): string =>
  texNumber(value, digits) + millimetres(power);

/** A formula has none. */
export const texUnit = (profile: Profile, power = 1): string =>
  isUnitless(profile) ? '' : millimetres(power);

export const texIn =
  (profile: Profile): typeof texMm =>
  (value, digits, power) =>
    texNumber(value, digits) + texUnit(profile, power);

export const texDegrees = (radians: number, digits = 3): string =>
  `${texNumber((radians * 180) / Math.PI, digits)}^\\circ`;

export const coloured = (colour: string, tex: string): string => `\\textcolor{${colour}}{${tex}}`;

/** Lines that are aligned at their & signs. */
export const aligned = (...lines: string[]): string => `\\begin{aligned}${lines.join('\\\\')}\\end{aligned}`;

const inScript = (digits: string, number: number): string =>
  [...String(number)].map((digit) => digits[Number(digit)]).join('');

/** For labels in pictures, which cannot use TeX. */
export const subscript = (index: number): string => inScript('₀₁₂₃₄₅₆₇₈₉', index);
export const superscript = (index: number): string => inScript('⁰¹²³⁴⁵⁶⁷⁸⁹', index);

/** What is within rounding of 0, beside figures of the size of `scale`, is shown as 0. */
export const denoised = (value: number, scale = 1): number => (Math.abs(value) < 1e-9 * scale ? 0 : value);
