// The volume of a formula's solid as a textbook writes it, with its own functions, radii and bounds.
import type { Method } from '../../../../shared/curve/slices';
import type { Vec } from '../../../../shared/curve/vector';
import type { FormulaProfile } from '../../../../shared/document/kinds/formula/profile';
import {
  coordinateOf,
  placeOn,
  placeWithin,
  type Band,
  type Branch,
  type BandSpan,
} from '../../../../shared/formula/bands';
import { derivativeOf } from '../../../../shared/formula/derivative';
import { otherThan } from '../../../../shared/formula/equations';
import { compile } from '../../../../shared/formula/evaluate';
import {
  combined,
  letter,
  number,
  substituted,
  type Expression,
} from '../../../../shared/formula/expression';
import { inversesOf } from '../../../../shared/formula/inverse';
import { endsOf, plotOf, type Plot } from '../../../../shared/formula/plot';
import { alongArcs, RULES, solidOf } from '../../../../shared/formula/solid';
import { texOfFactor, texOfSquare } from '../../../../shared/formula/tex';
import { memoised } from '../../../../shared/memoised';
import { acrossOf, toUpright, type Axis } from '../../../../shared/surface/axis';
import { formatNumber } from '../../../kit/numbers';
import { fromAxis, inOwnUnits, integralSign, integralText, type IntegralText } from './integral-text';

interface Setup {
  readonly terms: readonly string[];
  /** The values of the variable at which one integral ends and another begins. */
  readonly splits: readonly number[];
  /** Some curve had to be given a name, as it has no simple formula in this variable. */
  readonly isUnsolved: boolean;
}

const variableOf = (axis: Axis, method: Method): 'x' | 'y' =>
  method === 'shells' ? acrossOf(axis) : axis.along;

/** The branch's other coordinate as a formula in the variable, if it has one. */
function solved(
  branch: Branch,
  band: Band,
  method: Method,
  variable: 'x' | 'y',
  size: number,
): Expression | undefined {
  const { arc } = branch;
  if (arc.variable === variable) return arc[otherThan(variable)];
  if (arc.variable === 't') return undefined;
  const [x, y] = arc.at(placeOn(branch, coordinateOf(method), placeWithin(band)));
  const [given, wanted] = variable === 'x' ? [x, y] : [y, x];
  return inversesOf(arc[variable], arc.variable, variable).find(
    (inverse) => Math.abs(compile(inverse)(given) - wanted) < 1e-8 * size,
  );
}

function bandSetup(plot: Plot, axis: Axis, method: Method): Setup {
  const variable = variableOf(axis, method);
  const named: Branch[] = [];
  function edgeOf(branch: Branch, band: Band): Expression {
    const formula = solved(branch, band, method, variable, plot.size);
    if (!formula && !named.includes(branch)) named.push(branch);
    return formula ?? letter(`${otherThan(variable)}_{${named.indexOf(branch) + 1}}(${variable})`);
  }
  function washer({ low, high }: BandSpan, band: Band): string {
    const square = (branch: Branch): string => {
      const edge = edgeOf(branch, band);
      // The square takes care of the sign, so one integral serves both sides of a coordinate axis.
      return texOfSquare(
        axis.at ? fromAxis(edge, axis, branch.side) : edge.kind === 'negate' ? edge.of : edge,
      );
    };
    return low ? `\\left[${square(high)} - ${square(low)}\\right]` : square(high);
  }
  function shell({ low, high }: BandSpan, band: Band): string {
    const mirrored = { [variable]: combined('-', number(2 * axis.at), letter(variable)) };
    const [top, bottom] = [high, low ?? high].map((branch) =>
      substituted(edgeOf(branch, band), branch.side === high.side ? {} : mirrored),
    );
    const height = texOfFactor(combined('-', top, bottom));
    return `${texOfFactor(fromAxis(letter(variable), axis, high.side))}${height.startsWith('\\left(') ? '' : ' \\cdot '}${height}`;
  }

  const runs: { integrand: string; side: number; from: number; to: number }[] = [];
  const bands = solidOf(plot, axis).bands(method);
  for (const band of bands.filter(({ from, to }) => to - from > 1e-7 * plot.size))
    for (const span of band.spans) {
      const integrand = method === 'shells' ? shell(span, band) : washer(span, band);
      const before = runs.find(
        (run) => run.integrand === integrand && Math.abs(run.to - band.from) < 1e-6 * plot.size,
      );
      if (before) before.to = band.to;
      else runs.push({ integrand, side: span.high.side, from: band.from, to: band.to });
    }
  const valueAt = (value: number, side: number): number => {
    const place = method === 'shells' ? axis.at + side * value : value;
    return Math.abs(place) < 1e-12 * plot.size ? 0 : place;
  };
  return {
    terms: runs.map(({ integrand, side, from, to }) => {
      const [low, high] = [valueAt(from, side), valueAt(to, side)].sort((a, b) => a - b);
      return `${method === 'shells' ? '2' : ''}\\pi${integralSign(low, high)} ${integrand}\\,d${variable}`;
    }),
    splits: [
      ...new Set(runs.filter(({ from }) => from > runs[0].from).map(({ from, side }) => valueAt(from, side))),
    ],
    isUnsolved: named.length > 0,
  };
}

