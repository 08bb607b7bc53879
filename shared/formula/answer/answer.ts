// What is asked of a region, and the answer with its working. All is in the exercise's own units.
import type { Method } from '../../curve/slices';
import { acrossOf, type Axis } from '../../surface/axis';
import { PI } from '../algebra/calls';
import { expressionOf, ifClosedForm, sumOf } from '../algebra/convert';
import { ratio } from '../algebra/rational';
import { fraction, minus, negative, ONE, over, scaled, type Sum } from '../algebra/sum';
import { valueOf } from '../evaluate';
import { number, type Expression } from '../expression';
import { applyRule } from '../parse';
import { COORDINATES } from '../region/edge';
import { regionOfPlot, type Plot } from '../region/plot';
import { isBounded, slicedAlong, type Region } from '../region/region';
import { textOf, textOfStatements } from '../write';
import { exactPlacesOf, type ExactPlaces } from './exact-places';
import {
  byLength,
  bySectors,
  bySlices,
  differenceIntegrand,
  differenceOfSquares,
  factorOf,
  productIntegrand,
  squareIntegrand,
  type SetUp,
  type SliceRule,
} from './integrals';
import {
  areaOf,
  centroidOf,
  foldOf,
  lengthOf,
  momentsOf,
  squaresOf,
  sweptAreaOf,
  sweptEdgesOf,
  volumeOf,
} from './measures';
import { SECTION_SHAPES, type Sections } from './sections';
import { merged } from './working';
import { neatest, relationTo, resultOf, type Result } from './result';

export type Question =
  | { readonly asks: 'area' | 'centroid' | 'length' | 'surface' }
  /** With no method, that which takes fewer integrals. */
  | { readonly asks: 'volume'; readonly method?: Method }
  | { readonly asks: 'sections'; readonly sections: Sections };

export interface Answer {
  /** The last is what was asked. A centroid has its area and moments before it. */
  readonly results: readonly Result[];
  readonly notes: readonly string[];
  /** Why there is no number. */
  readonly problem?: string;
  readonly method?: Method;
  /** Of several, the curve that a length or a surface area is of. */
  readonly curve?: string;
  /** Parts of the curve sweep the same surface. */
  readonly isDoubled?: boolean;
}

const UNIT_SCALE = [1, 1];
const NO_SET_UP: SetUp = { integrals: [], isUnsolved: true };

export function problemWith(name: string, value: number, { escapes }: Plot): string | undefined {
  if (Number.isFinite(value)) return undefined;
  if (value === Infinity)
    return `the ${name} diverges: the region is unbounded ${escapes}, and the integral has no finite limit`;
  const cause = escapes
    ? `its integral is improper ${escapes}, and no limit could be confirmed`
    : 'two independent methods do not agree on it';
  return `the ${name} could not be worked out: ${cause}`;
}

const setUpBy = (work: () => SetUp | undefined): SetUp => ifClosedForm(work) ?? NO_SET_UP;

const costOf = ({ integrals, isUnsolved }: SetUp): number =>
  merged(integrals).length + 100 * Number(isUnsolved);

/** The coordinates along which the region can be sliced, its own first. */
const waysToSlice = (region: Region): number[] =>
  isBounded(region) ? [region.coordinate, 1 - region.coordinate] : [region.coordinate];

/** A search the other way round costs time, and is not worth it for a region that one integral covers, or that takes many. */
function easiest(
  region: Region,
  setUpAlong: (coordinate: number) => SetUp,
): { coordinate: number; setUp: SetUp } {
  const [own, other] = waysToSlice(region);
  const setUp = setUpAlong(own);
  const rival =
    other === undefined || costOf(setUp) === 1 || region.bands.length > 12 ? undefined : setUpAlong(other);
  return rival && costOf(rival) < costOf(setUp)
    ? { coordinate: other, setUp: rival }
    : { coordinate: own, setUp };
}

