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

/** A length, an area or a volume with its unit. A power of −1 is for a curvature. */
export const texMm = (value: number, digits = 3, power = 1): string =>
  `${texNumber(value, digits)}\\,\\text{mm}${power === 1 ? '' : `^{${power}}`}`;

/** The same for a curve that may be a formula with no units. */
export const texIn =
  (profile: Profile): typeof texMm =>
  (value, digits, power) =>
    isUnitless(profile) ? texNumber(value, digits) : texMm(value, digits, power);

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