/** One integral in t, if that gives the volume. It does not where the region overlaps its own mirror image. */
function parametricSetup(plot: Plot, axis: Axis, method: Method): Setup | undefined {
  const [curve] = plot.curves;
  const volume = solidOf(plot, axis).volumeBy(method);
  const [radius, height] = [fromAxis(curve[acrossOf(axis)], axis, 1), curve[axis.along]];
  for (const floor of [0, ...endsOf(curve).map((end) => toUpright(axis, end)[1])]) {
    const lowered = (point: Vec): Vec => toUpright(axis, point).map((value, i) => value - i * floor);
    const value = alongArcs([curve], (a, b) => RULES[method](lowered(a), lowered(b)));
    if (Math.abs(Math.abs(value) - volume) > 1e-9 * volume) continue;
    const factors =
      method === 'shells'
        ? [radius, combined('-', height, number(floor))].map(texOfFactor)
        : [texOfSquare(radius)];
    const rate = texOfFactor(derivativeOf(method === 'shells' ? radius : height, 't'));
    const lead = `${value < 0 ? '-' : ''}${method === 'shells' ? '2' : ''}\\pi${integralSign(plot.from, plot.to)}`;
    return { terms: [`${lead} ${[...factors, rate].join(' \\cdot ')}\\,dt`], splits: [], isUnsolved: false };
  }
  return undefined;
}

const setups = memoised<Plot, (axis: Axis) => Partial<Record<Method, Setup>>>(() => memoised(() => ({})));

const setupOf = (plot: Plot, axis: Axis, method: Method): Setup =>
  (setups(plot)(axis)[method] ??=
    (plot.variable === 't' ? parametricSetup(plot, axis, method) : undefined) ??
    bandSetup(plot, axis, method));

/** The method that integrates in the formula's own variable. */
export const easierMethod = (profile: FormulaProfile, axis: Axis): Method =>
  plotOf(profile).variable === acrossOf(axis) ? 'shells' : 'washers';

function remarksOn(plot: Plot, axis: Axis, method: Method): string[] {
  const { terms, splits, isUnsolved } = setupOf(plot, axis, method);
  const variable = variableOf(axis, method);
  if (terms.length < 2 && !isUnsolved) return [];
  const other = method === 'shells' ? 'washers' : 'shells';
  const rival = setupOf(plot, axis, other);
  const places =
    splits
      .slice(0, 3)
      .map((value) => formatNumber(value))
      .join(', ') + (splits.length > 3 ? ', …' : '');
  return [
    ...(terms.length > 1
      ? [`For ${method} the region must be split${places ? ` at ${variable} = ${places}` : ''}.`]
      : []),
    ...(isUnsolved
      ? [
          `${otherThan(variable)}₁(${variable}) is the curve solved for ${otherThan(variable)}, for which no simple formula was found.`,
        ]
      : []),
    ...(rival.terms.length === 1 && !rival.isUnsolved ? [`By ${other}, one plain integral does.`] : []),
  ];
}

export function volumeIntegral(
  profile: FormulaProfile,
  axis: Axis,
  method: Method,
  digits: number,
): IntegralText {
  const [plot, line] = inOwnUnits(profile, axis);
  return integralText({
    name: 'V',
    terms: setupOf(plot, line, method).terms,
    value: solidOf(plot, line).volumeBy(method),
    digits,
    sized: profile.scale && [solidOf(plotOf(profile), axis).volumeBy(method), 3],
    notes: remarksOn(plot, line, method),
  });
}