function remarksOn({ integrals, isUnsolved }: SetUp): string[] {
  const all = merged(integrals);
  const [name] = all.map(({ variable }) => variable);
  const places = all
    .slice(1)
    .flatMap(({ limits: [{ value, exact }], variable }) =>
      variable === name && all.some(({ limits }) => Math.abs(limits[1].value - value) < 1e-7)
        ? [
            exact && textOf(expressionOf(exact)).length < 12
              ? textOf(expressionOf(exact))
              : textOf(number(Number(value.toPrecision(4)))),
          ]
        : [],
    );
  const splits = [...new Set(places)];
  const other = name === 'x' ? 'y' : 'x';
  return [
    ...(splits.length
      ? [
          `The integral is split at ${name} = ${splits.slice(0, 3).join(', ')}${splits.length > 3 ? ', …' : ''}.`,
        ]
      : []),
    ...(isUnsolved && all[0]?.tex.includes('_{')
      ? [`${other}₁(${name}) is the curve solved for ${other}, for which no simple formula was found.`]
      : []),
  ];
}

const AREA: SliceRule = { ofSlice: (_along, low, high) => differenceIntegrand(high, low), isAdditive: true };

function areaResult(
  region: Region,
  places: ExactPlaces,
): { result: ReturnType<typeof resultOf>; setUp: SetUp; coordinate: number } {
  const sectors = ifClosedForm(() => bySectors(region, places));
  const { coordinate, setUp } = sectors
    ? { coordinate: 0, setUp: sectors }
    : easiest(region, (each) => setUpBy(() => bySlices(slicedAlong(region, each), AREA, places)));
  return { result: resultOf('A', setUp, sectors ? fraction(1, 2) : ONE, areaOf(region)), setUp, coordinate };
}

function centroidAnswer(region: Region, places: ExactPlaces): Answer {
  const { result: area, coordinate } = areaResult(region, places);
  const moments = [0, 1].map((i) => {
    const ofSlice: SliceRule['ofSlice'] = (along, low, high) =>
      i === coordinate
        ? productIntegrand(factorOf(along), differenceIntegrand(high, low))
        : differenceOfSquares(high, low);
    const setUp = setUpBy(() =>
      bySlices(slicedAlong(region, coordinate), { ofSlice, isAdditive: true }, places),
    );
    return resultOf(
      `M_${COORDINATES[1 - i]}`,
      setUp,
      i === coordinate ? ONE : fraction(1, 2),
      momentsOf(region)[i],
    );
  });
  const centroid = centroidOf(region);
  const means = moments.map(({ sum }, i): Result => {
    const exact = sum && ifClosedForm(() => area.sum && over(sum, area.sum));
    const conclusion = `\\bar ${COORDINATES[i]} = \\frac{M_${COORDINATES[1 - i]}}{A} ${relationTo(centroid[i], exact)}`;
    return { setUp: '', steps: [], conclusion, value: centroid[i], exact: exact && textOf(neatest(exact)) };
  });
  return { results: [area, ...moments, ...(Number.isFinite(area.value) ? means : [])], notes: [] };
}

function volumeAnswer(whole: Region, axis: Axis, places: ExactPlaces, wanted?: Method): Answer {
  const { region, side, isOnBothSides } = foldOf(whole, axis);
  const at = sumOf(number(axis.at));
  const radius = (reach: Sum): Sum => scaled(minus(reach, at), ratio(side));
  // The square takes care of the sign, so one integral serves both sides of a coordinate axis.
  const unsigned = (sum: Sum): Sum => (sum.length === 1 && sum[0].coefficient.n < 0n ? negative(sum) : sum);
  const rules: Record<Method, SliceRule> = {
    washers: {
      ofSlice: (_along, low, high) =>
        side > 0
          ? differenceOfSquares(unsigned(radius(high)), unsigned(radius(low)))
          : differenceOfSquares(unsigned(radius(low)), unsigned(radius(high))),
      isAdditive: side > 0,
      base: at,
    },
    shells: {
      ofSlice: (along, low, high) =>
        productIntegrand(factorOf(radius(along)), differenceIntegrand(high, low)),
      isAdditive: true,
    },
  };
  const methodAlong = (coordinate: number): Method =>
    COORDINATES[coordinate] === acrossOf(axis) ? 'shells' : 'washers';
  const setUpAlong = (coordinate: number): SetUp =>
    setUpBy(() => bySlices(slicedAlong(region, coordinate), rules[methodAlong(coordinate)], places));
  const best = easiest(region, setUpAlong);
  const coordinate = waysToSlice(region).find((each) => methodAlong(each) === wanted) ?? best.coordinate;
  const [method, setUp] = [
    methodAlong(coordinate),
    coordinate === best.coordinate ? best.setUp : setUpAlong(coordinate),
  ];
  const result = resultOf('V', setUp, scaled(PI, ratio(method === 'shells' ? 2 : 1)), volumeOf(whole, axis));
  const notes = [
    ...(isOnBothSides ? ['The region lies across the axis, so what both sides sweep counts once.'] : []),
    ...remarksOn(setUp),
    ...(costOf(best.setUp) === 1 && costOf(setUp) > 1
      ? [`By ${methodAlong(best.coordinate)}, one plain integral does.`]
      : []),
    ...(wanted && wanted !== method ? [`The region is unbounded, so its integral is by ${method}.`] : []),
  ];
  return { results: [result], notes, method };
}

