import type { Vec } from '../../shared/curve/vector';
import { figure, pair } from '../numbers';

const inTex = (text: string): string =>
  text
    .replaceAll('−', '-')
    .replaceAll('∞', '\\infty')
    .replace(/,(?=\d)/g, '{,}')
    .replace(/e\+?(-?\d+)/g, '{\\times}10^{$1}');

export const texNumber = (value: number, digits = 3): string => inTex(figure(value, digits));

export const texPoint = (point: Vec, digits = 3): string => inTex(pair(point, digits));

export const coloured = (colour: string, tex: string): string => `\\textcolor{${colour}}{${tex}}`;

/** Lines that are aligned at their & signs. */
export const aligned = (...lines: string[]): string => `\\begin{aligned}${lines.join('\\\\')}\\end{aligned}`;

export const subscript = (index: number): string =>
  [...String(index)].map((digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]).join('');
