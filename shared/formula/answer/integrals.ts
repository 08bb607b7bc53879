// The integrals of a region and of its curves as a textbook sets them up, with their own functions, radii and bounds.
import type { Axis } from '../../surface/axis';
import { signedAt } from '../algebra/calls';
import { expressionOf, ifClosedForm, sumOf } from '../algebra/convert';
import { derivative, withRootsTaken } from '../algebra/identities';
import { ratio } from '../algebra/rational';
import {
  expanded,
  keyOf,
  minus,
  negative,
  ONE,
  plus,
  raisedTo,
  squared,
  times,
  valueAt,
  variable,
  type Sum,
} from '../algebra/sum';
import { caseAt, compile } from '../evaluate';
import { combined, letter, number, substituted, type Expression } from '../expression';
import { COORDINATES, endsOf, lastOf, placeOn, pointOn, reachAt, type Edge } from '../region/edge';
import { boundaryOf, placeAtBreak, type Region } from '../region/region';
import { placeWithin } from '../region/sweep';
import { solve } from '../solve';
import { bracketed, texOf, texOfFactor } from '../write';
import { mirroredIn, type ExactPlaces } from './exact-places';
import { limitsAlong, limitsOf } from './measures';

export interface Limit {
  readonly value: number;
  readonly exact?: Sum;
  readonly isImproper: boolean;
}

/** As it is first written, and as a sum, unless a curve in it has no formula or a number no exact value. */
export interface Integrand {
  readonly tex: string;
  readonly sum?: Sum;
}

export interface Integral extends Integrand {
  readonly variable: string;
  readonly limits: readonly [Limit, Limit];
  readonly isSubtracted?: boolean;
}

export const decimalOf = (value: number, digits: number): string =>
  texOf(number(Number(value.toPrecision(digits))));

export const written = (sum: Sum): Integrand => ({ tex: texOf(expressionOf(sum)), sum });

/** A curve that has no formula stands in the algebra as a letter, and the integrand then has no sum. */
const standIn = (tex: string): Sum => variable(`{${tex}}`);

/** Multiplied out if that is shorter, as (x + 2) − (x − 1)² is not, but 2(x + 1) − x is. */
const shortened = (sum: Sum): Sum => (expanded(sum).length <= sum.length ? expanded(sum) : sum);

const squareOf = (sum: Sum): string => texOf({ kind: '^', left: expressionOf(sum), right: number(2) });

export const squareIntegrand = (sum: Sum): Integrand => ({
  tex: squareOf(shortened(sum)),
  sum: squared(sum),
});

export const differenceIntegrand = (high: Sum, low: Sum): Integrand => ({
  tex: texOfFactor(expressionOf(shortened(minus(high, low)))),
  sum: minus(high, low),
});

export function differenceOfSquares(outer: Sum, inner: Sum): Integrand {
  if (!inner.length) return squareIntegrand(outer);
  const tex = outer.length
    ? bracketed(`${squareOf(shortened(outer))} - ${squareOf(shortened(inner))}`, '[]')
    : bracketed(`-${squareOf(inner)}`);
  return { tex, sum: minus(squared(outer), squared(inner)) };
}

export function productIntegrand(...factors: readonly Integrand[]): Integrand {
  const shown = factors.map(({ tex }) => tex).filter((tex) => tex !== '1');
  const tex = shown.reduce(
    (done, next) =>
      `${done}${/^\{?(\(|\\[bB]igl|\\sqrt)/.test(next) && !/\\(sin|cos|tan|ln)[^()]*$/.test(done) ? '\\,\\allowbreak ' : ' \\cdot '}${next}`,
    shown.shift() ?? '1',
  );
  return { tex, sum: times(...factors.map(({ sum }) => sum ?? ONE)) };
}

export const factorOf = (sum: Sum): Integrand => differenceIntegrand(sum, []);

/** What a slice adds to a figure, from the place along the region and the two ends of the slice. */
export interface SliceRule {
  readonly ofSlice: (along: Sum, low: Sum, high: Sum) => Integrand;
  /** Its far end adds what its near end takes away, so that each curve can have an integral of its own. */
  readonly isAdditive: boolean;
  /** Where a slice of no length lies. */
  readonly base?: Sum;
}

const formulasOf = ({ arc, mirror }: Edge): readonly Expression[] | undefined =>
  arc.formulas && mirror ? mirroredIn(mirror, arc.formulas) : arc.formulas;