export const sectionFactor = ({ shape, ratio: k = 1 }: Sections): Expression =>
  applyRule(SECTION_SHAPES[shape].area, { k: number(k) });

function sectionsAnswer(region: Region, sections: Sections, places: ExactPlaces): Answer {
  const coordinate = COORDINATES.indexOf(sections.across);
  const rule: SliceRule = {
    ofSlice: (_along, low, high) => squareIntegrand(minus(high, low)),
    isAdditive: false,
  };
  if (!waysToSlice(region).includes(coordinate))
    return {
      results: [],
      notes: [],
      problem: `the volume could not be worked out: this unbounded region can be sliced only across ${COORDINATES[region.coordinate]}`,
    };
  const sliced = slicedAlong(region, coordinate);
  const setUp = setUpBy(() => bySlices(sliced, rule, places));
  const result = resultOf(
    'V',
    setUp,
    sumOf(sectionFactor(sections)),
    valueOf(sectionFactor(sections)) * squaresOf(region, coordinate),
  );
  const isParted = sliced.bands.some(({ spans }) => spans.length > 1);
  const notes = [
    ...remarksOn(setUp),
    ...(isParted ? ['Where a slice is in several parts, a section stands on each.'] : []),
  ];
  return { results: [result], notes };
}

function curveAnswer(plot: Plot, places: ExactPlaces, axis?: Axis): Answer {
  const horizons = plot.region?.horizons ?? [];
  const { edges, isDoubled } = axis ? sweptEdgesOf(plot.arc, axis) : { edges: plot.arc, isDoubled: false };
  const value = axis
    ? sweptAreaOf(plot.arc, horizons, axis, UNIT_SCALE)
    : lengthOf(plot.arc, horizons, UNIT_SCALE);
  const setUp = setUpBy(() => byLength(edges, horizons, places, axis));
  const result = resultOf(axis ? 'S' : 'L', setUp, axis ? scaled(PI, ratio(2)) : ONE, value);
  const first = plot.statements[plot.arc[0]?.arc.curve ?? 0];
  const curve = plot.equations.length + plot.inequalities.length > 1 ? textOfStatements([first]) : undefined;
  const notes = [
    ...(curve ? [`This is for ${curve}, along the region’s edge.`] : []),
    ...(isDoubled ? ['Parts of the curve sweep the same surface, which counts once.'] : []),
  ];
  return {
    results: [result],
    notes,
    curve,
    isDoubled,
  };
}

function workOut(plot: Plot, axis: Axis, question: Question): Answer {
  const places = exactPlacesOf(plot, axis);
  if (question.asks === 'length' || question.asks === 'surface')
    return curveAnswer(plot, places, question.asks === 'surface' ? axis : undefined);
  const region = regionOfPlot(plot, axis);
  if (!region.bands.length) return { results: [], notes: [], problem: 'the region is empty' };
  if (question.asks === 'volume') return volumeAnswer(region, axis, places, question.method);
  if (question.asks === 'sections') return sectionsAnswer(region, question.sections, places);
  if (question.asks === 'centroid') return centroidAnswer(region, places);
  const { result, setUp } = areaResult(region, places);
  return { results: [result], notes: remarksOn(setUp) };
}

const NAMES = {
  area: 'area',
  length: 'length',
  surface: 'surface area',
  volume: 'volume',
  sections: 'volume',
};

export function answerOf(plot: Plot, axis: Axis, question: Question): Answer {
  const answer = workOut(plot, axis, question);
  const missing = answer.results.findIndex(({ value }) => !Number.isFinite(value));
  const name = question.asks === 'centroid' ? (missing ? 'moment' : 'area') : NAMES[question.asks];
  return missing < 0
    ? answer
    : { ...answer, problem: problemWith(name, answer.results[missing].value, plot) };
}
