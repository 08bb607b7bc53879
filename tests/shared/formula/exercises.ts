import { NEW_DESIGN } from '../../../shared/document/document';
import { answerFor } from '../../../shared/document/kinds/formula/answer';
import { FORMULA_SAMPLING, formulaProfile } from '../../../shared/document/kinds/formula/profile';

const { PI, E, LN2, SQRT2, sqrt, log, sinh } = Math;

/** "f & g : from .. to @ axis in x,y", as a solid. */
export function exercise(text: string, letters = {}, fields = {}) {
  const [, formulas, from = '', to = '', about = 'x', points] =
    /^(.*?)(?: : (.*?) ?\.\. ?(.*?))?(?: @ (.*?))?(?: in (-?\d.*))?$/.exec(text);
  const [name, at] = about.split('=');
  const axis = at ? { along: name === 'x' ? 'y' : 'x', at: Number(at) } : { along: name, at: 0 };
  const inside = points?.split(' ').map((point) => point.split(',').map(Number));
  return {
    ...NEW_DESIGN,
    profile: formulaProfile({ formulas: formulas.split(' & '), from, to, letters, inside, ...fields }),
    sampling: FORMULA_SAMPLING,
    surface: { steps: 360, angle: 360, solid: true, wall: null, axis },
  };
}

/** "volume", "washers", "sections square y" and so on. */
export function questionFrom(text: string) {
  const [asks, shape, across] = text.split(' ');
  if (asks === 'washers' || asks === 'shells') return { asks: 'volume', method: asks };
  return asks === 'sections' ? { asks, sections: { shape, across } } : { asks };
}

export const answerTo = (text: string, question: string, design = exercise(text)) =>
  answerFor(design.profile, design.surface.axis, questionFrom(question));

/** Each with its volume, worked out by hand, and for some the whole skin's area. */
// prettier-ignore
export const EXERCISES: [string, number, number?][] = [
  ['x^2 : 0 .. 2', (32 * PI) / 5],
  ['x² : 0 .. 2 @ y', 8 * PI, (PI / 6) * (17 ** 1.5 - 1) + 4 * PI + 16 * PI],
  ['x & x^2', (2 * PI) / 15],
  ['x & x^2 @ y=2', (8 * PI) / 15],
  ['x & x^2 @ x=-1', PI / 2],
  ['sin x : 0 .. 2pi', PI ** 2, 4 * PI * (SQRT2 + log(1 + SQRT2))],
  ['sqrt(1 − x²) : -1 .. 1', (4 * PI) / 3, 4 * PI],

  ['√x : 0 .. 4', 8 * PI, (PI / 6) * (17 ** 1.5 - 1) + 4 * PI],
  ['√x : 0 .. 4 @ y', (128 * PI) / 5],
  ['√x : 0 .. 4 @ x=4', (256 * PI) / 15],
  ['√x & 2 : 0 .. 4 @ y=2', (8 * PI) / 3],
  ['√x & x/2 @ y', (64 * PI) / 15],
  ['1/x : 1 .. 4', (3 * PI) / 4],
  ['1/x : 1 .. 3 @ y', 4 * PI],
  ['e^x : 0 .. 1', (PI / 2) * (E ** 2 - 1)],
  ['e^(-x^2) : 0 .. 1 @ y', PI * (1 - 1 / E)],
  ['ln x : 1 .. e', PI * (E - 2)],
  ['ln x : 1 .. e @ y', (PI / 2) * (E ** 2 + 1)],
  ['2^x : 0 .. 1', (3 * PI) / (2 * LN2)],
  ['sec x : -pi/4 .. pi/4', 2 * PI],
  ['tan x : 0 .. pi/4', PI * (1 - PI / 4)],
  ['cos x & sin x : 0 ..', PI / 2],
  ['sin x : 0 .. π @ y', 2 * PI ** 2],
  ['sin x : 0 .. 2π @ y', 8 * PI ** 2],
  ['√(sin x) : 0 .. pi', 2 * PI],
  ['cosh x : -1 .. 1', PI * (1 + sinh(2) / 2), 2 * PI * (1 + sinh(2) / 2) + 2 * PI * Math.cosh(1) ** 2],
  ['4 - x^2', (512 * PI) / 15],
  ['2x^2 - x^3 @ y', (16 * PI) / 5],
  ['x^3 & x', (8 * PI) / 21],
  ['x^(2/3) : -1 .. 8', (3 * PI * 129) / 7],
  ['∛x : 0 .. 8 @ y=-1', (96 * PI) / 5 + 24 * PI],
  ['|x| : -1 .. 2', 3 * PI, 5 * PI * (SQRT2 + 1)],
  ['1 - |x| @ y=-1', (8 * PI) / 3],
  ['x = y^2 : 0 .. 2 @ y', (32 * PI) / 5],
  ['x = 2√y : 0 .. 4 @ x', (256 * PI) / 5],
  ['x = y^2 & x = 2y @ x=-1', (104 * PI) / 15],
  ['y = x^2 & x = y^2', (3 * PI) / 10],
  ['y = x - 2 & x = y^2 @ y', (72 * PI) / 5],
  ['√(2 - x^2) @ y=-1', (8 * SQRT2 * PI) / 3 + 2 * PI ** 2, 8 * PI + 2 * SQRT2 * PI ** 2 + 4 * SQRT2 * PI],
  ['x = 3 + cos t, y = sin t : 0 .. 2pi @ y', 6 * PI ** 2, 12 * PI ** 2],
  ['x = t - sin t, y = 1 - cos t : 0 .. 2π', 5 * PI ** 2, (64 * PI) / 3],
  ['x = cos^3 t, y = sin^3 t : 0 .. pi', (32 * PI) / 105, (12 * PI) / 5],
  ['y = √x & x = 4 & y = 0 @ y', (128 * PI) / 5],
  ['x^2 + y^2 = 4 & x^2 + y^2 = 1 @ x=3', 18 * PI ** 2, 36 * PI ** 2],
  ['x = 1 - y^2 & x = 0 & y >= 0 @ y=-1', (11 * PI) / 6],
  ['y = {1 if x < 1; 2 otherwise} : 0 .. 2', 5 * PI, 14 * PI],
  ['x^36 : -1 .. 1', (2 * PI) / 73],
  ['r = 1 + cos θ', (8 * PI) / 3, (32 * PI) / 5],
  // On both sides of the axis.
  ['1 - x^2 @ y', PI / 2],
  ['x + 2 : -1 .. 1 @ y', (8 * PI) / 3],
  ['x^2 : -1 .. 2 @ y', 8 * PI],
  ['x & -1 : 0 .. 2', (10 * PI) / 3, PI * (1 + 2 + 3 * SQRT2 + 4)],
  ['x + 3 & x + 2 : -1 .. 1 @ y', 2 * PI * (2 * (1 / 2 - 1 / 8) + 1 / 8 + 1 / 12)],
  ['x = cos t, y = sin t : 0 .. 2pi @ y', (4 * PI) / 3, 4 * PI],
  ['x = 1/2 + cos t, y = sin t : 0 .. 2pi @ y', (3 * sqrt(3) * PI) / 4 + (2 * PI ** 2) / 3],
];