/** The edge's other coordinate as a formula in this one, near a value of it. */
function solvedAt(edge: Edge, coordinate: number, value: number, places: ExactPlaces): Sum | undefined {
  const [reach, u] = [reachAt(edge, coordinate, value), placeOn(edge, coordinate, value)];
  const [start, end] = endsOf(edge).map((point) => point[1 - coordinate]);
  if (!edge.arc.text && start === end)
    return places.inPlane(1 - coordinate, reach) ?? standIn(decimalOf(reach, 5));
  const formulas = formulasOf(edge)?.map((formula) => caseAt(formula, u));
  if (!formulas) return undefined;
  const candidates = solve(formulas[coordinate], edge.arc.variable, letter(COORDINATES[coordinate])) ?? [];
  const inverse = candidates.find(
    (each) => Math.abs(compile(each)(value) - u) <= 1e-7 * (1e-3 + Math.abs(u)),
  );
  const formula =
    inverse && substituted(formulas[1 - coordinate], { [edge.arc.variable]: caseAt(inverse, value) });
  return formula && ifClosedForm(() => signedAt(sumOf(formula), value));
}

/** x and y as formulas in the edge's own variable, near its middle. */
function ownFormulas(edge: Edge, at: number): Sum[] | undefined {
  return formulasOf(edge)?.map((formula) => signedAt(sumOf(caseAt(formula, at)), at));
}

/** Most limits vanish when neighbouring integrals are merged, so the exact value is found only when it is read. */
const limitOf = (value: number, exact: () => Sum | undefined, isImproper = false): Limit => ({
  value,
  get exact() {
    return Number.isFinite(value) ? exact() : undefined;
  },
  isImproper,
});

function limitsOn(
  edge: Edge,
  places: ExactPlaces,
  range: readonly number[],
  isImproper = [false, false],
): [Limit, Limit] {
  const exact = (u: number): Sum | undefined => {
    const coordinate = COORDINATES.findIndex((name) => name === edge.arc.variable);
    return places.onArc(edge.arc, u) ?? (coordinate < 0 ? undefined : places.inPlane(coordinate, u));
  };
  const [from, to] = range.map((u, i) => limitOf(u, () => exact(u), isImproper[i]));
  return [from, to];
}

const isInParameter = ({ arc }: Edge): boolean => arc.variable === 't' || arc.variable === 'θ';

const checked = (integral: Integral): Integral =>
  integral.sum && keyOf(integral.sum).includes('{') ? { ...integral, sum: undefined } : integral;

export interface SetUp {
  readonly integrals: readonly Integral[];
  /** Some curve had to be given a name, as it has no simple formula in this variable. */
  readonly isUnsolved: boolean;
}

export function bySlices(region: Region, rule: SliceRule, places: ExactPlaces): SetUp {
  const { coordinate } = region;
  const [name, other] = [COORDINATES[coordinate], COORDINATES[1 - coordinate]];
  const named: Edge[] = [];
  const integrals = region.bands.flatMap((band) =>
    band.spans.flatMap((span): Integral[] => {
      const probe = placeWithin(band);
      const { range, isImproper } = limitsOf(region, band, span);
      const [from, to] = range.map((value, i) =>
        limitOf(value, () => places.inPlane(coordinate, value), isImproper[i]),
      );
      const reachOf = (edge: Edge): Sum => {
        const solved = solvedAt(edge, coordinate, probe, places);
        if (!solved && !named.includes(edge)) named.push(edge);
        return solved ?? standIn(`${other}_{${named.indexOf(edge) + 1}}(${name})`);
      };
      const whole = (low: Sum, high: Sum): Integral => ({
        ...rule.ofSlice(variable(name), low, high),
        variable: name,
        limits: [from, to],
      });
      if (!rule.isAdditive || ![span.low, span.high].some(isInParameter))
        return [whole(reachOf(span.low), reachOf(span.high))];
      const base = rule.base ?? [];
      return [span.high, span.low].flatMap((edge, i): Integral[] => {
        const own = isInParameter(edge) ? ownFormulas(edge, placeOn(edge, coordinate, probe)) : undefined;
        if (!own) {
          const [reach] = [reachOf(edge)];
          return minus(reach, base).length ? [i ? whole(reach, base) : whole(base, reach)] : [];
        }
        // In t, dx is x′ dt. The integral is turned to run upward, and its sign goes to that factor.
        const ends = [band.from, band.to].map((value) => placeAtBreak(edge, coordinate, value));
        const rate = derivative(own[coordinate], edge.arc.variable);
        const slice = rule.ofSlice(own[coordinate], base, own[1 - coordinate]);
        const integrand = productIntegrand(
          slice,
          factorOf(ends[0] < ends[1] === (i === 0) ? rate : negative(rate)),
        );
        return [
          {
            ...integrand,
            variable: edge.arc.variable,
            limits: limitsOn(
              edge,
              places,
              ends.sort((a, b) => a - b),
            ),
          },
        ];
      });
    }),
  );
  return { integrals: integrals.map(checked), isUnsolved: named.length > 0 };
}

const middleOf = ({ places }: Edge): number => placeWithin({ from: places[0], to: lastOf(places) });

/** ½ ∫ r² dθ without its half, if polar curves and rays from the pole are all that bound the region. */
export function bySectors(region: Region, places: ExactPlaces): SetUp | undefined {
  const isRay = (edge: Edge): boolean => {
    const [a, b, c] = [...endsOf(edge), pointOn(edge, middleOf(edge))];
    return [a, b].every((end) => Math.abs(end[0] * c[1] - end[1] * c[0]) <= 1e-9 * (c[0] ** 2 + c[1] ** 2));
  };
  const edges = boundaryOf(region).filter((edge) => edge.arc.radius ?? !isRay(edge));
  if (!edges.length || edges.some(({ arc }) => !arc.radius)) return undefined;
  const parts = edges.map((edge) => ({
    edge,
    radius: sumOf(caseAt(edge.arc.radius ?? number(0), middleOf(edge))),
    range: [edge.places[0], lastOf(edge.places)],
  }));
  const runs: typeof parts = [];
  for (const part of parts.sort((a, b) => a.edge.arc.curve - b.edge.arc.curve || a.range[0] - b.range[0])) {
    const last = runs.at(-1);
    const goesOn =
      last && keyOf(last.radius) === keyOf(part.radius) && last.edge.direction === part.edge.direction;
    if (goesOn && Math.abs(last.range[1] - part.range[0]) < 1e-7) last.range[1] = part.range[1];
    else runs.push(part);
  }
  const isSameRange = (a: number[], b: number[]): boolean => a.every((u, i) => Math.abs(u - b[i]) < 1e-7);
  const partnerOf = (run: (typeof runs)[0]): (typeof runs)[0] | undefined =>
    runs.find((other) => other.edge.direction === -run.edge.direction && isSameRange(other.range, run.range));
  const integrals = runs
    .filter((run) => run.edge.direction > 0 || !partnerOf(run))
    .sort((a, b) => b.edge.direction - a.edge.direction)
    .map((run): Integral => ({
      ...differenceOfSquares(run.radius, partnerOf(run)?.radius ?? []),
      variable: 'θ',
      limits: limitsOn(run.edge, places, run.range),
      isSubtracted: run.edge.direction < 0,
    }));
  return { integrals, isUnsolved: false };
}

/** ∫ ds along the edges, or with an axis ∫ r ds. */
export function byLength(
  edges: readonly Edge[],
  horizons: readonly number[],
  places: ExactPlaces,
  axis?: Axis,
): SetUp {
  const integrals = edges.map((edge): Integral => {
    const [name, at] = [edge.arc.variable, middleOf(edge)];
    const { range, isImproper } = limitsAlong(edge, horizons);
    const limits = limitsOn(edge, places, range, isImproper);
    const own = ownFormulas(edge, at);
    if (!own) return { tex: `${axis ? 'r\\,' : ''}\\frac{ds}{d${name}}`, variable: name, limits };
    const radius = edge.arc.radius && signedAt(sumOf(caseAt(edge.arc.radius, at)), at);
    const rates = radius
      ? [radius, derivative(radius, name)]
      : own.map((each) => signedAt(derivative(each, name), at));
    // A graph's 1 comes first, and a square has no use for a minus sign.
    const legs = (name === 'y' ? rates.reverse() : rates)
      .filter((rate) => rate.length)
      .map((rate) => (rate.length === 1 && rate[0].coefficient.n < 0n ? negative(rate) : rate));
    const element = {
      tex: `\\sqrt{${legs.map((leg) => (keyOf(leg) === keyOf(ONE) ? '1' : squareOf(leg))).join(' + ')}}`,
      sum: raisedTo(plus(...legs.map(squared)), ratio(1, 2)),
    };
    const distance =
      axis && sumOf(combined('-', expressionOf(own[Number(axis.along === 'x')]), number(axis.at)));
    const { tex, sum = [] } = distance ? productIntegrand(factorOf(distance), element) : element;
    const taken = ifClosedForm(() => withRootsTaken(sum, at));
    return {
      tex,
      sum: taken && Math.abs(valueAt(taken, at) / valueAt(sum, at) - 1) < 1e-9 ? taken : sum,
      variable: name,
      limits,
    };
  });
  return { integrals, isUnsolved: edges.some(({ arc }) => !arc.formulas) };
}
